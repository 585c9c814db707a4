package dev.lockstep.opencl.internal;

import com.sun.jna.Platform;
import dev.lockstep.core.CancelledException;
import java.util.Arrays;
import java.util.concurrent.locks.ReentrantLock;

/**
 * Puts back the signal handlers that a driver replaces while it starts or compiles. PoCL and LLVM both do, and without
 * its own handlers the JVM no longer throws on a division by zero or a null pointer.
 */
final class SignalGuard implements AutoCloseable {
    private static final int SIGNALS = 32;
    private static final int ACTION_BYTES = 256;
    private static final int HANDLER_BYTES = 8;

    /** A guard that opened inside another thread's would save the driver's handlers. */
    private static final ReentrantLock ONE_AT_A_TIME = new ReentrantLock();

    private final byte[][] saved = new byte[Platform.isWindows() ? 0 : SIGNALS][];

    SignalGuard() {
        awaitTurn();
        try {
            for (int signal = 1; signal < saved.length; signal++) {
                saved[signal] = action(signal);
            }
        } catch (LinkageError noNativeAccess) {
            ONE_AT_A_TIME.unlock();
            throw noNativeAccess;
        }
    }

    /** Returns whether any handler had been replaced. */
    boolean restore() {
        boolean replaced = false;
        for (int signal = 1; signal < saved.length; signal++) {
            if (!Arrays.equals(saved[signal], 0, HANDLER_BYTES, action(signal), 0, HANDLER_BYTES)) {
                Libc.sigaction(signal, saved[signal], null);
                replaced = true;
            }
        }
        return replaced;
    }

    @Override
    public void close() {
        try {
            restore();
        } finally {
            ONE_AT_A_TIME.unlock();
        }
    }

    /** The guard may be with a compilation of many seconds, which an interrupted call has left behind. */
    private static void awaitTurn() {
        try {
            if (!ONE_AT_A_TIME.tryLock()) {
                ONE_AT_A_TIME.lockInterruptibly();
            }
        } catch (InterruptedException interrupt) {
            Thread.currentThread().interrupt();
            throw new CancelledException();
        }
    }

    private static byte[] action(int signal) {
        byte[] action = new byte[ACTION_BYTES];
        Libc.sigaction(signal, null, action);
        return action;
    }
}
