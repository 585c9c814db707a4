package dev.lockstep.internal.runtime;

import dev.lockstep.Settings;
import dev.lockstep.core.internal.machine.Backend;
import dev.lockstep.opencl.internal.Canary;
import dev.lockstep.opencl.internal.DeviceOptions;
import dev.lockstep.opencl.internal.Drivers;
import dev.lockstep.opencl.internal.Installation;
import dev.lockstep.opencl.internal.OpenClDevice;
import dev.lockstep.opencl.internal.OpenClMachine;
import dev.lockstep.opencl.internal.ProgramCache;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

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
    public Optional<String> fault(Device device) {
        return Canary.fault(Drivers.load().devices().get(device.index()), cache());
    }

    @Override
    public Backend open(Device device) {
        OpenClDevice chosen = Drivers.load().devices().get(device.index());
        DeviceOptions options = new DeviceOptions(
                settings.tuning().orElse(chosen.tuning()), settings.threads(), settings.deviceMemory(), cache());
        return OpenClMachine.open(chosen, options);
    }

    private @Nullable Path cache() {
        return settings.programCache() ? ProgramCache.usualFolder() : null;
    }
}
