package dev.lockstep.strings.internal;

import dev.lockstep.core.internal.Sizes;
import dev.lockstep.internal.primitives.Buffers;
import dev.lockstep.internal.primitives.Compaction;
import dev.lockstep.internal.primitives.PointerJumping;
import dev.lockstep.internal.primitives.Scan;
import dev.lockstep.internal.steps.strings.ContainSteps;
import dev.lockstep.internal.steps.strings.Pieces;
import dev.lockstep.internal.steps.strings.SlotIndex;
import dev.lockstep.internal.steps.strings.SortedPorts;
import dev.lockstep.steps.Ints;
import dev.lockstep.steps.Machine;
import dev.lockstep.steps.Scope;

/**
 * Splits a set into a substring-free part, the strings {@code kept}, and the rest, which lie in those. {@code found} is
 * as in {@code kernels/strings/contain.cl}.
 */
record Containment(Dictionary dictionary, Ints kept, Ints found) {
    /** Takes strings that fill their text, at least one of them not empty. */
    static Containment of(Machine machine, Pieces all) {
        SortedPorts sorted = PortSorting.of(machine, all, Integer.MAX_VALUE);
        Ints found = machine.ints(sorted.slots());
        ContainSteps.findPrefixes(machine, sorted.slots(), sorted, found);
        Ints marks = machine.ints(all.count());
        Ints candidates = uncontained(machine, found, marks);
        Pieces pieces = keep(machine, all, candidates);
        sorted = PortSorting.keep(machine, sorted, pieces, candidates);

        int shortest = PieceLengths.reduce(machine, pieces, Scan.Operation.LEAST);
        Dictionary dictionary = Dictionary.of(machine, pieces, sorted, shortest);
        SlotIndex index = dictionary.index();
        if (candidates.length() > 1) {
            int blocks = Sizes.ceilDiv(all.text().mirror() / 2, ContainSteps.BLOCK);
            int secondLongest = PieceLengths.secondLongest(machine, pieces);
            ContainSteps.findInner(machine, blocks, pieces, sorted, index, shortest, secondLongest, candidates, found);
        }
        Ints kept = uncontained(machine, found, marks);
        if (kept.length() < candidates.length()) {
            index.table().close();
            index.filter().close();
            Ints survivors =
                    Compaction.positions(machine, Buffers.gather(machine, marks, candidates), candidates.length());
            pieces = keep(machine, pieces, survivors);
            sorted = PortSorting.keep(machine, sorted, pieces, survivors);
            shortest = PieceLengths.reduce(machine, pieces, Scan.Operation.LEAST);
            dictionary = Dictionary.of(machine, pieces, sorted, shortest);
        }
        return new Containment(dictionary, kept, found);
    }

    /** Returns the placements of all strings, given those of the kept ones. */
    Ints placeAll(Machine machine, Ints offsets, Ints keptPlacements) {
        int strings = offsets.length() - 1;
        if (kept.length() == strings) {
            return keptPlacements;
        }
        Ints placements = machine.ints(strings);
        try (Scope scope = machine.scope()) {
            Ints host = machine.ints(found.length());
            Ints depth = machine.ints(found.length());
            int mirror = dictionary.sorted().text().mirror();
            ContainSteps.linkToHosts(machine, strings, found, offsets, strings, mirror, host, depth);
            PointerJumping.toRoots(machine, host, depth, strings - kept.length());
            Ints number = PortSorting.numbers(machine, kept, strings);
            ContainSteps.placeInHosts(machine, strings, host, depth, number, keptPlacements, placements);
        }
        return placements;
    }

    /** Lists the strings that have not been found in another, and leaves the rest negative in {@code marks}. */
    private static Ints uncontained(Machine machine, Ints found, Ints marks) {
        ContainSteps.markUncontained(machine, marks.length(), found, marks);
        return Compaction.values(machine, marks, marks.length());
    }

    static Pieces keep(Machine machine, Pieces all, Ints kept) {
        if (kept.length() == all.count()) {
            return all;
        }
        Ints start = Buffers.gather(machine, all.start(), kept);
        return new Pieces(all.text(), kept.length(), start, Buffers.gather(machine, all.length(), kept));
    }
}
