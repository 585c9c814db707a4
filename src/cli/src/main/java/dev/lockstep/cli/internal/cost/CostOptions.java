package dev.lockstep.cli.internal.cost;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.lockstep.internal.runtime.Run;
import dev.lockstep.questions.internal.DeviceOptions;
import dev.lockstep.questions.internal.UsageException;
import dev.lockstep.questions.internal.records.CostFigures;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What {@code cost} is to count and show, whether of a command or of a user's program. */
final class CostOptions {
    private static final int LARGEST_SIZE = 1 << 24;

    @Option(names = "--processors", paramLabel = "P", description = "Also give Brent's bound for P processors.")
    @Nullable
    Long processors;

    @Option(names = "--csv", description = "Print the table as CSV.")
    boolean csv;

    @Option(names = "--trace", description = "Print the table by round, in place of the one by step in CSV.")
    boolean trace;

    @Option(names = "--sweep", description = "Run growing inputs: generated ones, or the files.")
    boolean sweep;

    @Option(
            names = "--family",
            paramLabel = "NAME",
            description = "What a sweep generates: uniform (default), regular, rmat, grid, path, star, clique,"
                    + " skewed-path, late-clique, long-strings, periodic-strings or equal-strings.")
    @Nullable
    InputFamily family;

    @Option(
            names = "--sizes",
            paramLabel = "N",
            split = ",",
            description = "The sizes of a sweep (default: doubling from 16, for a few seconds).")
    List<Integer> sizes = new ArrayList<>();

    @Option(names = "--svg", paramLabel = "FILE", description = "Draw the sweep, or else the rounds, in this file.")
    @Nullable
    Path svg;

    boolean generating() {
        return family != null || !sizes.isEmpty();
    }

    void validate(boolean json, DeviceOptions devices) {
        refuse(sizes.stream().anyMatch(n -> n < 10 || n > LARGEST_SIZE), "--sizes must be from 10 to " + LARGEST_SIZE);
        refuse(sweep && trace, "--trace is for one input, not for --sweep");
        refuse(processors != null && processors < 1, "--processors must be at least 1");
        refuse(csv && json, "--csv and --json contradict each other");
        refuse(
                !List.of("auto", "simulator").contains(devices.device()),
                "cost counts on the simulator, and takes no other --device");
    }

    String text(CostReport account, boolean brief) {
        Table rounds = account.trace(true);
        return (brief ? "" : account.steps().text() + "\n")
                + ((brief && !trace) || rounds.isEmpty() ? "" : rounds.text() + "\n")
                + account.conclusions();
    }

    void writeFields(JsonGenerator json, Run run, CostReport account, boolean brief) throws IOException {
        json.writeStringField("device", run.device());
        json.writeStringField("algorithm", run.algorithm());
        json.writeNumberField("rounds", run.rounds());
        CostFigures figures = new CostFigures();
        figures.add(account.ledger());
        json.writeFieldName("cost");
        figures.write(json);
        if (processors != null) {
            json.writeObjectFieldStart("brent");
            json.writeNumberField("processors", processors);
            json.writeNumberField("time", account.ledger().total().brentBound(processors));
            json.writeEndObject();
        }
        if (!brief) {
            account.steps().write(json, "steps");
        }
        if (trace || !brief) {
            account.trace().write(json, "trace");
            json.writeObjectFieldStart("afterRounds");
            json.writeNumberField("time", account.ledger().afterRounds().time());
            json.writeNumberField("work", account.ledger().afterRounds().work());
            json.writeEndObject();
        }
    }

    static void refuse(boolean wrong, String message) {
        if (wrong) {
            throw new UsageException(message);
        }
    }
}
