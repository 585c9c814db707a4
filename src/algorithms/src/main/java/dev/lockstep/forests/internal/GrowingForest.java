package dev.lockstep.forests.internal;

import dev.lockstep.core.Cost.WriteRule;
import dev.lockstep.core.internal.machine.Backend;
import dev.lockstep.core.internal.machine.RoundState;
import dev.lockstep.independent.internal.ConflictGraph;
import dev.lockstep.internal.primitives.Buffers;
import dev.lockstep.internal.primitives.Groups;
import dev.lockstep.internal.steps.forests.ForestState;
import dev.lockstep.internal.steps.forests.GrowSteps;
import dev.lockstep.internal.steps.forests.MemberTally;
import dev.lockstep.internal.steps.forests.OrderingSteps;
import dev.lockstep.internal.steps.independent.Adjacency;
import dev.lockstep.steps.Bytes;
import dev.lockstep.steps.Ints;
import dev.lockstep.steps.Machine;
import dev.lockstep.steps.Scope;

/** A growing induced linear forest in some rows, held as in {@code forest.h}. */
public record GrowingForest(Machine machine, Adjacency rows, ForestState cells) {
    /** Starts from the members of an independent set. */
    static GrowingForest of(Machine machine, Adjacency rows, Bytes state) {
        int vertices = rows.vertices();
        Ints link = Buffers.ints(machine, 2L * vertices, -1);
        return new GrowingForest(
                machine, rows, new ForestState(rows.directed(), state, link, Buffers.numbered(machine, vertices)));
    }

    int vertices() {
        return rows.vertices();
    }

    /** The vertices that could join, as 0 or -1 in {@code live}, and their anchors. */
    record Candidates(Ints live, Ints anchors) {}

    /** Finds the vertices that could join and have just so many neighbours in the forest, in constant time on CRCW. */
    Candidates candidates(Ints rowOf, int neighbours) {
        Candidates found = new Candidates(machine.ints(vertices()), machine.ints(2L * vertices()));
        try (Scope scope = machine.scope()) {
            Ints load = Buffers.ints(machine, vertices(), 0);
            Ints first = Buffers.ints(machine, vertices(), Integer.MAX_VALUE);
            Ints last = Buffers.ints(machine, vertices(), -1);
            MemberTally tally = new MemberTally(load, first, last);
            if (Backend.of(machine).isPram()) {
                tallyWithoutSums(rowOf, tally);
            } else {
                GrowSteps.tallyMembers(machine, rows.arcs(), tally, rowOf, rows.targets(), cells.state());
            }
            boolean fitting = Backend.of(machine).shares(WriteRule.EXCLUSIVE);
            GrowSteps.findCandidates(
                    machine,
                    vertices(),
                    rows,
                    cells,
                    tally,
                    neighbours,
                    fitting ? 1 : 0,
                    found.live(),
                    found.anchors());
            if (!fitting) {
                removeMisfits(ConflictGraph.byAnchor(machine, found.live(), found.anchors()), found.live());
            }
        }
        return found;
    }

    private void tallyWithoutSums(Ints rowOf, MemberTally tally) {
        Ints flag = machine.ints(vertices());
        OrderingSteps.flagMembers(machine, vertices(), cells.state(), flag);
        Ints atTargets = Groups.of(machine, rows.targets(), vertices(), WriteRule.EXCLUSIVE)
                .spread(flag);
        Ints asFirst = machine.ints(rows.arcs());
        Ints asLast = machine.ints(rows.arcs());
        GrowSteps.offerMemberArcs(machine, rows.arcs(), atTargets, asFirst, asLast);
        Groups byRow = Groups.ofRuns(machine, rowOf, WriteRule.PRIORITY);
        byRow.collect(asFirst, Groups.Operation.LEAST, tally.first());
        byRow.collect(asLast, Groups.Operation.GREATEST, tally.last());
        GrowSteps.markBetween(machine, rows.arcs(), byRow.spread(tally.first()), byRow.spread(tally.last()), asLast);
        byRow.collect(asLast, Groups.Operation.GREATEST, tally.load());
        GrowSteps.countToThree(machine, vertices(), tally);
    }

    private void removeMisfits(Groups byAnchor, Ints live) {
        try (Scope scope = machine.scope()) {
            Ints freeLinks = machine.ints(vertices());
            GrowSteps.listFreeLinks(machine, vertices(), cells.link(), freeLinks);
            Ints anchorLinks = byAnchor.spread(freeLinks);
            Ints anchorEnd = byAnchor.spread(cells.end());
            GrowSteps.removeByAnchors(
                    machine, vertices(), byAnchor.keys(), anchorLinks, anchorEnd, rows.directed(), live);
        }
    }

    /** Returns the paper's G' on some candidates. */
    ConflictGraph conflicts(Ints rowOf, Candidates candidates) {
        return new ConflictGraph(machine, rows, rowOf, candidates.live(), candidates.anchors());
    }

    /** Adds candidates of which no two touch one path. */
    void join(ConflictGraph conflicts, Ints chosen) {
        GrowSteps.joinChosen(machine, vertices(), cells, chosen, conflicts.anchors());
    }

    /** Steps 2.3.2 to 2.3.4: removes the new members, and the candidates that no longer fit. */
    void removeAfter(ConflictGraph conflicts, Ints joined) {
        try (Ints reached = conflicts.alongEdges(joined)) {
            conflicts.remove(reached);
        }
        if (Backend.of(machine).shares(WriteRule.EXCLUSIVE)) {
            GrowSteps.removeMisfits(machine, vertices(), cells, conflicts.anchors(), conflicts.live());
        } else {
            removeMisfits(conflicts.byAnchor(), conflicts.live());
        }
    }

    /** Reports G' with the potential of section 3.2. */
    RoundState observe(ConflictGraph conflicts) {
        try (Ints room = machine.ints(vertices())) {
            GrowSteps.measureRoom(machine, vertices(), conflicts.live(), conflicts.anchors(), cells.link(), room);
            return conflicts.observe(conflicts.sumOverConflicts(room));
        }
    }
}
