package dev.lockstep.strings.internal;

import dev.lockstep.core.internal.machine.Backend;
import dev.lockstep.internal.primitives.Buffers;
import dev.lockstep.internal.steps.paths.PathState;
import dev.lockstep.internal.steps.strings.GreedySteps;
import dev.lockstep.internal.steps.strings.SortedPorts;
import dev.lockstep.paths.internal.PathStates;
import dev.lockstep.steps.Ints;
import dev.lockstep.steps.Machine;

/** The papers' GREEDY, as a step for one processor, so that the simulator counts it like the others. */
final class SequentialGreedy {
    private static final int SEARCHES_PER_LAUNCH = 1 << 18;
    private static final int ACCESSES_PER_SEARCH = 32;

    private SequentialGreedy() {}

    static Joins join(Machine machine, Dictionary dictionary, int longestOverlap) {
        SortedPorts sorted = dictionary.sorted();
        int slots = sorted.slots();
        PathState paths = PathStates.onPorts(machine, slots / 2, PathStates.UNLIMITED);
        Ints overlap = Buffers.ints(machine, slots, 0);
        int searches = Math.max(1, Backend.of(machine).quota(1) / ACCESSES_PER_SEARCH);
        int levelsPerLaunch = Math.max(1, Math.min(searches, SEARCHES_PER_LAUNCH) / slots);
        try (Ints skip = Buffers.numbered(machine, slots + 1)) {
            for (int top = longestOverlap; top > 0; top -= levelsPerLaunch) {
                int bottom = Math.max(1, top - levelsPerLaunch + 1);
                for (int to = 0; to < slots; ) {
                    int from = to;
                    to += Math.min(searches, slots - from);
                    GreedySteps.joinGreedily(
                            machine, 1, paths, sorted, dictionary.index(), top, bottom, from, to, skip, overlap);
                    Backend.of(machine)
                            .progress((long) (longestOverlap - bottom) * slots + to, (long) longestOverlap * slots);
                }
            }
        }
        return new Joins(paths.link(), overlap);
    }
}
