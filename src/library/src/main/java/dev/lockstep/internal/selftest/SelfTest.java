package dev.lockstep.internal.selftest;

import dev.lockstep.Lockstep;
import dev.lockstep.Settings;
import dev.lockstep.core.CheckFailedException;
import dev.lockstep.core.DeviceException;
import dev.lockstep.core.Tuning;
import dev.lockstep.internal.runtime.Runner;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/** Compares a device's answers under both tunings with the simulator's. */
public final class SelfTest {
    private final Function<Lockstep, Runner> runnerOf;
    private final List<Trial> trials;

    SelfTest(Function<Lockstep, Runner> runnerOf, List<Trial> trials) {
        this.runnerOf = runnerOf;
        this.trials = trials;
    }

    public static SelfTest ofEverything(Function<Lockstep, Runner> runnerOf) {
        List<Trial> trials = new ArrayList<>(PrimitiveTrials.all());
        trials.addAll(AlgorithmTrials.all());
        return new SelfTest(runnerOf, trials);
    }

    /** Reports a line a trial, and goes on after a failure, so that one run shows all that is wrong. */
    public void run(Settings settings, Consumer<String> report) {
        if (settings.device().equals("auto") || settings.device().equals("simulator")) {
            throw new IllegalArgumentException("the self-test needs a device: gpu, opencl, opencl:N or cpu");
        }
        // Storing a program can double its compilation, and the driver's compiler is part of what is tested.
        Settings fresh = settings.withProgramCache(false);
        List<String> failed = new ArrayList<>();
        try (Lockstep cpuTuned = Lockstep.open(fresh.withTuning(Tuning.CPU));
                Lockstep gpuTuned = Lockstep.open(fresh.withTuning(Tuning.GPU));
                Lockstep simulator = Lockstep.open(Settings.defaults().withDevice("simulator"))) {
            for (Trial trial : trials) {
                Object[] expected = answer(trial, simulator);
                String onCpu = verdict(trial, cpuTuned, expected);
                String onGpu = verdict(trial, gpuTuned, expected);
                report.accept("%-17s cpu tuning: %s; gpu tuning: %s".formatted(trial.name(), onCpu, onGpu));
                if (!onCpu.equals("agrees") || !onGpu.equals("agrees")) {
                    failed.add(trial.name());
                }
            }
        }
        if (!failed.isEmpty()) {
            throw new CheckFailedException(
                    settings.device() + " does not agree with the simulator on " + String.join(", ", failed));
        }
    }

    private String verdict(Trial trial, Lockstep lockstep, Object[] expected) {
        try {
            return Arrays.deepEquals(answer(trial, lockstep), expected) ? "agrees" : "DIFFERS";
        } catch (DeviceException failure) {
            return "FAILS (" + failure.getMessage() + ")";
        }
    }

    private Object[] answer(Trial trial, Lockstep lockstep) {
        return trial.job().apply(lockstep, runnerOf.apply(lockstep));
    }
}
