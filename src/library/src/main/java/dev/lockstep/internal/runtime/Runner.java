package dev.lockstep.internal.runtime;

import dev.lockstep.Settings;
import dev.lockstep.core.DeviceException;
import dev.lockstep.core.Tuning;
import dev.lockstep.core.internal.machine.Machine;
import dev.lockstep.core.internal.machine.Meter;
import dev.lockstep.core.internal.machine.Scope;
import dev.lockstep.cpu.internal.CpuMachine;
import dev.lockstep.opencl.internal.Drivers;
import dev.lockstep.opencl.internal.OpenClMachine;
import dev.lockstep.simulator.internal.Simulator;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Runs jobs one at a time on the machine that the settings call for, and times them. */
public final class Runner implements AutoCloseable {
    private final Machine machine;
    private long seed;
    private @Nullable Run lastRun;

    public Runner(Settings settings) {
        String device = settings.device();
        machine = switch (device) {
            case "simulator" -> new Simulator(settings.model());
            case "cpu", "auto" ->
                new CpuMachine(settings.threads(), settings.tuning().orElse(Tuning.CPU));
            default -> openCl(settings);
        };
    }

    private static Machine openCl(Settings settings) {
        String name = settings.device();
        var devices = Drivers.load().devices().stream()
                .filter(found -> !name.equals("gpu") || found.isGpu())
                .toList();
        int index = name.contains(":") ? Integer.parseInt(name.substring(name.indexOf(':') + 1)) : 0;
        if (index >= devices.size()) {
            throw new DeviceException("there is no device " + name + "; 'lockstep devices' lists what there is");
        }
        var device = devices.get(index);
        return new OpenClMachine(device, settings.tuning().orElse(device.tuning()), settings.threads());
    }

    /**
     * Runs a job in a scope of its own. {@code work} estimates its memory accesses, for {@code auto} to weigh against
     * the start of a device. {@code auto} may run the job again on {@code cpu} if the device fails.
     */
    public synchronized <R> R run(String algorithm, double work, Function<Machine, R> job) {
        machine.startRun();
        long start = System.nanoTime();
        try (Scope scope = machine.scope()) {
            R result = job.apply(machine);
            machine.finish();
            Meter meter = machine.meter();
            lastRun = new Run(
                    machine.name(),
                    algorithm,
                    seed,
                    meter.rounds(),
                    (double) meter.setupNanos() / 1e9,
                    (double) (System.nanoTime() - start - meter.setupNanos()) / 1e9,
                    meter.launches(),
                    meter.bytesUploaded(),
                    meter.bytesDownloaded(),
                    meter.peakBytes(),
                    machine instanceof Simulator simulator ? simulator.ledger() : null);
            return result;
        }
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
        machine.close();
    }
}
