package dev.lockstep.opencl.internal;

import dev.lockstep.core.Tuning;
import dev.lockstep.core.internal.machine.Backend;
import dev.lockstep.core.internal.machine.Element;
import dev.lockstep.core.internal.machine.Program;
import dev.lockstep.core.internal.machine.Step;
import dev.lockstep.core.internal.machine.Storage;
import org.jocl.CLException;

/** Runs steps as kernels on one OpenCL device. After a {@code DeviceException} it can only be closed. */
public final class OpenClMachine extends Backend {
    /** A GPU's work-item may wait a microsecond for each access, so this is some tens of milliseconds. */
    private static final int ITEM_QUOTA = 1 << 15;

    private static final int LEAST_ITEM_QUOTA = 1 << 10;

    /** A search of a long, thin graph keeps no more of a group's work-items busy. */
    private static final int BUSY_ITEMS = 4;

    private final Session session;
    private final Dispatcher dispatcher;
    private final Tuning tuning;
    private final boolean hugePages;
    private final long memoryLimit;
    private final long bufferLimit;
    private int allocations;

    OpenClMachine(Session session, DeviceOptions options) {
        this.session = session;
        dispatcher = new Dispatcher(session, options);
        tuning = options.tuning();
        hugePages = session.device.isCpu() && HugePages.areAvailable();
        memoryLimit = Math.min(options.memoryBytes(), usableBytes(session.device));
        bufferLimit = Math.min(memoryLimit, session.device.largestBufferBytes());
    }

    public static OpenClMachine open(OpenClDevice device, DeviceOptions options) {
        try (SignalGuard guard = new SignalGuard()) {
            return new OpenClMachine(new Session(device, options), options);
        } catch (CLException failure) {
            throw DriverErrors.of("open " + device.name(), failure);
        }
    }

    @Override
    public String name() {
        return "opencl";
    }

    @Override
    public Tuning tuning() {
        return tuning;
    }

    @Override
    public int width() {
        return tuning == Tuning.CPU ? dispatcher.units() * PROCESSORS_PER_THREAD : dispatcher.fullGrid();
    }

    @Override
    protected int accessesPerLaunch(int processors, boolean groupForm) {
        if (!session.device.isGpu()) {
            return quotaOnThreads(dispatcher.units(), processors);
        }
        int items = groupForm && tuning == Tuning.GPU ? Program.USUAL_GROUP_SIZE : 1;
        long turns = 1 + (long) processors * items / dispatcher.fullGrid();
        return Math.min(items, BUSY_ITEMS) * (int) Math.max(LEAST_ITEM_QUOTA, ITEM_QUOTA / turns);
    }

    @Override
    public long memoryLimit() {
        return memoryLimit;
    }

    /** Some drivers accept a larger buffer than they state and fail later, so the limit is enforced here. */
    @Override
    public long bufferLimit() {
        return bufferLimit;
    }

    @Override
    public void startRun() {
        session.finish(); // An interrupted job may have left launches behind.
        super.startRun();
        dispatcher.forgetPace();
    }

    @Override
    public void finish() {
        session.finish();
    }

    @Override
    protected Storage allocate(Element element, int length) {
        long bytes = (long) length * element.bytes();
        HugePages pages = hugePages && bytes >= HugePages.PAGE_BYTES ? new HugePages(bytes, allocations++) : null;
        return new DeviceStorage(session, element, length, pages);
    }

    @Override
    protected void execute(Step step, int processors, Object[] arguments) {
        try {
            dispatcher.launch(step, processors, arguments, meter());
        } catch (CLException failure) {
            throw DriverErrors.of("run " + step.name(), failure);
        }
    }

    @Override
    protected void shutDown() {
        session.drain();
        dispatcher.release();
        session.release();
    }

    /** Leaves room for the driver and a display, or for the JVM if the device's memory is the host's. */
    private static long usableBytes(OpenClDevice device) {
        long bytes = device.memoryBytes() - device.memoryBytes() / 16;
        return device.sharesHostMemory() ? Math.min(bytes, HostMemory.spareBytes()) : bytes;
    }
}
