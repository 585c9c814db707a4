package dev.lockstep.internal.primitives;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.steps.Ints;
import dev.lockstep.steps.Longs;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class RadixSortTest {
    @ParameterizedTest
    @MethodSource("dev.lockstep.internal.primitives.Samples#sizes")
    void sortsStablyByTheLowBits(int size) {
        check(new Random(size).longs(size).toArray(), 13);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 7, 8, 9, 11, 12, 22, 23, 32, 33, 63, 64})
    void takesAnyNumberOfBitsAsUnsigned(int bits) {
        check(new Random(bits).longs(150).toArray(), bits);
        check(new Random(bits).longs(20_000).toArray(), bits);
    }

    @Test
    void keepsEqualKeysInOrder() {
        check(new long[5000], 20);
    }

    @Test
    @Tag("oclgrind")
    void joinsSeveralBlocks() {
        check(new Random(1).longs(1100).toArray(), 3);
    }

    private static void check(long[] keys, int bits) {
        int size = keys.length;
        long mask = bits == Long.SIZE ? -1 : (1L << bits) - 1;
        int[] order = IntStream.range(0, size)
                .boxed()
                .sorted((a, b) -> Long.compareUnsigned(keys[a] & mask, keys[b] & mask))
                .mapToInt(Integer::intValue)
                .toArray();
        Object[] actual = Samples.agreed(size, machine -> {
            Longs sorted = Samples.writable(machine, keys);
            Ints values = Buffers.numbered(machine, size);
            RadixSort.sort(machine, sorted, values, size, bits);
            return new Object[] {sorted.toArray(), values.toArray()};
        });
        assertThat(actual[0])
                .isEqualTo(Arrays.stream(order).mapToLong(i -> keys[i]).toArray());
        assertThat(actual[1]).isEqualTo(order);
    }
}
