package dev.lockstep.bench.internal.suites;

import dev.lockstep.Lockstep;
import dev.lockstep.bench.internal.framework.Bench;
import dev.lockstep.bench.internal.framework.Bench.Timed;
import dev.lockstep.bench.internal.framework.Programs;
import dev.lockstep.bench.internal.framework.Programs.Outcome;
import dev.lockstep.bench.internal.framework.SideBySide;
import dev.lockstep.bench.internal.framework.Suite;
import dev.lockstep.bench.internal.peers.Igraph;
import dev.lockstep.core.Graph;
import dev.lockstep.formats.GraphGenerator;
import dev.lockstep.formats.Graphs;
import dev.lockstep.girth.Cycle;
import dev.lockstep.girth.Girth;
import dev.lockstep.girth.GirthAlgorithm;
import dev.lockstep.girth.GirthOptions;
import dev.lockstep.girth.Parity;
import java.nio.file.Path;
import java.util.Collection;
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
    private static final GirthOptions FAST = GirthOptions.defaults();
    private static final GirthOptions MATRIX = FAST.withAlgorithm(GirthAlgorithm.MATRIX);

    @Override
    public void run(Bench bench) throws Exception {
        bench.part("code", () -> againstLibraries(bench, CODE, 20));
        bench.part("cage", () -> againstLibraries(bench, CAGE, 5));
        bench.part("tally", () -> againstNauty(bench));
        for (String name : bench.networks()) {
            bench.part(
                    "network " + name,
                    () -> againstIgraph(
                            bench,
                            name,
                            bench.inputs().graph(name),
                            bench.inputs().text(name),
                            0));
        }
        bench.part("threads", () -> threads(bench));
        bench.part("matrix", () -> matrix(bench));
        bench.part("deep", () -> deepGraphs(bench));
    }

    private static void againstLibraries(Bench bench, String file, double target) throws Exception {
        Optional<Path> path = bench.corpus(file);
        if (path.isEmpty()) {
            return;
        }
        String input = path.get().getFileName().toString();
        Graph graph = Graphs.read(path.get());
        Collection<SideBySide.Entry<Long>> ours = againstIgraph(bench, input, graph, path.get(), target);
        Timed<Long> jgrapht = jgrapht(bench, graph);
        for (SideBySide.Entry<Long> own : ours) {
            bench.agree(input, own.answer(), jgrapht.answer());
            bench.compare("girth", input, own.timing(), jgrapht.timing(), 0);
        }
    }

    /** Returns our warm runs. The whole process reads the file. */
    private static Collection<SideBySide.Entry<Long>> againstIgraph(
            Bench bench, String input, Graph graph, Path file, double target) throws Exception {
        Map<String, SideBySide.Entry<Long>> ours;
        try (SideBySide sideBySide = bench.sideBySide()) {
            ours = sideBySide.computeOnEach(bench.devices(), lockstep -> length(lockstep, graph, FAST));
            sideBySide.run();
        }
        Optional<Bench.Reported<Long>> igraph = Igraph.run(bench, "girth", graph);
        if (igraph.isPresent()) {
            Timed<Long> theirs = igraph.get().computed();
            Timed<Outcome> whole = bench.lockstep("girth", file);
            bench.agree(input, whole.answer().count("(?m)^length (\\d+)"), theirs.answer());
            bench.compareProcesses("girth", input, whole.timing(), igraph.get().process(), 0);
            for (SideBySide.Entry<Long> own : ours.values()) {
                bench.agree(input, own.answer(), theirs.answer());
                bench.compare("girth", input, own.timing(), theirs.timing(), target);
            }
        }
        DeviceRows.cpuBesideOpenCl(bench, "girth", input, ours);
        return ours.values();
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
        Path graphs =
                bench.inputs().cached("geng10.g6", file -> Programs.run(Programs.command(geng.get(), "-q 10", file)));
        Timed<Outcome> theirs = bench.process("nauty", Programs.command(countg.get(), "--g", graphs));
        Timed<Outcome> ours = bench.lockstep("girth --tally --quiet", graphs);
        bench.agree(
                "the tally",
                tally(ours.answer().output().replace("none", "0"), "(?m)^(?<girth>\\d+) (?<graphs>\\d+)$"),
                tally(theirs.answer().output(), "(?<graphs>\\d+) graphs : girth=(?<girth>\\d+)"));
        bench.compareProcesses("girth --tally", "nauty-geng 10", ours.timing(), theirs.timing(), 1);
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
