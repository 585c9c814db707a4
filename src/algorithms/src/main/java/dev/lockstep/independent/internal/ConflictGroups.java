package dev.lockstep.independent.internal;

import dev.lockstep.core.Cost.WriteRule;
import dev.lockstep.internal.primitives.Buffers;
import dev.lockstep.internal.primitives.Compaction;
import dev.lockstep.internal.primitives.Copies;
import dev.lockstep.internal.primitives.Groups;
import dev.lockstep.internal.steps.independent.EdgeList;
import dev.lockstep.internal.steps.independent.GainsSteps;
import dev.lockstep.internal.steps.independent.GroupedSteps;
import dev.lockstep.internal.steps.independent.LubySteps;
import dev.lockstep.steps.Ints;
import dev.lockstep.steps.Machine;
import dev.lockstep.steps.Scope;

/**
 * A conflict graph as a PRAM searches it: with a copy for each word of lanes, and on any model. Every method takes O(log n)
 * time, as {@code grouped.cl} describes. {@code vertices} counts those of all copies.
 */
record ConflictGroups(Machine machine, int vertices, Groups byTail, Groups byHead, Groups byAnchor) {
    private static final WriteRule NEEDS = WriteRule.COMBINING;

    static ConflictGroups of(Machine machine, EdgeList edges, Ints live, Ints anchors) {
        int vertices = live.length();
        Ints listed = machine.ints(anchors.length());
        GroupedSteps.listAnchors(machine, anchors.length() / 2, live, anchors, listed);
        return new ConflictGroups(
                machine,
                vertices,
                Groups.ofRuns(machine, edges.tails(), NEEDS),
                Groups.of(machine, edges.heads(), vertices, NEEDS),
                Groups.of(machine, listed, vertices, NEEDS));
    }

    EdgeList edges() {
        return new EdgeList(byTail.keys().length(), byTail.keys(), byHead.keys());
    }

    /** Returns the graph without the edges that have died, and frees this one's. */
    ConflictGroups pruned(Ints live) {
        try (Ints listed = EdgeLists.markLive(machine, byTail, byHead, live);
                Ints kept = Compaction.positions(machine, listed, listed.length())) {
            ConflictGroups fewer =
                    new ConflictGroups(machine, vertices, byTail.narrowed(kept), byHead.narrowed(kept), byAnchor);
            byTail.free();
            byHead.free();
            return fewer;
        }
    }

    ConflictGroups tiled(int words) {
        return new ConflictGroups(
                machine,
                vertices * words,
                byTail.tiled(words, vertices),
                byHead.tiled(words, vertices),
                byAnchor.tiled(words, vertices));
    }

    void countDegrees(Ints live, Ints degree) {
        try (Scope scope = machine.scope()) {
            Ints one = machine.ints(vertices);
            GroupedSteps.countAsOne(machine, vertices, live, one);
            Buffers.fill(machine, degree, 0);
            overEdges(one, Groups.Operation.SUM, degree);
            if (isAnchored()) {
                GroupedSteps.addCrowds(machine, vertices, overAnchors(one, Groups.Operation.SUM), degree);
            }
        }
    }

    /** Adds to each vertex's word those of its neighbours, and if asked those of all that share an anchor with it. */
    Ints spread(Ints chosen, boolean throughAnchors) {
        Ints reached = Buffers.copy(machine, chosen);
        try (Scope scope = machine.scope()) {
            overEdges(chosen, Groups.Operation.OR, reached);
            if (throughAnchors && isAnchored()) {
                GroupedSteps.addTaken(machine, vertices, overAnchors(chosen, Groups.Operation.OR), reached);
            }
        }
        return reached;
    }

    /** Of two marked vertices in conflict, unmarks the one of lower degree or number. {@code single} has one copy. */
    void resolve(ConflictGroups single, Ints degree, Ints marked, int points) {
        try (Scope scope = machine.scope()) {
            Ints yielded = Buffers.ints(machine, vertices, 0);
            Ints atTails = byTail.spread(marked);
            Ints atHeads = byHead.spread(marked);
            GroupedSteps.yieldByCopies(
                    machine, atTails.length(), byTail.spread(degree), byHead.spread(degree), atTails, atHeads);
            byTail.collect(atTails, Groups.Operation.OR, yielded);
            byHead.collect(atHeads, Groups.Operation.OR, yielded);
            if (isAnchored()) {
                Groups cliques = single.byAnchor.tiled(points, single.vertices);
                Ints offers = machine.ints(cliques.keys().length());
                GroupedSteps.offerDegrees(machine, vertices, marked, degree, single.vertices, points, offers);
                GroupedSteps.offerNumbers(machine, offers.length(), tops(cliques, offers), single.vertices, offers);
                GroupedSteps.yieldToTops(machine, vertices, tops(cliques, offers), single.vertices, points, yielded);
            }
            LubySteps.unmarkYielded(machine, vertices, yielded, marked);
        }
    }

    /** Estimates the memory that scoring one more sample point takes. */
    double bytesPerPoint() {
        return (56.0 * byTail.keys().length() + 64.0 * vertices) / GainsSteps.MOST_LANES
                + (isAnchored() ? 100.0 : 4.0) * vertices;
    }

    private boolean isAnchored() {
        return byAnchor.keys().length() > 0;
    }

    private Ints tops(Groups cliques, Ints offers) {
        try (Ints top = Buffers.ints(machine, offers.length() / 2, -1)) {
            return cliques.spread(cliques.collect(offers, Groups.Operation.GREATEST, top));
        }
    }

    private void overEdges(Ints values, Groups.Operation operation, Ints result) {
        byTail.collect(byHead.spread(values), operation, result);
        byHead.collect(byTail.spread(values), operation, result);
    }

    private Ints overAnchors(Ints values, Groups.Operation operation) {
        return byAnchor.spread(
                byAnchor.collect(Copies.stretched(machine, values, 2), operation, Buffers.ints(machine, vertices, 0)));
    }
}
