package dev.lockstep.opencl.internal;

import dev.lockstep.core.Tuning;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * How to use a device.
 *
 * @param threads the most threads, if the device is a CPU
 * @param memoryBytes a limit on top of the device's own
 * @param cache the folder of compiled programs, if they are to outlive the process
 */
public record DeviceOptions(
        Tuning tuning,
        int threads,
        long memoryBytes,
        @Nullable Path cache) {
    /** Takes the whole device, and stores nothing. */
    public static DeviceOptions of(Tuning tuning) {
        return new DeviceOptions(tuning, Integer.MAX_VALUE, Long.MAX_VALUE, null);
    }
}
