package dev.lockstep.internal.runtime;

import dev.lockstep.DeviceInfo.Kind;
import dev.lockstep.Settings;
import dev.lockstep.core.DeviceException;
import dev.lockstep.core.LockstepException;
import dev.lockstep.core.ResourceLimitException;
import dev.lockstep.core.internal.machine.Machine;
import dev.lockstep.core.internal.machine.Workload;
import dev.lockstep.opencl.internal.Drivers;
import org.jspecify.annotations.Nullable;

/**
 * A GPU if there is one. Otherwise {@code cpu}, until the jobs so far are large enough to repay the start of an OpenCL
 * CPU device. Whatever OpenCL cannot run goes to {@code cpu}.
 */
final class AutoChoice implements DeviceChoice {
    /**
     * The memory accesses over which compiled kernels win back the start of their driver. What they save is mostly the
     * JIT's warm-up, so more threads do not raise it.
     */
    static final double WORK_THAT_REPAYS_START = 5e8;

    /** Below this a job is mostly waits for the driver's threads, and {@code cpu} has none of those. */
    static final double WORK_THAT_REPAYS_WAITS = 2e7;

    private enum State {
        UNSURVEYED,
        /** An OpenCL CPU device may be there. */
        WAITING,
        ON_CPU_DEVICE,
        ON_GPU,
        WITHOUT_OPENCL
    }

    private final Settings settings;
    private final Hardware hardware;
    private final Machine cpu;
    private State state = State.UNSURVEYED;
    private @Nullable Machine openCl;
    private double workSoFar;

    AutoChoice(Settings settings, Hardware hardware) {
        this.settings = settings;
        this.hardware = hardware;
        this.cpu = DeviceChoice.cpu(settings);
    }

    @Override
    public Machine machineFor(Workload workload) {
        if (state == State.UNSURVEYED) {
            state = State.WAITING;
            switch (hardware.outlook()) {
                case NOTHING -> giveUp(Drivers.NO_DRIVER + "; see 'lockstep devices'");
                case UNKNOWN -> start(false);
                case NO_GPU -> {}
            }
        }
        double work = workload.accesses();
        // Copying an input that is read about once would cost what the device saves, and double the memory.
        boolean large = work >= WORK_THAT_REPAYS_WAITS && work > workload.uploadBytes();
        if (state == State.WAITING && large) {
            workSoFar += work;
            if (workSoFar >= WORK_THAT_REPAYS_START) {
                cpu.trim();
                start(true);
            }
        }
        return openCl != null && (large || state == State.ON_GPU) ? openCl : cpu;
    }

    @Override
    public @Nullable Machine replacementFor(Machine failed, LockstepException failure) {
        if (failed != openCl) {
            return null;
        }
        boolean repeatable = !failed.meter().hasDelivered();
        if (failure instanceof DeviceException) {
            openCl = null;
            failed.close();
            giveUp(String.valueOf(failure.getMessage()));
        } else {
            failed.trim();
            if (repeatable) {
                settings.notes().accept("moving this job to cpu: " + failure.getMessage());
            }
        }
        return repeatable ? cpu : null;
    }

    @Override
    public void close() {
        try (cpu;
                Machine closing = openCl) {
            openCl = null;
        }
    }

    private void start(boolean evenOnCpuDevice) {
        Device best = DeviceChoice.best(hardware.devices());
        if (best == null) {
            giveUp(hardware.absence() + "; see 'lockstep devices'");
        } else if (best.kind() == Kind.OTHER) {
            state = State.WITHOUT_OPENCL;
        } else if (best.kind() == Kind.GPU || evenOnCpuDevice) {
            try {
                openCl = hardware.open(best);
                state = best.kind() == Kind.GPU ? State.ON_GPU : State.ON_CPU_DEVICE;
            } catch (DeviceException | ResourceLimitException failure) {
                giveUp(String.valueOf(failure.getMessage()));
            }
        }
    }

    private void giveUp(String reason) {
        state = State.WITHOUT_OPENCL;
        settings.notes().accept("using cpu: " + reason);
    }
}
