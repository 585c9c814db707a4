package dev.lockstep.bench.internal.peers;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TrapezoidSweepTest {
    @Test
    void itsEdgesSpanTheComponentsThatAllPairsGive() {
        Random random = new Random(0);
        for (int trial = 0; trial < 500; trial++) {
            int n = 1 + random.nextInt(12);
            int[] top = line(n, random, true);
            int[] bottom = line(n, random, false);
            TrapezoidSweep sweep = TrapezoidSweep.of(top, bottom);

            int[] byPairs = IntStream.range(0, n).toArray();
            int[] byEdges = byPairs.clone();
            for (int pair = 0; pair < n * n; pair++) {
                if (meet(top, bottom, pair / n, pair % n)) {
                    join(byPairs, pair / n, pair % n);
                }
            }
            for (int edge = 0; edge < n - sweep.components(); edge++) {
                int one = sweep.ends()[2 * edge];
                int other = sweep.ends()[2 * edge + 1];
                assertThat(meet(top, bottom, one, other) && byEdges[one] != byEdges[other])
                        .isTrue();
                join(byEdges, one, other);
            }
            assertThat(byEdges).isEqualTo(byPairs);
            int[] leaders = Arrays.stream(byPairs).distinct().toArray();
            assertThat(Arrays.stream(sweep.component())
                            .map(number -> leaders[number])
                            .toArray())
                    .isEqualTo(byPairs);
        }
    }

    private static boolean meet(int[] top, int[] bottom, int i, int j) {
        int n = top.length / 2;
        return (top[i] < top[n + j] || bottom[i] < bottom[n + j]) && (top[j] < top[n + i] || bottom[j] < bottom[n + i]);
    }

    /** Labels each component by its least member. */
    private static void join(int[] labels, int one, int other) {
        int least = Math.min(labels[one], labels[other]);
        int greatest = Math.max(labels[one], labels[other]);
        Arrays.setAll(labels, i -> labels[i] == greatest ? least : labels[i]);
    }

    /** Returns the left corners, then the right ones, of sides that overlap only a few of their neighbours. */
    private static int[] line(int n, Random random, boolean inOrder) {
        int[] places = IntStream.range(0, 2 * n).map(i -> i + random.nextInt(6)).toArray();
        int[] ranks = IntStream.rangeClosed(1, 2 * n)
                .boxed()
                .sorted(Comparator.comparingInt(rank -> places[rank - 1]))
                .mapToInt(Integer::intValue)
                .toArray();
        int[][] sides = new int[n][];
        Arrays.setAll(
                sides,
                i -> IntStream.of(ranks[2 * i], ranks[2 * i + 1]).sorted().toArray());
        if (inOrder) {
            Arrays.sort(sides, Comparator.comparingInt(side -> side[1]));
        }
        return IntStream.range(0, 2 * n).map(i -> sides[i % n][i / n]).toArray();
    }
}
