package dev.lockstep.bench.internal.suites;

import dev.lockstep.Lockstep;
import dev.lockstep.bench.internal.framework.Bench;
import dev.lockstep.bench.internal.framework.Bench.Reported;
import dev.lockstep.bench.internal.framework.Programs.Outcome;
import dev.lockstep.bench.internal.framework.Suite;
import dev.lockstep.bench.internal.peers.Igraph;
import dev.lockstep.core.Graph;
import dev.lockstep.distances.DistanceAlgorithm;
import dev.lockstep.distances.DistanceSummary;
import dev.lockstep.formats.GraphGenerator;
import dev.lockstep.formats.Graphs;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jgrapht.alg.interfaces.ShortestPathAlgorithm;
import org.jgrapht.alg.shortestpath.IntVertexDijkstraShortestPath;

public final class DistancesSuite implements Suite {
    private static final String HISTOGRAM = "distances";
    private static final String PGP = "PGPgiantcompo";
    private static final String SMALLEST_NETWORK = "twitter-circles";
    private static final double TIMES_IGRAPH = 10;

    @Override
    public void run(Bench bench) throws Exception {
        bench.corpus("metis/" + PGP + ".graph").ifPresent(file -> {
            bench.part(PGP + " histogram", () -> histogram(bench, file));
            bench.part(PGP + " matrix", () -> matrix(bench, Graphs.read(file)));
        });
        bench.part("thin", () -> {
            GraphGenerator generator = GraphGenerator.seeded(0);
            thin(bench, "cycle, 10,000 vertices", generator.cycle(10_000));
            thin(bench, "grid, 100 × 100", generator.grid(100, 100));
        });
        if (bench.networks().contains(SMALLEST_NETWORK)) {
            bench.part("network", () -> network(bench));
        }
        bench.part("small", () -> {
            besideJGraphT(bench);
            for (String device : List.of("cpu", "simulator")) {
                int side = device.equals("cpu") ? 32 : 8;
                Graph graph = GraphGenerator.seeded(0).grid(side, side);
                DeviceRows.besideFast(
                        bench,
                        HISTOGRAM + " --algorithm matrix",
                        "grid, " + side + " × " + side,
                        device,
                        lockstep -> lockstep.distances(graph, DistanceAlgorithm.MATRIX),
                        lockstep -> lockstep.distances(graph));
            }
        });
    }

    private static void histogram(Bench bench, Path file) throws Exception {
        Graph graph = Graphs.read(file);
        Optional<Reported<Long>> igraph = Igraph.run(bench, "histogram", graph);
        if (igraph.isPresent()) {
            Bench.Timed<Outcome> whole = bench.lockstep(HISTOGRAM + " --quiet", file);
            bench.agree(PGP, sum(whole.answer()), igraph.get().computed().answer());
            bench.compareProcesses(HISTOGRAM, PGP, whole.timing(), igraph.get().process(), 0);
        }
        DeviceRows.compare(
                bench,
                HISTOGRAM,
                PGP,
                DeviceRows.rival(igraph.map(Reported::computed), TIMES_IGRAPH),
                true,
                lockstep -> sum(lockstep.distances(graph)));
    }

    private static void matrix(Bench bench, Graph graph) throws Exception {
        Optional<Bench.Timed<Long>> igraph = Igraph.run(bench, "matrix", graph).map(Reported::computed);
        DeviceRows.compare(
                bench,
                "all distances",
                PGP,
                DeviceRows.rival(igraph, TIMES_IGRAPH),
                false,
                lockstep -> sumOfRows(lockstep, graph));
    }

    private static void thin(Bench bench, String input, Graph graph) throws Exception {
        Optional<Bench.Timed<Long>> igraph =
                Igraph.run(bench, "histogram", graph).map(Reported::computed);
        DeviceRows.compare(
                bench,
                HISTOGRAM,
                input,
                DeviceRows.rival(igraph, 0),
                false,
                lockstep -> sum(lockstep.distances(graph)));
    }

    /** A peer would take many minutes, so the devices check each other. */
    private static void network(Bench bench) throws Exception {
        Graph graph = bench.inputs().graph(SMALLEST_NETWORK);
        Set<Long> sums = new HashSet<>();
        for (String device : bench.devices()) {
            Bench.Timed<Long> run = bench.compute(device, Bench.THREADS, lockstep -> sum(lockstep.distances(graph)));
            sums.add(run.answer());
            bench.compare(HISTOGRAM, SMALLEST_NETWORK, run.timing(), null, 0);
        }
        bench.agree("the number of different sums", sums.size(), 1);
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
                List.of(new DeviceRows.Rival<>(peer, 0)),
                false,
                lockstep -> sumOfRows(lockstep, graph));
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

    /** Over ordered pairs, from the histogram that the command printed. */
    private static long sum(Outcome outcome) {
        return Pattern.compile("(?m)^(\\d+) (\\d+)$")
                .matcher(outcome.output())
                .results()
                .mapToLong(bin -> 2 * Long.parseLong(bin.group(1)) * Long.parseLong(bin.group(2)))
                .sum();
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
