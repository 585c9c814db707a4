package dev.lockstep.opencl.internal;

import dev.lockstep.core.Tuning;
import dev.lockstep.opencl.internal.LaunchesInFlight.Piece;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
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
import org.jocl.cl_mem;
import org.jspecify.annotations.Nullable;

/** A context on one device, with its in-order queue. Tests extend it to make the driver fail. */
class Session {
    static final int STAGING_BYTES = 4096;

    private static final int FLUSH_EVERY = 32;

    /** Under CPU tuning, waking the host to time a launch that is shorter than this would slow the job. */
    private static final long BRIEF_NANOS = 1_000_000;

    final OpenClDevice device;
    final cl_device_id id;
    final cl_context context;
    final cl_command_queue queue;

    private final ByteBuffer staging = ByteBuffer.allocateDirect(STAGING_BYTES).order(ByteOrder.nativeOrder());
    private final Pointer stagingPointer = Pointer.to(staging);
    private final long[] globalSize = new long[1];
    private final long[] localSize = new long[1];
    private final LaunchesInFlight inFlight = new LaunchesInFlight();
    private final boolean timesEveryLaunch;
    private int unflushed;

    @SuppressWarnings("deprecation") // The replacement of clCreateCommandQueue needs OpenCL 2.0.
    Session(OpenClDevice device, DeviceOptions options) {
        this.device = device;
        timesEveryLaunch = options.tuning() == Tuning.GPU || !device.isCpu();
        // Under CPU tuning the number of work-items limits the threads.
        boolean divide = options.tuning() == Tuning.GPU
                && device.isCpu()
                && options.threads() < device.computeUnits()
                && device.canBeDivided();
        id = divide ? device.part(options.threads()) : device.id;
        cl_context_properties properties = new cl_context_properties();
        properties.addProperty(CL.CL_CONTEXT_PLATFORM, device.platform);
        int[] status = new int[1];
        context = CL.clCreateContext(properties, 1, new cl_device_id[] {id}, null, null, status);
        DriverErrors.check(status[0]);
        try {
            queue = CL.clCreateCommandQueue(context, id, device.isPocl() ? CL.CL_QUEUE_PROFILING_ENABLE : 0, status);
            DriverErrors.check(status[0]);
        } catch (CLException failure) {
            CL.clReleaseContext(context);
            throw failure;
        }
    }

    cl_mem createBuffer(long bytes, @Nullable Pointer hostMemory) {
        int[] status = new int[1];
        long flags = CL.CL_MEM_READ_WRITE | (hostMemory == null ? 0 : CL.CL_MEM_USE_HOST_PTR);
        cl_mem memory = CL.clCreateBuffer(context, flags, bytes, hostMemory, status);
        DriverErrors.check(status[0]);
        return memory;
    }

    void releaseBuffer(cl_mem memory) {
        CL.clReleaseMemObject(memory);
    }

    void enqueue(cl_kernel kernel, long groups, int groupSize, @Nullable cl_event event) {
        globalSize[0] = groups * groupSize;
        localSize[0] = groupSize;
        DriverErrors.check(CL.clEnqueueNDRangeKernel(queue, kernel, 1, null, globalSize, localSize, 0, null, event));
        if (++unflushed == FLUSH_EVERY) {
            unflushed = 0;
            DriverErrors.check(CL.clFlush(queue));
        }
    }

    /** Queues a piece, and waits if that leaves much work or work of unknown length in the queue. */
    void launch(cl_kernel kernel, long groups, int groupSize, Piece piece) {
        long expected = piece.sizer().expectedNanos(piece.processors());
        cl_event event = timesEveryLaunch || expected >= BRIEF_NANOS ? new cl_event() : null;
        long now = System.nanoTime();
        enqueue(kernel, groups, groupSize, event);
        inFlight.add(piece, event, now, expected);
        while (inFlight.isFull()) {
            if (!inFlight.awaitEarlier()) {
                finish();
            }
        }
    }

    /**
     * Runs a kernel's first piece on an idle queue. PoCL compiles the kernel only now, and its profiling times are
     * sound, so they tell the two apart.
     */
    void launchFirst(cl_kernel kernel, long groups, int groupSize, Piece piece) {
        long start = System.nanoTime();
        cl_event event = new cl_event();
        enqueue(kernel, groups, groupSize, event);
        try {
            DriverErrors.check(CL.clFinish(queue));
            long elapsed = System.nanoTime() - start;
            long running = device.isPocl()
                    ? time(event, CL.CL_PROFILING_COMMAND_END) - time(event, CL.CL_PROFILING_COMMAND_START)
                    : elapsed;
            piece.meter().addSetup(Math.max(0, elapsed - running));
            piece.took(running);
        } finally {
            CL.clReleaseEvent(event);
        }
    }

    void write(cl_mem memory, long from, long bytes, Pointer source) {
        finish(); // JOCL pins a Java array, which would hold up the collector while the launches run.
        DriverErrors.check(CL.clEnqueueWriteBuffer(queue, memory, true, from, bytes, source, 0, null, null));
    }

    void read(cl_mem memory, long from, long bytes, Pointer target) {
        finish();
        DriverErrors.check(CL.clEnqueueReadBuffer(queue, memory, true, from, bytes, target, 0, null, null));
    }

    /** Reads a few bytes behind the queued launches, with one wait for both. The result lasts until the next read. */
    ByteBuffer readSmall(cl_mem memory, long from, long bytes) {
        awaitAllButLast();
        DriverErrors.check(CL.clEnqueueReadBuffer(queue, memory, true, from, bytes, stagingPointer, 0, null, null));
        inFlight.allEnded();
        return staging;
    }

    void finish() {
        if (!inFlight.isEmpty()) {
            try {
                awaitAllButLast();
                DriverErrors.check(CL.clFinish(queue));
                inFlight.allEnded();
            } catch (CLException failure) {
                throw DriverErrors.of("finish its launches", failure);
            }
        }
    }

    /** Waits before something is released, which must go ahead even if the device has failed. */
    boolean drain() {
        try {
            awaitAllButLast();
        } catch (CLException failure) {
            inFlight.abandon();
        }
        try {
            DriverErrors.check(CL.clFinish(queue));
            inFlight.allEnded();
            return true;
        } catch (CLException failure) {
            inFlight.abandon();
            return false;
        }
    }

    void release() {
        CL.clReleaseCommandQueue(queue);
        CL.clReleaseContext(context);
    }

    private void awaitAllButLast() {
        boolean more = true;
        while (more) {
            more = inFlight.awaitEarlier();
        }
    }

    private static long time(cl_event event, int moment) {
        long[] nanos = new long[1];
        DriverErrors.check(CL.clGetEventProfilingInfo(event, moment, Sizeof.cl_ulong, Pointer.to(nanos), null));
        return nanos[0];
    }
}
