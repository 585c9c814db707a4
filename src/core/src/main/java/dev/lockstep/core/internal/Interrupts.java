package dev.lockstep.core.internal;

import dev.lockstep.core.CancelledException;

/** Lets long work on the host be stopped. */
public final class Interrupts {
    private Interrupts() {}

    /** Throws {@link CancelledException} if this thread is interrupted. It costs about one load. */
    public static void check() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancelledException();
        }
    }
}
