package dev.lockstep.opencl.internal;

import dev.lockstep.core.Tuning;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jocl.CL;
import org.jocl.CLException;
import org.jocl.Pointer;
import org.jocl.Sizeof;
import org.jocl.cl_device_id;
import org.jocl.cl_device_partition_property;
import org.jocl.cl_platform_id;

/** A device and what its driver says about it. */
public final class OpenClDevice {
    private static final Pattern OLDER_THAN_1_2 = Pattern.compile("OpenCL (C )?1\\.[01]\\b.*");

    private static final int PCI_BUS_INFO_KHR = 0x410F;
    private static final int PCI_BUS_ID_NV = 0x4008;
    private static final int PCI_SLOT_ID_NV = 0x4009;
    private static final int PCI_DOMAIN_ID_NV = 0x400A;

    final cl_platform_id platform;
    final cl_device_id id;
    private final long type;
    private final Map<Integer, cl_device_id> parts = new HashMap<>();

    OpenClDevice(cl_platform_id platform, cl_device_id id) {
        this.platform = platform;
        this.id = id;
        this.type = number(CL.CL_DEVICE_TYPE) & (CL.CL_DEVICE_TYPE_GPU | CL.CL_DEVICE_TYPE_CPU);
    }

    public String name() {
        return text(CL.CL_DEVICE_NAME);
    }

    public String vendor() {
        return text(CL.CL_DEVICE_VENDOR);
    }

    /** Returns the versions of OpenCL and of the driver. */
    public String driver() {
        return text(CL.CL_DEVICE_VERSION) + ", driver " + text(CL.CL_DRIVER_VERSION);
    }

    /** An emulator such as Oclgrind claims every type, and is no GPU. */
    public boolean isGpu() {
        return type == CL.CL_DEVICE_TYPE_GPU;
    }

    public boolean isCpu() {
        return type == CL.CL_DEVICE_TYPE_CPU;
    }

    public boolean isPocl() {
        return Drivers.nameOf(platform).equals("Portable Computing Language");
    }

    public Tuning tuning() {
        return isCpu() ? Tuning.CPU : Tuning.GPU;
    }

    public int computeUnits() {
        return (int) number(CL.CL_DEVICE_MAX_COMPUTE_UNITS);
    }

    public int lanes() {
        return computeUnits() * Lanes.perComputeUnit(vendor(), name());
    }

    /** Returns the clock rate, or 0 if the driver does not know it. */
    public int megahertz() {
        return (int) number(CL.CL_DEVICE_MAX_CLOCK_FREQUENCY);
    }

    public long memoryBytes() {
        return number(CL.CL_DEVICE_GLOBAL_MEM_SIZE);
    }

    public long largestBufferBytes() {
        return number(CL.CL_DEVICE_MAX_MEM_ALLOC_SIZE);
    }

    /** An integrated GPU or a CPU shares the host's memory. */
    @SuppressWarnings("deprecation") // OpenCL 2.0 has no replacement, and drivers still answer.
    public boolean sharesHostMemory() {
        return number(CL.CL_DEVICE_HOST_UNIFIED_MEMORY) != 0;
    }

    /** Returns the PCI domain, bus and device, as in {@code 0000:3b:00}, if the driver tells them. */
    public Optional<String> pciAddress() {
        String extensions = text(CL.CL_DEVICE_EXTENSIONS);
        String form = "%04x:%02x:%02x";
        try {
            if (extensions.contains("cl_khr_pci_bus_info")) {
                ByteBuffer place = ByteBuffer.wrap(info(PCI_BUS_INFO_KHR)).order(ByteOrder.nativeOrder());
                return Optional.of(String.format(form, place.getInt(), place.getInt(), place.getInt()));
            } else if (extensions.contains("cl_nv_device_attribute_query")) {
                // The slot's low three bits are the function.
                return Optional.of(String.format(
                        form, number(PCI_DOMAIN_ID_NV), number(PCI_BUS_ID_NV), number(PCI_SLOT_ID_NV) >> 3));
            }
            return Optional.empty();
        } catch (CLException unanswered) {
            return Optional.empty();
        }
    }

    long localBytes() {
        return number(CL.CL_DEVICE_LOCAL_MEM_SIZE);
    }

    long largestGroup() {
        return Math.min(number(CL.CL_DEVICE_MAX_WORK_GROUP_SIZE), number(CL.CL_DEVICE_MAX_WORK_ITEM_SIZES));
    }

    /** Some drivers crash when asked for a partition that they do not offer. */
    boolean canBeDivided() {
        if (number(CL.CL_DEVICE_PARTITION_MAX_SUB_DEVICES) < 2) {
            return false;
        }
        ByteBuffer offered =
                ByteBuffer.wrap(info(CL.CL_DEVICE_PARTITION_PROPERTIES)).order(ByteOrder.nativeOrder());
        while (offered.remaining() >= Sizeof.POINTER) {
            if ((Sizeof.POINTER == Long.BYTES ? offered.getLong() : offered.getInt())
                    == CL.CL_DEVICE_PARTITION_EQUALLY) {
                return true;
            }
        }
        return false;
    }

    /** Returns a sub-device of so many compute units, which lasts as long as the process. */
    synchronized cl_device_id part(int units) {
        cl_device_id part = parts.get(units);
        if (part == null) {
            cl_device_partition_property properties = new cl_device_partition_property();
            properties.addProperty(CL.CL_DEVICE_PARTITION_EQUALLY, units);
            cl_device_id[] equalParts = new cl_device_id[computeUnits() / units];
            DriverErrors.check(CL.clCreateSubDevices(id, properties, equalParts.length, equalParts, null));
            part = equalParts[0];
            parts.put(units, part);
        }
        return part;
    }

    /** Says why the device cannot run steps, if it cannot. */
    Optional<String> unfitness() {
        for (int property : new int[] {CL.CL_DEVICE_VERSION, CL.CL_DEVICE_OPENCL_C_VERSION}) {
            if (isTooOld(text(property))) {
                return Optional.of("it has " + text(property) + ", and Lockstep needs 1.2");
            }
        }
        if (number(CL.CL_DEVICE_AVAILABLE) == 0) {
            return Optional.of("its driver calls it unavailable");
        }
        if (number(CL.CL_DEVICE_COMPILER_AVAILABLE) == 0) {
            return Optional.of("it has no compiler");
        }
        if ((number(CL.CL_DEVICE_ENDIAN_LITTLE) != 0) != ByteOrder.nativeOrder().equals(ByteOrder.LITTLE_ENDIAN)) {
            return Optional.of("its byte order is not the host's");
        }
        boolean hasLongs = text(CL.CL_DEVICE_PROFILE).equals("FULL_PROFILE")
                || text(CL.CL_DEVICE_EXTENSIONS).contains("cles_khr_int64");
        return hasLongs ? Optional.empty() : Optional.of("it has no 64-bit integers");
    }

    static boolean isTooOld(String version) {
        return OLDER_THAN_1_2.matcher(version).matches();
    }

    private long number(int property) {
        ByteBuffer value = ByteBuffer.wrap(info(property)).order(ByteOrder.nativeOrder());
        return value.capacity() == Integer.BYTES ? Integer.toUnsignedLong(value.getInt()) : value.getLong();
    }

    private String text(int property) {
        return new String(info(property), StandardCharsets.UTF_8).trim();
    }

    private byte[] info(int property) {
        long[] size = new long[1];
        DriverErrors.check(CL.clGetDeviceInfo(id, property, 0, null, size));
        byte[] value = new byte[(int) size[0]];
        if (value.length > 0) {
            DriverErrors.check(CL.clGetDeviceInfo(id, property, value.length, Pointer.to(value), null));
        }
        return value;
    }
}
