package dev.lockstep.opencl.internal;

import dev.lockstep.core.internal.machine.Meter;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.jocl.CL;
import org.jocl.Pointer;
import org.jocl.Sizeof;
import org.jocl.cl_kernel;
import org.jocl.cl_program;

/** A kernel that remembers its arguments, so that a launch sets only those that changed. One machine owns it. */
final class Kernel {
    private final Session session;
    private final cl_kernel kernel;
    private final Object[] bound;
    private final ByteBuffer scalar = ByteBuffer.allocateDirect(Long.BYTES).order(ByteOrder.nativeOrder());
    private final Pointer scalarPointer = Pointer.to(scalar);
    private boolean compiled;

    Kernel(Session session, cl_program program, String name, int parameters) {
        int[] status = new int[1];
        this.session = session;
        this.kernel = CL.clCreateKernel(program, name, status);
        Failures.check(status[0]);
        this.bound = new Object[parameters];
    }

    /** Returns the most work-items that a group of this kernel can have. */
    int largestGroup() {
        long[] size = new long[1];
        Failures.check(CL.clGetKernelWorkGroupInfo(
                kernel, session.device.id, CL.CL_KERNEL_WORK_GROUP_SIZE, Sizeof.size_t, Pointer.to(size), null));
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
            Failures.check(CL.clSetKernelArg(kernel, index, Sizeof.cl_mem, storage.argument()));
        } else if (argument instanceof Integer value) {
            scalar.putInt(0, value);
            Failures.check(CL.clSetKernelArg(kernel, index, Sizeof.cl_int, scalarPointer));
        } else {
            scalar.putLong(0, (Long) argument);
            Failures.check(CL.clSetKernelArg(kernel, index, Sizeof.cl_long, scalarPointer));
        }
        bound[index] = argument;
    }

    /** A driver may compile a kernel at its first launch. All of that launch but the device's own time is set-up. */
    void launch(long groups, int groupSize, Meter meter) {
        if (compiled) {
            session.enqueue(kernel, groups, groupSize);
            return;
        }
        session.finish();
        long start = System.nanoTime();
        long running;
        try (SignalGuard guard = new SignalGuard()) {
            running = session.runTimed(kernel, groups, groupSize);
        }
        meter.addSetup(Math.max(0, System.nanoTime() - start - running));
        compiled = true;
    }

    void release() {
        CL.clReleaseKernel(kernel);
    }
}
