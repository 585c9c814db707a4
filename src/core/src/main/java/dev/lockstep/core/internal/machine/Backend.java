package dev.lockstep.core.internal.machine;

import dev.lockstep.core.Cost.WriteRule;
import dev.lockstep.core.Progress;
import dev.lockstep.core.ResourceLimitException;
import dev.lockstep.core.Tuning;
import dev.lockstep.core.internal.Heap;
import dev.lockstep.core.internal.Interrupts;
import dev.lockstep.core.internal.Sizes;
import dev.lockstep.core.internal.cost.NamedModel;
import dev.lockstep.steps.Bytes;
import dev.lockstep.steps.Ints;
import dev.lockstep.steps.Longs;
import dev.lockstep.steps.Machine;
import dev.lockstep.steps.Scope;
import java.lang.reflect.Array;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Every {@link Machine}, with what is not promised to users: tuning, quotas, progress and launching. A subclass supplies
 * memory and execution. After an interrupt, closing the job's scope leaves the machine ready for another.
 */
@SuppressWarnings("this-escape") // The outermost scope only stores the reference.
public abstract class Backend implements Machine, AutoCloseable {
    /** The most cells in a buffer and processors in a launch, a little below Java's array limit. */
    public static final int MAX_LENGTH = Integer.MAX_VALUE - 1024;

    /** How many processors a CPU thread gets where each needs scratch memory: enough to even out their work. */
    protected static final int PROCESSORS_PER_THREAD = 4;

    /** A quota that no launch reaches, and to which a step can add a degree without overflow. */
    public static final int NO_QUOTA = 1 << 30;

    /** Some tens of milliseconds of scattered accesses on a CPU thread. */
    private static final int THREAD_QUOTA = 1 << 22;

    /** With less, a search would spend its time on pausing. A launch of very many processors is cut up instead. */
    private static final int LEAST_QUOTA = 1 << 10;

    private static final int CPU_GRAIN = 16_384;
    private static final int GPU_GRAIN = 1024;

    private final StoragePool pool = new StoragePool();
    private final BufferScope outermost = new BufferScope(this, null);
    private BufferScope innermost = outermost;
    private RunCounters meter = new RunCounters();
    private long seed;
    private int quotaLimit = NO_QUOTA;
    private boolean usersSteps;
    private @Nullable NamedModel imitated;
    private ProgressState progress = ProgressState.START;
    private @Nullable Consumer<Progress> listener;

    /** Returns the whole of a machine. Lockstep makes them all, so the cast cannot fail. */
    public static Backend of(Machine machine) {
        return (Backend) machine;
    }

    /** Returns {@code opencl}, {@code cpu} or {@code simulator}. */
    public abstract String name();

    public abstract Tuning tuning();

    /** Returns how many consecutive items, at least 2, one processor of a primitive should take out of so many. */
    public int grain(int items) {
        return fanIn();
    }

    /** Returns how many partial results, at least 2, one processor should combine above a primitive's first level. */
    public int fanIn() {
        if (imitated != null) {
            return 2;
        }
        return tuning() == Tuning.CPU ? CPU_GRAIN : GPU_GRAIN;
    }

    /** Returns whether processors cost nothing and only the longest one's time counts, as on the simulator. */
    public final boolean isPram() {
        return fanIn() == 2;
    }

    /**
     * Returns whether processors may meet at a cell to write by this rule or, with {@code EXCLUSIVE}, to read. Only a
     * simulator that is held to a model says no, and a driver then takes other steps to the same answer.
     */
    public boolean shares(WriteRule writes) {
        return imitated == null || imitated.shares(writes);
    }

    /** Has drivers take a PRAM's steps until the next {@link #startRun}, so that a test can run them on a real device. */
    public final void imitate(NamedModel model) {
        imitated = model;
    }

    /** Returns how many processors keep the machine busy, for steps that need scratch memory for each. */
    public abstract int width();

    /**
     * Returns how many memory accesses each of so many processors may make in one launch of a search, before it saves
     * its state and lets the driver launch it again. The quota may shape the work but never the answer, and a processor
     * must advance in every launch, however small it is.
     */
    public final int quota(int processors) {
        return Math.min(quotaLimit, accessesPerLaunch(processors, false));
    }

    /** Like {@link #quota} for a step with a group form, in which it is for all work-items of a group together. */
    public final int groupQuota(int processors) {
        return Math.min(quotaLimit, accessesPerLaunch(processors, true));
    }

    /** Lowers the quotas until the next {@link #startRun}, so that a test can make small searches pause. */
    public final void limitQuota(int accesses) {
        quotaLimit = Math.max(1, accesses);
    }

    protected abstract int accessesPerLaunch(int processors, boolean groupForm);

    /** Returns the quota of processors that take turns on so many CPU threads. */
    protected static int quotaOnThreads(int threads, int processors) {
        return Math.max(LEAST_QUOTA, THREAD_QUOTA / Math.max(1, Sizes.ceilDiv(processors, threads)));
    }

    /**
     * Expects mistakes until the next {@link #startRun}. No buffer on the heap gets spare cells, so that Java's own checks
     * see an overrun, and the simulator stops a loop that seems endless.
     */
    public final void expectUsersSteps() {
        usersSteps = true;
    }

    protected final boolean runsUsersSteps() {
        return usersSteps;
    }

    /** Returns the most bytes that all buffers together may hold. */
    public abstract long memoryLimit();

    /** Returns whether buffers are kept on Java's heap, so that a larger one would raise the limit. */
    protected boolean isOnHeap() {
        return false;
    }

    /** Returns the most bytes that one buffer may hold. */
    public long bufferLimit() {
        return memoryLimit();
    }

    /** Waits for all launches. Reading a buffer does so too. */
    public void finish() {}

    /** Returns fresh memory with undefined contents, or throws {@link ResourceLimitException}. */
    protected abstract Storage allocate(Element element, int length);

    /**
     * Runs or enqueues at least one processor, and tells the meter how long that took. Each buffer argument is its {@link
     * Storage}, each scalar is boxed. A long launch looks for an interrupt now and then.
     */
    protected abstract void execute(Step step, int processors, Object[] arguments);

    /** Stops threads and releases the device, after all storage has been released. */
    protected abstract void shutDown();

    /** Returns storage with the array's first cells, which nobody will write. A host machine need not copy them. */
    protected Storage share(Element element, Object array, int length) {
        Storage storage = obtain(element, length);
        boolean written = false;
        try {
            if (length > 0) {
                storage.write(0, array, 0, length);
            }
            written = true;
            return storage;
        } finally {
            if (!written) {
                storage.release();
            }
        }
    }

    /** Receives each round's state, which is costly to ask for and free to ignore. */
    protected void observeRound(Supplier<RoundState> state) {}

    @Override
    public final Scope scope() {
        innermost = new BufferScope(this, innermost);
        return innermost;
    }

    @Override
    public final Ints ints(long length) {
        return innermost.own(new StoredInts(this, lend(obtain(Element.INT, length)), (int) length, false));
    }

    @Override
    public final Longs longs(long length) {
        return innermost.own(new StoredLongs(this, lend(obtain(Element.LONG, length)), (int) length, false));
    }

    @Override
    public final Bytes bytes(long length) {
        return innermost.own(new StoredBytes(this, lend(obtain(Element.BYTE, length)), (int) length, false));
    }

    @Override
    public final Ints upload(int[] input, int length) {
        return innermost.own(new StoredInts(this, input(Element.INT, input, length), length, true));
    }

    @Override
    public final Longs upload(long[] input, int length) {
        return innermost.own(new StoredLongs(this, input(Element.LONG, input, length), length, true));
    }

    @Override
    public final Bytes upload(byte[] input, int length) {
        return innermost.own(new StoredBytes(this, input(Element.BYTE, input, length), length, true));
    }

    @Override
    public final Ints upload(int[] input) {
        return upload(input, input.length);
    }

    @Override
    public final Longs upload(long[] input) {
        return upload(input, input.length);
    }

    @Override
    public final Bytes upload(byte[] input) {
        return upload(input, input.length);
    }

    /** Returns how many more bytes buffers may hold. */
    public final long freeBytes() {
        return Math.max(0, memoryLimit() - pool.liveBytes());
    }

    /** Refuses a job before it starts if its estimated memory is not free. */
    public final void require(double bytes, String job, String alternative) {
        if (bytes > (double) freeBytes()) {
            String shortage = job + " needs about " + Sizes.format(bytes) + ", but " + name() + " has "
                    + Sizes.format((double) freeBytes()) + " free; " + alternative;
            throw isOnHeap() ? Heap.tooSmall(shortage) : new ResourceLimitException(shortage);
        }
    }

    /** Called by the generated launchers, which check the arguments' types. */
    public final void launch(Step step, int processors, Object... arguments) {
        if (processors < 0 || processors > MAX_LENGTH) {
            throw new IllegalArgumentException(step.name() + " cannot run on " + processors + " processors");
        }
        Interrupts.check();
        List<Step.Parameter> parameters = step.parameters();
        for (int i = 0; i < arguments.length; i++) {
            if (arguments[i] instanceof StoredBuffer buffer) {
                String refusal = buffer.refusal(this, parameters.get(i).access() == Step.Access.WRITE);
                if (refusal != null) {
                    throw new IllegalStateException(argument(step, i) + ": " + refusal);
                }
                arguments[i] = buffer.storageFor(this, false);
            } else if (arguments[i] == null) {
                throw new IllegalArgumentException(argument(step, i) + " is null");
            }
        }
        if (processors > 0) {
            meter.launched();
            execute(step, processors, arguments);
        }
    }

    @Override
    public final void round() {
        meter.roundStarted();
        progress(progress.done(), progress.total());
    }

    /**
     * Reports how much of the job is done, in any unit that is roughly proportional to time. It waits for nothing, so
     * call it after a read. Without it a listener sees only rounds.
     */
    public final void progress(long done, long total) {
        report(Math.min(done, total), total, progress.status());
    }

    /** Shows a short remark beside the progress, such as the bounds proved so far, until another replaces it. */
    public final void status(String text) {
        report(progress.done(), progress.total(), text);
    }

    /** Gives every report to a listener, on the driver's thread, until the next {@link #startRun}. */
    public final void watch(Consumer<Progress> listener) {
        this.listener = listener;
    }

    /** Counts a round. Only a tracing simulator asks for the state, and it leaves that out of the cost. */
    public final void round(Supplier<RoundState> state) {
        round();
        observeRound(state);
    }

    @Override
    public void endRounds() {}

    @Override
    public final long seed() {
        return seed;
    }

    public final void setSeed(long seed) {
        this.seed = seed;
    }

    /** Starts counting from zero. */
    public void startRun() {
        meter = new RunCounters();
        quotaLimit = NO_QUOTA;
        usersSteps = false;
        imitated = null;
        progress = ProgressState.START;
        listener = null;
    }

    public final RunCounters meter() {
        return meter;
    }

    /** Releases memory that is kept only for reuse. */
    public final void trim() {
        pool.releaseIdle();
    }

    @Override
    public final void close() {
        try {
            outermost.close();
            trim();
        } finally {
            shutDown();
        }
    }

    final void closeScopesIn(BufferScope scope) {
        while (innermost != scope) {
            innermost.close();
        }
    }

    final void leaveTo(BufferScope outer) {
        innermost = outer;
    }

    final void free(Storage storage) {
        pool.giveBack(storage);
    }

    private static String argument(Step step, int index) {
        return "argument " + step.parameters().get(index).name() + " of step " + step.name();
    }

    private void report(long done, long total, String status) {
        progress = new ProgressState(done, total, meter.rounds(), status, meter.longestLaunchNanos());
        if (listener != null) {
            listener.accept(progress);
        }
        Interrupts.check();
    }

    private Storage input(Element element, Object array, int length) {
        Objects.checkFromIndexSize(0, length, Array.getLength(array));
        Interrupts.check();
        finish();
        long start = System.nanoTime();
        Storage storage = lend(share(element, array, length));
        meter.uploaded((long) length * element.bytes());
        meter.addSetup(System.nanoTime() - start);
        return storage;
    }

    private Storage lend(Storage storage) {
        pool.lend(storage);
        meter.holding(pool.liveBytes());
        return storage;
    }

    private Storage obtain(Element element, long length) {
        if (length < 0) {
            throw new IllegalArgumentException("a buffer cannot have " + length + " cells");
        }
        long bytes = length * element.bytes();
        if (length > MAX_LENGTH || bytes > bufferLimit()) {
            throw new ResourceLimitException("a buffer of " + length + " cells ("
                    + Sizes.format((double) length * element.bytes()) + ") is too large for " + name());
        }
        Storage reused = pool.reuse(element, (int) length, usersSteps && isOnHeap());
        if (reused != null) {
            return reused;
        }
        require((double) bytes, "the next buffer", "use a device with more memory");
        pool.makeRoom(bytes, memoryLimit());
        try {
            return allocate(element, (int) length);
        } catch (ResourceLimitException full) {
            trim();
            return allocate(element, (int) length);
        }
    }
}
