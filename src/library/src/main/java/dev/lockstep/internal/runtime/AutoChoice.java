package dev.lockstep.internal.runtime;

import dev.lockstep.DeviceInfo.Kind;
import dev.lockstep.Settings;
import dev.lockstep.core.DeviceException;
import dev.lockstep.core.LockstepException;
import dev.lockstep.core.ResourceLimitException;
import dev.lockstep.core.internal.machine.Backend;
import dev.lockstep.core.internal.machine.Workload;
import dev.lockstep.opencl.internal.Drivers;
import dev.lockstep.opencl.internal.Installation.Outlook;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Runs jobs on {@code cpu} until what an OpenCL device would have saved on them repays its start. From then on each job
 * goes where it should be quicker. Whatever OpenCL cannot run goes to {@code cpu}.
 */
final class AutoChoice implements DeviceChoice {
    private final Settings settings;
    private final Hardware hardware;
    private final Backend cpu;
    private @Nullable Outlook outlook;
    private boolean givenUp;

    /** What the best device imaginable would have saved so far. Until that repays a start, no driver is loaded. */
    private double savedAtBest;

    /** The devices that are still in question, once the drivers are loaded. */
    private @Nullable List<Candidate> candidates;

    private @Nullable Device started;
    private @Nullable Backend openCl;

    /** The jobs before the drivers were loaded, as far as any device could have gained on them. */
    private Workload earlier = Workload.NONE;

    private static final class Candidate {
        final Device device;
        double saved;

        Candidate(Device device, double saved) {
            this.device = device;
            this.saved = saved;
        }
    }

    AutoChoice(Settings settings, Hardware hardware) {
        this.settings = settings;
        this.hardware = hardware;
        this.cpu = DeviceChoice.cpu(settings);
    }

    @Override
    public Backend machineFor(Workload workload) {
        if (outlook == null) {
            outlook = hardware.outlook();
            if (outlook == Outlook.NOTHING) {
                giveUp(Drivers.NO_DRIVER + "; see 'lockstep devices'");
            }
        }
        if (openCl == null && !givenUp) {
            startIfRepaid(workload);
        }
        return openCl != null && started != null && saving(started, workload) > 0 ? openCl : cpu;
    }

    @Override
    public @Nullable Backend replacementFor(Backend failed, LockstepException failure) {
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
                Backend closing = openCl) {
            openCl = null;
        }
    }

    private void startIfRepaid(Workload workload) {
        if (candidates == null) {
            double atBest = DeviceSavings.atBest(workload, settings.threads(), outlook == Outlook.UNKNOWN);
            savedAtBest += atBest;
            if (savedAtBest < DeviceSavings.START_SECONDS) {
                earlier = atBest > 0 ? earlier.then(workload) : earlier;
                return;
            }
            candidates = survey();
        }
        for (Candidate candidate : candidates) {
            candidate.saved += saving(candidate.device, workload);
        }
        // The next best device gets its turn only if the best is refused.
        while (openCl == null
                && !givenUp
                && !candidates.isEmpty()
                && candidates.get(0).saved >= DeviceSavings.START_SECONDS) {
            start(candidates.get(0).device, candidates.size() == 1);
            candidates.remove(0);
        }
    }

    /** Returns the devices that {@code auto} may take, best first. */
    private List<Candidate> survey() {
        List<Device> left = new ArrayList<>(hardware.devices());
        if (left.isEmpty()) {
            giveUp(hardware.absence() + "; see 'lockstep devices'");
        }
        List<Candidate> ranked = new ArrayList<>();
        for (Device best = DeviceChoice.best(left); best != null; best = DeviceChoice.best(left)) {
            int index = best.index();
            left.removeIf(device -> device.index() == index);
            if (best.kind() != Kind.OTHER && !best.isLlvmpipe()) {
                ranked.add(new Candidate(best, saving(best, earlier)));
            }
        }
        return ranked;
    }

    private void start(Device device, boolean last) {
        String failure;
        try {
            Optional<String> fault = hardware.fault(device);
            if (fault.isEmpty()) {
                cpu.trim();
                openCl = hardware.open(device);
                started = device;
                return;
            }
            failure = device.refusal(fault.get());
        } catch (DeviceException | ResourceLimitException thrown) {
            failure = String.valueOf(thrown.getMessage());
        }
        if (last) {
            giveUp(failure);
        } else {
            settings.notes().accept("passing over a device: " + failure);
        }
    }

    private double saving(Device device, Workload workload) {
        return DeviceSavings.on(device, workload, settings.threads());
    }

    private void giveUp(String reason) {
        givenUp = true;
        settings.notes().accept("using cpu: " + reason);
    }
}
