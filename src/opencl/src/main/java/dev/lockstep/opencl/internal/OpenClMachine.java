package dev.lockstep.opencl.internal;

import dev.lockstep.core.Tuning;
import dev.lockstep.core.internal.Sizes;
import dev.lockstep.core.internal.machine.Element;
import dev.lockstep.core.internal.machine.Machine;
import dev.lockstep.core.internal.machine.Step;
import dev.lockstep.core.internal.machine.Storage;
import java.util.HashMap;
import java.util.Map;
import org.jocl.CLException;

/** Runs steps as kernels on one OpenCL device. */
public final class OpenClMachine extends Machine {
    private static final int CPU_GRAIN = 16_384;
    private static final int GPU_GRAIN = 1024;
    private static final int PROCESSORS_PER_THREAD = 4;
    private static final int SPANS_PER_THREAD = 64;
    private static final int GROUP_SIZE = 64;

    private final Session session;
    private final Programs programs;
    private final Map<Step, Kernel> kernels = new HashMap<>();
    private final Tuning tuning;
    private final int threads;
    private final int groupSize;
    private final String macros;
    private final boolean hugePages;
    private final long memoryLimit;
    private final long bufferLimit;
    private final DeviceStorage tickets;
    private int allocations;

    public OpenClMachine(OpenClDevice device, Tuning tuning, int threads) {
        try (SignalGuard guard = new SignalGuard()) {
            this.tuning = tuning;
            this.threads = device.isCpu() ? Math.min(threads, device.computeUnits()) : device.computeUnits();
            groupSize = Integer.highestOneBit((int) Math.min(GROUP_SIZE, device.largestGroup()));
            macros = tuning == Tuning.CPU
                    ? "-DCPU_TUNING"
                    : "-DGROUP_SIZE=" + groupSize + " -DLOCAL_BYTES=" + Math.min(32_768, device.localBytes());
            hugePages = device.isCpu() && HugePages.areAvailable();
            memoryLimit = device.memoryBytes();
            bufferLimit = device.largestBufferBytes();
            session = new Session(device);
            programs = new Programs(session);
            tickets = new DeviceStorage(session, Element.INT, 1, null);
            tickets.write(0, new int[1], 0, 1);
        } catch (CLException failure) {
            throw Failures.of("open its device", failure);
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
    public int grain(int items) {
        return fanIn();
    }

    @Override
    public int fanIn() {
        return tuning == Tuning.CPU ? CPU_GRAIN : GPU_GRAIN;
    }

    @Override
    public int width() {
        return threads * (tuning == Tuning.CPU ? PROCESSORS_PER_THREAD : 512);
    }

    @Override
    public long memoryLimit() {
        return memoryLimit;
    }

    @Override
    public long bufferLimit() {
        return bufferLimit;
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
            Kernel kernel = kernel(step);
            kernel.bindLast(arguments);
            if (tuning == Tuning.CPU) {
                kernel.bind(0, processors);
                kernel.bind(1, Sizes.ceilDiv(processors, threads * SPANS_PER_THREAD));
                kernel.bind(2, tickets);
                kernel.launch(Math.min(threads, processors), 1, meter());
            } else if (step.hasGroupForm()) {
                kernel.bind(0, 0);
                kernel.launch(processors, groupSize, meter());
            } else {
                kernel.bind(0, 0);
                kernel.bind(1, processors);
                kernel.launch(Sizes.ceilDiv(processors, groupSize), groupSize, meter());
            }
        } catch (CLException failure) {
            throw Failures.of("run " + step.name(), failure);
        }
    }

    @Override
    protected void shutDown() {
        try (session;
                programs) {
            session.finish();
            kernels.values().forEach(Kernel::release);
            tickets.release();
        }
    }

    private Kernel kernel(Step step) {
        Kernel kernel = kernels.get(step);
        if (kernel == null) {
            session.finish();
            long start = System.nanoTime();
            boolean groups = tuning == Tuning.GPU && step.hasGroupForm();
            kernel = new Kernel(
                    session,
                    programs.get(step.program(), macros),
                    step.name() + (groups ? "_groups" : "_items"),
                    step.parameters().size() + (groups ? 1 : tuning == Tuning.GPU ? 2 : 3));
            kernels.put(step, kernel);
            meter().addSetup(System.nanoTime() - start);
        }
        return kernel;
    }
}
