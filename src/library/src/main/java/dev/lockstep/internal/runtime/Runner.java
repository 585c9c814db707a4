package dev.lockstep.internal.runtime;

import dev.lockstep.Settings;
import dev.lockstep.core.DeviceException;
import dev.lockstep.core.Progress;
import dev.lockstep.core.ResourceLimitException;
import dev.lockstep.core.internal.Interrupts;
import dev.lockstep.core.internal.machine.Machine;
import dev.lockstep.core.internal.machine.RunCounters;
import dev.lockstep.core.internal.machine.Scope;
import dev.lockstep.core.internal.machine.Workload;
import dev.lockstep.simulator.internal.Simulator;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Runs jobs one at a time on the machine that the settings call for, and times them. */
public final class Runner implements AutoCloseable {
    private final DeviceChoice choice;
    private final @Nullable Consumer<Progress> listener;
    private long unreportedSetupNanos;
    private long seed;
    private @Nullable Run lastRun;
    private boolean running;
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
     * Runs a job in a scope of its own. {@code auto} weighs the workload against the start of a device, and
     * runs the job again on {@code cpu} if the device fails or is too small, unless the job has
     * {@linkplain RunCounters#delivered delivered} something.
     */
    public synchronized <R> R run(String algorithm, Workload workload, Function<Machine, R> job) {
        if (closed || running) {
            throw new IllegalStateException(closed ? "this Lockstep is closed" : "a callback cannot use its Lockstep");
        }
        Interrupts.check();
        running = true;
        try {
            long start = System.nanoTime();
            Machine machine = choice.machineFor(workload);
            while (true) {
                try {
                    return attempt(algorithm, machine, start, job);
                } catch (DeviceException | ResourceLimitException failure) {
                    Machine replacement = choice.replacementFor(machine, failure);
                    if (replacement == null) {
                        throw failure;
                    }
                    machine = replacement;
                }
            }
        } finally {
            running = false;
        }
    }

    /** Makes a job that a cluster ran the latest run. */
    public synchronized void ranElsewhere(Run run) {
        lastRun = run;
    }

    public synchronized long seed() {
        return seed;
    }

    public synchronized void setSeed(long seed) {
        this.seed = seed;
    }

    public synchronized Run lastRun() {
        if (lastRun == null) {
            throw new IllegalStateException("nothing has run yet");
        }
        return lastRun;
    }

    @Override
    public synchronized void close() {
        if (!closed) {
            closed = true;
            choice.close();
        }
    }

    /** All the time since the call began, a failed attempt's included, counts as set-up. */
    private <R> R attempt(String algorithm, Machine machine, long callStart, Function<Machine, R> job) {
        machine.startRun();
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
