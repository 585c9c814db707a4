package dev.lockstep.core;

/**
 * The calling thread was interrupted, so the call ended without an answer. The thread's interrupt status stays set. Once
 * it is cleared, as by {@link Thread#interrupted}, the same {@code Lockstep} takes further calls.
 */
public final class CancelledException extends LockstepException {
    private static final long serialVersionUID = 1L;

    /** Reports an interrupt. */
    public CancelledException() {
        super("interrupted", null);
    }
}
