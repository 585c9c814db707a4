package dev.lockstep.independent.internal;

import dev.lockstep.core.internal.machine.Ints;
import dev.lockstep.core.internal.machine.Machine;
import dev.lockstep.internal.primitives.Buffers;
import dev.lockstep.internal.primitives.Compaction;
import dev.lockstep.internal.steps.independent.Adjacency;
import dev.lockstep.internal.steps.independent.AdjacencySteps;
import dev.lockstep.internal.steps.independent.EdgeList;

/** Makes and shrinks an {@link EdgeList}. */
public final class EdgeLists {
    private EdgeLists() {}

    /** Lists the edges among the vertices that are not negative in {@code live}. */
    public static EdgeList among(Machine machine, Adjacency rows, Ints rowOf, Ints live) {
        try (Ints listed = machine.ints(rows.arcs())) {
            AdjacencySteps.markLiveEdges(machine, rows.arcs(), rowOf, rows.targets(), live, listed);
            return marked(machine, rows, rowOf, listed);
        }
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
