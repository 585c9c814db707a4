package dev.lockstep.bench.internal.suites;

import dev.lockstep.bench.internal.framework.Bench;
import dev.lockstep.bench.internal.framework.Bench.Timed;
import dev.lockstep.bench.internal.framework.Inputs;
import dev.lockstep.bench.internal.framework.Programs.Outcome;
import dev.lockstep.bench.internal.framework.SideBySide;
import dev.lockstep.bench.internal.framework.Suite;
import dev.lockstep.bench.internal.framework.Timing;
import dev.lockstep.bench.internal.peers.DiameterPeers;
import dev.lockstep.bench.internal.peers.PeerFiles;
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
    private static final double TIMES_THE_PEER = 2;
    private static final double TIMES_WEBGRAPH = 5;
    private static final String CRAWL = "cnr-2000";

    @Override
    public void run(Bench bench) throws Exception {
        for (String name : bench.networks()) {
            bench.part(
                    "network " + name,
                    () -> undirected(bench, name, bench.inputs().graph(name)));
        }
        bench.part("grid", () -> undirected(bench, "grid", bench.inputs().graph("grid")));
        GraphGenerator generator = GraphGenerator.seeded(0);
        bench.part("regular", () -> undirected(bench, "4-regular, 20,000 vertices", generator.regular(20_000, 4)));
        if (bench.networks().contains(CRAWL)) {
            bench.part("with direction", () -> directed(bench));
        }
        bench.part("no pruning", () -> {
            besideDistances(bench, "cycle, 10,000 vertices", generator.cycle(10_000));
            besideDistances(bench, "3-regular, 20,000 vertices", generator.regular(20_000, 3));
        });
    }

    private static void undirected(Bench bench, String input, Graph graph) throws Exception {
        Csr arcs = CsrGraph.of(graph).out();
        Path text = Inputs.writeText(arcs, bench.inputs().file("diameter.txt"));
        List<Timed<Long>> peers = new ArrayList<>();
        Optional<Path> fDiam = bench.peer("fdiam", "fdiam");
        if (fDiam.isPresent()) {
            peers.add(DiameterPeers.fDiam(
                    bench, fDiam.get(), PeerFiles.ecl(arcs, bench.inputs().file("diameter.egr"))));
        }
        Optional<Path> teexGraph = bench.peer("teexgraph", "teexgraph");
        Timing whole = null;
        if (teexGraph.isPresent()) {
            Bench.Reported<Long> runs = DiameterPeers.teexGraph(bench, teexGraph.get(), text);
            peers.add(runs.computed());
            whole = runs.process();
        }
        Timed<Outcome> ours = bench.lockstep("diameter", text);
        peers.forEach(peer ->
                bench.agree("the diameter of " + input, ours.answer().count("(?m)^diameter (\\d+)"), peer.answer()));
        bench.compareProcesses("diameter", input, ours.timing(), whole, TIMES_THE_PEER);
        Optional<Timed<Long>> better = peers.stream()
                .min(Comparator.comparingDouble(peer -> peer.timing().median()));
        DeviceRows.compare(
                bench,
                "diameter",
                input,
                DeviceRows.rival(better, TIMES_THE_PEER),
                false,
                lockstep -> lockstep.diameter(graph).diameter());
    }

    private static void directed(Bench bench) throws Exception {
        Graph graph = Graphs.read(
                bench.inputs().original(CRAWL), ReadOptions.defaults().withDirected(true));
        Optional<Path> jars = bench.peer("webgraph", ".");
        Path ecl = PeerFiles.ecl(CsrGraph.of(graph).out(), bench.inputs().file("diameter.egr"));
        Optional<Timed<Long>> peer =
                jars.isEmpty() ? Optional.empty() : Optional.of(DiameterPeers.webGraph(bench, jars.get(), ecl));
        DeviceRows.compare(
                bench,
                "diameter --directed",
                CRAWL,
                DeviceRows.rival(peer, TIMES_WEBGRAPH),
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
            bench.compare("diameter", input, bounded.timing(), all.timing().named("distances on cpu"), 1 / 1.5);
        }
    }
}
