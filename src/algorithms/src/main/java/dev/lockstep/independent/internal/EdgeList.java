package dev.lockstep.independent.internal;

import dev.lockstep.core.internal.machine.Ints;
import dev.lockstep.core.internal.machine.Machine;
import dev.lockstep.internal.primitives.Buffers;
import dev.lockstep.internal.primitives.Compaction;
import dev.lockstep.internal.steps.forests.RowsSteps;

/** Edges for a processor each, from the lower end to the higher. */
public record EdgeList(Ints tails, Ints heads) {
    /** Lists the edges among the vertices that are not negative in {@code live}. */
    public static EdgeList among(Machine machine, Rows rows, Ints rowOf, Ints live) {
        try (Ints listed = machine.ints(rows.arcs())) {
            RowsSteps.markLiveEdges(machine, rows.arcs(), rowOf, rows.targets(), live, listed);
            return marked(machine, rows, rowOf, listed);
        }
    }

    /** Lists the entries of the rows that are not negative in {@code listed}. */
    public static EdgeList marked(Machine machine, Rows rows, Ints rowOf, Ints listed) {
        try (Ints arcs = Compaction.positions(machine, listed, rows.arcs())) {
            return new EdgeList(Buffers.gather(machine, rowOf, arcs), Buffers.gather(machine, rows.targets(), arcs));
        }
    }

    public int count() {
        return tails.length();
    }

    /** Returns the edges at some positions, and frees this list. */
    public EdgeList narrowedTo(Machine machine, Ints positions) {
        try (tails;
                heads) {
            return new EdgeList(Buffers.gather(machine, tails, positions), Buffers.gather(machine, heads, positions));
        }
    }
}
