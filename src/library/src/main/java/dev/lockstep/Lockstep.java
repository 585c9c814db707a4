package dev.lockstep;

import dev.lockstep.core.internal.machine.Workload;
import dev.lockstep.internal.runtime.Runner;
import dev.lockstep.steps.Machine;
import java.util.function.Function;

/**
 * The entry to every algorithm. An instance holds a device with its compiled kernels and memory, so open one and reuse
 * it. Calls from several threads run one at a time. The same input and seed give the same answer on every device.
 * Interrupting a thread ends its call with a {@link dev.lockstep.core.CancelledException}, and {@link
 * Settings#withProgress} shows how far a call has come.
 *
 * <pre>{@code
 * try (Lockstep lockstep = Lockstep.open()) {
 *     Graph graph = Graphs.read(Path.of("network.txt"));
 *     PathSet paths = lockstep.maximalPathSet(graph);
 * }
 * }</pre>
 */
public final class Lockstep
        implements PathAlgorithms,
                ForestAlgorithms,
                GirthAlgorithms,
                ShortCycleAlgorithms,
                DistanceAlgorithms,
                DiameterAlgorithms,
                StringAlgorithms,
                TrapezoidAlgorithms,
                AutoCloseable {
    private final Runner runner;

    private Lockstep(Runner runner) {
        this.runner = runner;
    }

    /** Opens the {@linkplain Settings#defaults default} device. */
    public static Lockstep open() {
        return open(Settings.defaults());
    }

    /**
     * Opens a device.
     *
     * @throws dev.lockstep.core.DeviceException if the settings name one that is missing
     */
    public static Lockstep open(Settings settings) {
        return new Lockstep(new Runner(settings));
    }

    /**
     * Runs a driver of your own steps, and returns its result. The buffers that it made are freed when it returns, and
     * {@link #lastRun} then has its time and, on the simulator, its cost. {@code auto} cannot weigh such a job, so it
     * takes {@code cpu}; name another device in the settings.
     *
     * @throws dev.lockstep.core.CheckFailedException if the simulator finds a fault, such as a race
     */
    public <R> R run(Function<Machine, R> driver) {
        return runner.run("steps", Workload.NONE, machine -> {
            machine.expectUsersSteps();
            return driver.apply(machine);
        });
    }

    /** Sets the seed of randomized algorithms, which is 0 at first. */
    public void setSeed(long seed) {
        runner.setSeed(seed);
    }

    /**
     * Returns how the latest finished call ran.
     *
     * @throws IllegalStateException if there was none
     */
    public RunReport lastRun() {
        return runner.lastRun();
    }

    @Override
    public void close() {
        runner.close();
    }

    /** Serves the topic interfaces, which permit no other implementation. */
    static Runner runner(Object topic) {
        return ((Lockstep) topic).runner;
    }
}
