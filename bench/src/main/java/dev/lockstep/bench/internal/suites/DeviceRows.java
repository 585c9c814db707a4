package dev.lockstep.bench.internal.suites;

import dev.lockstep.Lockstep;
import dev.lockstep.bench.internal.framework.Bench;
import dev.lockstep.bench.internal.framework.SideBySide;
import dev.lockstep.core.Graph;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;

/** The rows that several suites have in common. */
final class DeviceRows {
    private static final double CPU_BESIDE_OPENCL = 1 / 1.5;

    /** A peer's runs, and the least acceptable speed-up over it, or 0. */
    record Rival<R>(Bench.Timed<R> run, double target) {}

    private DeviceRows() {}

    /** Returns the one rival, or none if its program is missing. */
    static <R> List<Rival<R>> rival(Optional<Bench.Timed<R>> run, double target) {
        return run.map(found -> new Rival<>(found, target)).stream().toList();
    }

    /** Every device beside each rival, with the target on the quickest; cpu beside opencl; and 2 threads beside 1. */
    static <R> void compare(
            Bench bench, String job, String input, List<Rival<R>> rivals, boolean scaling, Function<Lockstep, R> call)
            throws Exception {
        try (SideBySide sideBySide = bench.sideBySide()) {
            Map<String, SideBySide.Entry<R>> runs = sideBySide.computeOnEach(bench.devices(), call);
            String scaled = runs.containsKey("opencl") ? "opencl" : "cpu";
            SideBySide.Entry<R> alone = scaling ? sideBySide.compute(scaled, 1, call) : null;
            sideBySide.run();

            R expected = Objects.requireNonNull(runs.get("cpu")).answer();
            rivals.forEach(rival ->
                    bench.agree(job + " of " + input, expected, rival.run().answer()));
            double quickest = runs.values().stream()
                    .mapToDouble(run -> run.timing().median())
                    .min()
                    .orElseThrow();
            for (SideBySide.Entry<R> run : runs.values()) {
                bench.agree(job + " of " + input, run.answer(), expected);
                for (Rival<R> rival : rivals) {
                    double target = run.timing().median() == quickest ? rival.target() : 0;
                    bench.compare(job, input, run.timing(), rival.run().timing(), target);
                }
                if (rivals.isEmpty()) {
                    bench.compare(job, input, run.timing(), null, 0);
                }
            }
            cpuBesideOpenCl(bench, job, input, runs);
            if (alone != null) {
                bench.agree(job + " of " + input, alone.answer(), expected);
                bench.compare(
                        job, input, Objects.requireNonNull(runs.get(scaled)).timing(), alone.timing(), 1.7);
            }
        }
    }

    static <R> void cpuBesideOpenCl(Bench bench, String job, String input, Map<String, SideBySide.Entry<R>> runs) {
        SideBySide.Entry<R> openCl = runs.get("opencl");
        if (openCl != null) {
            bench.compare(
                    job, input, Objects.requireNonNull(runs.get("cpu")).timing(), openCl.timing(), CPU_BESIDE_OPENCL);
        }
    }

    /** A paper's algorithm on some device beside {@code fast} on cpu. */
    static <R> void besideFast(
            Bench bench,
            String job,
            String input,
            String device,
            Function<Lockstep, R> paper,
            Function<Lockstep, R> fast)
            throws Exception {
        Bench.Timed<R> ours = bench.compute(device, Bench.THREADS, paper);
        Bench.Timed<R> tuned = bench.compute("cpu", Bench.THREADS, fast);
        bench.agree(job + " of " + input, ours.answer(), tuned.answer());
        bench.compare(job, input, ours.timing(), tuned.timing().named("fast on cpu"), 0);
    }

    static org.jgrapht.Graph<Integer, DefaultWeightedEdge> forJGraphT(Graph graph) {
        org.jgrapht.Graph<Integer, DefaultWeightedEdge> copy = new SimpleWeightedGraph<>(DefaultWeightedEdge.class);
        // JGraphT's triangle count orders vertices by identity, and miscounts if a vertex has several boxes.
        Integer[] boxes = IntStream.range(0, graph.vertexCount()).boxed().toArray(Integer[]::new);
        for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
            copy.addVertex(boxes[vertex]);
            for (int neighbour : graph.neighbours(vertex)) {
                if (neighbour < vertex) {
                    copy.setEdgeWeight(
                            copy.addEdge(boxes[vertex], boxes[neighbour]), (double) graph.weight(vertex, neighbour));
                }
            }
        }
        return copy;
    }
}
