package dev.lockstep.paths.internal;

import dev.lockstep.core.internal.Sizes;
import dev.lockstep.core.internal.machine.Backend;
import dev.lockstep.internal.primitives.Buffers;
import dev.lockstep.internal.primitives.RankOrders;
import dev.lockstep.internal.steps.paths.PathState;
import dev.lockstep.internal.steps.paths.RandomSteps;
import dev.lockstep.steps.Ints;
import dev.lockstep.steps.Machine;
import org.jspecify.annotations.Nullable;

/** Uehara, Chen and He's RNC algorithm: constant time a round, and O(log n) rounds expected. */
final class RandomPaths {
    /** Pruning takes O(log n) time, so it may happen only a constant number of times in log n rounds. */
    private static final int PRUNINGS_PER_LOG = 4;

    private RandomPaths() {}

    static void extend(Machine machine, PathState state, LiveArcs arcs, long seed) {
        int period = Math.max(2, Sizes.ceilLog2(arcs.count()) / PRUNINGS_PER_LOG);
        Ints nodes = Buffers.numbered(machine, state.end().length());
        Ints bestRank = machine.ints(state.end().length());
        Ints chosen = machine.ints(state.end().length());
        Ints suitor = machine.ints(state.end().length());
        Ints picked = machine.ints(state.end().length());
        Ints lastLive = Buffers.ints(machine, 1, 0);
        RankOrders orders = ordersFor(machine, arcs, period - 1, seed);
        for (int round = 1; ; round++) {
            if (round % period == 0) {
                arcs.prune();
                nodes.close();
                try (Ints firstArcs = arcs.firstArcs()) {
                    nodes = Buffers.gather(machine, arcs.tails(), firstArcs);
                }
                if (orders != null) {
                    orders.free();
                    orders = ordersFor(machine, arcs, period, seed);
                }
            } else {
                arcs.markDead();
            }
            int count = nodes.length();
            RandomSteps.clearChoices(machine, count, nodes, bestRank, suitor);
            if (orders == null) {
                RandomSteps.rankArcs(machine, arcs.count(), arcs.tails(), seed, round, bestRank, lastLive);
            } else {
                int start = orders.startOf(round);
                RandomSteps.rankArcsInOrder(
                        machine, arcs.count(), orders.order(), start, arcs.tails(), seed, round, bestRank, lastLive);
            }
            if (lastLive.get(0) < round) {
                return;
            }
            Backend.of(machine).round(arcs::observe);
            RandomSteps.chooseNeighbours(machine, count, nodes, arcs.heads(), bestRank, seed, round, chosen, suitor);
            RandomSteps.pickEdges(machine, count, nodes, chosen, suitor, state.end(), seed, round, picked);
            RandomSteps.joinPicked(machine, count, state, nodes, picked);
        }
    }

    /** Only a PRAM's writes go by processor. Pruning renumbers the arcs, so their orders last until the next. */
    private static @Nullable RankOrders ordersFor(Machine machine, LiveArcs arcs, int rounds, long seed) {
        return Backend.of(machine).isPram()
                ? new RankOrders(machine, arcs.count(), rounds, seed, RandomSteps.NEIGHBOUR_DRAW)
                : null;
    }
}
