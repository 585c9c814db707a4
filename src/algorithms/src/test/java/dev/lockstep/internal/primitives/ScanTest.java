package dev.lockstep.internal.primitives;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.internal.primitives.Scan.Operation;
import dev.lockstep.steps.Ints;
import dev.lockstep.steps.Longs;
import java.util.Arrays;
import java.util.Random;
import java.util.function.LongBinaryOperator;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScanTest {
    @ParameterizedTest
    @MethodSource("dev.lockstep.internal.primitives.Samples#sizes")
    void matchesALoop(int size) {
        for (Operation operation : Operation.values()) {
            checkInts(size, operation);
            checkLongs(size, operation);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1 << 20, (1 << 20) + 1, (1 << 22) + 1})
    void climbsThreeLevels(int size) {
        checkInts(size, Operation.SUM);
    }

    @Test
    @Tag("oclgrind")
    void joinsSeveralBlocks() {
        checkInts(1100, Operation.SUM);
        checkLongs(70, Operation.LEAST);
    }

    @Test
    void leavesTheCellsBeyondTheLength() {
        int[] cells = Samples.agreed(5, machine -> {
            Ints items = Samples.writable(machine, new int[] {3, 1, 4, 1, 5});
            assertThat(Scan.offsets(machine, items, 3)).isEqualTo(8);
            return items.toArray();
        });
        assertThat(cells).containsExactly(0, 3, 4, 1, 5);
    }

    private static void checkInts(int size, Operation operation) {
        int[] items = Samples.ints(size, -400, 500);
        long[][] actual = Samples.agreed(size, machine -> {
            Ints inclusive = Samples.writable(machine, items);
            Ints offsets = Samples.writable(machine, items);
            long[] totals = {Scan.reduce(machine, inclusive, size, operation), Scan.offsets(machine, offsets, size)};
            Scan.inclusive(machine, inclusive, size, operation);
            return new long[][] {totals, widened(inclusive.toArray()), widened(offsets.toArray())};
        });
        assertThat(actual).isEqualTo(expected(widened(items), operation, Integer.MAX_VALUE));
    }

    private static void checkLongs(int size, Operation operation) {
        long[] items = new Random(size).longs(size, -1L << 40, 1L << 41).toArray();
        long[][] actual = Samples.agreed(size, machine -> {
            Longs inclusive = Samples.writable(machine, items);
            Longs offsets = Samples.writable(machine, items);
            long[] totals = {Scan.reduce(machine, inclusive, size, operation), Scan.offsets(machine, offsets, size)};
            Scan.inclusive(machine, inclusive, size, operation);
            return new long[][] {totals, inclusive.toArray(), offsets.toArray()};
        });
        assertThat(actual).isEqualTo(expected(items, operation, Long.MAX_VALUE));
    }

    private static long[][] expected(long[] items, Operation operation, long greatest) {
        LongBinaryOperator join =
                operation == Operation.SUM ? Long::sum : operation == Operation.LEAST ? Math::min : Math::max;
        long running = operation == Operation.SUM ? 0 : operation == Operation.LEAST ? greatest : -greatest - 1;
        long sum = 0;
        long[] inclusive = new long[items.length];
        long[] offsets = new long[items.length];
        for (int i = 0; i < items.length; i++) {
            running = join.applyAsLong(running, items[i]);
            inclusive[i] = running;
            offsets[i] = sum;
            sum += items[i];
        }
        return new long[][] {{running, sum}, inclusive, offsets};
    }

    private static long[] widened(int[] items) {
        return Arrays.stream(items).asLongStream().toArray();
    }
}
