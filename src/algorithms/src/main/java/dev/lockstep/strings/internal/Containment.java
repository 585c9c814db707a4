package dev.lockstep.strings.internal;

import dev.lockstep.core.internal.Sizes;
import dev.lockstep.core.internal.machine.Ints;
import dev.lockstep.core.internal.machine.Machine;
import dev.lockstep.core.internal.machine.Scope;
import dev.lockstep.internal.primitives.Buffers;
import dev.lockstep.internal.primitives.Compaction;
import dev.lockstep.internal.primitives.PointerJumping;
import dev.lockstep.internal.primitives.Scan;
import dev.lockstep.internal.steps.strings.ContainSteps;

/**
 * Splits a set into a substring-free part, the strings {@code kept}, and the rest, which lie in those. {@code found} is
 * as in {@code kernels/strings/contain.cl}.
 */
record Containment(Dictionary dictionary, Ints kept, Ints found) {
    /** Takes strings that fill their text, at least one of them not empty. */
    static Containment of(Machine machine, Pieces all) {
        Text text = all.text();
        SortedPorts sorted = SortedPorts.of(machine, all, Integer.MAX_VALUE);
        Ints found = machine.ints(all.ports());
        ContainSteps.findPrefixes(
                machine,
                all.ports(),
                text.words(),
                text.bits(),
                text.sided(),
                sorted.ports(),
                sorted.extent(),
                all.ports(),
                found);
        Ints marks = machine.ints(all.count());
        Ints candidates = uncontained(machine, found, marks);
        sorted = sorted.keep(machine, candidates);

        int shortest = sorted.pieces().reduceLengths(machine, Scan.Operation.LEAST);
        Dictionary dictionary = Dictionary.of(machine, sorted, shortest);
        if (candidates.length() > 1) {
            findInner(machine, dictionary, shortest, candidates, found);
        }
        Ints kept = uncontained(machine, found, marks);
        if (kept.length() < candidates.length()) {
            dictionary.table().close();
            dictionary.filter().close();
            Ints survivors =
                    Compaction.positions(machine, Buffers.gather(machine, marks, candidates), candidates.length());
            sorted = sorted.keep(machine, survivors);
            dictionary = Dictionary.of(machine, sorted, sorted.pieces().reduceLengths(machine, Scan.Operation.LEAST));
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
            ContainSteps.linkToHosts(
                    machine, strings, found, offsets, strings, dictionary.text().mirror(), host, depth);
            PointerJumping.toRoots(machine, host, depth, strings - kept.length());
            ContainSteps.placeInHosts(
                    machine,
                    strings,
                    host,
                    depth,
                    SortedPorts.numbers(machine, kept, strings),
                    keptPlacements,
                    placements);
        }
        return placements;
    }

    /** Lists the strings that have not been found in another, and leaves the rest negative in {@code marks}. */
    private static Ints uncontained(Machine machine, Ints found, Ints marks) {
        ContainSteps.markUncontained(machine, marks.length(), found, marks);
        return Compaction.values(machine, marks, marks.length());
    }

    private static void findInner(Machine machine, Dictionary dictionary, int shortest, Ints candidates, Ints found) {
        Text text = dictionary.text();
        SortedPorts sorted = dictionary.sorted();
        Pieces pieces = dictionary.pieces();
        ContainSteps.findInner(
                machine,
                Sizes.ceilDiv(text.mirror() / 2, ContainSteps.BLOCK),
                text.words(),
                text.bits(),
                sorted.span(),
                sorted.keys(),
                sorted.extent(),
                dictionary.table(),
                dictionary.shift(),
                dictionary.filter(),
                dictionary.filterShift(),
                dictionary.filtered(),
                sorted.ports(),
                pieces.start(),
                pieces.length(),
                pieces.count(),
                shortest,
                pieces.secondLongest(machine),
                candidates,
                found);
    }
}
