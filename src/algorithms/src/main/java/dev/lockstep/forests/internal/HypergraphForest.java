package dev.lockstep.forests.internal;

import dev.lockstep.core.Cost.WriteRule;
import dev.lockstep.core.internal.machine.Backend;
import dev.lockstep.independent.internal.ConflictGraph;
import dev.lockstep.independent.internal.Luby;
import dev.lockstep.internal.primitives.Buffers;
import dev.lockstep.internal.primitives.Compaction;
import dev.lockstep.internal.primitives.Copies;
import dev.lockstep.internal.primitives.Groups;
import dev.lockstep.internal.steps.forests.ShortCyclesSteps;
import dev.lockstep.steps.Ints;
import dev.lockstep.steps.Machine;
import dev.lockstep.steps.Scope;

/** Uehara and Chen's Algorithm 3. Each turn of its loop at least halves the candidates W. */
final class HypergraphForest {
    private final Machine machine;
    private final GrowingForest forest;
    private final int vertices;
    private final Ints rowOf;
    private final Luby luby;
    private final TentativeMembers tentative;

    HypergraphForest(GrowingForest forest, Ints rowOf, Luby luby) {
        this.machine = forest.machine();
        this.forest = forest;
        this.vertices = forest.vertices();
        this.rowOf = rowOf;
        this.luby = luby;
        this.tentative = TentativeMembers.of(forest);
    }

    /** Makes the result of Algorithm 1 maximal, and returns the number of turns. */
    int complete() {
        Ints waiting = Buffers.ints(machine, vertices, 0);
        for (int turns = 0; ; turns++) {
            try (Scope scope = machine.scope()) {
                GrowingForest.Candidates candidates = forest.candidates(rowOf, 2); // 1, 2.5
                ShortCyclesSteps.keepWithin(machine, vertices, waiting, candidates.live());
                if (!ConflictGraph.anyLive(machine, candidates.live())) {
                    return turns;
                }
                Buffers.copy(machine, candidates.live(), waiting, vertices);
                tryMaximalSet(forest.conflicts(rowOf, candidates)); // 2.1, 2.2
                breakCycles(waiting); // 2.3 to 2.5
            }
        }
    }

    /**
     * Puts a maximal independent set S of the hypergraph on trial. Vertices without a conflict in G' can share only a
     * hyperedge that is a short cycle, so each of Luby's rounds gives two sets that keep S independent.
     */
    void tryMaximalSet(ConflictGraph conflicts) {
        while (luby.startRound(conflicts)) {
            Backend.of(machine).round(() -> forest.observe(conflicts));
            try (Scope scope = machine.scope()) {
                Ints chosen = luby.choose(conflicts);
                tentative.attach(conflicts, chosen);
                Ints halves = machine.ints(vertices);
                try (Ints byPort = Copies.stretched(machine, chosen, 2)) {
                    ShortCyclesSteps.splitAtShortCycles(machine, vertices, tentative.state(), byPort, halves);
                }
                tentative.keepBetterLane(conflicts, halves);
                forest.removeAfter(conflicts, halves);
                Ints reach = machine.ints(vertices);
                ShortCyclesSteps.walkFromEnds(machine, vertices, forest.cells(), tentative.state(), reach);
                Ints anchorReach = conflicts.byAnchor().spread(reach);
                ShortCyclesSteps.removeClosing(machine, vertices, conflicts.anchors(), anchorReach, conflicts.live());
            }
        }
    }

    /** Opens each cycle on the side that fewer candidates touch, and leaves just those waiting. */
    private void breakCycles(Ints waiting) {
        Ints cut = Buffers.ints(machine, vertices, 0);
        Ints near = Buffers.ints(machine, vertices, 0);
        ShortCyclesSteps.chooseCuts(
                machine, vertices, forest.cells(), tentative.state(), tentative.splitAtCycles(), cut, near);

        Ints sides = Buffers.ints(machine, vertices, 0);
        try (Scope scope = machine.scope()) {
            Groups byTarget = Groups.of(machine, forest.rows().targets(), vertices, WriteRule.EXCLUSIVE);
            Groups.ofRuns(machine, rowOf, WriteRule.COMBINING)
                    .collect(byTarget.spread(near), Groups.Operation.OR, sides);
        }
        ShortCyclesSteps.keepSidesInWaiting(machine, vertices, waiting, tentative.place(), sides);
        int onlyA = countOnly(sides, ShortCyclesSteps.SIDE_A);
        int onlyB = countOnly(sides, ShortCyclesSteps.SIDE_B);
        int side = onlyA <= onlyB ? ShortCyclesSteps.SIDE_A : ShortCyclesSteps.SIDE_B;

        ShortCyclesSteps.markSide(machine, vertices, sides, side, waiting);
        tentative.detach(cut, side);
        tentative.accept();
    }

    private int countOnly(Ints sides, int side) {
        try (Ints only = machine.ints(vertices)) {
            ShortCyclesSteps.markSide(machine, vertices, sides, side, only);
            return Compaction.count(machine, only, vertices);
        }
    }
}
