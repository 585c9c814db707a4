package dev.lockstep.forests.internal;

import static dev.lockstep.forests.LinearForestAlgorithm.DERANDOMIZED;
import static dev.lockstep.forests.LinearForestAlgorithm.FAST;
import static dev.lockstep.forests.LinearForestAlgorithm.HYPERGRAPH;
import static dev.lockstep.forests.LinearForestAlgorithm.RANDOM;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.core.PramModel;
import dev.lockstep.core.internal.graph.CsrGraph;
import dev.lockstep.core.internal.machine.Backend;
import dev.lockstep.forests.LinearForest;
import dev.lockstep.forests.LinearForestAlgorithm;
import dev.lockstep.formats.GraphGenerator;
import dev.lockstep.independent.internal.Adjacencies;
import dev.lockstep.independent.internal.BlockGreedy;
import dev.lockstep.independent.internal.ReserveCommitRounds;
import dev.lockstep.independent.internal.Samples;
import dev.lockstep.internal.steps.independent.Adjacency;
import dev.lockstep.internal.testkit.Machines;
import dev.lockstep.internal.testkit.TestGraphs;
import dev.lockstep.steps.Ints;
import dev.lockstep.steps.Machine;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

@Tag("slow")
@net.jqwik.api.Tag("slow")
class LinearForestsTest {
    private static Function<Machine, LinearForest> job(CsrGraph graph, LinearForestAlgorithm algorithm, long seed) {
        return machine -> LinearForests.find(machine, graph, algorithm, seed);
    }

    @ParameterizedTest
    @EnumSource
    void solvesEverySmallGraphAndDigraphAlikeOnAllMachines(LinearForestAlgorithm algorithm) {
        for (CsrGraph graph : List.of(TestGraphs.of(0), Samples.upToSevenVertices(), Samples.digraphs(3))) {
            LinearForestChecker.check(graph, Machines.agreed(job(graph, algorithm, 1)));
        }
        CsrGraph digraphs = Samples.digraphs(4);
        LinearForestChecker.check(digraphs, Machines.agreedOnRealMachines(job(digraphs, algorithm, 1)));
    }

    @Test
    @Tag("oclgrind")
    void hasNoRaces() {
        for (CsrGraph graph : List.of(Samples.tiny(), TestGraphs.randomDirected(16, 24, 1))) {
            LinearForestChecker.check(graph, Machines.agreed(job(graph, FAST, 0)));
        }
        assertThat(Machines.agreed(job(TestGraphs.cycle(9), RANDOM, 0)).size()).isEqualTo(8);
    }

    @Test
    void solvesTheCorpus() {
        for (CsrGraph graph : Samples.corpus(50_000)) {
            for (LinearForestAlgorithm algorithm : LinearForestAlgorithm.values()) {
                LinearForestChecker.check(graph, Machines.onCpu(job(graph, algorithm, 0)));
            }
        }
    }

    @Property(tries = 120, seed = "1")
    void solvesRandomGraphsAndDigraphs(
            @ForAll @IntRange(min = 1, max = 150) int vertices,
            @ForAll @IntRange(max = 10) int density,
            @ForAll boolean directed,
            @ForAll LinearForestAlgorithm algorithm,
            @ForAll long seed) {
        int edges = density * vertices / 2;
        CsrGraph graph =
                directed ? TestGraphs.randomDirected(vertices, edges, seed) : TestGraphs.random(vertices, edges, seed);
        LinearForestChecker.check(graph, Machines.onSimulator(job(graph, algorithm, seed)));
    }

    @Test
    void fastAgreesAcrossWindowsAndOnSkewedDegrees() {
        for (CsrGraph graph : List.of(
                CsrGraph.of(GraphGenerator.seeded(1).rmat(16, 8)),
                TestGraphs.randomDirected(40_000, 90_000, 1),
                TestGraphs.clique(300))) {
            LinearForestChecker.check(graph, Machines.agreedOnRealMachines(job(graph, FAST, 0)));
        }
    }

    @Test
    void walkingAndRankingListAlike() {
        for (CsrGraph graph : List.of(TestGraphs.random(500, 700, 1), TestGraphs.randomDirected(500, 900, 1))) {
            Machines.onSimulator(machine -> {
                Adjacency rows = Adjacencies.upload(machine, graph, "a test", 0, 0, "");
                GrowingForest forest = GrowingForest.of(machine, rows, BlockGreedy.run(machine, rows, 0));
                Ints size = ReserveCommitRounds.completeLinearForest(machine, rows, forest.cells(), 0);
                return assertThat((Object) ForestOrdering.byWalking(forest, size))
                        .isEqualTo(ForestOrdering.byRanking(forest));
            });
        }
    }

    @Test
    void theDeterministicAlgorithmsIgnoreTheSeed() {
        CsrGraph graph = TestGraphs.random(2000, 6000, 1);
        for (LinearForestAlgorithm algorithm : LinearForestAlgorithm.values()) {
            assertThat(Machines.onCpu(job(graph, algorithm, 1)).equals(Machines.onCpu(job(graph, algorithm, 2))))
                    .isEqualTo(algorithm == DERANDOMIZED || algorithm == HYPERGRAPH);
        }
    }

    @Test
    void aMillionVerticesInOrderTakeFewRoundsAndLinearMemory() {
        for (CsrGraph graph : List.of(TestGraphs.star(1_000_000), TestGraphs.path(1_000_000))) {
            for (LinearForestAlgorithm algorithm : List.of(FAST, RANDOM)) {
                LinearForestChecker.check(graph, Machines.onCpu(machine -> {
                    LinearForest forest = LinearForests.find(machine, graph, algorithm, 0);
                    assertThat(Backend.of(machine).meter().rounds()).isLessThan(200);
                    assertThat(Backend.of(machine).meter().peakBytes()).isLessThan(160L * graph.vertexCount());
                    return forest;
                }));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"RANDOM, 1, CRCW", "DERANDOMIZED, 2, EREW", "HYPERGRAPH, 2, EREW"})
    void roundsAndTimeGrowNoFasterThanTheTheoremsSay(LinearForestAlgorithm algorithm, int power, PramModel model) {
        for (IntFunction<CsrGraph> family :
                List.<IntFunction<CsrGraph>>of(n -> TestGraphs.random(n, 2 * n, 1), TestGraphs::cycle)) {
            Samples.assertGrowth(1, n -> Samples.rounds(job(family.apply(n), algorithm, 0)::apply));
            Samples.assertGrowth(
                    power,
                    n -> Machines.cost(PramModel.CRCW, job(family.apply(n), algorithm, 0)::apply)
                            .timeOn(model));
        }
    }
}
