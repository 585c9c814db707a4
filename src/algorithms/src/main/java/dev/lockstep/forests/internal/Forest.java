package dev.lockstep.forests.internal;

import dev.lockstep.core.internal.machine.Bytes;
import dev.lockstep.core.internal.machine.Ints;
import dev.lockstep.core.internal.machine.Machine;
import dev.lockstep.core.internal.machine.RoundState;
import dev.lockstep.core.internal.machine.Scope;
import dev.lockstep.independent.internal.ConflictGraph;
import dev.lockstep.independent.internal.Rows;
import dev.lockstep.internal.primitives.Buffers;
import dev.lockstep.internal.steps.forests.GrowSteps;

/** A growing induced linear forest in some rows, held as in {@code forest.h}. */
public record Forest(Machine machine, Rows rows, Bytes state, Ints link, Ints end) {
    /** Starts from the members of an independent set. */
    static Forest of(Machine machine, Rows rows, Bytes state) {
        int vertices = rows.vertices();
        return new Forest(
                machine, rows, state, Buffers.ints(machine, 2L * vertices, -1), Buffers.numbered(machine, vertices));
    }

    int vertices() {
        return rows.vertices();
    }

    /** The vertices that could join, as 0 or -1 in {@code live}, and their anchors. */
    record Candidates(Ints live, Ints anchors) {}

    /** Finds the vertices that could join and have just so many neighbours in the forest, in constant time. */
    Candidates candidates(Ints rowOf, int neighbours) {
        Candidates found = new Candidates(machine.ints(vertices()), machine.ints(2L * vertices()));
        try (Scope scope = machine.scope()) {
            Ints load = Buffers.ints(machine, vertices(), 0);
            Ints first = Buffers.ints(machine, vertices(), Integer.MAX_VALUE);
            Ints last = Buffers.ints(machine, vertices(), -1);
            GrowSteps.tallyMembers(machine, rows.arcs(), rowOf, rows.targets(), state, load, first, last);
            GrowSteps.findCandidates(
                    machine,
                    vertices(),
                    rows.targets(),
                    rows.leaving(),
                    rows.directed(),
                    state,
                    link,
                    end,
                    load,
                    first,
                    last,
                    neighbours,
                    found.live(),
                    found.anchors());
        }
        return found;
    }

    /** Returns the paper's G' on some candidates. */
    ConflictGraph conflicts(Ints rowOf, Candidates candidates) {
        return new ConflictGraph(machine, rows, rowOf, candidates.live(), candidates.anchors());
    }

    /** Adds candidates of which no two touch one path. */
    void join(ConflictGraph conflicts, Ints chosen) {
        GrowSteps.joinChosen(machine, vertices(), chosen, conflicts.anchors(), state, link, end);
    }

    /** Steps 2.3.2 to 2.3.4: removes the new members, and the candidates that no longer fit. */
    void removeAfter(ConflictGraph conflicts, Ints joined) {
        try (Ints reached = conflicts.alongEdges(joined)) {
            conflicts.remove(reached);
        }
        GrowSteps.removeMisfits(machine, vertices(), conflicts.anchors(), link, end, rows.directed(), conflicts.live());
    }

    /** Reports G' with the potential of section 3.2. */
    RoundState observe(ConflictGraph conflicts) {
        try (Ints room = machine.ints(vertices())) {
            GrowSteps.measureRoom(machine, vertices(), conflicts.live(), conflicts.anchors(), link, room);
            return conflicts.observe(conflicts.sumOverConflicts(room));
        }
    }
}
