package dev.lockstep.distances.internal;

import dev.lockstep.core.internal.Sizes;
import dev.lockstep.core.internal.machine.Backend;
import dev.lockstep.internal.primitives.Buffers;
import dev.lockstep.internal.primitives.Compaction;
import dev.lockstep.internal.primitives.RadixSort;
import dev.lockstep.internal.primitives.Scan;
import dev.lockstep.internal.steps.distances.ProductSteps;
import dev.lockstep.internal.steps.distances.TallySteps;
import dev.lockstep.internal.steps.primitives.ArraysSteps;
import dev.lockstep.steps.Ints;
import dev.lockstep.steps.Longs;
import dev.lockstep.steps.Machine;
import dev.lockstep.steps.Scope;
import java.util.Arrays;

/** Makes the histogram of rows of distances on the machine. */
final class RowTally {
    /** The keys and their spare copy, and the same for the values that a sort moves. */
    static final int BYTES_PER_CELL = 24;

    private RowTally() {}

    /** Returns a histogram with the first {@code count} rows added, but for each source's distance from itself. */
    static Histogram add(Machine machine, Histogram before, Longs rows, int count, int vertices) {
        try (Scope scope = machine.scope()) {
            int cells = count * vertices;
            int grain = Backend.of(machine).grain(cells);
            Longs byBlock = machine.longs(Sizes.ceilDiv(cells, grain));
            TallySteps.findLongest(machine, byBlock.length(), rows, 1, cells, grain, byBlock);
            long longest = Scan.reduce(machine, byBlock, byBlock.length(), Scan.Operation.GREATEST);
            long bins = (longest >> before.shift()) + 1;
            Histogram all = bins <= cells && !Backend.of(machine).isPram()
                    ? byCounting(machine, rows, cells, longest, before.shift(), (int) bins)
                    : bySorting(machine, rows, cells, longest, before.shift(), bins);
            return before.merge(all.withoutZeros(count));
        }
    }

    /** Puts the longest finite distance of each of the first rows at its place in {@code longest}. */
    static void longestOfEach(Machine machine, Longs rows, int vertices, Roots places, Longs longest) {
        int grain = Backend.of(machine).grain(vertices);
        LoopSlices blocks = new LoopSlices(grain, Sizes.ceilDiv(vertices, grain));
        try (Longs byBlock = machine.longs((long) blocks.count() * places.size())) {
            TallySteps.findLongest(machine, byBlock.length(), rows, places.size(), vertices, grain, byBlock);
            blocks.fold(machine, ProductSteps.LONGEST, byBlock, places.size());
            ArraysSteps.copyLongs(machine, places.size(), byBlock, 0, longest, places.first());
        }
    }

    private static Histogram byCounting(Machine machine, Longs rows, int cells, long longest, int shift, int bins) {
        int grain = Math.min(
                Sizes.ceilDiv(cells, Backend.of(machine).width()),
                Backend.of(machine).quota(Backend.of(machine).width()));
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
