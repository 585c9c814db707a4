package dev.lockstep.internal.primitives;

import dev.lockstep.core.internal.machine.Ints;
import dev.lockstep.core.internal.machine.Machine;
import dev.lockstep.core.internal.machine.Scope;
import dev.lockstep.internal.steps.primitives.RankSteps;

/** For each node of some disjoint lists, the last node of its list and the number of links to it. */
public record ListRanking(Ints tail, Ints distance) {
    private static final int WIDEST_SPACING = 64;

    /** Ranks lists that end in -1 and hold no cycle: CREW, O(log n) expected time. */
    public static ListRanking of(Machine machine, Ints next) {
        int nodes = next.length();
        int spacing = Integer.highestOneBit(Math.min(WIDEST_SPACING, machine.fanIn()));
        Ints tail = machine.ints(nodes);
        Ints distance = machine.ints(nodes);
        try (Scope scope = machine.scope()) {
            Ints runAt = Buffers.ints(machine, nodes, 0);
            RankSteps.markFollowers(machine, nodes, next, spacing, runAt);
            Ints starts = Compaction.positions(machine, runAt, nodes);
            int runs = starts.length();
            RankSteps.numberRuns(machine, runs, starts, runAt);

            Ints nextRun = machine.ints(runs);
            Ints runLength = machine.ints(runs);
            Ints runLast = machine.ints(runs);
            Ints lastPlace = machine.ints(runs);
            RankSteps.walkRuns(
                    machine, runs, next, starts, runAt, spacing, tail, distance, nextRun, runLength, runLast,
                    lastPlace);
            PointerJumping.toRoots(machine, nextRun, runLength, runs);
            RankSteps.finishRanks(machine, nodes, nextRun, runLength, runLast, lastPlace, tail, distance);
        }
        return new ListRanking(tail, distance);
    }
}
