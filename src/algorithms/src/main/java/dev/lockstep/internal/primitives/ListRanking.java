package dev.lockstep.internal.primitives;

import dev.lockstep.core.Tuning;
import dev.lockstep.core.internal.Sizes;
import dev.lockstep.core.internal.machine.Ints;
import dev.lockstep.core.internal.machine.Longs;
import dev.lockstep.core.internal.machine.Machine;
import dev.lockstep.core.internal.machine.Scope;
import dev.lockstep.internal.steps.primitives.RankSteps;

/** For each node of some disjoint lists, the last node of its list and the number of links to it. */
public record ListRanking(Ints tail, Ints distance) {
    private static final int WIDEST_SPACING = 64;
    private static final int RUNS_FOR_A_THREAD = 512;

    /** Ranks lists that end in -1 and hold no cycle: CREW, O(log n) expected time. */
    public static ListRanking of(Machine machine, Ints next) {
        int nodes = next.length();
        int spacing = Integer.highestOneBit(Math.min(WIDEST_SPACING, machine.fanIn()));
        Ints tail = machine.ints(nodes);
        Ints distance = machine.ints(nodes);
        try (Scope scope = machine.scope()) {
            Longs cell = machine.longs(nodes);
            Ints startsRun = tail; // It is not needed until the last step.
            Buffers.fill(machine, startsRun, 0);
            RankSteps.markFollowers(machine, nodes, next, spacing, startsRun, cell);
            Ints starts = Compaction.positions(machine, startsRun, nodes);

            int runs = starts.length();
            int batch = machine.isPram() || machine.tuning() == Tuning.GPU ? 1 : RUNS_FOR_A_THREAD;
            Ints nextRun = machine.ints(runs);
            Longs last = machine.longs(runs);
            RankSteps.walkRuns(machine, Sizes.ceilDiv(runs, batch), starts, runs, batch, spacing, cell, nextRun, last);

            Ints runLength = starts;
            RankSteps.linkRuns(machine, runs, cell, last, nextRun, runLength);
            PointerJumping.toRoots(machine, nextRun, runLength, runs);
            Longs ranks = machine.longs(runs);
            RankSteps.rankRuns(machine, runs, nextRun, runLength, last, ranks);
            RankSteps.rankNodes(machine, nodes, cell, ranks, tail, distance);
        }
        return new ListRanking(tail, distance);
    }
}
