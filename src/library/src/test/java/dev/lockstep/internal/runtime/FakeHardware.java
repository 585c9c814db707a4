package dev.lockstep.internal.runtime;

import dev.lockstep.DeviceInfo.Kind;
import dev.lockstep.core.internal.machine.Backend;
import dev.lockstep.opencl.internal.Installation.Outlook;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** Any list of devices, in front of machines that a test supplies. */
final class FakeHardware implements Hardware {
    final List<Device> devices = new ArrayList<>();
    final List<String> opened = new ArrayList<>();
    final Map<String, String> faults = new HashMap<>();
    boolean loaded;

    private final Outlook outlook;
    private final Supplier<Backend> machines;

    FakeHardware(Outlook outlook, Supplier<Backend> machines) {
        this.outlook = outlook;
        this.machines = machines;
    }

    FakeHardware with(Kind kind, int units, boolean sharesHostMemory) {
        return with(kind, "vendor", "device", units, 0, sharesHostMemory);
    }

    FakeHardware with(Kind kind, String vendor, String name, int units, int megahertz, boolean sharesHostMemory) {
        devices.add(
                new Device(devices.size(), kind, name, vendor, "driver", units, megahertz, 1 << 30, sharesHostMemory));
        return this;
    }

    @Override
    public Optional<String> fault(Device device) {
        return Optional.ofNullable(faults.get(device.id()));
    }

    @Override
    public Outlook outlook() {
        return outlook;
    }

    @Override
    public List<Device> devices() {
        loaded = true;
        return devices;
    }

    @Override
    public String absence() {
        return "no OpenCL loader is installed";
    }

    @Override
    public Backend open(Device device) {
        opened.add(device.id());
        return machines.get();
    }
}
