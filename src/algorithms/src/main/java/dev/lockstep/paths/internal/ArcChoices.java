package dev.lockstep.paths.internal;

import dev.lockstep.internal.primitives.Buffers;
import dev.lockstep.internal.primitives.Copies;
import dev.lockstep.internal.primitives.Groups;
import dev.lockstep.internal.steps.paths.ArcChoicesSteps;
import dev.lockstep.internal.steps.paths.LiveGraph;
import dev.lockstep.internal.steps.primitives.SampleRun;
import dev.lockstep.steps.Ints;
import dev.lockstep.steps.Machine;

/**
 * F1' and F2' with a sample value for each arc, by its places at its two ends, where the paper has one for each node, by
 * its number. Every good node then has a suitor at one point in 29: EREW, O(log n) time and O(m) work for each point.
 */
final class ArcChoices {
    private final Machine machine;
    private final LiveGraph live;
    private final Groups byTail;
    private final Groups byHead;
    private final Ints atTail;
    private final Ints atHead;
    private final Ints tailDegree;

    ArcChoices(Machine machine, LiveGraph live, Groups byTail, Groups byHead) {
        this.machine = machine;
        this.live = live;
        this.byTail = byTail;
        this.byHead = byHead;
        atTail = byTail.spread(live.firstArc());
        atHead = byHead.spread(live.firstArc());
        tailDegree = byTail.spread(live.degree());
        Ints placeByHead = machine.ints(live.arcs());
        Buffers.invert(machine, byHead.order(live.count()), placeByHead);
        ArcChoicesSteps.placeArcs(machine, live.arcs(), placeByHead, atTail, atHead);
    }

    /** Returns for each point and node the least node that chose it, in the numbers of the point's layer. */
    Ints suitors(SampleRun points) {
        int copies = points.count();
        Ints marks = machine.ints((long) live.arcs() * copies);
        ArcChoicesSteps.markArcs(
                machine,
                marks.length(),
                points,
                live.arcs(),
                Copies.tiled(machine, atTail, copies),
                Copies.tiled(machine, atHead, copies),
                Copies.tiled(machine, tailDegree, copies),
                marks);
        Groups tails = byTail.tiled(copies, live.count());
        Ints offers = tails.spread(least(tails, marks, copies));
        ArcChoicesSteps.offerFirstMarked(machine, offers.length(), tails.keys(), offers);
        return least(byHead.tiled(copies, live.count()), offers, copies);
    }

    private Ints least(Groups byNode, Ints items, int copies) {
        return byNode.collect(
                items, Groups.Operation.LEAST, Buffers.ints(machine, (long) live.count() * copies, Integer.MAX_VALUE));
    }
}
