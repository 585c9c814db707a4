package dev.lockstep.core;

import org.jspecify.annotations.Nullable;

/** A device is missing, or its driver failed. */
public final class DeviceException extends LockstepException {
    private static final long serialVersionUID = 1L;

    /** Reports the failure in one line. */
    public DeviceException(String message) {
        super(message, null);
    }

    /** Reports a failure that another exception revealed. */
    public DeviceException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
