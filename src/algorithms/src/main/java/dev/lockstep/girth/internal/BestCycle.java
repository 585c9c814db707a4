package dev.lockstep.girth.internal;

import dev.lockstep.internal.primitives.Buffers;
import dev.lockstep.internal.primitives.Scan;
import dev.lockstep.internal.steps.girth.BreadthSteps;
import dev.lockstep.internal.steps.girth.RootsSteps;
import dev.lockstep.steps.Ints;
import dev.lockstep.steps.Longs;
import dev.lockstep.steps.Machine;

/** The length of the best cycle that some roots found, and its root. Shorter is better, and then the lower root. */
record BestCycle(long length, int root) {
    /** Longer than every walk that a search measures, and far from overflow. */
    static final long LONGEST = 1L << 62;

    static final long NO_CYCLE = BreadthSteps.NO_CYCLE;

    static final BestCycle NONE = upTo(LONGEST);

    /** Returns nothing, but such that only a cycle up to that length is better. */
    static BestCycle upTo(long length) {
        return new BestCycle(length, Integer.MAX_VALUE);
    }

    /** Returns the least of some lengths, with the first place that has it as the root. */
    static BestCycle leastOf(Machine machine, Longs lengths) {
        long least = Scan.reduce(machine, lengths, lengths.length(), Scan.Operation.LEAST);
        if (least == NO_CYCLE) {
            return NONE;
        }
        try (Ints place = Buffers.ints(machine, 1, Integer.MAX_VALUE)) {
            RootsSteps.leastPlace(machine, lengths.length(), lengths, least, place);
            return new BestCycle(least, place.get(0));
        }
    }

    boolean exists() {
        return root != Integer.MAX_VALUE;
    }

    boolean beats(BestCycle other) {
        return length != other.length ? length < other.length : root < other.root;
    }
}
