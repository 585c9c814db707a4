package dev.lockstep.internal.primitives;

import dev.lockstep.core.internal.machine.Backend;
import dev.lockstep.internal.steps.primitives.JumpSteps;
import dev.lockstep.steps.Ints;
import dev.lockstep.steps.Machine;
import dev.lockstep.steps.Scope;

/** Pointer jumping in place: O(log n) time with n processors, CREW on forests and EREW on lists. */
public final class PointerJumping {
    /** With fewer nodes, asking whether a jump changed anything takes longer than the jumps that it could save. */
    private static final int WORTH_WATCHING = 16_384;

    private interface Jump {
        void launch(
                Machine machine,
                int nodes,
                Ints pointers,
                Ints values,
                Ints nextPointers,
                Ints nextValues,
                int stamp,
                Ints progress);
    }

    private PointerJumping() {}

    /**
     * Replaces each parent by the root and each distance by the sum up to the root, in a forest no deeper than
     * {@code depth} whose roots point to themselves and have distance 0.
     */
    public static void toRoots(Machine machine, Ints parent, Ints distance, int depth) {
        repeat(machine, JumpSteps::jumpToRoots, parent, distance, depth);
    }

    /**
     * Replaces each label by the least one from its node onwards, on lists that end in -1 or are cycles, of at most
     * {@code longest} nodes. Afterwards {@code next} is -1 exactly for the nodes that are on no cycle; its other values
     * depend on the machine.
     */
    public static void leastAhead(Machine machine, Ints next, Ints label, int longest) {
        repeat(machine, JumpSteps::jumpWithLeast, next, label, longest);
    }

    /** A real machine stops once nothing changes. On a PRAM that takes a concurrent write, so it makes every jump. */
    private static void repeat(Machine machine, Jump jump, Ints pointers, Ints values, int longest) {
        int nodes = pointers.length();
        boolean watch = !Backend.of(machine).isPram() && nodes >= WORTH_WATCHING;
        try (Scope scope = machine.scope()) {
            Ints otherPointers = machine.ints(nodes);
            Ints otherValues = machine.ints(nodes);
            Ints progress = watch ? Buffers.ints(machine, 1, 0) : machine.ints(1);
            for (int round = 1; 1L << 2 * (round - 1) < longest; round++) {
                jump.launch(machine, nodes, pointers, values, otherPointers, otherValues, 0, progress);
                jump.launch(machine, nodes, otherPointers, otherValues, pointers, values, watch ? round : 0, progress);
                if (watch && progress.get(0) != round) {
                    return;
                }
            }
        }
    }
}
