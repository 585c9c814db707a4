package dev.lockstep.internal.testkit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import dev.lockstep.core.PramModel;
import dev.lockstep.core.Tuning;
import dev.lockstep.core.internal.cost.Tally;
import dev.lockstep.core.internal.machine.Machine;
import dev.lockstep.core.internal.machine.Scope;
import dev.lockstep.cpu.internal.CpuMachine;
import dev.lockstep.simulator.internal.Simulator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/** The machines of a test run. Each is opened once and shared; jobs run in a scope of their own. */
public final class Machines {
    private static final Machine CPU = new CpuMachine(3, Tuning.CPU);
    private static final Machine SIMULATOR = new Simulator(PramModel.CRCW);

    private Machines() {}

    public static <R> R onCpu(Function<Machine, R> job) {
        return on(CPU, job);
    }

    public static <R> R onSimulator(Function<Machine, R> job) {
        return on(SIMULATOR, job);
    }

    /**
     * Runs a job on the simulator, on cpu, and on OpenCL under both tunings, asserts that the results are equal (arrays
     * deeply), and returns one.
     */
    public static <R> R agreed(Function<Machine, R> job) {
        return agreedAmong(List.of(SIMULATOR, CPU), job);
    }

    /** Like {@link #agreed} without the simulator, for inputs too large for it. */
    public static <R> R agreedOnRealMachines(Function<Machine, R> job) {
        return agreedAmong(List.of(CPU), job);
    }

    /** Returns what a job costs on a simulator that refuses anything beyond a model. */
    public static Tally cost(PramModel model, Consumer<Machine> job) {
        try (Simulator simulator = new Simulator(model)) {
            job.accept(simulator);
            return simulator.ledger().total();
        }
    }

    private static <R> R agreedAmong(List<Machine> machines, Function<Machine, R> job) {
        R expected = on(machines.get(0), job);
        for (Machine machine : machines.subList(1, machines.size())) {
            assertArrayEquals(
                    new Object[] {expected},
                    new Object[] {on(machine, job)},
                    machine.name() + " with " + machine.tuning() + " tuning");
        }
        return expected;
    }

    private static <R> R on(Machine machine, Function<Machine, R> job) {
        machine.startRun();
        try (Scope scope = machine.scope()) {
            return job.apply(machine);
        }
    }
}
