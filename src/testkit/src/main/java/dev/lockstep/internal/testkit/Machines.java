package dev.lockstep.internal.testkit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import dev.lockstep.core.PramModel;
import dev.lockstep.core.Tuning;
import dev.lockstep.core.internal.cost.NamedModel;
import dev.lockstep.core.internal.cost.Tally;
import dev.lockstep.core.internal.machine.Backend;
import dev.lockstep.cpu.internal.CpuMachine;
import dev.lockstep.opencl.internal.DeviceOptions;
import dev.lockstep.opencl.internal.Drivers;
import dev.lockstep.opencl.internal.OclgrindSession;
import dev.lockstep.opencl.internal.OpenClDevice;
import dev.lockstep.opencl.internal.OpenClMachine;
import dev.lockstep.simulator.internal.Simulator;
import dev.lockstep.steps.Scope;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;

/** The machines of a test run. Each is opened once and shared; jobs run in a scope of their own. */
public final class Machines {
    private static final Backend CPU = new CpuMachine(3, Tuning.CPU);
    private static final Backend SIMULATOR = new Simulator(PramModel.CRCW);
    private static final Map<Tuning, Backend> OPENCL = new EnumMap<>(Tuning.class);

    private static boolean saidSkipped;

    private Machines() {}

    /** Returns PoCL's device, whatever else is installed, or else the first. Without one the test fails in CI, and is skipped elsewhere. */
    public static OpenClDevice openClDevice() {
        assumeFalse(openClIsMissing(), Drivers.load().absence());
        List<OpenClDevice> devices = Drivers.load().devices();
        OpenClDevice device =
                devices.stream().filter(OpenClDevice::isPocl).findFirst().orElse(devices.get(0));
        Oclgrind.assertInUseIfAskedFor(device);
        return device;
    }

    /** Runs a job on {@link #openClDevice} under CPU tuning. */
    public static <R> R onOpenCl(Function<? super Backend, R> job) {
        return onOpenCl(Tuning.CPU, job);
    }

    public static <R> R onOpenCl(Tuning tuning, Function<? super Backend, R> job) {
        return on(openCl(tuning), job);
    }

    public static <R> R onCpu(Function<? super Backend, R> job) {
        return on(CPU, job);
    }

    public static <R> R onSimulator(Function<? super Backend, R> job) {
        return on(SIMULATOR, job);
    }

    /**
     * Runs a job on the simulator, on cpu, and on OpenCL under both tunings, asserts that the results are equal (arrays
     * deeply), and returns one.
     */
    public static <R> R agreed(Function<? super Backend, R> job) {
        return agreedAmong(List.of(SIMULATOR, CPU), job);
    }

    /** Like {@link #agreed} without the simulator, for inputs too large for it. */
    public static <R> R agreedOnRealMachines(Function<? super Backend, R> job) {
        return agreedAmong(List.of(CPU), job);
    }

    /** Like {@link #agreed}, with the simulator held to a model and the real machines taking the same steps. */
    public static <R> R agreedOnModel(NamedModel model, Function<? super Backend, R> job) {
        try (Simulator simulator = new Simulator(model)) {
            return agreedAmong(List.of(simulator, CPU), machine -> {
                machine.imitate(model);
                return job.apply(machine);
            });
        }
    }

    /** Returns what a job costs on a simulator that refuses anything beyond a model. */
    public static Tally cost(PramModel model, Consumer<? super Backend> job) {
        try (Simulator simulator = new Simulator(model)) {
            job.accept(simulator);
            return simulator.ledger().total();
        }
    }

    /** Runs a job on a simulator that refuses anything beyond a model. */
    public static <R> R onModel(NamedModel model, Function<? super Backend, R> job) {
        try (Simulator simulator = new Simulator(model)) {
            return on(simulator, job);
        }
    }

    private static <R> R agreedAmong(List<Backend> inJava, Function<? super Backend, R> job) {
        List<Backend> machines = new ArrayList<>(inJava);
        if (!openClIsMissing()) {
            machines.add(openCl(Tuning.CPU));
            machines.add(openCl(Tuning.GPU));
        } else if (!saidSkipped) {
            saidSkipped = true;
            System.err.println("SKIPPED: the OpenCL part of every equality test, as "
                    + Drivers.load().absence());
        }
        R expected = on(machines.get(0), job);
        for (Backend machine : machines.subList(1, machines.size())) {
            assertArrayEquals(
                    new Object[] {expected},
                    new Object[] {on(machine, job)},
                    machine.name() + " with " + machine.tuning() + " tuning");
        }
        return expected;
    }

    private static boolean openClIsMissing() {
        boolean missing = Drivers.load().devices().isEmpty();
        assertFalse(
                missing && "true".equals(System.getenv("CI")),
                "CI needs OpenCL, but " + Drivers.load().absence());
        return missing;
    }

    private static Backend openCl(Tuning tuning) {
        return OPENCL.computeIfAbsent(
                tuning,
                key -> Oclgrind.isInUse()
                        ? OclgrindSession.machine(openClDevice(), key)
                        : OpenClMachine.open(openClDevice(), DeviceOptions.of(key)));
    }

    private static <R> R on(Backend machine, Function<? super Backend, R> job) {
        machine.startRun();
        try (Scope scope = machine.scope()) {
            R result = job.apply(machine);
            machine.finish();
            Oclgrind.assertNothingReported();
            return result;
        }
    }
}
