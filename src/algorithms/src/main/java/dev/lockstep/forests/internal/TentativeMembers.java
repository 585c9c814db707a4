package dev.lockstep.forests.internal;

import dev.lockstep.core.internal.machine.Ints;
import dev.lockstep.core.internal.machine.Machine;
import dev.lockstep.core.internal.machine.Scope;
import dev.lockstep.independent.internal.ConflictGraph;
import dev.lockstep.internal.primitives.Buffers;
import dev.lockstep.internal.primitives.Compaction;
import dev.lockstep.internal.primitives.PointerJumping;
import dev.lockstep.internal.steps.forests.TentativeSteps;

/** Vertices that are attached to a forest but may close cycles, and may be taken back, as in {@code tentative.h}. */
record TentativeMembers(Machine machine, GrowingForest forest, Ints place) {
    static TentativeMembers of(GrowingForest forest) {
        return new TentativeMembers(forest.machine(), forest, Buffers.ints(forest.machine(), forest.vertices(), -1));
    }

    /** Attaches candidates of which no two conflict. */
    void attach(ConflictGraph conflicts, Ints chosen) {
        TentativeSteps.attachChosen(machine, forest.vertices(), forest.cells(), chosen, conflicts.anchors(), place);
    }

    /** Returns two lanes: the least vertex on trial of each cycle, and the rest. It takes O(log n) time. */
    Ints splitAtCycles() {
        Ints lanes = Buffers.ints(machine, forest.vertices(), 0);
        try (Scope scope = machine.scope()) {
            Ints onTrial = Compaction.positions(machine, place, forest.vertices());
            TentativeSteps.splitAtCycles(machine, onTrial.length(), onTrial, labels(onTrial), lanes);
        }
        return lanes;
    }

    /** Keeps the lane that settles more and takes back the other. Afterwards {@code lanes} holds 1 for those kept. */
    void keepBetterLane(ConflictGraph conflicts, Ints lanes) {
        try (Scope scope = machine.scope()) {
            long[] gains = conflicts.weights().gains(conflicts.around(lanes), 2);
            detach(lanes, gains[0] >= gains[1] ? TentativeSteps.ONE_A_CYCLE : TentativeSteps.THE_REST);
        }
    }

    void detach(Ints lanes, int lane) {
        TentativeSteps.detachLane(machine, forest.vertices(), forest.cells(), lane, lanes, place);
    }

    /** Makes the vertices on trial ordinary members, which they must be able to be. It takes O(log n) time. */
    void accept() {
        try (Scope scope = machine.scope()) {
            Ints onTrial = Compaction.positions(machine, place, forest.vertices());
            TentativeSteps.mendEnds(
                    machine,
                    2 * onTrial.length(),
                    onTrial,
                    labels(onTrial),
                    forest.cells().end(),
                    place);
        }
    }

    private Ints labels(Ints onTrial) {
        int count = onTrial.length();
        Buffers.invert(machine, onTrial, place);
        Ints next = machine.ints(2L * count);
        Ints label = machine.ints(2L * count);
        TentativeSteps.chainWalks(machine, 2 * count, forest.cells(), onTrial, place, next, label);
        PointerJumping.leastAhead(machine, next, label, count);
        return label;
    }
}
