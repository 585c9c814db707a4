package dev.lockstep.internal.runtime;

import dev.lockstep.Settings;
import dev.lockstep.core.LockstepException;
import dev.lockstep.core.Tuning;
import dev.lockstep.core.internal.machine.Backend;
import dev.lockstep.core.internal.machine.Workload;
import dev.lockstep.cpu.internal.CpuMachine;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Owns the machines behind a device setting, and says which one runs a job. */
interface DeviceChoice extends AutoCloseable {
    /** Returns the machine for a job, which it may have to start. */
    Backend machineFor(Workload workload);

    /** Learns of a failure, and returns the machine on which to run the job again, if there is one. */
    @Nullable
    Backend replacementFor(Backend failed, LockstepException failure);

    @Override
    void close();

    static DeviceChoice of(Settings settings, Hardware hardware) {
        return settings.device().equals("auto")
                ? new AutoChoice(settings, hardware)
                : new NamedChoice(settings, hardware);
    }

    static Backend cpu(Settings settings) {
        return new CpuMachine(settings.threads(), settings.tuning().orElse(Tuning.CPU));
    }

    static @Nullable Device best(List<Device> devices) {
        Device best = null;
        for (Device device : devices) {
            if (best == null || device.isBetterThan(best)) {
                best = device;
            }
        }
        return best;
    }
}
