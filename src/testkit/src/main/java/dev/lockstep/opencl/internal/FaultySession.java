package dev.lockstep.opencl.internal;

import dev.lockstep.core.internal.machine.Backend;
import java.nio.ByteBuffer;
import org.jocl.CL;
import org.jocl.Pointer;
import org.jocl.cl_event;
import org.jocl.cl_kernel;
import org.jocl.cl_mem;
import org.jspecify.annotations.Nullable;

/** A real driver that can be told to fail, and that counts the buffers it has handed out. */
public final class FaultySession extends Session {
    /** A kind of call, with the status by which drivers report its failure. */
    public enum Call {
        ALLOCATION(CL.CL_MEM_OBJECT_ALLOCATION_FAILURE),
        LAUNCH(CL.CL_OUT_OF_RESOURCES),
        TRANSFER(CL.CL_INVALID_COMMAND_QUEUE);

        private final int status;

        Call(int status) {
            this.status = status;
        }
    }

    private final DeviceOptions options;
    private final long[] calls = new long[Call.values().length];
    private @Nullable Call failing;
    private long lastGood;
    private int liveBuffers;
    private long mostGroups;

    public FaultySession(OpenClDevice device, DeviceOptions options) {
        super(device, options);
        this.options = options;
    }

    /** Makes the one machine of this session. */
    public Backend openMachine() {
        return new OpenClMachine(this, options);
    }

    /** Lets so many more calls of a kind succeed, and fails all after them. */
    public void failAfter(Call call, long successes) {
        failing = call;
        lastGood = calls(call) + successes;
    }

    public void recover() {
        failing = null;
    }

    public long calls(Call call) {
        return calls[call.ordinal()];
    }

    public int liveBuffers() {
        return liveBuffers;
    }

    /** Returns the most work-groups of any launch. */
    public long mostGroups() {
        return mostGroups;
    }

    @Override
    cl_mem createBuffer(long bytes, @Nullable Pointer hostMemory) {
        count(Call.ALLOCATION);
        cl_mem memory = super.createBuffer(bytes, hostMemory);
        liveBuffers++;
        return memory;
    }

    @Override
    void releaseBuffer(cl_mem memory) {
        super.releaseBuffer(memory);
        liveBuffers--;
    }

    @Override
    void enqueue(cl_kernel kernel, long groups, int groupSize, @Nullable cl_event event) {
        count(Call.LAUNCH);
        mostGroups = Math.max(mostGroups, groups);
        super.enqueue(kernel, groups, groupSize, event);
    }

    @Override
    void write(cl_mem memory, long from, long bytes, Pointer source) {
        count(Call.TRANSFER);
        super.write(memory, from, bytes, source);
    }

    @Override
    void read(cl_mem memory, long from, long bytes, Pointer target) {
        count(Call.TRANSFER);
        super.read(memory, from, bytes, target);
    }

    @Override
    ByteBuffer readSmall(cl_mem memory, long from, long bytes) {
        count(Call.TRANSFER);
        return super.readSmall(memory, from, bytes);
    }

    private void count(Call call) {
        calls[call.ordinal()]++;
        if (call == failing && calls(call) > lastGood) {
            DriverErrors.check(call.status);
        }
    }
}
