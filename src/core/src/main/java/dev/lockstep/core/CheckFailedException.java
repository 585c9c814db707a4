package dev.lockstep.core;

import org.jspecify.annotations.Nullable;

/** A checker rejected an answer, or the simulator caught a step breaking a rule or the requested model. */
public final class CheckFailedException extends LockstepException {
    private static final long serialVersionUID = 1L;

    /** Reports the failure in one line. */
    public CheckFailedException(String message) {
        super(message, null);
    }

    /** Reports a failure that another exception revealed. */
    public CheckFailedException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
