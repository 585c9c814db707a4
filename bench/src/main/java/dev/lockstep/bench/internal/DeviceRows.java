package dev.lockstep.bench.internal;

import dev.lockstep.Lockstep;
import dev.lockstep.core.Graph;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;
import org.jspecify.annotations.Nullable;

/** The rows that the suites of cycles and distances have in common. Each checks that the answers agree. */
final class DeviceRows {
    private DeviceRows() {}

    /** Every device beside a peer, with the target on the quickest; cpu beside opencl; and 2 threads beside 1. */
    static <R> void compare(
            Bench bench,
            String job,
            String input,
            Bench.@Nullable Timed<R> peer,
            double target,
            boolean scaling,
            Function<Lockstep, R> call)
            throws Exception {
        Map<String, Bench.Timed<R>> runs = new TreeMap<>();
        for (String device : bench.devices()) {
            runs.put(device, bench.compute(device, Bench.THREADS, call));
        }
        Bench.Timed<R> cpu = Objects.requireNonNull(runs.get("cpu"));
        double quickest = runs.values().stream()
                .mapToDouble(run -> run.timing().median())
                .min()
                .orElseThrow();
        for (Bench.Timed<R> run : runs.values()) {
            bench.agree(job + " of " + input, run.answer(), (peer == null ? cpu : peer).answer());
            bench.compare(
                    job,
                    input,
                    run.timing(),
                    peer == null ? null : peer.timing(),
                    run.timing().median() == quickest ? target : 0);
        }
        Bench.Timed<R> openCl = runs.get("opencl");
        if (openCl != null) {
            bench.compare(job, input, cpu.timing(), openCl.timing(), 1 / 1.5);
        }
        if (scaling) {
            Bench.Timed<R> two = openCl == null ? cpu : openCl;
            Bench.Timed<R> one = bench.compute(two.timing().contestant(), 1, call);
            bench.agree(job + " of " + input, two.answer(), one.answer());
            bench.compare(job, input, two.timing(), one.timing(), 1.7);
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
