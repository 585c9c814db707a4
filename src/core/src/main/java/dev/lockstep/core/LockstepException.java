package dev.lockstep.core;

import org.jspecify.annotations.Nullable;

/** A failure that Lockstep can explain. Its message is one line, fit to show to a user. */
public abstract class LockstepException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    LockstepException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
