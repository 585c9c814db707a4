package dev.lockstep.paths.internal;

import dev.lockstep.core.internal.Sizes;
import dev.lockstep.core.internal.machine.Ints;
import dev.lockstep.core.internal.machine.Longs;
import dev.lockstep.core.internal.machine.Machine;
import dev.lockstep.core.internal.machine.Scope;
import dev.lockstep.internal.primitives.Buffers;
import dev.lockstep.internal.primitives.RadixSort;
import dev.lockstep.internal.steps.paths.ContractSteps;
import dev.lockstep.internal.steps.paths.PathState;

/** One round of Chen's Algorithm 1, with the derandomized matching as its subroutine. */
final class MatchingPaths {
    private static final int BYTES_PER_ARC = 28;

    private MatchingPaths() {}

    static double bytesNeeded(double nodes, double arcs) {
        return DerandomizedPaths.bytesNeeded(nodes, arcs) + BYTES_PER_ARC * arcs;
    }

    /** Runs on freshly pruned arcs. */
    static void round(Machine machine, PathState state, LiveArcs arcs) {
        int count = arcs.count();
        int bits = Sizes.ceilLog2(state.end().length());
        try (Scope scope = machine.scope()) {
            Longs keys = machine.longs(count);
            Ints order = Buffers.numbered(machine, count);
            ContractSteps.keyByPaths(machine, count, arcs.tails(), arcs.heads(), state.end(), bits, keys);
            RadixSort.sort(machine, keys, order, count, 2 * bits);
            Ints pathTails = machine.ints(count);
            Ints pathHeads = machine.ints(count);
            ContractSteps.listPathArcs(machine, count, keys, bits, pathTails, pathHeads);

            PathState matching = PathStates.onVertices(machine, state.end().length(), 1);
            LiveArcs pathArcs = new LiveArcs(machine, matching, pathTails, pathHeads);
            while (pathArcs.prune()) {
                DerandomizedPaths.round(machine, matching, pathArcs);
            }
            ContractSteps.joinMatchedPaths(
                    machine, count, state, keys, bits, order, arcs.tails(), arcs.heads(), matching.link());
        }
    }
}
