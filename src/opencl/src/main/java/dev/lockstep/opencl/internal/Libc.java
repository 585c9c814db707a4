package dev.lockstep.opencl.internal;

import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import org.jspecify.annotations.Nullable;

/** The few POSIX calls that living with a driver takes. Nothing may touch this class on Windows. */
final class Libc {
    private static final int RTLD_LAZY = 1;

    static {
        Native.register(Libc.class, NativeLibrary.getInstance(Platform.C_LIBRARY_NAME));
    }

    private Libc() {}

    /** Loads a library for good, or returns null. Before glibc 2.34 the function is not in libc itself. */
    static @Nullable Pointer open(String library) {
        return NativeLibrary.getProcess().getFunction("dlopen").invokePointer(new Object[] {library, RTLD_LAZY});
    }

    /** Finds a symbol in a library or in those it needs, or returns null. */
    static @Nullable Pointer find(Pointer library, String symbol) {
        return NativeLibrary.getProcess().getFunction("dlsym").invokePointer(new Object[] {library, symbol});
    }

    static native int setenv(String name, String value, int overwrite);

    static native int sigaction(int signal, byte @Nullable [] action, byte @Nullable [] previous);

    static native Pointer mmap(@Nullable Pointer address, long length, int protection, int flags, int file, long at);

    static native int munmap(Pointer address, long length);

    static native int madvise(Pointer address, long length, int advice);
}
