package dev.lockstep.opencl.internal;

import dev.lockstep.core.internal.machine.RunCounters;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.jocl.CL;
import org.jocl.Pointer;
import org.jocl.Sizeof;
import org.jocl.cl_kernel;
import org.jocl.cl_program;

/** A kernel that remembers its arguments, so that a launch sets only those that changed. One machine owns it. */
final class Kernel {
    /** PoCL compiles a kernel once more for grids of this many work-items or more. */
    private static final int SMALL_GRID = 65_535;

    private final Session session;
    private final cl_kernel kernel;
    private final Object[] bound;
    private final ByteBuffer scalar = ByteBuffer.allocateDirect(Long.BYTES).order(ByteOrder.nativeOrder());
    private final Pointer scalarPointer = Pointer.to(scalar);
    private final boolean[] compiledFor = new boolean[2];

    Kernel(Session session, cl_program program, String name, int parameters) {
        int[] status = new int[1];
        this.session = session;
        this.kernel = CL.clCreateKernel(program, name, status);
        DriverErrors.check(status[0]);
        this.bound = new Object[parameters];
    }

    /** Returns the most work-items that a group of this kernel can have. */
    int largestGroup() {
        long[] size = new long[1];
        DriverErrors.check(CL.clGetKernelWorkGroupInfo(
                kernel, session.id, CL.CL_KERNEL_WORK_GROUP_SIZE, Sizeof.size_t, Pointer.to(size), null));
        return (int) size[0];
    }

    /** Binds the last parameters. */
    void bindLast(Object[] arguments) {
        for (int i = 0; i < arguments.length; i++) {
            bind(bound.length - arguments.length + i, arguments[i]);
        }
    }

    void bind(int index, Object argument) {
        if (argument.equals(bound[index])) {
            return;
        }
        if (argument instanceof DeviceStorage storage) {
            DriverErrors.check(CL.clSetKernelArg(kernel, index, Sizeof.cl_mem, storage.argument()));
        } else if (argument instanceof Integer value) {
            scalar.putInt(0, value);
            DriverErrors.check(CL.clSetKernelArg(kernel, index, Sizeof.cl_int, scalarPointer));
        } else {
            scalar.putLong(0, (Long) argument);
            DriverErrors.check(CL.clSetKernelArg(kernel, index, Sizeof.cl_long, scalarPointer));
        }
        bound[index] = argument;
    }

    void enqueue(int groups, int groupSize, RunCounters meter) {
        if (compiledFor[variant(groups, groupSize)]) {
            session.enqueue(kernel, groups, groupSize, null);
        } else {
            run(groups, groupSize, meter);
        }
    }

    /**
     * Waits for the launch and returns the device's nanoseconds. A driver may compile a kernel at its first launch, so
     * the rest of that one's time is set-up.
     */
    long run(int groups, int groupSize, RunCounters meter) {
        int variant = variant(groups, groupSize);
        if (compiledFor[variant]) {
            long nanos = session.runTimed(kernel, groups, groupSize);
            meter.launchTook(nanos);
            return nanos;
        }
        session.finish();
        long start = System.nanoTime();
        long running;
        try (SignalGuard guard = new SignalGuard()) {
            running = session.runTimed(kernel, groups, groupSize);
        }
        meter.addSetup(Math.max(0, System.nanoTime() - start - running));
        meter.launchTook(running);
        compiledFor[variant] = true;
        return running;
    }

    void release() {
        CL.clReleaseKernel(kernel);
    }

    private static int variant(int groups, int groupSize) {
        return (long) groups * groupSize < SMALL_GRID ? 0 : 1;
    }
}
