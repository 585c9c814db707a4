package dev.lockstep.questions.internal;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.lockstep.RunReport;
import dev.lockstep.internal.runtime.Run;
import dev.lockstep.questions.internal.records.CostFigures;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** How the library calls behind one record ran, added up. */
final class RunFigures {
    private String device = "cpu";
    private String algorithm = "none";
    private long rounds;
    private double read;
    private double setup;
    private double compute;
    private double longestLaunch;
    private long launches;
    private long uploaded;
    private long downloaded;
    private long peak;
    private @Nullable CostFigures cost;

    /** Returns the figures of the next record, whose answer may come from launches that this one has counted. */
    RunFigures following() {
        RunFigures next = new RunFigures();
        next.device = device;
        next.algorithm = algorithm;
        return next;
    }

    void addRead(double seconds) {
        read += seconds;
    }

    /** Adds a run, with the best compute time of its repeats. */
    void add(RunReport run, double computeSeconds) {
        compute += computeSeconds;
        device = run.device();
        algorithm = run.algorithm();
        rounds += run.rounds();
        setup += run.setupSeconds();
        longestLaunch = Math.max(longestLaunch, run.longestLaunchSeconds());
        launches += run.launches();
        uploaded += run.bytesUploaded();
        downloaded += run.bytesDownloaded();
        peak = Math.max(peak, run.peakBytes());
        if (run instanceof Run counted && counted.ledger() != null) {
            if (cost == null) {
                cost = new CostFigures();
            }
            cost.add(counted.ledger());
        }
    }

    void write(JsonGenerator json, long seed) throws IOException {
        json.writeStringField("device", device);
        json.writeStringField("algorithm", algorithm);
        json.writeNumberField("seed", seed);
        json.writeNumberField("rounds", rounds);
        json.writeObjectFieldStart("seconds");
        writeSeconds(json, "read", read);
        writeSeconds(json, "setup", setup);
        writeSeconds(json, "compute", compute);
        writeSeconds(json, "longestLaunch", longestLaunch);
        json.writeEndObject();
        json.writeNumberField("launches", launches);
        json.writeObjectFieldStart("bytes");
        json.writeNumberField("uploaded", uploaded);
        json.writeNumberField("downloaded", downloaded);
        json.writeNumberField("peak", peak);
        json.writeEndObject();
        if (cost != null) {
            json.writeFieldName("cost");
            cost.write(json);
        }
    }

    /** Returns the figures for a person. */
    String line() {
        if (algorithm.equals("none")) {
            return "read " + decimal(read, 3) + " s";
        }
        String line = algorithm + " on " + device + ", " + Plurals.count(rounds, "round") + ", "
                + Plurals.count(launches, "launch", "launches") + "; read " + decimal(read, 3) + " s, setup "
                + decimal(setup, 3) + " s, compute " + decimal(compute, 3) + " s";
        return cost == null ? line : line + "; " + cost.line();
    }

    private static void writeSeconds(JsonGenerator json, String name, double seconds) throws IOException {
        json.writeFieldName(name);
        json.writeNumber(decimal(seconds, 6));
    }

    /** Avoids {@code String.format}, whose first use takes longer than a small job. */
    private static String decimal(double value, int places) {
        long unit = (long) Math.pow(10, places);
        long scaled = Math.round(Math.max(0, value) * (double) unit);
        return scaled / unit + "." + Long.toString(unit + scaled % unit).substring(1);
    }
}
