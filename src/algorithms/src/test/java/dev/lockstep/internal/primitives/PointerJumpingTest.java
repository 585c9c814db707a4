package dev.lockstep.internal.primitives;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.internal.testkit.Machines;
import dev.lockstep.steps.Ints;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PointerJumpingTest {
    @ParameterizedTest
    @MethodSource("dev.lockstep.internal.primitives.Samples#sizes")
    void findsRootsOfPathsAndBushes(int size) {
        checkRoots(size, 1);
        checkRoots(size, 1000);
    }

    @ParameterizedTest
    @MethodSource("dev.lockstep.internal.primitives.Samples#sizes")
    void findsLeastLabelsOnListsAndCycles(int size) {
        checkLeast(Samples.ints(size, 0, 1 << 20), size, true);
        checkLeast(Samples.ints(size, 0, 1 << 20), 9, false);
        checkLeast(new int[size], size, false);
    }

    @Test
    @Tag("oclgrind")
    void jumpsAFewTimes() {
        checkRoots(70, 2);
        checkLeast(Samples.permutation(70), 9, true);
    }

    @Test
    void stopsOnceAShallowForestIsFlat() {
        int size = 1 << 16;
        long launches = Machines.onCpu(machine -> {
            PointerJumping.toRoots(machine, Buffers.ints(machine, size, 0), Buffers.ints(machine, size, 0), size);
            return machine.meter().launches();
        });
        assertThat(launches).isEqualTo(5);
    }

    /** Each node's parent is among the few before it in a random order. */
    private static void checkRoots(int size, int reach) {
        int[] order = Samples.permutation(size);
        Random random = new Random(size);
        int[] parent = new int[size];
        int[] weight = new int[size];
        int[][] expected = new int[2][size];
        for (int i = 0; i < size; i++) {
            int node = order[i];
            int above = i - 1 - random.nextInt(reach);
            parent[node] = above < 0 ? node : order[above];
            weight[node] = above < 0 ? 0 : random.nextInt(9);
            expected[0][node] = above < 0 ? node : expected[0][parent[node]];
            expected[1][node] = weight[node] + expected[1][parent[node]];
        }
        int[][] actual = Samples.agreed(size, machine -> {
            Ints root = Samples.writable(machine, parent);
            Ints distance = Samples.writable(machine, weight);
            PointerJumping.toRoots(machine, root, distance, size - 1);
            return new int[][] {root.toArray(), distance.toArray()};
        });
        assertThat(actual).isEqualTo(expected);
    }

    /** Cuts a random order into pieces of one length, which are lists and cycles in turn. */
    private static void checkLeast(int[] labels, int length, boolean cycleFirst) {
        int size = labels.length;
        int[] order = Samples.permutation(size);
        int[] next = new int[size];
        int[][] expected = new int[2][size];
        boolean cycle = cycleFirst;
        for (int from = 0; from < size; from += length, cycle = !cycle) {
            int end = Math.min(size, from + length);
            int least = cycle
                    ? Arrays.stream(order, from, end).map(v -> labels[v]).min().orElseThrow()
                    : 1 << 30;
            for (int i = end - 1; i >= from; i--) {
                next[order[i]] = i + 1 < end ? order[i + 1] : cycle ? order[from] : -1;
                least = Math.min(least, labels[order[i]]);
                expected[0][order[i]] = least;
                expected[1][order[i]] = cycle ? 0 : -1;
            }
        }
        int[][] actual = Samples.agreed(size, machine -> {
            Ints ahead = Samples.writable(machine, next);
            Ints least = Samples.writable(machine, labels);
            PointerJumping.leastAhead(machine, ahead, least, length);
            return new int[][] {
                least.toArray(),
                Arrays.stream(ahead.toArray()).map(v -> Math.min(v, 0)).toArray()
            };
        });
        assertThat(actual).isEqualTo(expected);
    }
}
