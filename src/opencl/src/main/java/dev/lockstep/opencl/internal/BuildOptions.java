package dev.lockstep.opencl.internal;

/** The compiler options of a program, with the macros that {@code kernels/device.h} describes. */
public final class BuildOptions {
    /** The least that OpenCL 1.2 promises, and enough for several groups on a compute unit. */
    public static final int MOST_LOCAL_BYTES = 32_768;

    static final String PLAIN = "-cl-std=CL1.2 -w";

    private BuildOptions() {}

    public static String forGpuTuning(int groupSize, long localBytes) {
        return PLAIN + " -DGROUP_SIZE=" + groupSize + " -DLOCAL_BYTES=" + localBytes;
    }

    static String forCpuTuning(OpenClDevice device) {
        return PLAIN + (device.isPocl() && device.isCpu() ? " -DCPU_TUNING -DPOCL_CPU" : " -DCPU_TUNING");
    }
}
