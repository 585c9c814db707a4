package dev.lockstep.internal.steps;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.internal.primitives.Buffers;
import dev.lockstep.internal.steps.language.SemanticsSteps;
import dev.lockstep.internal.steps.language.StructsSteps;
import dev.lockstep.internal.steps.language.Summing;
import dev.lockstep.internal.steps.language.Weighing;
import dev.lockstep.internal.testkit.Machines;
import dev.lockstep.steps.DeviceGraph;
import dev.lockstep.steps.Ints;
import dev.lockstep.steps.Longs;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The generated Java must compute what an OpenCL compiler computes. */
class LanguageTest {
    private static final long[] VALUES = LongStream.concat(
                    LongStream.of(
                            0,
                            1,
                            -1,
                            31,
                            32,
                            64,
                            255,
                            Integer.MIN_VALUE,
                            Integer.MAX_VALUE,
                            1L << 32,
                            Long.MIN_VALUE,
                            Long.MAX_VALUE),
                    new Random(1).longs(12))
            .toArray();

    @Test
    void operatorsAndConversionsAgree() {
        int pairs = VALUES.length * VALUES.length;
        long[] left = IntStream.range(0, pairs)
                .mapToLong(pair -> VALUES[pair / VALUES.length])
                .toArray();
        long[] right = IntStream.range(0, pairs)
                .mapToLong(pair -> VALUES[pair % VALUES.length])
                .toArray();
        long[] results = Machines.agreed(machine -> {
            Longs out = machine.longs((long) pairs * SemanticsSteps.RESULTS);
            SemanticsSteps.calculate(
                    machine, pairs, machine.upload(left), machine.upload(right), machine.bytes(pairs), out);
            return out.toArray();
        });
        for (int pair = 0; pair < pairs; pair++) {
            int at = pair * SemanticsSteps.RESULTS;
            assertThat(results[at]).isEqualTo(left[pair] + right[pair] & 0xFFFFFFFFL);
            assertThat(results[at + SemanticsSteps.RESULTS - 1])
                    .as("the index of its rank")
                    .isEqualTo(right[pair] & Integer.MAX_VALUE);
        }
    }

    @Test
    @Tag("oclgrind")
    void bundlesAndRecordsAgree() {
        long[] sums = Machines.agreed(machine -> {
            DeviceGraph path = new DeviceGraph(
                    3, 4, machine.upload(new int[] {0, 1, 3, 4}), machine.upload(new int[] {1, 0, 2, 1}));
            Ints closed = machine.ints(1);
            closed.close();
            Summing summing = new Summing(path, new Weighing(5, false).withNegated(true), machine.longs(3), closed);
            StructsSteps.sumRows(machine, 3, summing);
            return summing.sums().toArray();
        });
        assertThat(sums).containsExactly(-10_000 + 1, -20_000 + 2, -10_000 + 1);
    }

    @Test
    @Tag("oclgrind")
    void atomicsCombine() {
        List<Long> combined = Machines.agreed(machine -> {
            Ints ints = Buffers.ints(machine, 4, 0);
            Longs longs = Buffers.longs(machine, 1, 0);
            SemanticsSteps.combineAll(machine, VALUES.length, machine.upload(VALUES), ints, longs);
            return LongStream.concat(Arrays.stream(ints.toArray()).asLongStream(), LongStream.of(longs.get(0)))
                    .boxed()
                    .toList();
        });
        assertThat(combined)
                .containsExactly(
                        (long) Integer.MIN_VALUE,
                        (long) Integer.MAX_VALUE,
                        Arrays.stream(VALUES).map(value -> value >> 48).sum(),
                        0x50505050L,
                        Arrays.stream(VALUES).map(value -> value >> 16).sum());
    }
}
