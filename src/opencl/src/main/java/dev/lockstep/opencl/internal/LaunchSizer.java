package dev.lockstep.opencl.internal;

/**
 * Sizes the pieces of one kernel's launches. What a processor costs is unknown, so pieces start just large enough to
 * fill the device, and follow the measured times from there. No measurement foretells that late processors cost far
 * more than early ones, so only the upper limit guards against that.
 */
final class LaunchSizer {
    /** The expected time of a piece that must be waited for. */
    static final long UNKNOWN = 1_000_000_000;

    private static final int GROWTH = 8;
    private static final int FAR_TOO_LONG = 2;

    private final int least;
    private final int first;
    private final int most;
    private final long targetNanos;
    private int piece;
    private int lastProcessors;
    private long lastNanos;

    LaunchSizer(int least, int first, int most, long targetNanos) {
        this.least = least;
        this.most = Math.max(least, most);
        this.first = Math.max(least, Math.min(first, most));
        this.targetNanos = targetNanos;
        this.piece = this.first;
    }

    /** Returns the most processors to launch at once. */
    int piece() {
        return piece;
    }

    /** Guesses the time of so many processors. A piece that may yet grow is {@link #UNKNOWN}. */
    long expectedNanos(int processors) {
        if (lastProcessors == 0 || (processors == piece && piece < most)) {
            return UNKNOWN;
        }
        return (long) Math.min(UNKNOWN, (double) lastNanos * Math.max(1, (double) processors / lastProcessors));
    }

    void took(int processors, long nanos) {
        lastProcessors = processors;
        lastNanos = nanos;
        double fitting = processors * Math.min(GROWTH, (double) targetNanos / (double) Math.max(1, nanos));
        double next = nanos > targetNanos ? Math.min(piece, fitting) : Math.max(piece, fitting);
        // A piece that leaves a GPU partly idle is hardly quicker, so only a launch far too long justifies one.
        int floor = nanos > FAR_TOO_LONG * targetNanos ? least : Math.min(piece, first);
        piece = (int) Math.max(floor, Math.min(most, next));
    }

    /** Learns the time of several launches that included one of this kernel, any of which may be the slow one. */
    void sharedTime(long nanos) {
        if (nanos > targetNanos) {
            lastProcessors = 0;
        }
    }

    /** Starts again, as another input may make each processor far slower. */
    void forget() {
        piece = first;
        lastProcessors = 0;
    }
}
