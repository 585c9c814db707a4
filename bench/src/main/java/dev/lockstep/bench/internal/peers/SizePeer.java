package dev.lockstep.bench.internal.peers;

import dev.lockstep.bench.internal.framework.Bench.Timed;
import dev.lockstep.bench.internal.framework.Inputs;
import dev.lockstep.bench.internal.framework.Programs;
import dev.lockstep.bench.internal.framework.Programs.Outcome;
import dev.lockstep.core.internal.graph.Csr;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** A program that finds a large answer, and prints its size and its own time. */
public record SizePeer(String name, List<String> command, String sizePattern, ToDoubleFunction<Outcome> seconds) {
    public static SizePeer lemon(Path program, Path edges) {
        return new SizePeer(
                "LEMON",
                Programs.command(program, "", edges),
                "size (\\d+)",
                outcome -> outcome.figure("seconds (\\S+)"));
    }

    public static SizePeer nearLinear(Path program, Inputs inputs, Csr graph) throws IOException {
        Path folder = inputs.file("nearlinear");
        PeerFiles.nearLinear(graph, folder);
        return new SizePeer(
                "NearLinear",
                Programs.command(program, "NearLinear", folder),
                "MIS: (\\d+)",
                outcome -> 1e-6 * outcome.figure("Process time: (\\d+)"));
    }

    public Timed<Integer> run() throws IOException, InterruptedException {
        Outcome outcome = Programs.run(command);
        return new Timed<>((int) outcome.count(sizePattern), outcome.timing(name, seconds.applyAsDouble(outcome)));
    }
}
