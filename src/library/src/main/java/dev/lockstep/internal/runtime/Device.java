package dev.lockstep.internal.runtime;

import dev.lockstep.DeviceInfo;
import dev.lockstep.opencl.internal.Canary;
import dev.lockstep.opencl.internal.Drivers;
import dev.lockstep.opencl.internal.Lanes;
import dev.lockstep.opencl.internal.OpenClDevice;
import dev.lockstep.opencl.internal.ProgramCache;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The one implementation of {@link DeviceInfo}.
 *
 * @param megahertz the clock rate, or 0 if it is unknown
 */
public record Device(
        int index,
        Kind kind,
        String name,
        String vendor,
        String driver,
        int computeUnits,
        int megahertz,
        long memoryBytes,
        boolean sharesHostMemory)
        implements DeviceInfo {
    private static final int USUAL_MEGAHERTZ = 1500;

    public static List<Device> installed() {
        List<Device> devices = new ArrayList<>();
        for (OpenClDevice found : Drivers.load().devices()) {
            devices.add(new Device(
                    devices.size(),
                    found.isGpu() ? Kind.GPU : found.isCpu() ? Kind.CPU : Kind.OTHER,
                    found.name(),
                    found.vendor(),
                    found.driver(),
                    found.computeUnits(),
                    found.megahertz(),
                    found.memoryBytes(),
                    found.sharesHostMemory()));
        }
        return devices;
    }

    @Override
    public String id() {
        return "opencl:" + index;
    }

    /** Asks the driver where the device sits, as in {@code 0000:3b:00}. */
    public Optional<String> pciAddress() {
        return Drivers.load().devices().get(index).pciAddress();
    }

    /** Says what the canary found wrong in an earlier run, if anything. */
    public Optional<String> knownFault() {
        return Canary.knownFault(Drivers.load().devices().get(index), ProgramCache.usualFolder());
    }

    String refusal(String fault) {
        return id() + " (" + name + ") is refused, since it would give wrong answers: " + fault;
    }

    /** Mesa's software renderer runs on the CPU whatever kind it claims to be, and ends long loops early. */
    boolean isLlvmpipe() {
        return name.contains("llvmpipe");
    }

    /** Returns the device's arithmetic in lanes at a usual clock rate, a measure that compares across vendors. */
    double lanes() {
        double lanes = (double) computeUnits * (kind == Kind.GPU ? Lanes.perComputeUnit(vendor, name) : 1);
        return megahertz > 0 ? lanes * megahertz / USUAL_MEGAHERTZ : lanes;
    }

    /** Puts llvmpipe last. Prefers a GPU to a CPU to anything else, then memory of its own, then more lanes. */
    boolean isBetterThan(Device other) {
        if (isLlvmpipe() != other.isLlvmpipe()) {
            return other.isLlvmpipe();
        }
        if (kind != other.kind) {
            return kind.compareTo(other.kind) < 0;
        }
        return sharesHostMemory != other.sharesHostMemory ? other.sharesHostMemory : lanes() > other.lanes();
    }
}
