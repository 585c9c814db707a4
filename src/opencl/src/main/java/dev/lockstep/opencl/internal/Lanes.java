package dev.lockstep.opencl.internal;

import java.util.Locale;

/** How many work-items a GPU's compute unit advances in a cycle. OpenCL does not say, and each vendor's unit differs. */
public final class Lanes {
    private Lanes() {}

    /** Gives the figure of the vendor's recent designs, which is at most twice that of older ones. */
    public static int perComputeUnit(String vendor, String name) {
        String maker = vendor.toLowerCase(Locale.ROOT);
        if (maker.contains("nvidia") || maker.contains("apple")) {
            return 128;
        }
        if (maker.contains("amd") || maker.contains("advanced micro")) {
            // AMD's own driver names an RDNA chip gfx1NNN, and counts its compute units in pairs.
            return name.startsWith("gfx1") ? 128 : 64;
        }
        return maker.contains("intel") ? 8 : 32;
    }
}
