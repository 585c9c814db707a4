package dev.lockstep.bench.internal.peers;

import dev.lockstep.bench.internal.framework.Bench.Timed;
import dev.lockstep.bench.internal.framework.Inputs;
import dev.lockstep.bench.internal.framework.Programs;
import dev.lockstep.bench.internal.framework.Programs.Outcome;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** A program of GBBS on a benchmark graph. It must be built with 64-bit offsets, as GBBS's own configuration does. */
public record Gbbs(Path program, Inputs inputs, String graph) {
    private static final int RUNS = 2;
    private static final Pattern TIME = Pattern.compile("### Running Time: (\\S+)");

    /** Runs one process, and returns the times that it prints for its runs after a first that warms it up. */
    public Timed<Outcome> warm(String name, String... options) throws IOException, InterruptedException {
        Path file = inputs.cached(
                graph + ".gbbs", to -> PeerFiles.gbbs(inputs.graph(graph).out(), to));
        Outcome outcome = Programs.run(command("-s -b -rounds " + (1 + RUNS), options, file));
        double[] seconds = TIME.matcher(outcome.output())
                .results()
                .skip(1)
                .mapToDouble(time -> Double.parseDouble(time.group(1)))
                .toArray();
        if (seconds.length != RUNS) {
            throw new IOException(program + " printed no running times: " + outcome.output());
        }
        return new Timed<>(outcome, outcome.timing(name, seconds));
    }

    /** Returns the command that reads GBBS's text format and computes once. */
    public List<String> fromText(String... options) throws IOException, InterruptedException {
        Path file = inputs.cached(
                graph + ".adj",
                to -> PeerFiles.adjacencyText(inputs.graph(graph).out(), to));
        return command("-s -rounds 1", options, file);
    }

    private List<String> command(String words, String[] options, Path file) {
        return Programs.command(program, (words + " " + String.join(" ", options)).strip(), file);
    }
}
