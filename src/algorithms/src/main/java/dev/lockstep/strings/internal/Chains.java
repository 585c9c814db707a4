package dev.lockstep.strings.internal;

import dev.lockstep.internal.primitives.Buffers;
import dev.lockstep.internal.primitives.Compaction;
import dev.lockstep.internal.primitives.PointerJumping;
import dev.lockstep.internal.steps.strings.ChainsSteps;
import dev.lockstep.internal.steps.strings.LevelsSteps;
import dev.lockstep.steps.Ints;
import dev.lockstep.steps.Machine;

/** Paths on slots that grow by many joins at once, as {@code kernels/strings/chains.cl} describes. */
record Chains(Ints end, Ints partner, Ints nodeOf) {
    /** Starts with each string as a path of its own. */
    static Chains of(Machine machine, Ints ports) {
        int slots = ports.length();
        Ints end = machine.ints(slots);
        try (Ints slotOf = machine.ints(slots)) {
            Buffers.invert(machine, ports, slotOf);
            LevelsSteps.findOtherEnds(machine, slots, ports, slotOf, end);
        }
        return new Chains(end, Buffers.ints(machine, slots, -1), Buffers.ints(machine, slots, 0));
    }

    /**
     * Brings the ends up to date with the slots just joined, and returns the lowest slot of each cycle. The ends then
     * describe the cycle as opened there, though the join is still to be taken out of {@code partner}.
     */
    Ints settle(Machine machine, Ints joined) {
        ChainsSteps.walkChains(machine, joined.length(), joined, partner, end, nodeOf);
        ChainsSteps.dropWalked(machine, joined.length(), nodeOf, joined);
        Ints nodes = Compaction.values(machine, joined, joined.length());
        int count = nodes.length();
        if (count == 0) {
            return nodes;
        }
        Ints next = machine.ints(count);
        Ints label = machine.ints(count);
        Buffers.invert(machine, nodes, nodeOf);
        ChainsSteps.linkNodes(machine, count, nodes, partner, end, nodeOf, next, label);
        PointerJumping.leastAhead(machine, next, label, count / 2);
        Ints opened = machine.ints(count);
        ChainsSteps.settleNodes(machine, count, nodes, partner, nodeOf, label, end, opened);
        return Compaction.values(machine, opened, count);
    }
}
