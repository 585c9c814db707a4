package dev.lockstep.opencl.internal;

import com.sun.jna.Function;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import java.io.File;

/**
 * Keeps PoCL from taking the JVM's signal handlers at all. Putting them back afterwards is not enough while other
 * threads run: one may divide by zero unnoticed, and a safepoint makes LLVM delete the files that it is compiling.
 */
final class Pocl {
    /** {@code llvm::sys::SetInterruptFunction}, which makes LLVM install its handlers unless it believes it has. */
    private static final String INSTALL_HANDLERS = "_ZN4llvm3sys20SetInterruptFunctionEPFvvE";

    private static final int MOST_ATTEMPTS = 20;

    private Pocl() {}

    /** Must precede the first OpenCL call. */
    static void disarm() {
        if (!Platform.isLinux()) {
            return;
        }
        for (String driver : Installation.drivers(new File("/"), System.getenv())) {
            Pointer library = driver.contains("pocl") ? Libc.open(driver) : null;
            Pointer install = library == null ? null : Libc.find(library, INSTALL_HANDLERS);
            if (install != null) {
                Libc.setenv("POCL_SIGFPE_HANDLER", "0", 0);
                spend(Function.getFunction(install));
            }
        }
    }

    /** Lets LLVM have the handlers for an instant. If a signal comes just then, it gives them up and will try again. */
    private static void spend(Function install) {
        for (int attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
            try (SignalGuard guard = new SignalGuard()) {
                install.invokeVoid(new Object[] {null});
                if (!guard.restore() && attempt > 0) {
                    return;
                }
            }
        }
    }
}
