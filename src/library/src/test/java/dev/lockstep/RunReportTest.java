package dev.lockstep;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.core.Graph;
import dev.lockstep.core.Round;
import dev.lockstep.cycles.CycleOptions;
import dev.lockstep.forests.LinearForestAlgorithm;
import dev.lockstep.formats.GraphGenerator;
import dev.lockstep.independent.IndependentSetAlgorithm;
import dev.lockstep.paths.PathAlgorithm;
import dev.lockstep.paths.PathOptions;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class RunReportTest {
    private static final Graph GRAPH = GraphGenerator.seeded(0).uniform(6000, 12_000);
    private static final PathOptions RANDOM = PathOptions.defaults().withAlgorithm(PathAlgorithm.RANDOM);

    /** An answer takes at most four ints a vertex, so one more array in each of the many rounds would show. */
    @Test
    void noAlgorithmReadsBackAnArrayEachRound() {
        List<Consumer<Lockstep>> calls = List.of(
                lockstep -> lockstep.maximalPathSet(GRAPH),
                lockstep -> lockstep.maximalPathSet(GRAPH, RANDOM),
                lockstep -> lockstep.maximalPathSet(GRAPH, RANDOM.withAlgorithm(PathAlgorithm.MATCHING)),
                lockstep -> lockstep.maximalMatching(GRAPH),
                lockstep -> lockstep.maximalIndependentSet(GRAPH),
                lockstep -> lockstep.maximalIndependentSet(GRAPH, IndependentSetAlgorithm.DERANDOMIZED),
                lockstep -> lockstep.maximalLinearForest(GRAPH),
                lockstep -> lockstep.maximalLinearForest(GRAPH, LinearForestAlgorithm.RANDOM),
                lockstep -> lockstep.planarSubgraph(GRAPH),
                lockstep -> lockstep.shortestCycle(GRAPH),
                lockstep -> lockstep.countCycles(GRAPH, CycleOptions.ofLength(4)),
                lockstep -> lockstep.distances(GRAPH));
        try (Lockstep lockstep = Lockstep.open(Settings.defaults().withDevice("cpu"))) {
            for (int call = 0; call < calls.size(); call++) {
                calls.get(call).accept(lockstep);
                RunReport run = lockstep.lastRun();
                assertThat(run.bytesUploaded()).as("call %s", call).isGreaterThanOrEqualTo(8 * GRAPH.edgeCount());
                assertThat(run.bytesDownloaded()).as("call %s", call).isBetween(1L, 16L * GRAPH.vertexCount());
            }
        }
    }

    @Test
    void aTraceShowsThePotentialFall() {
        Graph clique = GraphGenerator.seeded(0).clique(20);
        try (Lockstep lockstep =
                Lockstep.open(Settings.defaults().withDevice("simulator").withRoundTrace(true))) {
            lockstep.maximalPathSet(clique, RANDOM);
            assertThat(lockstep.lastRun().trace().stream().map(Round::potential))
                    .hasSize(lockstep.lastRun().rounds())
                    .startsWith(4 * clique.edgeCount())
                    .isSortedAccordingTo(Comparator.reverseOrder());
        }
    }
}
