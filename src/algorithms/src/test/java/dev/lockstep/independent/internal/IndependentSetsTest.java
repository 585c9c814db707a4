package dev.lockstep.independent.internal;

import static dev.lockstep.independent.IndependentSetAlgorithm.DERANDOMIZED;
import static dev.lockstep.independent.IndependentSetAlgorithm.FAST;
import static dev.lockstep.independent.IndependentSetAlgorithm.RANDOM;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.core.CheckFailedException;
import dev.lockstep.core.PramModel;
import dev.lockstep.core.internal.graph.CsrGraph;
import dev.lockstep.core.internal.machine.Backend;
import dev.lockstep.core.internal.machine.RoundState;
import dev.lockstep.formats.GraphGenerator;
import dev.lockstep.independent.IndependentSet;
import dev.lockstep.independent.IndependentSetAlgorithm;
import dev.lockstep.internal.testkit.Machines;
import dev.lockstep.internal.testkit.TestGraphs;
import dev.lockstep.steps.Machine;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class IndependentSetsTest {
    private static Function<Machine, IndependentSet> job(CsrGraph graph, IndependentSetAlgorithm algorithm, long seed) {
        return machine -> IndependentSets.find(machine, graph, algorithm, seed);
    }

    @ParameterizedTest
    @EnumSource
    void solvesEverySmallGraphAndDigraphAlikeOnAllMachines(IndependentSetAlgorithm algorithm) {
        for (CsrGraph graph : List.of(TestGraphs.of(0), Samples.upToSevenVertices(), Samples.digraphs(3))) {
            IndependentSetChecker.check(graph, Machines.agreed(job(graph, algorithm, 1)));
        }
    }

    @ParameterizedTest
    @EnumSource
    @Tag("oclgrind")
    void hasNoRaces(IndependentSetAlgorithm algorithm) {
        CsrGraph graph = algorithm == FAST ? Samples.tiny() : TestGraphs.randomDirected(10, 20, 1);
        IndependentSetChecker.check(graph, Machines.agreed(job(graph, algorithm, 0)));
    }

    @Test
    @Tag("slow")
    void solvesTheCorpus() {
        for (CsrGraph graph : Samples.corpus(50_000)) {
            for (IndependentSetAlgorithm algorithm : IndependentSetAlgorithm.values()) {
                IndependentSetChecker.check(graph, Machines.onCpu(job(graph, algorithm, 0)));
            }
        }
    }

    @Property(tries = 60, seed = "1")
    void solvesRandomGraphs(
            @ForAll @IntRange(min = 1, max = 400) int vertices,
            @ForAll @IntRange(max = 20) int density,
            @ForAll IndependentSetAlgorithm algorithm,
            @ForAll long seed) {
        CsrGraph graph = TestGraphs.random(vertices, density * vertices / 2, seed);
        IndependentSetChecker.check(graph, Machines.onSimulator(job(graph, algorithm, seed)));
    }

    @Test
    void fastAgreesOnSkewedDegrees() {
        CsrGraph graph = CsrGraph.of(GraphGenerator.seeded(1).rmat(15, 16));
        IndependentSetChecker.check(graph, Machines.agreedOnRealMachines(job(graph, FAST, 0)));
        CsrGraph hubsOnly = TestGraphs.clique(300);
        assertThat(Machines.agreed(job(hubsOnly, FAST, 0)).size()).isEqualTo(1);
    }

    @Test
    void onlyDerandomizedIgnoresTheSeed() {
        CsrGraph graph = TestGraphs.random(2000, 8000, 1);
        for (IndependentSetAlgorithm algorithm : IndependentSetAlgorithm.values()) {
            assertThat(Machines.onCpu(job(graph, algorithm, 1)).equals(Machines.onCpu(job(graph, algorithm, 2))))
                    .isEqualTo(algorithm == DERANDOMIZED);
        }
    }

    @Test
    @Tag("slow")
    void aMillionVerticesInOrderTakeFewRoundsAndLinearMemory() {
        for (CsrGraph graph : List.of(TestGraphs.star(1_000_000), TestGraphs.path(1_000_000))) {
            for (IndependentSetAlgorithm algorithm : List.of(FAST, RANDOM)) {
                IndependentSetChecker.check(graph, Machines.onCpu(machine -> {
                    IndependentSet set = IndependentSets.find(machine, graph, algorithm, 0);
                    assertThat(Backend.of(machine).meter().rounds()).isLessThan(60);
                    assertThat(Backend.of(machine).meter().peakBytes()).isLessThan(80L * graph.vertexCount());
                    return set;
                }));
            }
        }
    }

    @Test
    @Tag("slow")
    void roundsAndTimeGrowAsLubyProved() {
        for (IndependentSetAlgorithm algorithm : List.of(RANDOM, DERANDOMIZED)) {
            Samples.assertGrowth(1, n -> Samples.rounds(job(TestGraphs.random(n, 4 * n, 1), algorithm, 0)::apply));
        }
        Samples.assertGrowth(
                1,
                n -> Machines.cost(PramModel.CRCW, job(TestGraphs.random(n, 4 * n, 1), RANDOM, 0)::apply)
                        .time());
        Samples.assertGrowth(
                1,
                n -> Machines.cost(PramModel.CRCW, job(TestGraphs.star(n), RANDOM, 0)::apply)
                        .time());
        Samples.assertGrowth(
                2,
                n -> Machines.cost(PramModel.CRCW, job(TestGraphs.random(n, 4 * n, 1), DERANDOMIZED, 0)::apply)
                        .timeOn(PramModel.EREW));
    }

    @ParameterizedTest
    @EnumSource
    void theTraceStartsWithTheWholeGraphAndShrinks(IndependentSetAlgorithm algorithm) {
        CsrGraph graph = TestGraphs.random(200, 600, 1);
        List<RoundState> trace = Samples.trace(job(graph, algorithm, 0)::apply);
        assertThat(trace.get(0)).isEqualTo(new RoundState(200, graph.edgeCount(), RoundState.NONE));
        // The swaps of large come after its greedy rounds, and reopen what those had settled.
        assertThat(trace.stream()
                        .takeWhile(state ->
                                algorithm != IndependentSetAlgorithm.LARGE || state.liveEdges() != RoundState.NONE)
                        .map(state -> -state.liveEdges())
                        .toList())
                .isSorted();
    }

    @Test
    void theCheckerAcceptsJustTheMaximalIndependentSets() {
        CsrGraph path = TestGraphs.path(4);
        List<String> accepted = new ArrayList<>();
        for (long bits = 0; bits < 32; bits++) {
            IndependentSet set = IndependentSet.of(BitSet.valueOf(new long[] {bits}));
            try {
                IndependentSetChecker.check(path, set);
                accepted.add(set.toString());
            } catch (CheckFailedException rejected) {
                assertThat(rejected).hasMessageFindingMatch("are neighbours|can be added|only 4");
            }
        }
        assertThat(accepted).containsExactly("{0, 2}", "{0, 3}", "{1, 3}");
    }
}
