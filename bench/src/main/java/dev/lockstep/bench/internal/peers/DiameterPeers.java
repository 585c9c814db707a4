package dev.lockstep.bench.internal.peers;

import dev.lockstep.bench.internal.framework.Bench;
import dev.lockstep.bench.internal.framework.Bench.Timed;
import dev.lockstep.bench.internal.framework.Programs;
import dev.lockstep.bench.internal.framework.Timing;
import dev.lockstep.core.internal.graph.Csr;
import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Runs other programs for the diameter, and reads the compute times that they print. Each answers with its diameter. */
public final class DiameterPeers {
    private static final Map<String, String> THREADS = Map.of("OMP_NUM_THREADS", "" + Bench.THREADS);

    /** A diameter, and the seconds within a process that it took. */
    public record Computed(long diameter, double seconds) {}

    private DiameterPeers() {}

    /** Writes ECL's binary format: the numbers of vertices and arcs, then the offsets and the targets. */
    public static Path writeEcl(Csr graph, Path file) throws IOException {
        ByteBuffer buffer = ByteBuffer.allocate(Integer.BYTES * (2 + graph.offsets().length + graph.arcs()))
                .order(ByteOrder.nativeOrder());
        buffer.asIntBuffer()
                .put(graph.rows())
                .put(graph.arcs())
                .put(graph.offsets())
                .put(graph.targets(), 0, graph.arcs());
        return Files.write(file, buffer.array());
    }

    public static Timed<Long> fDiam(Path program, Path ecl) throws IOException, InterruptedException {
        Programs.Outcome outcome = Programs.run(THREADS, List.of(program.toString(), ecl.toString()));
        return new Timed<>(
                (long) last("final diameter: (\\d+)", outcome),
                Timing.of("F-Diam", last("runtime: (\\S+) s", outcome)));
    }

    /** Its timing is of the whole process. */
    public static Timed<Computed> teexGraph(Path program, Path edges) throws IOException, InterruptedException {
        Programs.Outcome outcome = Programs.run(THREADS, List.of(program.toString(), edges.toString()));
        return new Timed<>(
                new Computed((long) last("WCC diameter: (\\d+)", outcome), last("Time passed: (\\S+) sec", outcome)),
                new Timing("teexGraph", new double[] {outcome.seconds()}, outcome.peakBytes()));
    }

    /** Takes the folder of WebGraph's jars. */
    public static Timed<Long> webGraph(Path jars, Path ecl) throws IOException, InterruptedException {
        Programs.Outcome outcome = Programs.run(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xss1g", // It finds components by recursion.
                "-cp",
                jars + File.separator + "*",
                Bench.root().resolve("bench/peers/WebGraphDiameter.java").toString(),
                ecl.toString());
        return new Timed<>(
                (long) last("diameter (\\d+)", outcome), Timing.of("WebGraph", last("seconds (\\S+)", outcome)));
    }

    private static double last(String pattern, Programs.Outcome outcome) throws IOException {
        return Pattern.compile(pattern)
                .matcher(outcome.output())
                .results()
                .map(match -> Double.parseDouble(match.group(1)))
                .reduce((earlier, later) -> later)
                .orElseThrow(() -> new IOException("a peer printed no '" + pattern + "': " + outcome.output()));
    }
}
