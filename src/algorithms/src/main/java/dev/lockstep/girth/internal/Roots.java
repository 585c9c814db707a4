package dev.lockstep.girth.internal;

import dev.lockstep.core.internal.machine.Ints;
import dev.lockstep.core.internal.machine.Longs;
import dev.lockstep.core.internal.machine.Machine;
import dev.lockstep.core.internal.machine.Scope;
import dev.lockstep.internal.primitives.Buffers;
import dev.lockstep.internal.primitives.Compaction;
import dev.lockstep.internal.primitives.Scan;
import dev.lockstep.internal.steps.girth.BreadthSteps;
import dev.lockstep.internal.steps.girth.RootsSteps;

/** The vertices to search from, in increasing order, and which vertices their searches may enter. */
record Roots(Ints list, int order, Ints rank) {
    /** Returns roots whose searches enter every vertex. */
    static Roots unordered(Machine machine, Ints list) {
        return new Roots(list, BreadthSteps.EVERY_VERTEX, machine.ints(0));
    }

    static Roots spaced(Machine machine, int first, int count, int spacing) {
        Ints list = machine.ints(count);
        RootsSteps.listEvenly(machine, count, first, spacing, list);
        return unordered(machine, list);
    }

    /** Returns a range of vertices whose searches enter only higher ones. */
    static Roots byNumber(Machine machine, int from, int to) {
        Roots range = spaced(machine, from, to - from, 1);
        return new Roots(range.list, BreadthSteps.BY_NUMBER, range.rank);
    }

    static Roots byRank(Machine machine, Ints rank, int from, int to) {
        try (Ints candidates = machine.ints(to - from)) {
            RootsSteps.listRanked(machine, to - from, rank, from, candidates);
            return new Roots(Compaction.values(machine, candidates, to - from), BreadthSteps.BY_RANK, rank);
        }
    }

    /** Returns the least of the first lengths, with the first place that has it. */
    static Found least(Machine machine, Longs lengths, int count) {
        long least = Scan.reduce(machine, lengths, count, Scan.Operation.LEAST);
        if (least == Found.NO_CYCLE) {
            return Found.NOTHING;
        }
        try (Scope scope = machine.scope()) {
            Ints place = Buffers.ints(machine, 1, Integer.MAX_VALUE);
            RootsSteps.leastPlace(machine, count, lengths, least, place);
            return new Found(least, place.get(0));
        }
    }

    int count() {
        return list.length();
    }

    Roots with(Ints others) {
        return new Roots(others, order, rank);
    }

    Roots only(Machine machine, int root) {
        Ints one = machine.ints(1);
        one.write(0, root);
        return with(one);
    }
}
