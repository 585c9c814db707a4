package dev.lockstep.independent.internal;

import dev.lockstep.core.Cost.WriteRule;
import dev.lockstep.core.internal.machine.Backend;
import dev.lockstep.internal.primitives.Buffers;
import dev.lockstep.internal.primitives.Compaction;
import dev.lockstep.internal.primitives.Groups;
import dev.lockstep.internal.steps.independent.Adjacency;
import dev.lockstep.internal.steps.independent.AdjacencySteps;
import dev.lockstep.internal.steps.independent.EdgeList;
import dev.lockstep.internal.steps.independent.GroupedSteps;
import dev.lockstep.steps.Ints;
import dev.lockstep.steps.Machine;
import dev.lockstep.steps.Scope;

/** Makes and shrinks an {@link EdgeList}. */
public final class EdgeLists {
    private EdgeLists() {}

    /** Lists the edges among the vertices that are not negative in {@code live}. */
    public static EdgeList among(Machine machine, Adjacency rows, Ints rowOf, Ints live) {
        if (!Backend.of(machine).shares(WriteRule.EXCLUSIVE)) {
            try (Scope scope = machine.scope()) {
                Groups byRow = Groups.ofRuns(machine, rowOf, WriteRule.EXCLUSIVE);
                Groups byTarget = Groups.of(machine, rows.targets(), rows.vertices(), WriteRule.EXCLUSIVE);
                EdgeList edges = marked(machine, rows, rowOf, markLive(machine, byRow, byTarget, live));
                return new EdgeList(edges.count(), scope.keep(edges.tails()), scope.keep(edges.heads()));
            }
        }
        try (Ints listed = machine.ints(rows.arcs())) {
            AdjacencySteps.markLiveEdges(machine, rows.arcs(), rowOf, rows.targets(), live, listed);
            return marked(machine, rows, rowOf, listed);
        }
    }

    /** Returns 0 for each pair that is live and has its lower vertex first, and -1 for the others. */
    static Ints markLive(Machine machine, Groups byTail, Groups byHead, Ints live) {
        Ints listed = machine.ints(byTail.keys().length());
        try (Ints tailLive = byTail.spread(live);
                Ints headLive = byHead.spread(live)) {
            GroupedSteps.markOrderedPairs(
                    machine, listed.length(), byTail.keys(), byHead.keys(), tailLive, headLive, listed);
        }
        return listed;
    }

    /** Lists the entries of the rows that are not negative in {@code listed}. */
    public static EdgeList marked(Machine machine, Adjacency rows, Ints rowOf, Ints listed) {
        try (Ints arcs = Compaction.positions(machine, listed, rows.arcs())) {
            return new EdgeList(
                    arcs.length(), Buffers.gather(machine, rowOf, arcs), Buffers.gather(machine, rows.targets(), arcs));
        }
    }

    /** Returns the edges at some positions, and frees the list. */
    public static EdgeList narrowed(Machine machine, EdgeList edges, Ints positions) {
        try (Ints tails = edges.tails();
                Ints heads = edges.heads()) {
            return new EdgeList(
                    positions.length(),
                    Buffers.gather(machine, tails, positions),
                    Buffers.gather(machine, heads, positions));
        }
    }
}
