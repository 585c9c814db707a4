package dev.lockstep.opencl.internal;

/**
 * Sizes the pieces of one kernel's launches, because a GPU that drives a display kills a launch after a few seconds.
 * What a processor costs is unknown, so pieces start just large enough to fill the device, and grow while they prove
 * short.
 */
final class LaunchSizer {
    private static final long SHORT_NANOS = 25_000_000;
    private static final long LONG_NANOS = 200_000_000;
    private static final int GROWTH = 4;

    private final int least;
    private final int most;
    private int piece;

    LaunchSizer(int least, int most) {
        this.least = least;
        this.most = Math.max(least, most);
        this.piece = least;
    }

    static LaunchSizer unlimited() {
        return new LaunchSizer(Integer.MAX_VALUE, Integer.MAX_VALUE);
    }

    /** Returns the most processors to launch at once. */
    int piece() {
        return piece;
    }

    /** Learns from the time of a whole piece. */
    void took(long nanos) {
        if (nanos < SHORT_NANOS) {
            piece = (int) Math.min(most, (long) piece * GROWTH);
        } else if (nanos > LONG_NANOS) {
            piece = Math.max(least, piece / GROWTH);
        }
    }

    /** Starts again, as another input may make each processor far slower. */
    void forget() {
        piece = least;
    }
}
