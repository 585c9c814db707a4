package dev.lockstep.paths.internal;

import static dev.lockstep.paths.internal.PathRuns.by;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.core.Graph;
import dev.lockstep.core.PramModel;
import dev.lockstep.core.ResourceLimitException;
import dev.lockstep.core.internal.Sizes;
import dev.lockstep.core.internal.cost.Tally;
import dev.lockstep.core.internal.graph.CsrGraph;
import dev.lockstep.core.internal.machine.Backend;
import dev.lockstep.formats.GraphGenerator;
import dev.lockstep.internal.testkit.Machines;
import dev.lockstep.internal.testkit.TestGraphs;
import dev.lockstep.paths.MatchingAlgorithm;
import dev.lockstep.paths.PathAlgorithm;
import dev.lockstep.paths.PathOptions;
import dev.lockstep.steps.Machine;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds each algorithm to its theorem by the simulator's counts, over five doublings of n. */
@Tag("slow")
class PathGrowthTest {
    private static final Map<String, IntFunction<CsrGraph>> FAMILIES = Map.of(
            "random", n -> TestGraphs.random(n, 3 * n, n),
            "digraph", n -> TestGraphs.randomDirected(n, 3 * n, n),
            "star", TestGraphs::star,
            "path", TestGraphs::path,
            "clique", n -> TestGraphs.clique(n / 8));

    @ParameterizedTest
    @ValueSource(strings = {"random", "digraph", "star", "path", "clique"})
    void randomTakesLogarithmicTimeOnLinearlyManyProcessors(String family) {
        assertGrowth(
                family,
                1,
                1,
                10,
                (machine, graph) ->
                        PathSets.ordered(machine, PathSets.choose(machine, graph, by(PathAlgorithm.RANDOM), 1)));
    }

    @ParameterizedTest
    @CsvSource({
        "random,DERANDOMIZED,2",
        "digraph,DERANDOMIZED,2",
        "star,DERANDOMIZED,2",
        "path,DERANDOMIZED,2",
        "random,MATCHING,3",
        "path,MATCHING,3"
    })
    void deterministicPathsTakePolylogarithmicTime(String family, PathAlgorithm algorithm, int power) {
        assertGrowth(family, power, 8, 3, (machine, graph) -> PathSets.choose(machine, graph, by(algorithm), 0));
    }

    @ParameterizedTest
    @CsvSource({"random,RANDOM,1,1", "clique,RANDOM,1,1", "random,DERANDOMIZED,2,8", "clique,DERANDOMIZED,2,8"})
    void matchingsFollowTheirTheorems(String family, MatchingAlgorithm algorithm, int power, int processors) {
        assertGrowth(family, power, processors, 3, (machine, graph) -> PathSets.match(machine, graph, algorithm, 1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"random", "star", "path", "clique"})
    void fastDoesLinearWork(String family) {
        for (int n = 128; n <= 4096; n *= 2) {
            CsrGraph graph = FAMILIES.get(family).apply(n);
            Tally cost = Machines.cost(
                    PramModel.CRCW, machine -> PathSets.choose(machine, graph, PathOptions.defaults(), 1));
            assertThat(cost.work()).isLessThan(1000L * graph.vertexCount() + 10 * graph.edgeCount());
        }
    }

    @Test
    void fastNeedsFewRoundsOnAwkwardGraphs() {
        assertThat(PathRuns.rounds(TestGraphs.clique(700), PathAlgorithm.FAST)).isLessThan(120);
        // A path whose edges all leave their blocks, with ids in the order of the path.
        int[] ends = IntStream.range(0, 2 * 99_999)
                .map(i -> (i + 1) / 2)
                .map(v -> v / 2 + v % 2 * 50_000)
                .toArray();
        assertThat(PathRuns.rounds(TestGraphs.of(100_000, ends), PathAlgorithm.FAST))
                .isLessThan(80);
    }

    /** Every clique's vertices are equal modulo the paper's q, so under its F1' they would all choose alike. */
    @Test
    void derandomizedSurvivesANumberingThatDefeatsItsSampleSpace() {
        CsrGraph cliques = ArcChoicesTest.cliquesEqualModuloQ(24);
        assertThat(PathRuns.rounds(cliques, PathAlgorithm.DERANDOMIZED))
                .isLessThan(2 * Sizes.ceilLog2(cliques.vertexCount()));
    }

    @ParameterizedTest
    @EnumSource(names = {"FAST", "RANDOM"})
    void aMillionVerticesFitInLinearMemory(PathAlgorithm algorithm) {
        GraphGenerator generator = GraphGenerator.seeded(0);
        for (Graph large : List.of(generator.star(1_000_000), generator.path(1_000_000))) {
            CsrGraph graph = CsrGraph.of(large);
            long peak = Machines.onCpu(machine -> {
                PathRuns.checked(
                        graph,
                        by(algorithm),
                        PathRuns.job(graph, by(algorithm), 0).apply(machine));
                PathSetChecker.check(
                        graph, PathSets.match(machine, graph, MatchingAlgorithm.valueOf(algorithm.name()), 0));
                return Backend.of(machine).meter().peakBytes();
            });
            assertThat(peak).isLessThan(150L * graph.vertexCount());
        }
    }

    @Test
    void aGraphTooLargeForTheSampleSpaceIsRefusedAtOnce() {
        CsrGraph graph = CsrGraph.of(GraphGenerator.seeded(0).path(2_000_000));
        assertThatThrownBy(() -> Machines.onSimulator(PathRuns.job(graph, by(PathAlgorithm.DERANDOMIZED), 0)))
                .isInstanceOf(ResourceLimitException.class)
                .hasMessageContainingAll("needs about", "use the algorithm fast");
    }

    /** Time over log^power n may drift by a factor of 2 at most, where a factor of n would show as 32. */
    private static void assertGrowth(
            String family, int power, int processorsPerItem, int roundsPerDoubling, BiConsumer<Machine, CsrGraph> job) {
        double firstRatio = 0;
        for (int n = 64; n <= 2048; n *= 2) {
            CsrGraph graph = FAMILIES.get(family).apply(n);
            long items = 2 * (graph.vertexCount() + graph.edgeCount()) + 1;
            double log = Math.log(items) / Math.log(2);
            Tally cost = Machines.cost(PramModel.CRCW, machine -> {
                job.accept(machine, graph);
                assertThat((double) Backend.of(machine).meter().rounds()).isLessThan(roundsPerDoubling * log);
            });
            double ratio = cost.time() / Math.pow(log, power);
            firstRatio = firstRatio == 0 ? ratio : firstRatio;
            assertThat(ratio).as("time over its bound at n = %s", n).isLessThan(2 * firstRatio);
            assertThat(cost.processors()).isLessThanOrEqualTo(processorsPerItem * items);
        }
    }
}
