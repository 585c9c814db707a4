package dev.lockstep.paths.internal;

import dev.lockstep.core.Cost.WriteRule;
import dev.lockstep.core.internal.Sizes;
import dev.lockstep.internal.primitives.Buffers;
import dev.lockstep.internal.primitives.Compaction;
import dev.lockstep.internal.primitives.Groups;
import dev.lockstep.internal.primitives.PointerJumping;
import dev.lockstep.internal.primitives.Scan;
import dev.lockstep.internal.steps.paths.LiveGraph;
import dev.lockstep.internal.steps.paths.RoundingSteps;
import dev.lockstep.steps.Ints;
import dev.lockstep.steps.Machine;
import dev.lockstep.steps.Scope;

/**
 * Halves degrees along Euler paths, as Israeli and Shiloach's matching does, but on weights, so that nothing is lost:
 * EREW, O(log Δ · log n) time with O(n + m) processors on every graph.
 */
final class RoundedMatching {
    private final Machine machine;
    private final LiveGraph live;
    private final int arcs;
    private final Ints weight;

    private RoundedMatching(Machine machine, LiveGraph live) {
        this.machine = machine;
        this.live = live;
        arcs = live.arcs();
        weight = Buffers.ints(machine, arcs, 1);
    }

    /** Returns each node's follower or -1. No two have the same one, and they number at least half a largest matching. */
    static Ints listsAndCycles(Machine machine, LiveGraph live) {
        Ints next = Buffers.ints(machine, live.count(), -1);
        try (Scope scope = machine.scope()) {
            int whole = 1 << Sizes.ceilLog2(Scan.reduce(machine, live.degree(), live.count(), Scan.Operation.GREATEST));
            RoundedMatching matching = new RoundedMatching(machine, live);
            Ints twin = Groups.order(machine, live.heads(), live.count());
            matching.fill(twin, whole);
            for (int least = 1; least < whole; least *= 2) {
                matching.roundOff(twin, least);
            }
            RoundingSteps.followWhole(machine, live.arcs(), live.tails(), live.heads(), matching.weight, next);
        }
        return next;
    }

    /** Leaves every edge with a node that is more than half full. */
    private void fill(Ints twin, int whole) {
        Groups byTail = Groups.ofRuns(machine, live.tails(), WriteRule.COMBINING);
        for (int most = 1; most < whole; most *= 2) {
            try (Scope scope = machine.scope()) {
                Ints load = byTail.spread(
                        byTail.collect(weight, Groups.Operation.SUM, Buffers.ints(machine, live.count(), 0)));
                RoundingSteps.doubleLoose(machine, arcs, load, Buffers.gather(machine, load, twin), whole, weight);
            }
        }
    }

    /** A node's load is a multiple of the least weight. Only an odd multiple changes, so it stays within the whole. */
    private void roundOff(Ints twin, int least) {
        try (Scope scope = machine.scope()) {
            Ints partner = Buffers.ints(machine, 2L * arcs, -1);
            pair(Buffers.numbered(machine, arcs), least, 0, partner);
            pair(twin, least, 1, partner);
            Ints next = machine.ints(partner.length());
            Ints label = machine.ints(partner.length());
            RoundingSteps.chainAlternate(machine, partner.length(), partner, arcs, next, label);
            PointerJumping.leastAhead(machine, next, label, arcs);
            RoundingSteps.joinDirections(machine, arcs, label);
            RoundingSteps.roundWeights(machine, arcs, partner, label, least, weight);
        }
    }

    /** {@code order} lists the arcs by their node on one side. */
    private void pair(Ints order, int least, int side, Ints partner) {
        try (Scope scope = machine.scope()) {
            Ints marks = machine.ints(arcs);
            RoundingSteps.markWeight(machine, arcs, order, weight, least, marks);
            Ints places = Compaction.positions(machine, marks, arcs);
            Groups byNode = Groups.ofRuns(machine, Buffers.gather(machine, live.tails(), places), WriteRule.PRIORITY);
            Ints numbers = Buffers.numbered(machine, places.length());
            Ints first = byNode.collect(numbers, Groups.Operation.LEAST, Buffers.ints(machine, live.count(), arcs));
            Ints last = byNode.collect(numbers, Groups.Operation.GREATEST, Buffers.ints(machine, live.count(), -1));
            Ints placed = Buffers.gather(machine, order, places);
            Ints nodeFirst = byNode.spread(first);
            Ints nodeLast = byNode.spread(last);
            RoundingSteps.pairArcs(machine, places.length(), placed, nodeFirst, nodeLast, side, partner);
        }
    }
}
