package dev.lockstep.forests.internal;

import dev.lockstep.independent.internal.ConflictGraph;
import dev.lockstep.internal.primitives.Buffers;
import dev.lockstep.internal.primitives.Compaction;
import dev.lockstep.internal.primitives.PointerJumping;
import dev.lockstep.internal.steps.forests.TentativeSteps;
import dev.lockstep.internal.steps.forests.TrialState;
import dev.lockstep.steps.Ints;
import dev.lockstep.steps.Machine;
import dev.lockstep.steps.Scope;

/** Vertices that are attached to a forest but may close cycles, and may be taken back, as in {@code tentative.h}. */
record TentativeMembers(Machine machine, GrowingForest forest, TrialState state) {
    static TentativeMembers of(GrowingForest forest) {
        Machine machine = forest.machine();
        long ports = 2L * forest.vertices();
        return new TentativeMembers(
                machine,
                forest,
                new TrialState(
                        Buffers.ints(machine, forest.vertices(), -1),
                        Buffers.ints(machine, ports, -1),
                        machine.ints(ports)));
    }

    Ints place() {
        return state.place();
    }

    /** Attaches candidates of which no two conflict. */
    void attach(ConflictGraph conflicts, Ints chosen) {
        TentativeSteps.attachChosen(machine, forest.vertices(), forest.cells(), state, chosen, conflicts.anchors());
        TentativeSteps.linkWalks(machine, forest.vertices(), forest.cells().end(), state);
    }

    /** Returns two lanes: the least vertex on trial of each cycle, and the rest. It takes O(log n) time. */
    Ints splitAtCycles() {
        Ints lanes = Buffers.ints(machine, forest.vertices(), 0);
        try (Scope scope = machine.scope()) {
            Ints onTrial = Compaction.positions(machine, place(), forest.vertices());
            TentativeSteps.splitAtCycles(machine, onTrial.length(), onTrial, labels(onTrial), lanes);
        }
        return lanes;
    }

    /** Keeps the lane that settles more and takes back the other. Afterwards {@code lanes} holds 1 for those kept. */
    void keepBetterLane(ConflictGraph conflicts, Ints lanes) {
        try (Scope scope = machine.scope()) {
            long[] gains =
                    conflicts.weights().gains(conflicts.around(lanes, 2), 2).toArray();
            detach(lanes, gains[0] >= gains[1] ? TentativeSteps.ONE_A_CYCLE : TentativeSteps.THE_REST);
        }
    }

    void detach(Ints lanes, int lane) {
        TentativeSteps.detachLane(machine, forest.vertices(), forest.cells(), state, lane, lanes);
        TentativeSteps.linkWalks(machine, forest.vertices(), forest.cells().end(), state);
    }

    /** Makes the vertices on trial ordinary members, which they must be able to be. It takes O(log n) time. */
    void accept() {
        try (Scope scope = machine.scope()) {
            Ints onTrial = Compaction.positions(machine, place(), forest.vertices());
            Ints end = forest.cells().end();
            TentativeSteps.mendEnds(machine, onTrial.length(), state, onTrial, labels(onTrial), end);
        }
        Buffers.fill(machine, state.holder(), -1);
    }

    private Ints labels(Ints onTrial) {
        int count = onTrial.length();
        Ints next = machine.ints(2L * count);
        Ints label = machine.ints(2L * count);
        try (Ints nodeOf = machine.ints(2L * forest.vertices())) {
            TentativeSteps.numberPorts(machine, count, onTrial, nodeOf);
            TentativeSteps.chainWalks(machine, count, state, onTrial, nodeOf, next, label);
        }
        PointerJumping.leastAhead(machine, next, label, count);
        return label;
    }
}
