package dev.lockstep.distances.internal;

import dev.lockstep.core.internal.Sizes;
import dev.lockstep.core.internal.machine.Ints;
import dev.lockstep.core.internal.machine.Longs;
import dev.lockstep.core.internal.machine.Machine;
import dev.lockstep.core.internal.machine.Scope;
import dev.lockstep.internal.primitives.Buffers;
import dev.lockstep.internal.primitives.Compaction;
import dev.lockstep.internal.primitives.RadixSort;
import dev.lockstep.internal.primitives.Scan;
import dev.lockstep.internal.steps.distances.TallySteps;
import java.util.Arrays;

/** Makes the histogram of rows of distances on the machine. */
final class RowTally {
    /** The keys and their spare copy, and the same for the values that a sort moves. */
    static final int BYTES_PER_CELL = 24;

    private RowTally() {}

    /** Returns a histogram with the first cells of the rows added. */
    static Histogram add(Machine machine, Histogram before, Longs rows, int cells) {
        try (Scope scope = machine.scope()) {
            int grain = machine.grain(cells);
            Longs byBlock = machine.longs(Sizes.ceilDiv(cells, grain));
            TallySteps.findLongest(machine, byBlock.length(), rows, cells, grain, byBlock);
            long longest = Scan.reduce(machine, byBlock, byBlock.length(), Scan.Operation.GREATEST);
            if (longest <= 0) {
                return before;
            }
            long bins = (longest >> before.shift()) + 1;
            return before.merge(
                    bins <= cells && !machine.isPram()
                            ? byCounting(machine, rows, cells, longest, before.shift(), (int) bins)
                            : bySorting(machine, rows, cells, longest, before.shift(), bins));
        }
    }

    private static Histogram byCounting(Machine machine, Longs rows, int cells, long longest, int shift, int bins) {
        int grain = Sizes.ceilDiv(cells, machine.width());
        int blocks = Sizes.ceilDiv(cells, grain);
        LoopSlices copies = new LoopSlices(grain, Math.min(blocks, cells / bins));
        Longs counts = Buffers.longs(machine, (long) copies.count() * bins, 0);
        TallySteps.countIntoBins(machine, blocks, rows, cells, grain, shift, bins, copies.count(), counts);
        copies.sum(machine, counts, bins);
        return Histogram.ofAllBins(longest, shift, counts.toArray(0, bins));
    }

    private static Histogram bySorting(Machine machine, Longs rows, int cells, long longest, int shift, long bins) {
        Longs keys = machine.longs(cells);
        Ints marks = Buffers.ints(machine, cells, 0);
        TallySteps.keyByBin(machine, cells, rows, shift, bins, keys);
        RadixSort.sort(machine, keys, marks, cells, Sizes.ceilLog2(bins + 1));
        TallySteps.markRunEnds(machine, cells, keys, cells, bins, marks);
        Ints runEnds = Compaction.values(machine, marks, cells);
        int[] ends = runEnds.toArray();
        long[] counts = new long[ends.length];
        Arrays.setAll(counts, run -> ends[run] - (run == 0 ? -1 : ends[run - 1]));
        return new Histogram(
                longest, shift, Buffers.gather(machine, keys, runEnds).toArray(), counts);
    }
}
