package dev.lockstep.strings.internal;

import dev.lockstep.core.internal.Sizes;
import dev.lockstep.internal.primitives.Buffers;
import dev.lockstep.internal.primitives.Scan;
import dev.lockstep.internal.steps.strings.DictionarySteps;
import dev.lockstep.internal.steps.strings.Pieces;
import dev.lockstep.internal.steps.strings.SlotIndex;
import dev.lockstep.internal.steps.strings.SortedPorts;
import dev.lockstep.internal.steps.strings.Text;
import dev.lockstep.steps.Ints;
import dev.lockstep.steps.Machine;

/** Strings with their sorted ports and the index that {@code kernels/strings/dictionary.h} searches by. */
record Dictionary(Pieces pieces, SortedPorts sorted, SlotIndex index) {
    private static final int FILTER_BITS_PER_SLOT_LOG = 4;
    private static final int MOST_INDEX_BITS = 30;

    /** Indexes the ports of at least one string, none of them shorter than {@code shortest}, which is positive. */
    static Dictionary of(Machine machine, Pieces pieces, SortedPorts sorted, int shortest) {
        Text text = sorted.text();
        int slots = sorted.slots();
        int keyBits = sorted.span() * text.bits() + text.sided();
        int tableBits = Math.min(keyBits, Math.min(MOST_INDEX_BITS, Sizes.ceilLog2(slots)));
        Ints table = Buffers.ints(machine, (1L << tableBits) + 1, 0);
        DictionarySteps.indexSlots(machine, slots, sorted.keys(), slots, keyBits - tableBits, table);
        Scan.inclusive(machine, table, table.length(), Scan.Operation.GREATEST);

        int filtered = Math.min(sorted.span(), shortest);
        if (filtered * text.bits() <= tableBits + FILTER_BITS_PER_SLOT_LOG) {
            return new Dictionary(pieces, sorted, new SlotIndex(table, keyBits - tableBits, machine.ints(0), 0, 0));
        }
        int filterBits = Math.min(MOST_INDEX_BITS, Sizes.ceilLog2(slots) + FILTER_BITS_PER_SLOT_LOG);
        Ints filter = Buffers.ints(machine, (1L << filterBits) / Integer.SIZE, 0);
        int cut = (sorted.span() - filtered) * text.bits();
        SlotIndex index = new SlotIndex(table, keyBits - tableBits, filter, Long.SIZE - filterBits, filtered);
        DictionarySteps.fillFilter(machine, slots, sorted.keys(), cut, index.filterShift(), filter);
        return new Dictionary(pieces, sorted, index);
    }
}
