package dev.lockstep.strings.internal;

import dev.lockstep.core.internal.machine.Ints;
import dev.lockstep.core.internal.machine.Machine;
import dev.lockstep.internal.primitives.Buffers;
import dev.lockstep.internal.steps.paths.PathState;
import dev.lockstep.internal.steps.strings.GreedySteps;
import dev.lockstep.internal.steps.strings.SortedPorts;
import dev.lockstep.paths.internal.PathStates;

/** The papers' GREEDY, as a step for one processor, so that the simulator counts it like the others. */
final class SequentialGreedy {
    private static final int SEARCHES_PER_LAUNCH = 1 << 18;

    private SequentialGreedy() {}

    static Joins join(Machine machine, Dictionary dictionary, int longestOverlap) {
        SortedPorts sorted = dictionary.sorted();
        int slots = sorted.slots();
        PathState paths = PathStates.onPorts(machine, slots / 2, PathStates.UNLIMITED);
        Ints overlap = Buffers.ints(machine, slots, 0);
        int levelsPerLaunch = Math.max(1, SEARCHES_PER_LAUNCH / slots);
        try (Ints skip = Buffers.numbered(machine, slots + 1)) {
            for (int top = longestOverlap; top > 0; top -= levelsPerLaunch) {
                int bottom = Math.max(1, top - levelsPerLaunch + 1);
                GreedySteps.joinGreedily(machine, 1, paths, sorted, dictionary.index(), top, bottom, skip, overlap);
            }
        }
        return new Joins(paths.link(), overlap);
    }
}
