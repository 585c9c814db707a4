package dev.lockstep.strings.internal;

import dev.lockstep.core.internal.Sizes;
import dev.lockstep.core.internal.machine.Ints;
import dev.lockstep.core.internal.machine.Machine;
import dev.lockstep.internal.primitives.Buffers;
import dev.lockstep.internal.primitives.Scan;
import dev.lockstep.internal.steps.strings.DictionarySteps;

/**
 * Sorted ports with the table and the filter that {@code kernels/strings/dictionary.h} searches by. The filter holds
 * the first {@code filtered} symbols of each key; that is 0 if a filter would tell little more than the table.
 */
record Dictionary(SortedPorts sorted, Ints table, int shift, Ints filter, int filterShift, int filtered) {
    private static final int FILTER_BITS_PER_SLOT_LOG = 4;
    private static final int MOST_INDEX_BITS = 30;

    /** Indexes the ports of at least one string, none of them shorter than {@code shortest}, which is positive. */
    static Dictionary of(Machine machine, SortedPorts sorted, int shortest) {
        Text text = sorted.pieces().text();
        int slots = sorted.slots();
        int keyBits = sorted.span() * text.bits() + text.sided();
        int tableBits = Math.min(keyBits, Math.min(MOST_INDEX_BITS, Sizes.ceilLog2(slots)));
        Ints table = Buffers.ints(machine, (1L << tableBits) + 1, 0);
        DictionarySteps.indexSlots(machine, slots, sorted.keys(), slots, keyBits - tableBits, table);
        Scan.inclusive(machine, table, table.length(), Scan.Operation.GREATEST);

        int filtered = Math.min(sorted.span(), shortest);
        if (filtered * text.bits() <= tableBits + FILTER_BITS_PER_SLOT_LOG) {
            return new Dictionary(sorted, table, keyBits - tableBits, machine.ints(0), 0, 0);
        }
        int filterBits = Math.min(MOST_INDEX_BITS, Sizes.ceilLog2(slots) + FILTER_BITS_PER_SLOT_LOG);
        Ints filter = Buffers.ints(machine, (1L << filterBits) / Integer.SIZE, 0);
        DictionarySteps.fillFilter(
                machine,
                slots,
                sorted.keys(),
                (sorted.span() - filtered) * text.bits(),
                Long.SIZE - filterBits,
                filter);
        return new Dictionary(sorted, table, keyBits - tableBits, filter, Long.SIZE - filterBits, filtered);
    }

    Pieces pieces() {
        return sorted.pieces();
    }

    Text text() {
        return sorted.pieces().text();
    }
}
