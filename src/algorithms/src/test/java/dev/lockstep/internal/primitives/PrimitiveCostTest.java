package dev.lockstep.internal.primitives;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.core.Cost;
import dev.lockstep.core.PramModel;
import dev.lockstep.internal.testkit.Machines;
import dev.lockstep.steps.Ints;
import dev.lockstep.steps.Machine;
import java.util.Random;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The bounds that the primitives state, on a simulator that refuses any stronger model than they claim. */
class PrimitiveCostTest {
    @Test
    void aSumOfSixteenCostsWhatItDoesOnPaper() {
        // Four processors read 4 cells and write 1; then two, and then one, read 2 and write 1.
        Cost cost = Machines.cost(
                PramModel.EREW, machine -> Scan.reduce(machine, machine.upload(new int[16]), 16, Scan.Operation.SUM));
        assertThat(cost.time()).isEqualTo(5 + 3 + 3);
        assertThat(cost.work()).isEqualTo(4 * 5 + 2 * 3 + 3);
    }

    @Test
    void scanning() {
        assertCost(
                PramModel.EREW, 11, 5, (machine, n) -> Scan.offsets(machine, Samples.writable(machine, new int[n]), n));
    }

    @Test
    void compaction() {
        assertCost(
                PramModel.EREW,
                12,
                5,
                (machine, n) -> Compaction.values(machine, machine.upload(Samples.ints(n, -9, 9)), n));
    }

    @Test
    void sortingByOneDigit() {
        assertCost(PramModel.EREW, 19, 17, (machine, n) -> {
            long[] keys = new Random(n).longs(n).toArray();
            RadixSort.sort(machine, Samples.writable(machine, keys), Buffers.numbered(machine, n), n, 3);
        });
    }

    @Test
    void pointerJumpingOnAPath() {
        assertCost(PramModel.CREW, 7, 7 * 14, (machine, n) -> {
            Ints parent = Samples.writable(
                    machine, IntStream.range(0, n).map(v -> Math.max(0, v - 1)).toArray());
            PointerJumping.toRoots(machine, parent, Buffers.ints(machine, n, 0), n);
        });
    }

    @Test
    void rankingOneList() {
        assertCost(PramModel.EREW, 5, 4 * 14, (machine, n) -> {
            int[] next = IntStream.range(0, n).map(v -> v + 1 < n ? v + 1 : -1).toArray();
            ListRanking.of(machine, machine.upload(next));
        });
    }

    /** The same constants must hold from 2^8 to 2^14 items. */
    private static void assertCost(PramModel model, int timePerLog, int workPerItem, ObjIntConsumer<Machine> job) {
        for (int log = 8; log <= 14; log += 3) {
            int items = 1 << log;
            Cost cost = Machines.cost(model, machine -> job.accept(machine, items));
            assertThat(cost.time()).isBetween((long) log, (long) timePerLog * log);
            assertThat(cost.work()).isBetween((long) items, (long) workPerItem * items);
        }
    }
}
