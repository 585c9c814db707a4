package dev.lockstep.internal.runtime;

import dev.lockstep.DeviceInfo.Kind;
import dev.lockstep.core.internal.machine.Workload;

/**
 * Estimates the seconds that a started OpenCL device saves over {@code cpu}. The figures for GPUs are orders of
 * magnitude, and none is measured.
 */
final class DeviceSavings {
    /** Loading a driver, making a context and fetching compiled programs. */
    static final double START_SECONDS = 0.5;

    /** An OpenCL CPU device mostly saves the JIT's warm-up, so more threads do not change this. */
    private static final double CPU_DEVICE_SAVES_AN_ACCESS = 1e-9;

    /** Below so many accesses a job is mostly waits for a CPU driver's threads, and {@code cpu} has none of those. */
    private static final double ACCESSES_THAT_REPAY_WAITS = 2e7;

    private static final double THREAD_SECONDS_AN_ACCESS = 4e-9;

    /** A GPU is quick only in that many work-items wait for memory at once. */
    private static final double ITEM_SECONDS_AN_ACCESS = 5e-7;

    private static final double ITEMS_A_LANE = 4;
    private static final double LANES_OF_THE_BEST_GPU = 32_768;
    private static final double UPLOAD_BYTES_A_SECOND = 8e9;

    /** A wait for the device, with the few launches that lead up to it. */
    private static final double ROUND_TRIP_SECONDS = 1e-4;

    private DeviceSavings() {}

    static double on(Device device, Workload job, int threads) {
        return device.kind() == Kind.GPU ? onGpu(device.lanes(), job, threads) : onCpuDevice(job);
    }

    /** Returns the most that any device could save, which can be told without loading a driver. */
    static double atBest(Workload job, int threads, boolean mayHaveGpu) {
        return Math.max(onCpuDevice(job), mayHaveGpu ? onGpu(LANES_OF_THE_BEST_GPU, job, threads) : 0);
    }

    /** Copying an input that is read about once would cost what the device saves, and double the memory. */
    private static double onCpuDevice(Workload job) {
        boolean large = job.accesses() >= ACCESSES_THAT_REPAY_WAITS && job.accesses() > job.uploadBytes();
        return large ? job.accesses() * CPU_DEVICE_SAVES_AN_ACCESS : 0;
    }

    private static double onGpu(double lanes, Workload job, int threads) {
        double width = Math.max(1, job.width());
        double onCpu = job.accesses() * THREAD_SECONDS_AN_ACCESS / Math.min(width, threads);
        double onGpu = job.accesses() * ITEM_SECONDS_AN_ACCESS / Math.min(width, lanes * ITEMS_A_LANE)
                + job.uploadBytes() / UPLOAD_BYTES_A_SECOND
                + (1 + job.roundTrips()) * ROUND_TRIP_SECONDS;
        return Math.max(0, onCpu - onGpu);
    }
}
