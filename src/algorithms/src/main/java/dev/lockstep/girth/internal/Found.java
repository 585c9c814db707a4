package dev.lockstep.girth.internal;

import dev.lockstep.internal.steps.girth.BreadthSteps;

/** The best that some roots found. Shorter is better, and then the lower root. */
record Found(long length, int root) {
    /** Longer than every walk that a search measures, and far from overflow. */
    static final long LONGEST = 1L << 62;

    static final long NO_CYCLE = BreadthSteps.NO_CYCLE;

    static final Found NOTHING = upTo(LONGEST);

    /** Returns nothing, but such that only a cycle up to that length is better. */
    static Found upTo(long length) {
        return new Found(length, Integer.MAX_VALUE);
    }

    boolean exists() {
        return root != Integer.MAX_VALUE;
    }

    boolean beats(Found other) {
        return length != other.length ? length < other.length : root < other.root;
    }
}
