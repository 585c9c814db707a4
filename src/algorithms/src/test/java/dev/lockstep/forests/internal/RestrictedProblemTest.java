package dev.lockstep.forests.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.core.Graph;
import dev.lockstep.core.Hypergraph;
import dev.lockstep.core.internal.Sizes;
import dev.lockstep.core.internal.cost.NamedModel;
import dev.lockstep.core.internal.graph.CsrGraph;
import dev.lockstep.core.internal.machine.Backend;
import dev.lockstep.core.internal.machine.RoundState;
import dev.lockstep.forests.LinearForest;
import dev.lockstep.independent.IndependentSet;
import dev.lockstep.independent.internal.Adjacencies;
import dev.lockstep.independent.internal.IndependentSetChecker;
import dev.lockstep.independent.internal.Luby;
import dev.lockstep.independent.internal.Samples;
import dev.lockstep.internal.steps.independent.MembersSteps;
import dev.lockstep.internal.testkit.Machines;
import dev.lockstep.steps.Bytes;
import dev.lockstep.steps.Ints;
import dev.lockstep.steps.Machine;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Algorithms 2 and 3 on proper graphs made to reach their rare branches: the first vertices are X, and the rest Y. */
@Tag("slow")
@net.jqwik.api.Tag("slow")
class RestrictedProblemTest {
    /** A proper graph with a vertex of Y between each pair of X. */
    private record Proper(int fixed, CsrGraph graph) {
        static Proper of(int fixed, int... pairs) {
            Graph.Builder builder = Graph.undirected().vertices(fixed);
            for (int i = 0; i < pairs.length; i++) {
                builder.edge(pairs[i], fixed + i / 2);
            }
            return new Proper(fixed, CsrGraph.of(builder.build()));
        }

        static Proper random(int fixed, int candidates, long seed) {
            Random random = new Random(seed);
            return of(
                    fixed,
                    IntStream.range(0, candidates)
                            .flatMap(y -> random.ints(0, fixed).distinct().limit(2))
                            .toArray());
        }

        GrowingForest start(Machine machine) {
            byte[] members = new byte[graph.vertexCount()];
            Arrays.fill(members, 0, fixed, (byte) MembersSteps.MEMBER);
            Bytes state = machine.bytes(members.length);
            state.write(0, members);
            return GrowingForest.of(machine, Adjacencies.upload(machine, graph, "a test", 0, 0, ""), state);
        }

        LinearForest checked(GrowingForest forest) {
            LinearForest answer = LinearForest.of(ForestOrdering.byRanking(forest));
            LinearForestChecker.check(graph, answer);
            return answer;
        }
    }

    private static HypergraphForest algorithm3(GrowingForest forest) {
        Machine machine = forest.machine();
        return new HypergraphForest(forest, Adjacencies.rowOfEach(machine, forest.rows()), Luby.derandomized(machine));
    }

    private static void search(GrowingForest forest) {
        Machine machine = forest.machine();
        UeharaChen.completeBySearch(forest, Adjacencies.rowOfEach(machine, forest.rows()), Luby.derandomized(machine));
    }

    @Test
    @Tag("oclgrind")
    void algorithm3BreaksACycleOfFourCandidates() {
        Proper square = Proper.of(4, 0, 1, 1, 2, 2, 3, 3, 0);
        LinearForest forest = Machines.agreed(machine -> {
            GrowingForest growing = square.start(machine);
            assertThat(algorithm3(growing).complete()).isEqualTo(1);
            return square.checked(growing);
        });
        assertThat(forest.members()).containsExactly(0, 1, 2, 3, 5, 6, 7);
    }

    @Test
    void algorithm3ComesBackForTheCandidatesBesideACut() {
        Set<Integer> turns = new HashSet<>();
        for (int seed = 0; seed < 40; seed++) {
            Proper proper = Proper.random(60, 600, seed);
            turns.add(Machines.onCpu(machine -> {
                GrowingForest forest = proper.start(machine);
                int taken = algorithm3(forest).complete();
                proper.checked(forest);
                return taken;
            }));
        }
        assertThat(turns).contains(2).allMatch(taken -> taken <= Sizes.ceilLog2(600));
    }

    @Test
    void cyclesAreFoundAndCutAlikeOnErew() {
        for (int seed = 0; seed < 12; seed++) {
            Proper proper = Proper.random(12, 14 + 4 * seed, seed);
            for (Consumer<GrowingForest> completion : List.<Consumer<GrowingForest>>of(
                    RestrictedProblemTest::search, forest -> algorithm3(forest).complete())) {
                Function<Machine, int[]> job = machine -> {
                    GrowingForest forest = proper.start(machine);
                    completion.accept(forest);
                    return proper.checked(forest).members();
                };
                assertThat(Machines.onModel(NamedModel.EREW, job)).isEqualTo(Machines.onCpu(job));
            }
        }
    }

    /** Lists the hypergraph of step 2.1 by its meaning: the sets of at most three candidates that spoil the forest. */
    @Property(tries = 40, seed = "1")
    void sIsAMaximalIndependentSetOfThePapersHypergraph(
            @ForAll @IntRange(min = 2, max = 8) int fixed,
            @ForAll @IntRange(min = 1, max = 14) int count,
            @ForAll long seed) {
        Proper proper = Proper.random(fixed, count, seed);
        List<int[]> spoiling = new ArrayList<>();
        for (long bits = 1; bits < 1 << count; bits++) {
            if (Long.bitCount(bits) <= 3
                    && !Definition.isLinearForest(proper.graph(), bits << fixed | ((1 << fixed) - 1))) {
                spoiling.add(BitSet.valueOf(new long[] {bits}).stream().toArray());
            }
        }
        byte[] state = Machines.onSimulator(machine -> {
            GrowingForest forest = proper.start(machine);
            Ints rowOf = Adjacencies.rowOfEach(machine, forest.rows());
            algorithm3(forest).tryMaximalSet(forest.conflicts(rowOf, forest.candidates(rowOf, 2)));
            return forest.cells().state().toArray();
        });
        BitSet chosen = new BitSet();
        IntStream.range(0, count).filter(y -> state[fixed + y] != 0).forEach(chosen::set);
        IndependentSetChecker.check(Hypergraph.of(count, spoiling), IndependentSet.of(chosen));
    }

    /** Two candidates that join the ends of two paths share no neighbour, so G' has no edge and both are in J. */
    @Test
    @Tag("oclgrind")
    void aPotentialOfZeroStillMakesProgressAndClosesNoCycle() {
        Proper ring = Proper.of(4, 0, 1, 2, 3, 1, 2, 3, 0);
        Function<Machine, GrowingForest> twoPaths = machine -> {
            GrowingForest forest = ring.start(machine);
            Ints rowOf = Adjacencies.rowOfEach(machine, forest.rows());
            forest.join(
                    forest.conflicts(rowOf, forest.candidates(rowOf, 2)),
                    machine.upload(new int[] {0, 0, 0, 0, 1, 1, 0, 0}));
            return forest;
        };
        assertThat(Samples.trace(machine -> search(twoPaths.apply(machine)))).containsExactly(new RoundState(2, 0, 0));
        for (Consumer<GrowingForest> completion : List.<Consumer<GrowingForest>>of(
                RestrictedProblemTest::search, forest -> algorithm3(forest).complete())) {
            assertThat(Machines.agreed(machine -> {
                                GrowingForest forest = twoPaths.apply(machine);
                                completion.accept(forest);
                                return ring.checked(forest);
                            })
                            .size())
                    .isEqualTo(7);
        }
    }

    @Test
    void joiningSingleVerticesKeepsTheEndsRight() {
        Proper pair = Proper.of(2, 0, 1);
        int[] end = Machines.onSimulator(machine -> {
            GrowingForest forest = pair.start(machine);
            UeharaChen.completeAtRandom(
                    forest,
                    Adjacencies.rowOfEach(machine, forest.rows()),
                    Luby.byRanks(machine, forest.vertices(), 0),
                    0);
            return forest.cells().end().toArray(0, 2);
        });
        assertThat(end).containsExactly(1, 0);
    }

    @Test
    void thePotentialIsThatOfSection32() {
        Proper claw = Proper.of(4, 0, 1, 0, 2, 0, 3);
        assertThat(Samples.trace(machine -> search(claw.start(machine))))
                .containsExactly(new RoundState(3, 3, 3 * 16), new RoundState(2, 1, 4));
    }

    /** G' is a clique of five billion edges here. */
    @Test
    void conflictsAroundAHubAreNeverListed() {
        int spokes = 100_000;
        Proper hub = Proper.of(
                spokes + 1,
                IntStream.range(0, 2 * spokes).map(i -> i % 2 * (i / 2 + 1)).toArray());
        List<Consumer<GrowingForest>> completions = List.of(
                forest -> UeharaChen.completeAtRandom(
                        forest,
                        Adjacencies.rowOfEach(forest.machine(), forest.rows()),
                        Luby.byRanks(forest.machine(), forest.vertices(), 0),
                        0),
                RestrictedProblemTest::search,
                forest -> algorithm3(forest).complete());
        for (Consumer<GrowingForest> completion : completions) {
            Machines.onCpu(machine -> {
                GrowingForest forest = hub.start(machine);
                completion.accept(forest);
                assertThat(Backend.of(machine).meter().peakBytes())
                        .isLessThan(200L * hub.graph().vertexCount());
                return assertThat(hub.checked(forest).size()).isEqualTo(spokes + 3);
            });
        }
    }
}
