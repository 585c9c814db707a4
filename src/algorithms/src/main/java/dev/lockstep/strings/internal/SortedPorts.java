package dev.lockstep.strings.internal;

import dev.lockstep.core.internal.Sizes;
import dev.lockstep.core.internal.machine.Ints;
import dev.lockstep.core.internal.machine.Longs;
import dev.lockstep.core.internal.machine.Machine;
import dev.lockstep.core.internal.machine.Scope;
import dev.lockstep.internal.primitives.Buffers;
import dev.lockstep.internal.primitives.Compaction;
import dev.lockstep.internal.primitives.RadixSort;
import dev.lockstep.internal.steps.strings.DictionarySteps;

/** The ports of some strings in the order of {@code kernels/strings/dictionary.h}, without an index to search by. */
record SortedPorts(Pieces pieces, int span, Longs keys, Ints ports, Ints extent) {
    /** Sorts the ports by at least their first {@code depth} symbols. */
    static SortedPorts of(Machine machine, Pieces pieces, int depth) {
        Text text = pieces.text();
        int span = Math.min(depth, text.widestSpan());
        int slots = pieces.ports();
        Longs keys = machine.longs(slots);
        Ints ports = machine.ints(slots);
        DictionarySteps.keyPorts(
                machine,
                slots,
                text.words(),
                text.bits(),
                text.mirror(),
                span,
                text.sided(),
                pieces.start(),
                pieces.length(),
                keys,
                ports);
        RadixSort.sort(machine, keys, ports, slots, span * text.bits() + text.sided());
        SortedPorts sorted = new SortedPorts(pieces, span, keys, ports, machine.ints(2L * slots));
        sorted.measure(machine);
        if (depth > span) {
            sorted.sortTies(machine);
            sorted.measure(machine);
        }
        return sorted;
    }

    int slots() {
        return ports.length();
    }

    /** Returns the same order on some of the strings, and gives up this one. */
    SortedPorts keep(Machine machine, Ints kept) {
        if (kept.length() == pieces.count()) {
            return this;
        }
        Pieces fewer = pieces.keep(machine, kept);
        try (Scope scope = machine.scope()) {
            Ints renumbered = machine.ints(slots());
            DictionarySteps.renumberPorts(machine, slots(), ports, numbers(machine, kept, pieces.count()), renumbered);
            Ints slots = Compaction.positions(machine, renumbered, slots());
            SortedPorts sorted = new SortedPorts(
                    fewer,
                    span,
                    scope.keep(Buffers.gather(machine, keys, slots)),
                    scope.keep(Buffers.gather(machine, renumbered, slots)),
                    scope.keep(machine.ints(2L * slots.length())));
            sorted.measure(machine);
            keys.close();
            ports.close();
            extent.close();
            return sorted;
        }
    }

    /** Returns the place in {@code kept} of each of so many strings, or -1. */
    static Ints numbers(Machine machine, Ints kept, int strings) {
        Ints number = Buffers.ints(machine, strings, -1);
        Buffers.invert(machine, kept, number);
        return number;
    }

    private void measure(Machine machine) {
        DictionarySteps.measureSlots(
                machine, slots(), ports, pieces.text().mirror(), pieces.start(), pieces.length(), extent);
    }

    private void sortTies(Machine machine) {
        Text text = pieces.text();
        try (Scope scope = machine.scope()) {
            Ints marks = machine.ints(slots());
            DictionarySteps.markTies(machine, slots(), keys, slots(), marks);
            Ints tied = Compaction.values(machine, marks, slots());
            int count = tied.length();
            Ints[] order = {Buffers.copy(machine, tied), machine.ints(count)};
            int from = 0;
            for (long run = 1; run < count; run *= 2, from ^= 1) {
                int grain = (int) Math.min(2 * run, Integer.highestOneBit(machine.grain(count)));
                DictionarySteps.mergeRuns(
                        machine,
                        Sizes.ceilDiv(count, grain),
                        text.words(),
                        text.bits(),
                        keys,
                        extent,
                        ports,
                        order[from],
                        count,
                        (int) run,
                        grain,
                        order[from ^ 1]);
            }
            DictionarySteps.placeTied(machine, count, tied, Buffers.gather(machine, ports, order[from]), ports);
        }
    }
}
