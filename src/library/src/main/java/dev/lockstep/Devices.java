package dev.lockstep;

import dev.lockstep.internal.runtime.Device;
import java.util.List;

/** The OpenCL devices of this computer. {@code cpu} and {@code simulator} need no driver and are always there. */
public final class Devices {
    private Devices() {}

    /** Loads the drivers and returns the devices that can run steps, which is none if OpenCL is not installed. */
    public static List<DeviceInfo> list() {
        return List.copyOf(Device.installed());
    }
}
