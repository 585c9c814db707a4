package dev.lockstep.core.internal;

import dev.lockstep.core.CancelledException;

/** Lets long work on the host be stopped. */
public final class Interrupts {
    private Interrupts() {}

    /** Throws {@link CancelledException} if this thread is interrupted. It costs about one load. */
    public static void check() {
        check(Thread.currentThread());
    }

    /** The same for a thread that works for the caller. */
    public static void check(Thread caller) {
        if (caller.isInterrupted()) {
            throw new CancelledException();
        }
    }
}
