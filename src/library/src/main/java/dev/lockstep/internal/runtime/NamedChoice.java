package dev.lockstep.internal.runtime;

import dev.lockstep.DeviceInfo.Kind;
import dev.lockstep.Settings;
import dev.lockstep.core.DeviceException;
import dev.lockstep.core.LockstepException;
import dev.lockstep.core.internal.cost.NamedModel;
import dev.lockstep.core.internal.machine.Backend;
import dev.lockstep.core.internal.machine.Workload;
import dev.lockstep.simulator.internal.Simulator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A device that was asked for by name. It is opened at once, and nothing ever takes its place. */
final class NamedChoice implements DeviceChoice {
    /** The variable that names a device to use although it failed its test. */
    private static final String TRUST = "LOCKSTEP_TRUST_DEVICE";

    private final Settings settings;
    private final Hardware hardware;
    private @Nullable Backend machine;

    NamedChoice(Settings settings, Hardware hardware) {
        this.settings = settings;
        this.hardware = hardware;
        this.machine = open();
    }

    @Override
    public Backend machineFor(Workload workload) {
        if (machine == null) {
            machine = open();
        }
        return machine;
    }

    /** A context is useless after its driver fails, so the next job gets a new one. */
    @Override
    public @Nullable Backend replacementFor(Backend failed, LockstepException failure) {
        if (failure instanceof DeviceException) {
            close();
        }
        return null;
    }

    @Override
    public void close() {
        try (Backend closing = machine) {
            machine = null;
        }
    }

    private Backend open() {
        return switch (settings.device()) {
            case "cpu" -> DeviceChoice.cpu(settings);
            case "simulator" -> simulator();
            default -> hardware.open(trusted(find(settings.device(), hardware)));
        };
    }

    private Device trusted(Device device) {
        Optional<String> fault = hardware.fault(device);
        if (fault.isPresent()) {
            if (!device.id().equals(System.getenv(TRUST))) {
                throw new DeviceException(device.refusal(fault.get()));
            }
            settings.notes().accept(TRUST + " overrides a failed test, so answers may be wrong: " + fault.get());
        }
        return device;
    }

    private Backend simulator() {
        Simulator simulator = new Simulator(NamedModel.of(settings.model(), settings.writeRule()));
        simulator.traceRounds(settings.roundTrace());
        return simulator;
    }

    /** Finds {@code gpu}, {@code opencl} or {@code opencl:N}. */
    static Device find(String name, Hardware hardware) {
        List<Device> devices = hardware.devices();
        Device best = DeviceChoice.best(devices);
        if (best == null) {
            throw missing(name, hardware.absence());
        }
        if (name.equals("gpu")) {
            best = DeviceChoice.best(
                    devices.stream().filter(device -> device.kind() == Kind.GPU).toList());
            if (best == null) {
                throw missing(name, "no OpenCL driver has a GPU");
            }
        }
        if (!name.contains(":")) {
            return best;
        }
        int index = Integer.parseInt(name.substring(name.indexOf(':') + 1));
        if (index >= devices.size()) {
            throw missing(name, "the last is opencl:" + (devices.size() - 1));
        }
        return devices.get(index);
    }

    private static DeviceException missing(String name, String reason) {
        return new DeviceException("there is no device " + name + ": " + reason + "; see 'lockstep devices'");
    }
}
