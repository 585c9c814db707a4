package dev.lockstep.internal.runtime;

import dev.lockstep.Settings;
import dev.lockstep.core.CancelledException;
import dev.lockstep.core.DeviceException;
import dev.lockstep.core.Progress;
import dev.lockstep.core.ResourceLimitException;
import dev.lockstep.core.internal.machine.Backend;
import dev.lockstep.core.internal.machine.RunCounters;
import dev.lockstep.core.internal.machine.Workload;
import dev.lockstep.simulator.internal.Simulator;
import dev.lockstep.steps.Scope;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Runs jobs one at a time on the machine that the settings call for, and times them. */
public final class Runner implements AutoCloseable {
    private final ReentrantLock turn = new ReentrantLock();
    private final DeviceChoice choice;
    private final @Nullable Consumer<Progress> listener;
    private long unreportedSetupNanos;
    private volatile long seed;
    private volatile @Nullable Run lastRun;
    private boolean closed;

    public Runner(Settings settings) {
        this(settings, new InstalledHardware(settings));
    }

    Runner(Settings settings, Hardware hardware) {
        long start = System.nanoTime();
        listener = settings.progress().orElse(null);
        choice = DeviceChoice.of(settings, hardware);
        unreportedSetupNanos = System.nanoTime() - start;
    }

    /**
     * Runs a job in a scope of its own. {@code auto} weighs the workload against the start of a device, and runs the
     * job again on {@code cpu} if the device fails or is too small, unless the job has {@linkplain
     * RunCounters#delivered delivered} something.
     */
    public <R> R run(String algorithm, Workload workload, Function<? super Backend, R> job) {
        if (turn.isHeldByCurrentThread()) {
            throw new IllegalStateException("a callback cannot use its Lockstep");
        }
        try {
            turn.lockInterruptibly();
        } catch (InterruptedException interrupt) {
            Thread.currentThread().interrupt();
            throw new CancelledException();
        }
        try {
            if (closed) {
                throw new IllegalStateException("this Lockstep is closed");
            }
            return runSomewhere(algorithm, workload, job);
        } finally {
            turn.unlock();
        }
    }

    /** Makes a job that a cluster ran the latest run. */
    public void ranElsewhere(Run run) {
        lastRun = run;
    }

    public long seed() {
        return seed;
    }

    /** Waits for a running job, whose report must name the seed that it used. */
    public void setSeed(long seed) {
        turn.lock();
        try {
            this.seed = seed;
        } finally {
            turn.unlock();
        }
    }

    public Run lastRun() {
        Run run = lastRun;
        if (run == null) {
            throw new IllegalStateException("nothing has run yet");
        }
        return run;
    }

    @Override
    public void close() {
        turn.lock();
        try {
            if (!closed) {
                closed = true;
                choice.close();
            }
        } finally {
            turn.unlock();
        }
    }

    private <R> R runSomewhere(String algorithm, Workload workload, Function<? super Backend, R> job) {
        long start = System.nanoTime();
        Backend machine = choice.machineFor(workload);
        while (true) {
            try {
                return attempt(algorithm, machine, start, job);
            } catch (DeviceException | ResourceLimitException failure) {
                Backend replacement = choice.replacementFor(machine, failure);
                if (replacement == null) {
                    throw failure;
                }
                machine = replacement;
            }
        }
    }

    /** All the time since the call began, a failed attempt's included, counts as set-up. */
    private <R> R attempt(String algorithm, Backend machine, long callStart, Function<? super Backend, R> job) {
        machine.startRun();
        machine.setSeed(seed);
        if (listener != null) {
            machine.watch(new ThrottledListener(listener));
        }
        long start = System.nanoTime();
        try (Scope scope = machine.scope()) {
            R result = job.apply(machine);
            machine.finish();
            long elapsed = System.nanoTime() - start;
            RunCounters meter = machine.meter();
            lastRun = new Run(
                    machine.name(),
                    algorithm,
                    seed,
                    meter.rounds(),
                    (double) (unreportedSetupNanos + start - callStart + meter.setupNanos()) / 1e9,
                    (double) (elapsed - meter.setupNanos()) / 1e9,
                    (double) meter.longestLaunchNanos() / 1e9,
                    meter.launches(),
                    meter.bytesUploaded(),
                    meter.bytesDownloaded(),
                    meter.peakBytes(),
                    machine instanceof Simulator simulator ? simulator.ledger() : null);
            unreportedSetupNanos = 0;
            return result;
        }
    }
}
