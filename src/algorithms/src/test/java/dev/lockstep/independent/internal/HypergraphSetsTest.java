package dev.lockstep.independent.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.core.CheckFailedException;
import dev.lockstep.core.Hypergraph;
import dev.lockstep.core.internal.graph.PinnedHypergraph;
import dev.lockstep.independent.IndependentSet;
import dev.lockstep.independent.IndependentSetAlgorithm;
import dev.lockstep.internal.testkit.Machines;
import dev.lockstep.steps.Machine;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class HypergraphSetsTest {
    private static Function<Machine, IndependentSet> job(
            Hypergraph hypergraph, IndependentSetAlgorithm algorithm, long seed) {
        return machine -> IndependentSets.find(machine, PinnedHypergraph.of(hypergraph), algorithm, seed);
    }

    private static Hypergraph random(int vertices, int edges, long seed) {
        Random random = new Random(seed);
        return Hypergraph.of(
                vertices,
                Stream.generate(() -> random.ints(random.nextInt(8) == 0 ? 2 : 3, 0, vertices)
                                .toArray())
                        .limit(edges)
                        .toList());
    }

    /** Each three consecutive vertices: the worst order for a greedy loop. */
    private static Hypergraph tightPath(int vertices) {
        return Hypergraph.of(
                vertices,
                IntStream.range(2, vertices)
                        .mapToObj(v -> new int[] {v - 2, v - 1, v})
                        .toList());
    }

    @ParameterizedTest
    @EnumSource(names = {"RANDOM", "DERANDOMIZED"})
    void solvesEveryHypergraphOfPairsAndTriplesOnFourVertices(IndependentSetAlgorithm algorithm) {
        int[] subsets = IntStream.range(0, 15)
                .filter(bits -> Integer.bitCount(bits) > 1)
                .toArray();
        List<int[]> edges = new ArrayList<>();
        for (int choice = 0; choice < 1 << subsets.length; choice++) {
            int first = 4 * choice;
            for (int i = 0; i < subsets.length; i++) {
                if ((choice >> i & 1) != 0) {
                    edges.add(BitSet.valueOf(new long[] {subsets[i]}).stream()
                            .map(v -> first + v)
                            .toArray());
                }
            }
        }
        Hypergraph all = Hypergraph.of(4 << subsets.length, edges);
        IndependentSetChecker.check(all, Machines.agreed(job(all, algorithm, 0)));
    }

    @ParameterizedTest
    @EnumSource(names = {"RANDOM", "DERANDOMIZED"})
    @Tag("oclgrind")
    void anEdgeOfOneVertexShutsItOut(IndependentSetAlgorithm algorithm) {
        Hypergraph hypergraph = Hypergraph.of(4, List.of(new int[] {1, 1}, new int[] {0, 1, 2}, new int[] {1, 3}));
        assertThat(Machines.agreed(job(hypergraph, algorithm, 0)).members()).containsExactly(0, 2, 3);
        assertThat(Machines.agreed(job(Hypergraph.of(0, List.of()), algorithm, 0))
                        .size())
                .isZero();
    }

    @Property(tries = 80, seed = "1")
    void solvesRandomHypergraphs(
            @ForAll @IntRange(min = 1, max = 100) int vertices,
            @ForAll @IntRange(max = 600) int edges,
            @ForAll IndependentSetAlgorithm algorithm,
            @ForAll long seed) {
        Assume.that(algorithm != IndependentSetAlgorithm.LARGE);
        Hypergraph hypergraph = random(vertices, edges, seed);
        IndependentSetChecker.check(hypergraph, Machines.onSimulator(job(hypergraph, algorithm, seed)));
    }

    @Test
    void largeRefusesAHypergraph() {
        assertThatThrownBy(() -> Machines.onCpu(job(tightPath(5), IndependentSetAlgorithm.LARGE, 0)))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("not hypergraphs");
    }

    @ParameterizedTest
    @EnumSource(names = {"RANDOM", "DERANDOMIZED"})
    @Tag("slow")
    void measuredRoundsStayBelowLogN(IndependentSetAlgorithm algorithm) {
        for (int log = 8; log <= 15; log++) {
            for (Hypergraph hypergraph : List.of(random(1 << log, 4 << log, 1), tightPath(1 << log))) {
                assertThat(Samples.rounds(job(hypergraph, algorithm, 0)::apply)).isBetween(1L, (long) log);
            }
        }
    }

    @Test
    void derandomizedIgnoresTheSeed() {
        Hypergraph hypergraph = random(300, 900, 1);
        assertThat(Machines.onCpu(job(hypergraph, IndependentSetAlgorithm.DERANDOMIZED, 1)))
                .isEqualTo(Machines.onCpu(job(hypergraph, IndependentSetAlgorithm.DERANDOMIZED, 2)));
    }

    @Test
    void theCheckerRejectsAWholeEdgeAndRoomForMore() {
        assertThatThrownBy(() -> IndependentSetChecker.check(
                        tightPath(4), IndependentSet.of(BitSet.valueOf(new long[] {0b1110}))))
                .isInstanceOf(CheckFailedException.class)
                .hasMessageContaining("whole hyperedge 1 2 3");
        assertThatThrownBy(() -> IndependentSetChecker.check(
                        tightPath(4), IndependentSet.of(BitSet.valueOf(new long[] {0b0011}))))
                .hasMessageContaining("3 can be added");
    }
}
