package dev.lockstep.internal.primitives;

import dev.lockstep.internal.steps.primitives.RankBuckets;
import dev.lockstep.internal.steps.primitives.RankOrdersSteps;
import dev.lockstep.steps.Ints;
import dev.lockstep.steps.Machine;
import dev.lockstep.steps.Scope;

/**
 * Lists some indices by their {@code random_rank} in each round. If processor k takes the k-th, a priority write, which
 * the lowest processor wins, finds the least rank. One sort serves O(log n) rounds, and takes O(log n) expected time
 * with n processors on a priority CRCW PRAM, so a round's share is constant.
 */
public final class RankOrders {
    private final Machine machine;
    private final int count;
    private final int rounds;
    private final long seed;
    private final int draw;
    private final Ints order;
    private int firstRound;

    /** Sorts for so many rounds at a time. The orders belong to the current scope. */
    public RankOrders(Machine machine, int count, int rounds, long seed, int draw) {
        this.machine = machine;
        this.count = count;
        this.rounds = rounds;
        this.seed = seed;
        this.draw = draw;
        order = machine.ints((long) count * rounds);
        firstRound = -rounds;
    }

    public Ints order() {
        return order;
    }

    /** Returns where a round's list starts in {@link #order}, and sorts if need be. Rounds must not go back. */
    public int startOf(int round) {
        if (round >= firstRound + rounds) {
            firstRound = round;
            sort();
        }
        return (round - firstRound) * count;
    }

    public void free() {
        order.close();
    }

    private void sort() {
        int cells = order.length();
        try (Scope scope = machine.scope()) {
            Ints turn = machine.ints(count);
            Ints claim = machine.ints(cells);
            Ints newest = machine.ints(cells);
            Ints older = machine.ints(cells);
            Ints size = machine.ints(cells);
            RankBuckets buckets =
                    new RankBuckets(count, rounds, firstRound, draw, seed, turn, claim, newest, older, size);
            RankOrdersSteps.clearBuckets(machine, count, buckets);
            Ints held = machine.ints(count);
            Ints lastUnfinished = Buffers.ints(machine, 1, 0);
            for (int attempt = 1; lastUnfinished.get(0) == attempt - 1; attempt++) {
                RankOrdersSteps.claimBuckets(machine, count, buckets);
                RankOrdersSteps.enterBuckets(machine, count, buckets, attempt, held, lastUnfinished);
                RankOrdersSteps.releaseBuckets(machine, count, held, claim);
            }
            Scan.exclusive(machine, size, cells);
            RankOrdersSteps.placeByRank(machine, count, buckets, order);
        }
    }
}
