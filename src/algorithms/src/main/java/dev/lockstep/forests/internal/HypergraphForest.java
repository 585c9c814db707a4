package dev.lockstep.forests.internal;

import dev.lockstep.core.internal.machine.Ints;
import dev.lockstep.core.internal.machine.Machine;
import dev.lockstep.core.internal.machine.Scope;
import dev.lockstep.independent.internal.ConflictGraph;
import dev.lockstep.independent.internal.Luby;
import dev.lockstep.internal.primitives.Buffers;
import dev.lockstep.internal.primitives.Compaction;
import dev.lockstep.internal.steps.forests.CyclesSteps;

/** Uehara and Chen's Algorithm 3. Each turn of its loop at least halves the candidates W. */
final class HypergraphForest {
    private final Machine machine;
    private final Forest forest;
    private final int vertices;
    private final Ints rowOf;
    private final Luby luby;
    private final Trial trial;

    HypergraphForest(Forest forest, Ints rowOf, Luby luby) {
        this.machine = forest.machine();
        this.forest = forest;
        this.vertices = forest.vertices();
        this.rowOf = rowOf;
        this.luby = luby;
        this.trial = Trial.of(forest);
    }

    /** Makes the result of Algorithm 1 maximal, and returns the number of turns. */
    int complete() {
        Ints waiting = Buffers.ints(machine, vertices, 0);
        for (int turns = 0; ; turns++) {
            try (Scope scope = machine.scope()) {
                Forest.Candidates candidates = forest.candidates(rowOf, 2); // 1, 2.5
                CyclesSteps.keepWithin(machine, vertices, waiting, candidates.live());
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
        while (conflicts.startRound()) {
            machine.round(() -> forest.observe(conflicts));
            try (Scope scope = machine.scope()) {
                Ints chosen = luby.choose(conflicts);
                trial.attach(conflicts, chosen);
                Ints halves = machine.ints(vertices);
                CyclesSteps.splitAtShortCycles(
                        machine, vertices, chosen, forest.link(), forest.end(), trial.place(), halves);
                trial.keepBetterLane(conflicts, halves);
                forest.removeAfter(conflicts, halves);
                CyclesSteps.removeClosing(
                        machine,
                        vertices,
                        conflicts.anchors(),
                        forest.link(),
                        forest.end(),
                        trial.place(),
                        conflicts.live());
            }
        }
    }

    /** Opens each cycle on the side that fewer candidates touch, and leaves just those waiting. */
    private void breakCycles(Ints waiting) {
        Ints cut = Buffers.ints(machine, vertices, 0);
        Ints near = Buffers.ints(machine, vertices, 0);
        CyclesSteps.chooseCuts(
                machine, vertices, trial.splitAtCycles(), forest.link(), forest.end(), trial.place(), cut, near);

        Ints sides = Buffers.ints(machine, vertices, 0);
        CyclesSteps.gatherSides(
                machine, rowOf.length(), rowOf, forest.rows().targets(), near, waiting, trial.place(), sides);
        int onlyA = countOnly(sides, CyclesSteps.SIDE_A);
        int onlyB = countOnly(sides, CyclesSteps.SIDE_B);
        int side = onlyA <= onlyB ? CyclesSteps.SIDE_A : CyclesSteps.SIDE_B;

        CyclesSteps.markSide(machine, vertices, sides, side, waiting);
        trial.detach(cut, side);
        trial.accept();
    }

    private int countOnly(Ints sides, int side) {
        try (Ints only = machine.ints(vertices)) {
            CyclesSteps.markSide(machine, vertices, sides, side, only);
            return Compaction.count(machine, only, vertices);
        }
    }
}
