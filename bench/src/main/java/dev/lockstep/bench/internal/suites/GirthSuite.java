package dev.lockstep.bench.internal.suites;

import dev.lockstep.Lockstep;
import dev.lockstep.bench.internal.framework.Bench;
import dev.lockstep.bench.internal.framework.Bench.Timed;
import dev.lockstep.bench.internal.framework.Programs;
import dev.lockstep.bench.internal.framework.SideBySide;
import dev.lockstep.bench.internal.framework.Suite;
import dev.lockstep.bench.internal.framework.Timing;
import dev.lockstep.core.Graph;
import dev.lockstep.formats.GraphGenerator;
import dev.lockstep.formats.Graphs;
import dev.lockstep.girth.Cycle;
import dev.lockstep.girth.Girth;
import dev.lockstep.girth.GirthAlgorithm;
import dev.lockstep.girth.GirthOptions;
import dev.lockstep.girth.Parity;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jgrapht.GraphMetrics;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;

public final class GirthSuite implements Suite {
    private static final String CODE = "alist/DVB-S2_64800x32400.alist";
    private static final String CAGE = "graph6/r3_m4_g20_n8648.s6";
    private static final String SMALL_CODE = "alist/WIMAX_288_576.alist";
    private static final String PYTHON = "/usr/bin/python3";
    private static final GirthOptions FAST = GirthOptions.defaults();
    private static final GirthOptions MATRIX = FAST.withAlgorithm(GirthAlgorithm.MATRIX);

    @Override
    public String title() {
        return "Girth";
    }

    @Override
    public String method() {
        return "Lockstep's compute seconds, which include the cycle itself, against the one call `girth()` of igraph"
                + " and `GraphMetrics.getGirth` of JGraphT. The tally compares whole processes that read the same file"
                + " of all graphs on 10 vertices.";
    }

    @Override
    public void run(Bench bench) throws Exception {
        if (bench.wants("code")) {
            againstLibraries(bench, CODE, 20);
        }
        if (bench.wants("cage")) {
            againstLibraries(bench, CAGE, 5);
        }
        if (bench.wants("tally")) {
            againstNauty(bench);
        }
        if (bench.wants("threads")) {
            threads(bench);
        }
        if (bench.wants("matrix")) {
            matrix(bench);
        }
        if (bench.wants("deep")) {
            deepGraphs(bench);
        }
    }

    private static void againstLibraries(Bench bench, String file, double target) throws Exception {
        Optional<Path> path = bench.corpus(file);
        if (path.isEmpty()) {
            return;
        }
        String input = path.get().getFileName().toString();
        Graph graph = Graphs.read(path.get());
        Map<String, SideBySide.Entry<Long>> ours;
        try (SideBySide sideBySide = bench.sideBySide()) {
            ours = sideBySide.computeOnEach(bench.devices(), lockstep -> length(lockstep, graph, FAST));
            sideBySide.run();
        }
        Optional<Timed<Long>> igraph = igraph(bench, graph);
        Timed<Long> jgrapht = jgrapht(bench, graph);
        for (SideBySide.Entry<Long> own : ours.values()) {
            if (igraph.isPresent()) {
                bench.agree(input, own.answer(), igraph.get().answer());
                bench.compare("girth", input, own.timing(), igraph.get().timing(), target);
            }
            bench.agree(input, own.answer(), jgrapht.answer());
            bench.compare("girth", input, own.timing(), jgrapht.timing(), 0);
        }
        DeviceRows.cpuBesideOpenCl(bench, "girth", input, ours);
    }

    private static Optional<Timed<Long>> igraph(Bench bench, Graph graph) throws Exception {
        try {
            Programs.run(PYTHON, "-c", "import igraph");
        } catch (IOException missing) {
            bench.skip("igraph was not found by " + PYTHON);
            return Optional.empty();
        }
        String script = Bench.root().resolve("bench/peers/igraph_girth.py").toString();
        Path edges = Files.createTempFile("lockstep-girth", ".txt");
        try {
            try (Writer out = Files.newBufferedWriter(edges)) {
                for (int from = 0; from < graph.vertexCount(); from++) {
                    for (int to : graph.neighbours(from)) {
                        out.write(from < to ? from + " " + to + "\n" : "");
                    }
                }
            }
            return Optional.of(bench.repeat(() -> {
                String[] printed = Programs.run(PYTHON, script, edges.toString())
                        .output()
                        .strip()
                        .split(" ", -1);
                return new Timed<>(Long.parseLong(printed[0]), Timing.of("igraph", Double.parseDouble(printed[1])));
            }));
        } finally {
            Files.delete(edges);
        }
    }

    private static Timed<Long> jgrapht(Bench bench, Graph graph) throws Exception {
        SimpleGraph<Integer, DefaultEdge> copy = new SimpleGraph<>(DefaultEdge.class);
        for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
            copy.addVertex(vertex);
            for (int neighbour : graph.neighbours(vertex)) {
                if (neighbour < vertex) {
                    copy.addEdge(neighbour, vertex);
                }
            }
        }
        return bench.clock("JGraphT", () -> (long) GraphMetrics.getGirth(copy));
    }

    private static void againstNauty(Bench bench) throws Exception {
        Optional<Path> geng = Programs.onPath("nauty-geng");
        Optional<Path> countg = Programs.onPath("nauty-countg");
        if (geng.isEmpty() || countg.isEmpty()) {
            bench.skip("nauty-geng and nauty-countg were not found");
            return;
        }
        Path graphs = bench.inputs().file("geng10.g6");
        if (!Files.exists(graphs)) {
            Path partial = bench.inputs().file("geng10.partial");
            Programs.run(geng.get().toString(), "-q", "10", partial.toString());
            Files.move(partial, graphs);
        }
        Timed<String> theirs = bench.process("nauty-countg --g", countg.get().toString(), "--g", graphs.toString());
        Timed<String> ours =
                bench.process("lockstep", Bench.launcher(), "girth", "--tally", "--quiet", graphs.toString());
        bench.agree(
                "the tally",
                tally(ours.answer().replace("none", "0"), "(?m)^(?<girth>\\d+) (?<graphs>\\d+)$"),
                tally(theirs.answer(), "(?<graphs>\\d+) graphs : girth=(?<girth>\\d+)"));
        bench.compare("girth --tally, whole process", "nauty-geng 10", ours.timing(), theirs.timing(), 1);
    }

    private static Map<String, String> tally(String printed, String line) {
        Map<String, String> tally = new TreeMap<>();
        for (Matcher row = Pattern.compile(line).matcher(printed); row.find(); ) {
            tally.put(row.group("girth"), row.group("graphs"));
        }
        if (tally.isEmpty()) {
            throw new IllegalStateException("no tally in: " + printed);
        }
        return tally;
    }

    private static void threads(Bench bench) throws Exception {
        Optional<Path> path = bench.corpus(CAGE);
        if (path.isEmpty()) {
            return;
        }
        Graph graph = Graphs.read(path.get());
        GirthOptions local = FAST.withLocalGirths(true);
        for (String device : bench.devices()) {
            if (!device.equals("gpu")) {
                try (SideBySide sideBySide = bench.sideBySide()) {
                    SideBySide.Entry<Girth> one =
                            sideBySide.compute(device, 1, lockstep -> lockstep.girth(graph, local));
                    SideBySide.Entry<Girth> two =
                            sideBySide.compute(device, Bench.THREADS, lockstep -> lockstep.girth(graph, local));
                    sideBySide.run();
                    bench.agree("local girths", two.answer(), one.answer());
                    bench.compare("local girths", path.get().getFileName().toString(), two.timing(), one.timing(), 1.7);
                }
            }
        }
    }

    private static void matrix(Bench bench) throws Exception {
        Optional<Path> path = bench.corpus(SMALL_CODE);
        if (path.isPresent()) {
            Graph graph = Graphs.read(path.get());
            for (String device : bench.devices()) {
                beside(bench, device, graph, path.get().getFileName().toString());
            }
        }
        beside(bench, "simulator", GraphGenerator.seeded(0).regular(64, 3), "3-regular, 64 vertices");
    }

    private static void beside(Bench bench, String device, Graph graph, String input) throws Exception {
        Timed<Long> fast = length(bench, device, graph, FAST);
        Timed<Long> matrix = length(bench, device, graph, MATRIX);
        bench.agree(input, matrix.answer(), fast.answer());
        bench.compare(
                "girth",
                input,
                matrix.timing().named(device + ", matrix"),
                fast.timing().named(device + ", fast"),
                0);
    }

    private static void deepGraphs(Bench bench) throws Exception {
        GraphGenerator generator = GraphGenerator.seeded(0);
        Map<String, Graph> graphs = new LinkedHashMap<>();
        graphs.put("cycle", generator.cycle(1_000_001));
        graphs.put("tree", generator.tree(1_000_000));
        graphs.put("grid", generator.grid(1000, 1000));
        for (Map.Entry<String, Graph> graph : graphs.entrySet()) {
            for (Parity parity : Parity.values()) {
                Timed<Long> ours = length(bench, "auto", graph.getValue(), FAST.withParity(parity));
                String job = "girth --parity " + parity.name().toLowerCase(Locale.ROOT);
                bench.compare(job, "million-vertex " + graph.getKey(), ours.timing(), null, 0);
            }
        }
    }

    private static Timed<Long> length(Bench bench, String device, Graph graph, GirthOptions options) throws Exception {
        return bench.compute(device, Bench.THREADS, lockstep -> length(lockstep, graph, options));
    }

    private static long length(Lockstep lockstep, Graph graph, GirthOptions options) {
        return lockstep.shortestCycle(graph, options).map(Cycle::length).orElse(0L);
    }
}
