package dev.lockstep.paths.internal;

import dev.lockstep.core.Cost.WriteRule;
import dev.lockstep.core.internal.Sizes;
import dev.lockstep.internal.primitives.Buffers;
import dev.lockstep.internal.primitives.Compaction;
import dev.lockstep.internal.primitives.Groups;
import dev.lockstep.internal.primitives.RadixSort;
import dev.lockstep.internal.steps.paths.ContractSteps;
import dev.lockstep.internal.steps.paths.PathState;
import dev.lockstep.steps.Ints;
import dev.lockstep.steps.Longs;
import dev.lockstep.steps.Machine;
import dev.lockstep.steps.Scope;

/** One round of Chen's Algorithm 1, with the derandomized matching as its subroutine. */
final class MatchingPaths {
    private static final int BYTES_PER_ARC = 32;

    private MatchingPaths() {}

    static double bytesNeeded(double nodes, double arcs) {
        return DerandomizedPaths.bytesNeeded(nodes, arcs) + BYTES_PER_ARC * arcs;
    }

    /** Runs on freshly pruned arcs. */
    static void round(Machine machine, PathState state, LiveArcs arcs) {
        int count = arcs.count();
        int bits = Sizes.ceilLog2(state.end().length());
        try (Scope scope = machine.scope()) {
            Ints order = Buffers.numbered(machine, count);
            Ints allTails = machine.ints(count);
            Ints allHeads = machine.ints(count);
            try (Scope sorting = machine.scope()) {
                Longs keys = machine.longs(count);
                try (Ints tailEnd = arcs.byTail().spread(state.end());
                        Ints headEnd = arcs.byHead().spread(state.end())) {
                    ContractSteps.keyByPaths(machine, count, arcs.tails(), arcs.heads(), tailEnd, headEnd, bits, keys);
                }
                RadixSort.sort(machine, keys, order, count, 2 * bits);
                ContractSteps.listPathArcs(machine, count, keys, bits, allTails, allHeads);
            }
            Ints distinct = Compaction.positions(machine, allTails, count);
            Ints pathTails = narrow(machine, allTails, distinct);
            Ints pathHeads = narrow(machine, allHeads, distinct);
            Ints standsFor = narrow(machine, order, distinct);
            distinct.close();
            Ints mate = match(machine, state.end().length(), pathTails, pathHeads);
            Ints tailMate =
                    Groups.ofRuns(machine, pathTails, WriteRule.EXCLUSIVE).spread(mate);
            ContractSteps.joinMatchedPaths(
                    machine, pathTails.length(), state, tailMate, pathHeads, standsFor, arcs.tails(), arcs.heads());
        }
    }

    /**
     * Step 2.2, in O(log² n) time with O(n + m) processors. The matching is maximal unless the sample points fall short.
     * Rounding then brings it within a constant factor of a largest one, which is all that Lemma 2 uses.
     */
    private static Ints match(Machine machine, int paths, Ints tails, Ints heads) {
        Ints mate = machine.ints(paths);
        try (Scope scope = machine.scope()) {
            PathState matching = PathStates.onVertices(machine, paths, 1);
            LiveArcs arcs = LiveArcs.copyOf(machine, matching, tails, heads).onAnyModel();
            while (arcs.prune()) {
                if (!DerandomizedPaths.tryRound(machine, matching, arcs)) {
                    DerandomizedPaths.matchByRounding(machine, matching, arcs);
                    break;
                }
            }
            ContractSteps.listMates(machine, paths, matching.link(), mate);
        }
        return mate;
    }

    private static Ints narrow(Machine machine, Ints all, Ints kept) {
        try (all) {
            return Buffers.gather(machine, all, kept);
        }
    }
}
