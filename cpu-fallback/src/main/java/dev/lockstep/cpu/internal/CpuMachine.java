package dev.lockstep.cpu.internal;

import dev.lockstep.core.Tuning;
import dev.lockstep.core.internal.machine.Backend;
import dev.lockstep.core.internal.machine.Element;
import dev.lockstep.core.internal.machine.Step;
import dev.lockstep.core.internal.machine.Storage;

/** Runs steps as generated Java on plain arrays, on a fixed number of threads. */
public final class CpuMachine extends Backend {
    private static final int GPU_WIDTH = 1024;

    private final int threads;
    private final Tuning tuning;
    private final LaunchThreads launchThreads;

    /** With GPU tuning it has no group forms to run, but drivers cut their work as they would for a GPU. */
    public CpuMachine(int threads, Tuning tuning) {
        this.threads = threads;
        this.tuning = tuning;
        this.launchThreads = new LaunchThreads(threads);
    }

    @Override
    public String name() {
        return "cpu";
    }

    @Override
    public Tuning tuning() {
        return tuning;
    }

    @Override
    public int width() {
        return tuning == Tuning.CPU ? threads * PROCESSORS_PER_THREAD : GPU_WIDTH;
    }

    @Override
    protected int accessesPerLaunch(int processors, boolean groupForm) {
        return quotaOnThreads(threads, processors);
    }

    @Override
    protected boolean isOnHeap() {
        return true;
    }

    @Override
    public long memoryLimit() {
        return Runtime.getRuntime().maxMemory();
    }

    @Override
    protected Storage allocate(Element element, int length) {
        return ArrayStorage.allocate(element, length);
    }

    @Override
    protected Storage share(Element element, Object array, int length) {
        return new ArrayStorage(element, array, length, true);
    }

    @Override
    protected void execute(Step step, int processors, Object[] arguments) {
        for (int i = 0; i < arguments.length; i++) {
            if (arguments[i] instanceof ArrayStorage storage) {
                arguments[i] = storage.cells();
            }
        }
        long start = System.nanoTime();
        launchThreads.run(step, processors, arguments);
        meter().launchTook(System.nanoTime() - start);
    }

    @Override
    protected void shutDown() {
        launchThreads.dismiss();
    }
}
