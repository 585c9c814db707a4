package dev.lockstep.bench.internal.suites;

import dev.lockstep.Lockstep;
import dev.lockstep.bench.internal.framework.Bench;
import dev.lockstep.bench.internal.framework.Programs;
import dev.lockstep.bench.internal.framework.Suite;
import dev.lockstep.bench.internal.framework.Timing;
import dev.lockstep.core.Graph;
import dev.lockstep.distances.DistanceAlgorithm;
import dev.lockstep.distances.DistanceSummary;
import dev.lockstep.formats.GraphGenerator;
import dev.lockstep.formats.Graphs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jgrapht.alg.interfaces.ShortestPathAlgorithm;
import org.jgrapht.alg.shortestpath.IntVertexDijkstraShortestPath;
import org.jspecify.annotations.Nullable;

public final class DistancesSuite implements Suite {
    private static final String PYTHON = "/usr/bin/python3";

    @Override
    public String title() {
        return "Distances";
    }

    @Override
    public String method() {
        return "Compute seconds; every contestant must give the same sum of distances. For all distances, Lockstep's time"
                + " includes a consumer that reads each cell, and igraph's is its Python call `distances()`, which builds"
                + " lists. The histogram is compared with `path_length_hist()`, which runs wholly in C. igraph and JGraphT"
                + " use one thread.";
    }

    @Override
    public void run(Bench bench) throws Exception {
        Optional<Path> file = bench.corpus("metis/PGPgiantcompo.graph");
        if (file.isPresent() && bench.wants("PGPgiantcompo")) {
            Graph graph = Graphs.read(file.get());
            DeviceRows.compare(
                    bench,
                    "all distances",
                    "PGPgiantcompo",
                    igraph(bench, graph, "matrix"),
                    10,
                    false,
                    lockstep -> sumOfRows(lockstep, graph));
            DeviceRows.compare(
                    bench,
                    "histogram",
                    "PGPgiantcompo",
                    igraph(bench, graph, "histogram"),
                    10,
                    true,
                    lockstep -> sum(lockstep.distances(graph)));
        }
        if (bench.wants("thin")) {
            GraphGenerator generator = GraphGenerator.seeded(0);
            thin(bench, "cycle, 10,000 vertices", generator.cycle(10_000));
            thin(bench, "grid, 100 × 100", generator.grid(100, 100));
        }
        if (bench.wants("small")) {
            besideJGraphT(bench);
            for (String device : List.of("cpu", "simulator")) {
                int side = device.equals("cpu") ? 32 : 8;
                Graph graph = GraphGenerator.seeded(0).grid(side, side);
                DeviceRows.besideFast(
                        bench,
                        "histogram by matrix",
                        "grid, " + side + " × " + side,
                        device,
                        lockstep -> lockstep.distances(graph, DistanceAlgorithm.MATRIX),
                        lockstep -> lockstep.distances(graph));
            }
        }
    }

    private static void thin(Bench bench, String input, Graph graph) throws Exception {
        DeviceRows.compare(
                bench,
                "histogram",
                input,
                igraph(bench, graph, "histogram"),
                0,
                false,
                lockstep -> sum(lockstep.distances(graph)));
    }

    private static void besideJGraphT(Bench bench) throws Exception {
        Graph plain = GraphGenerator.seeded(0).grid(50, 50);
        Random random = new Random(0);
        Graph.Builder builder = Graph.undirected();
        for (int vertex = 0; vertex < plain.vertexCount(); vertex++) {
            for (int neighbour : plain.neighbours(vertex)) {
                builder.edge(vertex, neighbour, 1 + random.nextInt(100));
            }
        }
        Graph graph = builder.build();
        ShortestPathAlgorithm<Integer, ?> dijkstra = new IntVertexDijkstraShortestPath<>(DeviceRows.forJGraphT(graph));
        Bench.Timed<Long> peer = bench.clock(
                "JGraphT",
                () -> IntStream.range(0, graph.vertexCount())
                        .mapToObj(dijkstra::getPaths)
                        .mapToLong(paths -> (long) IntStream.range(0, graph.vertexCount())
                                .mapToDouble(paths::getWeight)
                                .sum())
                        .sum());
        DeviceRows.compare(
                bench,
                "all weighted distances",
                "grid, 50 × 50",
                peer,
                0,
                false,
                lockstep -> sumOfRows(lockstep, graph));
    }

    private static Bench.@Nullable Timed<Long> igraph(Bench bench, Graph graph, String job) throws Exception {
        try {
            Programs.run(PYTHON, "-c", "import igraph");
        } catch (IOException missing) {
            bench.skip("igraph for " + PYTHON + " was not found");
            return null;
        }
        Path edges = bench.inputs().file("distances.edges");
        StringBuilder text = new StringBuilder();
        for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
            for (int neighbour : graph.neighbours(vertex)) {
                text.append(neighbour < vertex ? vertex + " " + neighbour + "\n" : "");
            }
        }
        Files.writeString(edges, text);
        String script = Bench.root().resolve("bench/peers/igraph_distances.py").toString();
        return bench.repeat(() -> {
            Programs.Outcome outcome =
                    Programs.run(PYTHON, script, edges.toString(), Integer.toString(graph.vertexCount()), job);
            String[] printed = outcome.output().strip().split(" ", -1);
            double[] seconds = {Double.parseDouble(printed[0])};
            return new Bench.Timed<>(Long.parseLong(printed[1]), new Timing("igraph", seconds, outcome.peakBytes()));
        });
    }

    private static long sumOfRows(Lockstep lockstep, Graph graph) {
        int vertices = graph.vertexCount();
        long[] sums = new long[vertices];
        lockstep.distances(graph, DistanceAlgorithm.FAST, row -> {
            long sum = 0;
            for (int vertex = 0; vertex < vertices; vertex++) {
                sum += row.distance(vertex);
            }
            sums[row.source()] = sum;
        });
        return LongStream.of(sums).sum();
    }

    /** Over ordered pairs. */
    private static long sum(DistanceSummary summary) {
        long[] distances = summary.distances();
        long[] pairs = summary.pairs();
        return IntStream.range(0, pairs.length)
                .mapToLong(bin -> 2 * distances[bin] * pairs[bin])
                .sum();
    }
}
