package dev.lockstep.internal.primitives;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.steps.Ints;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CompactionTest {
    @ParameterizedTest
    @MethodSource("dev.lockstep.internal.primitives.Samples#sizes")
    void keepsNoneFewHalfOrAll(int size) {
        check(Samples.ints(size, -9, 0));
        check(Samples.ints(size, -3000, 2));
        check(Samples.ints(size, -9, 9));
        check(Samples.ints(size, 0, 9));
    }

    @Test
    @Tag("oclgrind")
    void joinsSeveralBlocks() {
        check(Samples.ints(1100, -9, 9));
    }

    private static void check(int[] items) {
        int size = items.length;
        int[] values = Arrays.stream(items).filter(item -> item >= 0).toArray();
        int[] positions = IntStream.range(0, size).filter(i -> items[i] >= 0).toArray();
        int[][] actual = Samples.agreed(size, machine -> {
            Ints cells = machine.upload(items);
            return new int[][] {
                Compaction.values(machine, cells, size).toArray(),
                Compaction.positions(machine, cells, size).toArray(),
                {Compaction.count(machine, cells, size)}
            };
        });
        assertThat(actual).isEqualTo(new int[][] {values, positions, {values.length}});
    }
}
