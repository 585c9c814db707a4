package dev.lockstep.opencl.internal;

import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import org.jocl.CL;

/** Loads JOCL's native code quietly and safely. */
final class Jocl {
    private static final String UNIQUE_NAMES = "uniqueLibraryNames";

    private Jocl() {}

    /** Looks for the loader as JOCL will, because JOCL reports its absence on the process's standard output. */
    static boolean hasLoader() {
        if (Platform.isLinux()) {
            return Libc.open("libOpenCL.so.1") != null || Libc.open("libOpenCL.so") != null;
        }
        try {
            NativeLibrary.getInstance("OpenCL");
            return true;
        } catch (UnsatisfiedLinkError missing) {
            return false;
        }
    }

    /** Without unique names, JOCL would load any file of its library's name that lies in the temporary folder. */
    static void load() {
        boolean chosenByHost = System.getProperty(UNIQUE_NAMES) != null;
        if (!chosenByHost) {
            System.setProperty(UNIQUE_NAMES, "true");
        }
        try {
            CL.stringFor_errorCode(CL.CL_SUCCESS);
        } finally {
            if (!chosenByHost) {
                System.clearProperty(UNIQUE_NAMES);
            }
        }
    }
}
