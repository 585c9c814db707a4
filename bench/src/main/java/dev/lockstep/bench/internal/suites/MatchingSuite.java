package dev.lockstep.bench.internal.suites;

import dev.lockstep.bench.internal.framework.Bench;
import dev.lockstep.bench.internal.framework.Inputs;
import dev.lockstep.bench.internal.framework.Suite;
import dev.lockstep.bench.internal.framework.Timing;
import dev.lockstep.bench.internal.peers.Gbbs;
import dev.lockstep.core.internal.graph.CsrGraph;
import dev.lockstep.formats.GraphGenerator;
import dev.lockstep.paths.Matching;
import dev.lockstep.paths.MatchingAlgorithm;
import dev.lockstep.paths.internal.PathSetChecker;
import java.nio.file.Path;
import java.util.Optional;

public final class MatchingSuite implements Suite {
    @Override
    public String title() {
        return "Matchings";
    }

    @Override
    public String method() {
        return """
                Compute times, with the pairs read back, against the time that GBBS's RandomGreedy `MaximalMatching`
                reports on 2 threads. Maximal matchings differ, so each side's is checked on its own. "small" is a uniform
                graph of 2¹⁵ vertices and 2¹⁸ edges.""";
    }

    @Override
    public void run(Bench bench) throws Exception {
        Optional<Path> gbbs = bench.peer("gbbs", "matching");
        for (String name : Inputs.GRAPHS) {
            if (bench.wants(name)) {
                CsrGraph graph = Inputs.graph(name);
                Timing peer = null;
                if (gbbs.isPresent()) {
                    Bench.Timed<String> run = Gbbs.time(bench, gbbs.get(), graph.out());
                    bench.agree("GBBS's own check", true, run.answer().contains("Matching OK"));
                    peer = run.timing();
                }
                for (String device : bench.devices()) {
                    bench.compare(
                            "`matching`",
                            name,
                            time(bench, device, graph, MatchingAlgorithm.FAST),
                            peer,
                            peer == null ? 0 : 2);
                }
            }
        }
        if (bench.wants("papers")) {
            CsrGraph small = CsrGraph.of(GraphGenerator.seeded(0).uniform(1 << 15, 1 << 18));
            Timing fast = time(bench, "cpu", small, MatchingAlgorithm.FAST).named("fast");
            bench.compare("`random`", "small", time(bench, "cpu", small, MatchingAlgorithm.RANDOM), fast, 0);
            bench.compare(
                    "`derandomized`", "small", time(bench, "cpu", small, MatchingAlgorithm.DERANDOMIZED), fast, 0);
        }
    }

    private static Timing time(Bench bench, String device, CsrGraph graph, MatchingAlgorithm algorithm)
            throws Exception {
        Bench.Timed<Matching> run =
                bench.compute(device, Bench.THREADS, lockstep -> lockstep.maximalMatching(graph, algorithm));
        PathSetChecker.check(graph, run.answer());
        return run.timing();
    }
}
