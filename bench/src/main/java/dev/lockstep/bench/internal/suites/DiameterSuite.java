package dev.lockstep.bench.internal.suites;

import dev.lockstep.bench.internal.framework.Bench;
import dev.lockstep.bench.internal.framework.Bench.Timed;
import dev.lockstep.bench.internal.framework.Inputs;
import dev.lockstep.bench.internal.framework.SideBySide;
import dev.lockstep.bench.internal.framework.Suite;
import dev.lockstep.bench.internal.framework.Timing;
import dev.lockstep.bench.internal.peers.DiameterPeers;
import dev.lockstep.core.Graph;
import dev.lockstep.core.internal.graph.Csr;
import dev.lockstep.core.internal.graph.CsrGraph;
import dev.lockstep.formats.GraphGenerator;
import dev.lockstep.formats.Graphs;
import dev.lockstep.formats.ReadOptions;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

public final class DiameterSuite implements Suite {
    private static final List<String> NETWORKS = List.of("FLA.gr", "cnr-2000.txt", "twitter-circles.txt");

    @Override
    public String title() {
        return "Diameter";
    }

    @Override
    public String method() {
        return """
                Lockstep finds the radius and a certificate too, and the peers only the diameter, on which all must agree.
                The first rows of an input are compute times, beside the quicker of F-Diam (2 threads) and teexGraph (1),
                by their own clocks. A whole process reads an edge list with each edge once. WebGraph's ExactSumSweep is
                timed by its one thread's CPU time, on an uncompressed graph, and includes its transposing; Lockstep's
                graph keeps its transpose from the run before. The last rows show what bounds cost where they prune nothing.""";
    }

    @Override
    public void run(Bench bench) throws Exception {
        for (String network : NETWORKS) {
            String name = network.substring(0, network.indexOf('.'));
            Optional<Path> file = bench.corpus("large/" + network + ".xz");
            if (file.isPresent() && bench.wants("undirected " + name)) {
                undirected(bench, name, Graphs.read(file.get()));
            }
        }
        if (bench.wants("grid")) {
            undirected(bench, "grid", Inputs.graph("grid"));
        }
        GraphGenerator generator = GraphGenerator.seeded(0);
        if (bench.wants("regular")) {
            undirected(bench, "4-regular, 20,000 vertices", generator.regular(20_000, 4));
        }
        Optional<Path> crawl = bench.corpus("large/cnr-2000.txt.xz");
        if (crawl.isPresent() && bench.wants("with direction")) {
            directed(bench, Graphs.read(crawl.get(), ReadOptions.defaults().withDirected(true)));
        }
        if (bench.wants("no pruning")) {
            besideDistances(bench, "cycle, 10,000 vertices", generator.cycle(10_000));
            besideDistances(bench, "3-regular, 20,000 vertices", generator.regular(20_000, 3));
        }
    }

    private static void undirected(Bench bench, String input, Graph graph) throws Exception {
        Csr arcs = CsrGraph.of(graph).out();
        Path text = Inputs.writeText(arcs, bench.inputs().file("diameter.txt"));
        List<Timed<Long>> peers = new ArrayList<>();
        Optional<Path> fDiam = bench.peer("fdiam", "fdiam");
        if (fDiam.isPresent()) {
            Path ecl = DiameterPeers.writeEcl(arcs, bench.inputs().file("diameter.egr"));
            peers.add(bench.repeat(() -> DiameterPeers.fDiam(fDiam.get(), ecl)));
        }
        Optional<Path> teexGraph = bench.peer("teexgraph", "teexgraph");
        Timing whole = teexGraph.isEmpty() ? null : teexGraph(bench, teexGraph.get(), text, peers);
        peers.forEach(peer -> bench.agree(
                "the diameter of " + input, peer.answer(), peers.get(0).answer()));
        Timed<Long> better = peers.stream()
                .min(Comparator.comparingDouble(peer -> peer.timing().median()))
                .orElse(null);
        DeviceRows.compare(
                bench,
                "diameter",
                input,
                better,
                2,
                false,
                lockstep -> lockstep.diameter(graph).diameter());
        Timed<String> ours = bench.process("auto", Bench.launcher(), "diameter", text.toString());
        if (better != null) {
            bench.agree("the command on " + input, ours.answer().contains("diameter " + better.answer() + "\n"), true);
        }
        bench.compare("`diameter`, whole process", input, ours.timing(), whole, whole == null ? 0 : 2);
    }

    /** Returns the time of its whole process, and adds its compute time to the peers'. */
    private static Timing teexGraph(Bench bench, Path program, Path text, List<Timed<Long>> peers) throws Exception {
        List<Timing> computing = new ArrayList<>();
        Timed<DiameterPeers.Computed> whole = bench.repeat(() -> {
            Timed<DiameterPeers.Computed> run = DiameterPeers.teexGraph(program, text);
            computing.add(Timing.of("teexGraph", run.answer().seconds()));
            return run;
        });
        peers.add(new Timed<>(whole.answer().diameter(), Timing.pooled(computing)));
        return whole.timing();
    }

    private static void directed(Bench bench, Graph graph) throws Exception {
        Optional<Path> jars = bench.peer("webgraph", ".");
        Path ecl =
                DiameterPeers.writeEcl(CsrGraph.of(graph).out(), bench.inputs().file("diameter.egr"));
        Timed<Long> peer = jars.isEmpty() ? null : bench.repeat(() -> DiameterPeers.webGraph(jars.get(), ecl));
        DeviceRows.compare(
                bench,
                "directed diameter",
                "cnr-2000",
                peer,
                5,
                false,
                lockstep -> lockstep.diameter(graph).diameter());
    }

    private static void besideDistances(Bench bench, String input, Graph graph) throws Exception {
        try (SideBySide both = bench.sideBySide()) {
            SideBySide.Entry<Long> bounded = both.compute(
                    "cpu", Bench.THREADS, lockstep -> lockstep.diameter(graph).diameter());
            SideBySide.Entry<Long> all = both.compute(
                    "cpu", Bench.THREADS, lockstep -> lockstep.distances(graph).diameter());
            both.run();
            bench.agree("the diameter of " + input, bounded.answer(), all.answer());
            bench.compare("diameter", input, bounded.timing(), all.timing().named("`distances` on cpu"), 1 / 1.5);
        }
    }
}
