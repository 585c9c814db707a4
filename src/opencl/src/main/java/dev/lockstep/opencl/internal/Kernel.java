package dev.lockstep.opencl.internal;

import dev.lockstep.opencl.internal.LaunchesInFlight.Piece;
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
    static final int SMALL_GRID = 65_535;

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

    void launch(int groups, int groupSize, Piece piece) {
        int variant = (long) groups * groupSize < SMALL_GRID ? 0 : 1;
        if (compiledFor[variant]) {
            session.launch(kernel, groups, groupSize, piece);
            return;
        }
        session.finish();
        try (SignalGuard guard = new SignalGuard()) {
            session.launchFirst(kernel, groups, groupSize, piece);
        }
        compiledFor[variant] = true;
    }

    void release() {
        CL.clReleaseKernel(kernel);
    }
}
