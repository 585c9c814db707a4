package dev.lockstep.core.internal;

import dev.lockstep.core.ResourceLimitException;

/** Marks the limits that a larger Java heap would lift, so that a program can say how to get one. */
public final class Heap {
    private Heap() {}

    /** Returns a refusal of work that would not fit. Like one of work that did not, it has an error as its cause. */
    public static ResourceLimitException tooSmall(String message) {
        return new ResourceLimitException(message, new OutOfMemoryError("foreseen"));
    }

    public static boolean isCauseOf(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof OutOfMemoryError) {
                return true;
            }
        }
        return false;
    }
}
