package dev.lockstep.opencl.internal;

import dev.lockstep.core.Tuning;
import dev.lockstep.core.internal.machine.Backend;
import java.util.Arrays;
import org.jocl.CL;
import org.jocl.Pointer;
import org.jocl.Sizeof;
import org.jocl.cl_mem;
import org.jspecify.annotations.Nullable;

/**
 * Writes buffers only whole. Oclgrind 21.10 takes the length of the host's latest write for the buffer's, even after
 * the buffer is freed, and then calls everything beyond it uninitialised. So new buffers are filled with rubbish here,
 * and Oclgrind watches private and local memory; the simulator watches global memory.
 */
public final class OclgrindSession extends Session {
    private OclgrindSession(OpenClDevice device, DeviceOptions options) {
        super(device, options);
    }

    public static Backend machine(OpenClDevice device, Tuning tuning) {
        DeviceOptions options = DeviceOptions.of(tuning);
        return new OpenClMachine(new OclgrindSession(device, options), options);
    }

    @Override
    cl_mem createBuffer(long bytes, @Nullable Pointer hostMemory) {
        cl_mem memory = super.createBuffer(bytes, hostMemory);
        byte[] rubbish = new byte[(int) bytes];
        Arrays.fill(rubbish, (byte) 0xa5);
        super.write(memory, 0, bytes, Pointer.to(rubbish));
        return memory;
    }

    @Override
    void write(cl_mem memory, long from, long bytes, Pointer source) {
        super.write(memory, from, bytes, source);
        long[] size = new long[1];
        DriverErrors.check(CL.clGetMemObjectInfo(memory, CL.CL_MEM_SIZE, Sizeof.size_t, Pointer.to(size), null));
        Pointer whole = Pointer.to(new byte[(int) size[0]]);
        read(memory, 0, size[0], whole);
        super.write(memory, 0, size[0], whole);
    }
}
