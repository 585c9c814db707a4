package dev.lockstep.opencl.internal;

import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import org.jspecify.annotations.Nullable;

/** The few POSIX calls that living with a driver takes. Nothing may touch this class on Windows. */
final class Libc {
    static {
        Native.register(Libc.class, NativeLibrary.getInstance(Platform.C_LIBRARY_NAME));
    }

    private Libc() {}

    static native int sigaction(int signal, byte @Nullable [] action, byte @Nullable [] previous);

    static native Pointer mmap(@Nullable Pointer address, long length, int protection, int flags, int file, long at);

    static native int munmap(Pointer address, long length);

    static native int madvise(Pointer address, long length, int advice);
}
