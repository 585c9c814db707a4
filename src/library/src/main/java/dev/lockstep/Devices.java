package dev.lockstep;

import dev.lockstep.internal.runtime.Device;
import dev.lockstep.internal.selftest.SelfTest;
import dev.lockstep.opencl.internal.Drivers;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** The OpenCL devices of this computer. {@code cpu} and {@code simulator} need no driver and are always there. */
public final class Devices {
    private Devices() {}

    /** Loads the drivers and returns the devices that can run steps, which is none if OpenCL is not installed. */
    public static List<DeviceInfo> list() {
        return List.copyOf(Device.installed());
    }

    /** Says in a line why {@link #list} is empty, if it is. */
    public static Optional<String> whyNone() {
        Drivers drivers = Drivers.load();
        return drivers.devices().isEmpty() ? Optional.of(drivers.absence()) : Optional.empty();
    }

    /** Returns a line for each OpenCL platform or device that {@link #list} leaves out, with the driver's reason. */
    public static List<String> problems() {
        return Drivers.load().problems();
    }

    /**
     * Runs the primitives and each problem's default algorithm on the settings' device under both tunings, compares the
     * answers with the simulator's, and reports a line for each. Most of its time goes on compiling kernels.
     *
     * @throws dev.lockstep.core.CheckFailedException at the end, if any answer differed or the driver failed
     * @throws dev.lockstep.core.DeviceException if the device is missing or refused
     * @throws IllegalArgumentException if the device is {@code auto} or {@code simulator}
     */
    public static void selfTest(Settings settings, Consumer<String> report) {
        SelfTest.ofEverything(Lockstep::runner).run(settings, report);
    }
}
