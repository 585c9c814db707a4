package dev.lockstep.internal.primitives;

import dev.lockstep.core.internal.machine.Ints;
import dev.lockstep.core.internal.machine.Machine;
import dev.lockstep.internal.steps.primitives.JumpSteps;

/** Pointer jumping in place: CREW, O(log n) time with n processors. */
public final class PointerJumping {
    private PointerJumping() {}

    /**
     * Replaces each parent by the root and each distance by the sum up to the root, in a forest no deeper than
     * {@code depth} whose roots point to themselves and have distance 0.
     */
    public static void toRoots(Machine machine, Ints parent, Ints distance, int depth) {
        int nodes = parent.length();
        try (Ints otherParent = machine.ints(nodes);
                Ints otherDistance = machine.ints(nodes)) {
            for (long reach = 1; reach < depth; reach *= 4) {
                JumpSteps.jumpToRoots(machine, nodes, parent, distance, otherParent, otherDistance);
                JumpSteps.jumpToRoots(machine, nodes, otherParent, otherDistance, parent, distance);
            }
        }
    }

    /**
     * Replaces each label by the least one from its node onwards, on lists that end in -1 or are cycles, of at most
     * {@code longest} nodes. Afterwards {@code next} is -1 exactly for the nodes that are on no cycle.
     */
    public static void leastAhead(Machine machine, Ints next, Ints label, int longest) {
        int nodes = next.length();
        try (Ints otherNext = machine.ints(nodes);
                Ints otherLabel = machine.ints(nodes)) {
            for (long reach = 1; reach < longest; reach *= 4) {
                JumpSteps.jumpWithLeast(machine, nodes, next, label, otherNext, otherLabel);
                JumpSteps.jumpWithLeast(machine, nodes, otherNext, otherLabel, next, label);
            }
        }
    }
}
