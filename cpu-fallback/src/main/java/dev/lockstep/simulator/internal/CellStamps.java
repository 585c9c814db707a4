package dev.lockstep.simulator.internal;

/**
 * What the simulator remembers of a cell, in one word: a stamp above some flags. Stamps only grow, so old notes need no
 * clearing. While a launch runs, each processor has a stamp, and a cell holds that of the first to touch it. One is
 * enough: processors may share a cell only if they all read it, or all write it alike.
 */
final class CellStamps {
    /** The low bits hold the {@link Access} by which the cell was first written in this launch, or 0. */
    static final int WRITTEN = 7;

    static final int READ = 1 << 3;
    /** The first writer wrote two values or in two ways, after which nobody else may write. */
    static final int MIXED = 1 << 4;
    /** The only flag that outlasts a launch. */
    static final int INITIALISED = 1 << 5;

    private static final int STAMP_SHIFT = 6;

    private CellStamps() {}

    static long stamp(long notes) {
        return notes >>> STAMP_SHIFT;
    }

    /** Returns notes with a new stamp and no flags but the lasting one. */
    static long restamped(long notes, long stamp) {
        return stamp << STAMP_SHIFT | notes & INITIALISED;
    }
}
