package dev.lockstep.core;

import org.jspecify.annotations.Nullable;

/** A job needs more memory or work than it may have. */
public final class ResourceLimitException extends LockstepException {
    private static final long serialVersionUID = 1L;

    /** Reports the failure in one line. */
    public ResourceLimitException(String message) {
        super(message, null);
    }

    /** Reports a failure that another exception revealed. */
    public ResourceLimitException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
