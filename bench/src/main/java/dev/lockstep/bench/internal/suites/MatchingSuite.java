package dev.lockstep.bench.internal.suites;

import dev.lockstep.bench.internal.framework.Bench;
import dev.lockstep.bench.internal.framework.Inputs;
import dev.lockstep.bench.internal.framework.Programs.Outcome;
import dev.lockstep.bench.internal.framework.Suite;
import dev.lockstep.bench.internal.framework.Timing;
import dev.lockstep.bench.internal.peers.Gbbs;
import dev.lockstep.core.internal.graph.CsrGraph;
import dev.lockstep.formats.GraphGenerator;
import dev.lockstep.paths.Matching;
import dev.lockstep.paths.MatchingAlgorithm;
import dev.lockstep.paths.internal.PathSetChecker;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;

public final class MatchingSuite implements Suite {
    private static final double TIMES_GBBS = 2;

    @Override
    public void run(Bench bench) throws Exception {
        Optional<Path> program = bench.peer("gbbs", "matching");
        for (String name : bench.graphs()) {
            Optional<Gbbs> gbbs = program.map(found -> new Gbbs(found, bench.inputs(), name));
            bench.part("warm " + name, () -> warm(bench, name, gbbs));
            if (gbbs.isPresent() && Inputs.NETWORKS.contains(name)) {
                bench.part(
                        "process " + name,
                        () -> ProcessRows.verified(
                                bench,
                                "matching",
                                name,
                                Map.of("GBBS", gbbs.get().fromText())));
            }
        }
        bench.part("papers", () -> papers(bench));
    }

    private static void warm(Bench bench, String name, Optional<Gbbs> gbbs) throws Exception {
        CsrGraph graph = bench.inputs().graph(name);
        Timing peer = null;
        if (gbbs.isPresent()) {
            Bench.Timed<Outcome> run = bench.repeat(() -> gbbs.get().warm("GBBS", "-verify"));
            peer = run.timing().sized(run.answer().count("Matching OK! matching size is: (\\d+)"));
        }
        double target = Inputs.GENERATED.contains(name) ? TIMES_GBBS : 0;
        for (String device : bench.devices()) {
            bench.compare("matching", name, time(bench, device, graph, MatchingAlgorithm.FAST), peer, target);
        }
    }

    private static void papers(Bench bench) throws Exception {
        CsrGraph small = CsrGraph.of(GraphGenerator.seeded(0).uniform(1 << 15, 1 << 18));
        Timing fast = time(bench, "cpu", small, MatchingAlgorithm.FAST).named("fast");
        bench.compare(
                "matching --algorithm random", "small", time(bench, "cpu", small, MatchingAlgorithm.RANDOM), fast, 0);
        bench.compare(
                "matching --algorithm derandomized",
                "small",
                time(bench, "cpu", small, MatchingAlgorithm.DERANDOMIZED),
                fast,
                0);
    }

    private static Timing time(Bench bench, String device, CsrGraph graph, MatchingAlgorithm algorithm)
            throws Exception {
        Bench.Timed<Matching> run =
                bench.compute(device, Bench.THREADS, lockstep -> lockstep.maximalMatching(graph, algorithm));
        PathSetChecker.check(graph, run.answer());
        return run.timing().sized(run.answer().size());
    }
}
