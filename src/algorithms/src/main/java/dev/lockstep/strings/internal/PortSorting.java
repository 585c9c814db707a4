package dev.lockstep.strings.internal;

import dev.lockstep.core.internal.Sizes;
import dev.lockstep.core.internal.machine.Backend;
import dev.lockstep.internal.primitives.Buffers;
import dev.lockstep.internal.primitives.Compaction;
import dev.lockstep.internal.primitives.RadixSort;
import dev.lockstep.internal.steps.strings.DictionarySteps;
import dev.lockstep.internal.steps.strings.Pieces;
import dev.lockstep.internal.steps.strings.SortedPorts;
import dev.lockstep.internal.steps.strings.Text;
import dev.lockstep.steps.Ints;
import dev.lockstep.steps.Longs;
import dev.lockstep.steps.Machine;
import dev.lockstep.steps.Scope;

/** Puts the ports of some strings in the order of {@code kernels/strings/dictionary.h}. */
final class PortSorting {
    private PortSorting() {}

    /** Sorts the ports by at least their first {@code depth} symbols. */
    static SortedPorts of(Machine machine, Pieces pieces, int depth) {
        Text text = pieces.text();
        int span = Math.min(depth, widestSpan(text));
        int slots = 2 * pieces.count();
        Longs keys = machine.longs(slots);
        Ints ports = machine.ints(slots);
        SortedPorts sorted = new SortedPorts(text, span, slots, keys, ports, machine.ints(0));
        DictionarySteps.keyPorts(machine, slots, pieces, sorted);
        RadixSort.sort(machine, keys, ports, slots, span * text.bits() + text.sided());
        sorted = sorted.withExtent(machine.ints(2L * slots));
        DictionarySteps.measureSlots(machine, slots, pieces, sorted);
        if (depth > span) {
            sortTies(machine, sorted);
            DictionarySteps.measureSlots(machine, slots, pieces, sorted);
        }
        return sorted;
    }

    /** Returns how many symbols fit a key, which keeps its sign bit clear. */
    static int widestSpan(Text text) {
        return (Long.SIZE - 1 - text.sided()) / text.bits();
    }

    /** Returns the same order on {@code fewer}, the strings {@code kept}, and gives up the order of all. */
    static SortedPorts keep(Machine machine, SortedPorts all, Pieces fewer, Ints kept) {
        if (2 * kept.length() == all.slots()) {
            return all;
        }
        try (Scope scope = machine.scope()) {
            Ints renumbered = machine.ints(all.slots());
            Ints number = numbers(machine, kept, all.slots() / 2);
            DictionarySteps.renumberPorts(machine, all.slots(), all.ports(), number, renumbered);
            Ints slots = Compaction.positions(machine, renumbered, all.slots());
            SortedPorts sorted = all.withSlots(slots.length())
                    .withKeys(scope.keep(Buffers.gather(machine, all.keys(), slots)))
                    .withPorts(scope.keep(Buffers.gather(machine, renumbered, slots)))
                    .withExtent(scope.keep(machine.ints(2L * slots.length())));
            DictionarySteps.measureSlots(machine, sorted.slots(), fewer, sorted);
            all.keys().close();
            all.ports().close();
            all.extent().close();
            return sorted;
        }
    }

    /** Returns the place in {@code kept} of each of so many strings, or -1. */
    static Ints numbers(Machine machine, Ints kept, int strings) {
        Ints number = Buffers.ints(machine, strings, -1);
        Buffers.invert(machine, kept, number);
        return number;
    }

    private static void sortTies(Machine machine, SortedPorts sorted) {
        int slots = sorted.slots();
        Ints ports = sorted.ports();
        try (Scope scope = machine.scope()) {
            Ints marks = machine.ints(slots);
            DictionarySteps.markTies(machine, slots, sorted.keys(), slots, marks);
            Ints tied = Compaction.values(machine, marks, slots);
            int count = tied.length();
            Ints[] order = {Buffers.copy(machine, tied), machine.ints(count)};
            int from = 0;
            for (long run = 1; run < count; run *= 2, from ^= 1) {
                int grain = (int) Math.min(
                        2 * run, Integer.highestOneBit(Backend.of(machine).grain(count)));
                int blocks = Sizes.ceilDiv(count, grain);
                DictionarySteps.mergeRuns(
                        machine, blocks, sorted, order[from], count, (int) run, grain, order[from ^ 1]);
            }
            DictionarySteps.placeTied(machine, count, tied, Buffers.gather(machine, ports, order[from]), ports);
        }
    }
}
