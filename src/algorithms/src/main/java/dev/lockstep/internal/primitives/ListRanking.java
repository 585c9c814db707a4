package dev.lockstep.internal.primitives;

import dev.lockstep.core.Tuning;
import dev.lockstep.core.internal.Sizes;
import dev.lockstep.core.internal.machine.Backend;
import dev.lockstep.internal.steps.primitives.JumpSteps;
import dev.lockstep.internal.steps.primitives.RankSteps;
import dev.lockstep.internal.steps.primitives.RunSample;
import dev.lockstep.steps.Ints;
import dev.lockstep.steps.Longs;
import dev.lockstep.steps.Machine;
import dev.lockstep.steps.Scope;
import java.util.concurrent.ThreadLocalRandom;

/** For each node of some disjoint lists, the last node of its list and the number of links to it. */
public record ListRanking(Ints tail, Ints distance) {
    private static final int WIDEST_SPACING = 64;
    private static final int RUNS_FOR_A_THREAD = 512;

    /** Ranks lists that end in -1 and hold no cycle: EREW, O(log n) time with n processors. */
    public static ListRanking of(Machine machine, Ints next) {
        return of(machine, next, next.length());
    }

    /** Like {@link #of(Machine, Ints)}, for lists of at most {@code longest} nodes. */
    public static ListRanking of(Machine machine, Ints next, int longest) {
        ListRanking ranks = new ListRanking(machine.ints(next.length()), machine.ints(next.length()));
        if (Backend.of(machine).isPram() || longest <= 2) {
            ranks.jump(machine, next, longest);
            return ranks;
        }
        // The ranks do not depend on the salt, and no input can foresee a fresh one.
        int salt = 0;
        while (!ranks.walk(machine, next, salt)) {
            salt = ThreadLocalRandom.current().nextInt();
        }
        return ranks;
    }

    /** Like {@link #of(Machine, Ints, int)} for lists that are nearly always short, which a few jumps rank sooner. */
    public static ListRanking ofShort(Machine machine, Ints next, int longest) {
        if (Backend.of(machine).isPram()) {
            return of(machine, next, longest);
        }
        ListRanking ranks = new ListRanking(machine.ints(next.length()), machine.ints(next.length()));
        JumpSteps.rootLists(machine, next.length(), next, ranks.tail, ranks.distance);
        PointerJumping.toRoots(machine, ranks.tail, ranks.distance, longest);
        return ranks;
    }

    private void jump(Machine machine, Ints next, int longest) {
        int nodes = next.length();
        try (Scope scope = machine.scope()) {
            Longs[] cells = {machine.longs(nodes), machine.longs(nodes)};
            RankSteps.startJumps(machine, nodes, next, cells[0]);
            int from = 0;
            for (long reach = 1; reach < longest; reach *= 2, from ^= 1) {
                RankSteps.jumpAhead(machine, nodes, cells[from], cells[from ^ 1]);
            }
            RankSteps.finishJumps(machine, nodes, cells[from], tail, distance);
        }
    }

    /** Ranks by sampling, in linear work, unless some run is far too long. */
    private boolean walk(Machine machine, Ints next, int salt) {
        int nodes = next.length();
        try (Scope scope = machine.scope()) {
            int spacing = Integer.highestOneBit(
                    Math.min(WIDEST_SPACING, Backend.of(machine).fanIn()));
            RunSample sample = new RunSample(spacing, salt, Buffers.ints(machine, 1, 0));
            Longs cell = machine.longs(nodes);
            Ints startsRun = tail; // It is not needed until the last step.
            Buffers.fill(machine, startsRun, 0);
            RankSteps.markFollowers(machine, nodes, next, sample, startsRun, cell);
            Ints starts = Compaction.positions(machine, startsRun, nodes);
            int runs = starts.length();
            int batch = Backend.of(machine).tuning() == Tuning.GPU ? 1 : RUNS_FOR_A_THREAD;
            Ints nextRun = machine.ints(runs);
            Longs last = machine.longs(runs);
            RankSteps.walkRuns(machine, Sizes.ceilDiv(runs, batch), starts, runs, batch, sample, cell, nextRun, last);
            if (sample.defeated().get(0) != 0) {
                return false;
            }
            Ints runLength = starts;
            RankSteps.linkRuns(machine, runs, cell, last, nextRun, runLength);
            PointerJumping.toRoots(machine, nextRun, runLength, runs);
            Longs ranks = machine.longs(runs);
            RankSteps.rankRuns(machine, runs, nextRun, runLength, last, ranks);
            RankSteps.rankNodes(machine, nodes, cell, ranks, tail, distance);
            return true;
        }
    }
}
