package dev.lockstep.internal.runtime;

import dev.lockstep.DeviceInfo;
import dev.lockstep.opencl.internal.Drivers;
import dev.lockstep.opencl.internal.OpenClDevice;
import java.util.ArrayList;
import java.util.List;

/** The one implementation of {@link DeviceInfo}. */
public record Device(
        int index, Kind kind, String name, String driver, int computeUnits, long memoryBytes, boolean sharesHostMemory)
        implements DeviceInfo {
    public static List<Device> installed() {
        List<Device> devices = new ArrayList<>();
        for (OpenClDevice found : Drivers.load().devices()) {
            devices.add(new Device(
                    devices.size(),
                    found.isGpu() ? Kind.GPU : found.isCpu() ? Kind.CPU : Kind.OTHER,
                    found.name(),
                    found.driver(),
                    found.computeUnits(),
                    found.memoryBytes(),
                    found.sharesHostMemory()));
        }
        return devices;
    }

    @Override
    public String id() {
        return "opencl:" + index;
    }

    /** Prefers a GPU to a CPU to anything else, then memory of its own, then more compute units. */
    boolean isBetterThan(Device other) {
        if (kind != other.kind) {
            return kind.compareTo(other.kind) < 0;
        }
        return sharesHostMemory != other.sharesHostMemory ? other.sharesHostMemory : computeUnits > other.computeUnits;
    }
}
