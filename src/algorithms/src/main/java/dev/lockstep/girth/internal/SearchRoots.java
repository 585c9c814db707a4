package dev.lockstep.girth.internal;

import dev.lockstep.internal.primitives.Compaction;
import dev.lockstep.internal.steps.girth.BreadthSteps;
import dev.lockstep.internal.steps.girth.RootOrder;
import dev.lockstep.internal.steps.girth.RootsSteps;
import dev.lockstep.internal.steps.primitives.ArraysSteps;
import dev.lockstep.steps.Ints;
import dev.lockstep.steps.Machine;

/** The vertices to search from, in increasing order, and which vertices their searches may enter. */
public record SearchRoots(Ints list, RootOrder order) {
    /** Returns roots whose searches enter every vertex. */
    static SearchRoots unordered(Machine machine, Ints list) {
        return new SearchRoots(list, new RootOrder(BreadthSteps.EVERY_VERTEX, machine.ints(0)));
    }

    static SearchRoots spaced(Machine machine, int first, int count, int spacing) {
        Ints list = machine.ints(count);
        RootsSteps.listEvenly(machine, count, first, spacing, list);
        return unordered(machine, list);
    }

    /** Returns a range of vertices whose searches enter only higher ones. */
    static SearchRoots byNumber(Machine machine, int from, int to) {
        SearchRoots range = spaced(machine, from, to - from, 1);
        return new SearchRoots(range.list, range.order.withKind(BreadthSteps.BY_NUMBER));
    }

    static SearchRoots byRank(Machine machine, Ints rank, int from, int to) {
        try (Ints candidates = machine.ints(to - from)) {
            RootsSteps.listRanked(machine, to - from, rank, from, candidates);
            return new SearchRoots(
                    Compaction.values(machine, candidates, to - from), new RootOrder(BreadthSteps.BY_RANK, rank));
        }
    }

    public int count() {
        return list.length();
    }

    /** Returns so many of the roots, from a place in the list on. */
    public SearchRoots range(Machine machine, int from, int count) {
        Ints some = machine.ints(count);
        ArraysSteps.copyInts(machine, count, list, from, some, 0);
        return new SearchRoots(some, order);
    }

    public SearchRoots only(Machine machine, int root) {
        Ints one = machine.ints(1);
        one.write(0, root);
        return new SearchRoots(one, order);
    }
}
