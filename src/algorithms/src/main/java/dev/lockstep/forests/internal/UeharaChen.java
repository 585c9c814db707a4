package dev.lockstep.forests.internal;

import dev.lockstep.core.internal.machine.Backend;
import dev.lockstep.independent.internal.ConflictGraph;
import dev.lockstep.independent.internal.Luby;
import dev.lockstep.internal.primitives.Buffers;
import dev.lockstep.internal.steps.forests.GrowSteps;
import dev.lockstep.internal.steps.independent.Adjacency;
import dev.lockstep.internal.steps.independent.MembersSteps;
import dev.lockstep.steps.Ints;
import dev.lockstep.steps.Machine;
import dev.lockstep.steps.Scope;

/** Uehara and Chen's Algorithms 1 and 2, and section 3.3. {@code rowOf} is the vertex of each entry of the rows. */
final class UeharaChen {
    private UeharaChen() {}

    /** Algorithm 1: returns a forest X such that every vertex that could join it has two neighbours in it. */
    static GrowingForest reduce(Machine machine, Adjacency rows, Ints rowOf, Luby luby) {
        GrowingForest forest =
                GrowingForest.of(machine, rows, Buffers.bytes(machine, rows.vertices(), MembersSteps.UNDECIDED));
        try (Scope scope = machine.scope()) {
            luby.findMaximalSet( // 1
                    ConflictGraph.of(machine, rows, rowOf),
                    chosen -> MembersSteps.admitChosen(
                            machine, rows.vertices(), chosen, forest.cells().state()));
        }
        for (int pass = 0; pass < 2; pass++) {
            try (Scope scope = machine.scope()) {
                ConflictGraph conflicts = forest.conflicts(rowOf, forest.candidates(rowOf, 1)); // 2.1, 2.2
                // Each path has one vertex of step 1, the only anchor it can have, so joins never meet.
                luby.findMaximalSet(conflicts, chosen -> forest.join(conflicts, chosen)); // 2.3, 2.4
            }
        }
        return forest;
    }

    /** Algorithm 2: constant time a round, and O(log n) rounds expected. */
    static void completeAtRandom(GrowingForest forest, Ints rowOf, Luby luby, long seed) {
        Machine machine = forest.machine();
        ConflictGraph conflicts = forest.conflicts(rowOf, forest.candidates(rowOf, 2)); // 1
        for (int round = 0; luby.startRound(conflicts); round++) {
            Backend.of(machine).round(() -> forest.observe(conflicts));
            try (Ints chosen = luby.choose(conflicts)) { // 2.1.1
                GrowSteps.keepBetweenSelected( // 2.1.2, 2.1.3
                        machine,
                        forest.vertices(),
                        conflicts.anchors(),
                        forest.cells().end(),
                        seed,
                        round,
                        chosen);
                forest.join(conflicts, chosen); // 2.2, 2.3.1
                forest.removeAfter(conflicts, chosen); // 2.3.2 to 2.3.4
            }
        }
    }

    /** Section 3.3. A round gains by vertices as well as edges, since the potential can be 0 while vertices remain. */
    static void completeBySearch(GrowingForest forest, Ints rowOf, Luby luby) {
        Machine machine = forest.machine();
        ConflictGraph conflicts = forest.conflicts(rowOf, forest.candidates(rowOf, 2)); // 1
        TentativeMembers tentative = TentativeMembers.of(forest);
        while (luby.startRound(conflicts)) {
            Backend.of(machine).round(() -> forest.observe(conflicts));
            try (Scope scope = machine.scope()) {
                tentative.attach(conflicts, luby.choose(conflicts)); // 2.1.1
                Ints halves = tentative.splitAtCycles(); // 2.1.2'
                tentative.keepBetterLane(conflicts, halves); // 2.1.3'
                tentative.accept(); // 2.2, 2.3.1
                forest.removeAfter(conflicts, halves); // 2.3.2 to 2.3.4
            }
        }
    }
}
