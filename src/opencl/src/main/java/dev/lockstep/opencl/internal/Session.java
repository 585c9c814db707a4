package dev.lockstep.opencl.internal;

import org.jocl.CL;
import org.jocl.CLException;
import org.jocl.Pointer;
import org.jocl.Sizeof;
import org.jocl.cl_command_queue;
import org.jocl.cl_context;
import org.jocl.cl_context_properties;
import org.jocl.cl_device_id;
import org.jocl.cl_event;
import org.jocl.cl_kernel;

/** A context on one device, with its in-order queue. */
final class Session implements AutoCloseable {
    final OpenClDevice device;
    final cl_context context;
    final cl_command_queue queue;

    private final long[] globalSize = new long[1];
    private final long[] localSize = new long[1];
    private boolean busy;

    @SuppressWarnings("deprecation") // Its replacement needs OpenCL 2.0.
    Session(OpenClDevice device) {
        this.device = device;
        cl_context_properties properties = new cl_context_properties();
        properties.addProperty(CL.CL_CONTEXT_PLATFORM, device.platform);
        int[] status = new int[1];
        context = CL.clCreateContext(properties, 1, new cl_device_id[] {device.id}, null, null, status);
        Failures.check(status[0]);
        try {
            queue = CL.clCreateCommandQueue(context, device.id, CL.CL_QUEUE_PROFILING_ENABLE, status);
            Failures.check(status[0]);
        } catch (CLException failure) {
            CL.clReleaseContext(context);
            throw failure;
        }
    }

    void enqueue(cl_kernel kernel, long groups, int groupSize) {
        globalSize[0] = groups * groupSize;
        localSize[0] = groupSize;
        busy = true;
        Failures.check(CL.clEnqueueNDRangeKernel(queue, kernel, 1, null, globalSize, localSize, 0, null, null));
    }

    /** Runs a kernel to its end, and returns the nanoseconds for which the device ran it. */
    long runTimed(cl_kernel kernel, long groups, int groupSize) {
        globalSize[0] = groups * groupSize;
        localSize[0] = groupSize;
        cl_event event = new cl_event();
        busy = true;
        Failures.check(CL.clEnqueueNDRangeKernel(queue, kernel, 1, null, globalSize, localSize, 0, null, event));
        try {
            finish();
            return time(event, CL.CL_PROFILING_COMMAND_END) - time(event, CL.CL_PROFILING_COMMAND_START);
        } finally {
            CL.clReleaseEvent(event);
        }
    }

    void finish() {
        if (busy) {
            busy = false;
            try {
                Failures.check(CL.clFinish(queue));
            } catch (CLException failure) {
                throw Failures.of("finish its launches", failure);
            }
        }
    }

    @Override
    public void close() {
        CL.clReleaseCommandQueue(queue);
        CL.clReleaseContext(context);
    }

    private static long time(cl_event event, int moment) {
        long[] nanos = new long[1];
        Failures.check(CL.clGetEventProfilingInfo(event, moment, Sizeof.cl_ulong, Pointer.to(nanos), null));
        return nanos[0];
    }
}
