package dev.lockstep.internal.primitives;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.internal.steps.primitives.ArraysSteps;
import dev.lockstep.steps.Ints;
import dev.lockstep.steps.Longs;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class BuffersTest {
    @ParameterizedTest
    @MethodSource("dev.lockstep.internal.primitives.Samples#sizes")
    void fillsAndNumbers(int size) {
        byte[] bytes = new byte[size];
        Arrays.fill(bytes, (byte) 200);
        Object[] actual = Samples.agreed(size, machine -> new Object[] {
            Buffers.ints(machine, size, -7).toArray(),
            Buffers.longs(machine, size, 5L << 40).toArray(),
            Buffers.bytes(machine, size, 200).toArray(),
            Buffers.numbered(machine, size).toArray()
        });
        assertThat(actual[0]).isEqualTo(IntStream.generate(() -> -7).limit(size).toArray());
        assertThat(actual[1])
                .isEqualTo(LongStream.generate(() -> 5L << 40).limit(size).toArray());
        assertThat(actual[2]).isEqualTo(bytes);
        assertThat(actual[3]).isEqualTo(IntStream.range(0, size).toArray());
    }

    @ParameterizedTest
    @MethodSource("dev.lockstep.internal.primitives.Samples#sizes")
    void copiesAndGathers(int size) {
        int[] ints = Samples.ints(size, -99, 99);
        long[] longs = new Random(size).longs(size).toArray();
        int[] order = Samples.permutation(size);
        Object[] actual = Samples.agreed(size, machine -> {
            Ints positions = machine.upload(order);
            Longs copied = machine.longs(size);
            ArraysSteps.copyLongs(machine, size, machine.upload(longs), 0, copied, 0);
            return new Object[] {
                Buffers.gather(machine, Buffers.copy(machine, machine.upload(ints)), positions)
                        .toArray(),
                Buffers.gather(machine, copied, positions).toArray()
            };
        });
        assertThat(actual[0]).isEqualTo(Arrays.stream(order).map(i -> ints[i]).toArray());
        assertThat(actual[1])
                .isEqualTo(Arrays.stream(order).mapToLong(i -> longs[i]).toArray());
    }

    @ParameterizedTest
    @MethodSource("dev.lockstep.internal.primitives.Samples#sizes")
    void findsTheRowOfEachItemDespiteEmptyRows(int size) {
        int rows = 1 + size / 2;
        int[] rowOf = Arrays.stream(Samples.ints(size, 0, rows)).sorted().toArray();
        int[] offsets = new int[rows + 1];
        Arrays.stream(rowOf).forEach(row -> offsets[row + 1]++);
        Arrays.parallelPrefix(offsets, Integer::sum);
        int[] actual = Samples.agreed(
                size,
                machine -> Buffers.rowOfEach(machine, machine.upload(offsets), rows, size)
                        .toArray());
        assertThat(actual).isEqualTo(rowOf);
    }

    @ParameterizedTest
    @MethodSource("dev.lockstep.internal.primitives.Samples#sizes")
    void invertsAListAndLeavesTheOtherCells(int size) {
        int[] list = Arrays.copyOf(Samples.permutation(size), size / 2);
        int[] expected = IntStream.generate(() -> -1).limit(size).toArray();
        IntStream.range(0, list.length).forEach(i -> expected[list[i]] = i);
        int[] actual = Samples.agreed(size, machine -> {
            Ints place = Buffers.ints(machine, size, -1);
            Buffers.invert(machine, machine.upload(list), place);
            return place.toArray();
        });
        assertThat(actual).isEqualTo(expected);
    }

    @Test
    @Tag("oclgrind")
    void reachesEveryStep() {
        fillsAndNumbers(70);
        copiesAndGathers(70);
        invertsAListAndLeavesTheOtherCells(70);
        findsTheRowOfEachItemDespiteEmptyRows(70);
    }
}
