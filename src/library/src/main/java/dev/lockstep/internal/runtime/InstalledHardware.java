package dev.lockstep.internal.runtime;

import dev.lockstep.Settings;
import dev.lockstep.core.internal.machine.Machine;
import dev.lockstep.opencl.internal.DeviceOptions;
import dev.lockstep.opencl.internal.Drivers;
import dev.lockstep.opencl.internal.Installation;
import dev.lockstep.opencl.internal.OpenClDevice;
import dev.lockstep.opencl.internal.OpenClMachine;
import dev.lockstep.opencl.internal.ProgramCache;
import java.util.List;

/** The real devices, opened as the settings say. */
record InstalledHardware(Settings settings) implements Hardware {
    @Override
    public Installation.Outlook outlook() {
        return Installation.outlook();
    }

    @Override
    public List<Device> devices() {
        return Device.installed();
    }

    @Override
    public String absence() {
        return Drivers.load().absence();
    }

    @Override
    public Machine open(Device device) {
        OpenClDevice chosen = Drivers.load().devices().get(device.index());
        DeviceOptions options = new DeviceOptions(
                settings.tuning().orElse(chosen.tuning()),
                settings.threads(),
                settings.deviceMemory(),
                settings.programCache() ? ProgramCache.usualFolder() : null);
        return OpenClMachine.open(chosen, options);
    }
}
