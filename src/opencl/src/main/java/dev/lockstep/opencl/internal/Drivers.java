package dev.lockstep.opencl.internal;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jocl.CL;
import org.jocl.CLException;
import org.jocl.Pointer;
import org.jocl.cl_device_id;
import org.jocl.cl_platform_id;
import org.jspecify.annotations.Nullable;

/**
 * What the installed OpenCL drivers offer. They are loaded once in a process, on first use.
 *
 * @param devices the usable devices, in the drivers' order
 * @param absence why there is none, if so
 * @param problems a line for each platform or device that is left out, with the reason
 */
public record Drivers(List<OpenClDevice> devices, String absence, List<String> problems) {
    public static final String NO_DRIVER = "no OpenCL driver is installed";

    /** JOCL's own constant is sign-extended, which Mesa refuses. */
    private static final long ALL_TYPES = 0xFFFF_FFFFL;

    /** What the loader answers if no driver is registered. */
    private static final int NO_PLATFORM = -1001;

    private static @Nullable Drivers loaded;

    public static synchronized Drivers load() {
        if (loaded == null) {
            loaded = search();
        }
        return loaded;
    }

    private static Drivers search() {
        try (SignalGuard guard = new SignalGuard()) {
            if (!Jocl.hasLoader()) {
                return none("no OpenCL loader is installed");
            }
            Jocl.load();
            Pocl.disarm();
            return of(platforms());
        } catch (CLException failure) {
            return none(
                    failure.getStatus() == NO_PLATFORM
                            ? NO_DRIVER
                            : "the OpenCL loader failed (" + failure.getMessage() + ")");
        } catch (LinkageError failure) {
            String cause = failure.toString().lines().findFirst().orElseThrow();
            return none("the native code that reaches OpenCL cannot be loaded (" + cause + ")");
        }
    }

    static String nameOf(cl_platform_id platform) {
        byte[] name = new byte[1024];
        DriverErrors.check(CL.clGetPlatformInfo(platform, CL.CL_PLATFORM_NAME, name.length, Pointer.to(name), null));
        return new String(name, StandardCharsets.UTF_8).trim();
    }

    private static Drivers none(String absence) {
        return new Drivers(List.of(), absence, List.of());
    }

    /** One platform's or device's error must not hide the others. */
    private static Drivers of(cl_platform_id[] platforms) {
        List<OpenClDevice> devices = new ArrayList<>();
        List<String> problems = new ArrayList<>();
        for (cl_platform_id platform : platforms) {
            String name = "a platform";
            try {
                name = nameOf(platform);
                for (cl_device_id id : devicesOf(platform)) {
                    admit(platform, id, devices).ifPresent(problems::add);
                }
            } catch (CLException failure) {
                String what = failure.getStatus() == CL.CL_DEVICE_NOT_FOUND ? " has no device (" : " failed (";
                problems.add(name + what + failure.getMessage() + ")");
            }
        }
        String absence =
                problems.isEmpty() ? NO_DRIVER : "no OpenCL driver has a usable device: " + String.join("; ", problems);
        return new Drivers(List.copyOf(devices), absence, List.copyOf(problems));
    }

    /** Adds a device to the list, or says why not. */
    private static Optional<String> admit(cl_platform_id platform, cl_device_id id, List<OpenClDevice> devices) {
        try {
            OpenClDevice device = new OpenClDevice(platform, id);
            Optional<String> unfitness = device.unfitness();
            if (unfitness.isEmpty()) {
                devices.add(device);
            }
            return unfitness.map(reason -> device.name() + " of " + nameOf(platform) + " is left out: " + reason);
        } catch (CLException failure) {
            return Optional.of("a device of " + nameOf(platform) + " failed (" + failure.getMessage() + ")");
        }
    }

    private static cl_platform_id[] platforms() {
        int[] count = new int[1];
        DriverErrors.check(CL.clGetPlatformIDs(0, null, count));
        cl_platform_id[] platforms = new cl_platform_id[count[0]];
        if (platforms.length > 0) {
            DriverErrors.check(CL.clGetPlatformIDs(platforms.length, platforms, null));
        }
        return platforms;
    }

    private static cl_device_id[] devicesOf(cl_platform_id platform) {
        int[] count = new int[1];
        DriverErrors.check(CL.clGetDeviceIDs(platform, ALL_TYPES, 0, null, count));
        DriverErrors.check(count[0] == 0 ? CL.CL_DEVICE_NOT_FOUND : CL.CL_SUCCESS);
        cl_device_id[] ids = new cl_device_id[count[0]];
        DriverErrors.check(CL.clGetDeviceIDs(platform, ALL_TYPES, ids.length, ids, null));
        return ids;
    }
}
