package dev.lockstep.trapezoids.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.core.PramModel;
import dev.lockstep.core.TrapezoidDiagram;
import dev.lockstep.core.internal.cost.Ledger;
import dev.lockstep.core.internal.cost.Tally;
import dev.lockstep.core.internal.trapezoids.Channels;
import dev.lockstep.internal.steps.trapezoids.CsfSteps;
import dev.lockstep.internal.steps.trapezoids.RankedCorners;
import dev.lockstep.internal.testkit.Machines;
import dev.lockstep.simulator.internal.Simulator;
import dev.lockstep.steps.Ints;
import dev.lockstep.trapezoids.TrapezoidForest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CsfTest {
    @Test
    void rankingReproducesTable2() {
        long[][] columns = {Diagrams.P_A, Diagrams.P_B, Diagrams.P_C, Diagrams.P_D};
        long[] backwardsAndStretched = IntStream.range(0, 4 * 17)
                .mapToLong(i -> 1000 * columns[i % 4][16 - i / 4] - 7777)
                .toArray();
        int[][] channels = Machines.agreed(machine -> {
            RankedCorners corners = CornerRanking.of(machine, (Channels) Diagrams.rows(backwardsAndStretched));
            return new int[][] {corners.top().toArray(), corners.bottom().toArray()};
        });
        assertThat(Arrays.stream(channels)
                        .flatMapToInt(Arrays::stream)
                        .asLongStream()
                        .toArray())
                .isEqualTo(Arrays.stream(columns).flatMapToLong(Arrays::stream).toArray());
    }

    @Test
    @Tag("oclgrind")
    void reproducesTable3() {
        int[] tables = Machines.agreed(machine -> {
            Ints cells = machine.ints(CsfSteps.TABLE_ROWS * 17);
            Csf.run(machine, CornerRanking.of(machine, (Channels) Diagrams.paper()), cells);
            return cells.toArray();
        });
        assertThat(row(tables, CsfSteps.L_A, 0)).isEqualTo("1 1 2 2 2 11 13 15 16 16 16 23 25 27 29 30 33");
        assertThat(row(tables, CsfSteps.S_A, 1)).isEqualTo("2 2 5 5 5 6 7 8 11 11 11 12 13 14 15 16 17");
        assertThat(row(tables, CsfSteps.L_C, 0)).isEqualTo("1 1 2 2 2 7 7 15 17 17 17 21 21 27 27 30 30");
        assertThat(row(tables, CsfSteps.S_C, 1)).isEqualTo("2 2 5 5 5 7 7 8 11 11 11 13 13 15 15 17 17");
        assertThat(row(tables, CsfSteps.R_D, 0)).isEqualTo("5 5 10 12 12 14 14 16 25 25 25 25 26 29 32 33 34");
        assertThat(row(tables, CsfSteps.S_D, 1)).isEqualTo("1 1 3 4 4 6 6 8 9 9 9 9 13 14 15 16 17");
    }

    @Test
    void findsThePapersForestAndItsArrayC() {
        TrapezoidForest forest = agreed(Diagrams.paper());
        assertThat(edges(forest))
                .containsExactlyInAnyOrder(
                        "1-2 2-5 3-5 4-5 4-7 6-7 8-11 9-11 10-11 9-13 12-13 14-15 15-16 16-17".split(" "));
        assertThat(forest.componentCount()).isEqualTo(3);
        // Position i gives an edge that starts at i in steps 3 and 4, and one that passes over i in step 5.
        int[] c = new int[17];
        for (int edge = 0; edge < forest.edgeCount(); edge++) {
            int[] ends = forest.edge(edge);
            int owner = ends[0] == edge + forest.component(ends[0]) ? 0 : 1;
            c[ends[owner]] = ends[1 - owner] + 1;
        }
        assertThat(c).containsExactly(2, 5, 5, 5, 0, 7, 4, 11, 11, 11, 0, 13, 9, 15, 16, 17, 0);
    }

    @Test
    void keepsTheEdgeThatStep5OverwritesInC() {
        TrapezoidForest forest = agreed(Diagrams.rows(1, 2, 7, 8, 3, 4, 1, 2, 5, 6, 3, 5, 7, 8, 4, 6));
        assertThat(edges(forest)).containsExactlyInAnyOrder("1-2", "1-3", "3-4");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4})
    void agreesWithBruteForceOnEveryDiagram(int size) {
        List<long[][]> channels = new ArrayList<>();
        enumerate(new long[2][size], 1, channels);
        int diagrams = 0;
        for (long[][] top : channels) {
            if (Arrays.equals(top[1], LongStream.of(top[1]).sorted().toArray())) {
                for (long[][] bottom : channels) {
                    TrapezoidDiagram diagram = TrapezoidDiagram.of(top[0], top[1], bottom[0], bottom[1]);
                    assertSpans(diagram, Machines.onSimulator(machine -> Csf.spanningForest(machine, diagram)));
                    diagrams++;
                }
            }
        }
        assertThat(diagrams).isEqualTo(new int[] {1, 1, 3 * 6, 15 * 90, 105 * 2520}[size]);
    }

    @Property(tries = 150, seed = "6")
    void agreesWithBruteForceOnTiedCornersInAnyOrder(
            @ForAll @IntRange(min = 1, max = 70) int size,
            @ForAll @IntRange(min = 1, max = 30) int spread,
            @ForAll long seed) {
        TrapezoidDiagram diagram = Diagrams.random(size, spread, seed);
        assertSpans(diagram, agreed(diagram));
    }

    @Test
    @Tag("oclgrind")
    void ranksAndJumpsOnEveryMachine() {
        TrapezoidDiagram diagram = Diagrams.random(70, 6, 1);
        assertSpans(diagram, agreed(diagram));
    }

    @ParameterizedTest
    @ValueSource(ints = {16_383, 16_384, 16_385, 70_000})
    void isTheSameAcrossBlocks(int size) {
        for (TrapezoidDiagram diagram : List.of(Diagrams.ranked(size, 4, size), Diagrams.ranked(size, size, size))) {
            ForestChecker.check(diagram, agreed(diagram));
        }
        TrapezoidDiagram unranked = Diagrams.random(size, 12, size);
        ForestChecker.check(unranked, Machines.agreedOnRealMachines(machine -> Csf.spanningForest(machine, unranked)));
    }

    @Test
    void touchingIsMeetingOverTheWholeRangeOfNumbers() {
        long[] left = {Long.MIN_VALUE, 0, Long.MAX_VALUE};
        long[] right = {0, Long.MAX_VALUE - 1, Long.MAX_VALUE};
        assertThat(edges(agreed(TrapezoidDiagram.ofIntervals(left, right)))).containsExactly("1-2");
        double[] from = {0.0, Double.NEGATIVE_INFINITY, -1.5, 0.25};
        double[] to = {0.2, -2, -0.0, 1e300};
        assertThat(edges(agreed(TrapezoidDiagram.of(from, to, from, to)))).containsExactly("1-3");
        assertThat(edges(agreed(TrapezoidDiagram.ofPermutation(2, 1, 3, 5, 4)))).containsExactly("1-2", "4-5");
    }

    @Test
    void refusesWhatIsNoDiagram() {
        assertThatThrownBy(() -> Diagrams.rows(1, 2, 4, 3)).hasMessage("the bottom side of trapezoid 0 is reversed");
        assertThatThrownBy(() -> TrapezoidDiagram.ofIntervals(new long[1], new long[2]))
                .isInstanceOf(IllegalArgumentException.class);
        double[] nan = {Double.NaN};
        assertThatThrownBy(() -> TrapezoidDiagram.of(nan, nan, nan, nan)).hasMessageContaining("NaN");
        assertThatThrownBy(() -> TrapezoidDiagram.ofPermutation(1, 2).withNames(List.of("x", "x")))
                .isInstanceOf(IllegalArgumentException.class);
    }

    @ParameterizedTest
    @ValueSource(ints = {6, 10, 14, 17})
    void isOptimalOnErew(int log) {
        int size = 1 << log;
        for (int spread : new int[] {1, 4, 2 * size}) {
            Ledger ledger = onErew(Diagrams.ranked(size, spread, log));
            Tally cost = ledger.total();
            assertThat(ledger.apart()).isEmpty();
            assertThat(cost.timeOn(PramModel.EREW)).isEqualTo(cost.time()).isLessThan(36L * log);
            assertThat(cost.work()).isLessThan(28L * size);
            assertThat(cost.processors()).isLessThanOrEqualTo(3L * (size / log + 1));
        }
    }

    @Test
    void rankingIsErewAndAccountedApart() {
        Ledger ledger = onErew(Diagrams.random(4096, 10, 1));
        assertThat(ledger.apart()).containsOnlyKeys("ranking");
        assertThat(ledger.apart().get("ranking").total().work())
                .isGreaterThan(ledger.total().work());
        assertThat(ledger.total().work()).isLessThan(32L * 4096);
    }

    private static Ledger onErew(TrapezoidDiagram diagram) {
        try (Simulator simulator = new Simulator(PramModel.EREW)) {
            Csf.spanningForest(simulator, diagram);
            return simulator.ledger();
        }
    }

    private static TrapezoidForest agreed(TrapezoidDiagram diagram) {
        return Machines.agreed(machine -> Csf.spanningForest(machine, diagram));
    }

    /** Gives the rank to each corner that may come next. */
    private static void enumerate(long[][] sides, int rank, List<long[][]> all) {
        if (rank > 2 * sides[0].length) {
            all.add(new long[][] {sides[0].clone(), sides[1].clone()});
        }
        for (int i = 0; i < sides[0].length; i++) {
            if (sides[1][i] == 0) {
                long[] end = sides[sides[0][i] == 0 ? 0 : 1];
                end[i] = rank;
                enumerate(sides, rank + 1, all);
                end[i] = 0;
            }
        }
    }

    private static void assertSpans(TrapezoidDiagram diagram, TrapezoidForest forest) {
        assertThat(BruteForce.isSpanningForest(diagram, forest)).isTrue();
        ForestChecker.check(diagram, forest);
    }

    private static String row(int[] tables, int row, int offset) {
        return String.join(
                " ",
                IntStream.range(17 * row, 17 * row + 17)
                        .mapToObj(i -> Integer.toString(tables[i] + offset))
                        .toList());
    }

    private static List<String> edges(TrapezoidForest forest) {
        return IntStream.range(0, forest.edgeCount())
                .mapToObj(forest::edge)
                .map(ends -> (ends[0] + 1) + "-" + (ends[1] + 1))
                .toList();
    }
}
