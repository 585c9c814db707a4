package dev.lockstep.internal.primitives;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.internal.testkit.Machines;
import it.unimi.dsi.fastutil.HashCommon;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ListRankingTest {
    @ParameterizedTest
    @MethodSource("dev.lockstep.internal.primitives.Samples#sizes")
    void ranksOneListOrMany(int size) {
        check(IntStream.range(0, size).toArray(), size);
        check(Samples.permutation(size), size);
        check(Samples.permutation(size), 7);
        check(Samples.permutation(size), 1);
    }

    @Test
    @Tag("oclgrind")
    void ranksListsOfSeveralRuns() {
        check(Samples.permutation(200), 150);
    }

    /** The nodes that the first salt does not sample come first. */
    @Test
    void ranksAListThatDefeatsItsSample() {
        int[] order = IntStream.range(0, 5000)
                .boxed()
                .sorted(Comparator.comparing(node -> (HashCommon.murmurHash3(node) & 63) == 0))
                .mapToInt(node -> node)
                .toArray();
        check(order, order.length);
        assertThat(launches(order))
                .isGreaterThan(launches(IntStream.range(0, order.length).toArray()));
    }

    private static long launches(int[] order) {
        int[] next = new int[order.length];
        IntStream.range(0, order.length).forEach(i -> next[order[i]] = i + 1 < order.length ? order[i + 1] : -1);
        return Machines.onCpu(machine -> {
            ListRanking.of(machine, machine.upload(next));
            return machine.meter().launches();
        });
    }

    /** Cuts an order of the nodes into lists of one length. */
    private static void check(int[] order, int length) {
        int size = order.length;
        int[] next = new int[size];
        int[] tail = new int[size];
        int[] distance = new int[size];
        for (int i = 0; i < size; i++) {
            int last = Math.min(size, (i / length + 1) * length) - 1;
            next[order[i]] = i == last ? -1 : order[i + 1];
            tail[order[i]] = order[last];
            distance[order[i]] = last - i;
        }
        int[][] actual = Samples.agreed(size, machine -> {
            ListRanking ranks = ListRanking.of(machine, machine.upload(next));
            return new int[][] {ranks.tail().toArray(), ranks.distance().toArray()};
        });
        assertThat(actual).isEqualTo(new int[][] {tail, distance});
        int[][] byJumps = Samples.agreed(size, machine -> {
            ListRanking ranks = ListRanking.ofShort(machine, machine.upload(next), length);
            return new int[][] {ranks.tail().toArray(), ranks.distance().toArray()};
        });
        assertThat(byJumps).isEqualTo(actual);
    }
}
