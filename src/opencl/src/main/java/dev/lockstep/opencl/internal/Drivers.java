package dev.lockstep.opencl.internal;

import java.util.ArrayList;
import java.util.List;
import org.jocl.CL;
import org.jocl.CLException;
import org.jocl.cl_device_id;
import org.jocl.cl_platform_id;
import org.jspecify.annotations.Nullable;

/**
 * What the installed OpenCL drivers offer. They are loaded once in a process, on first use.
 *
 * @param devices the usable devices, in the drivers' order
 * @param absence why there is none, if so
 */
public record Drivers(List<OpenClDevice> devices, String absence) {
    public static final String NO_DRIVER = "no OpenCL driver is installed";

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
                return new Drivers(List.of(), "no OpenCL loader is installed");
            }
            Jocl.load();
            Pocl.disarm();
            List<OpenClDevice> devices = new ArrayList<>();
            cl_platform_id[] platforms = platforms();
            for (cl_platform_id platform : platforms) {
                devices.addAll(devicesOf(platform));
            }
            return new Drivers(
                    List.copyOf(devices), platforms.length == 0 ? NO_DRIVER : "no OpenCL driver has a usable device");
        } catch (LinkageError failure) {
            String cause = failure.toString().lines().findFirst().orElseThrow();
            return new Drivers(List.of(), "the native code that reaches OpenCL cannot be loaded (" + cause + ")");
        }
    }

    private static cl_platform_id[] platforms() {
        try {
            int[] count = new int[1];
            DriverErrors.check(CL.clGetPlatformIDs(0, null, count));
            cl_platform_id[] platforms = new cl_platform_id[count[0]];
            DriverErrors.check(CL.clGetPlatformIDs(platforms.length, platforms, null));
            return platforms;
        } catch (CLException none) {
            return new cl_platform_id[0];
        }
    }

    /** A platform whose hardware is absent reports an error, which must not hide the other platforms. */
    private static List<OpenClDevice> devicesOf(cl_platform_id platform) {
        try {
            int[] count = new int[1];
            DriverErrors.check(CL.clGetDeviceIDs(platform, CL.CL_DEVICE_TYPE_ALL, 0, null, count));
            cl_device_id[] ids = new cl_device_id[count[0]];
            DriverErrors.check(CL.clGetDeviceIDs(platform, CL.CL_DEVICE_TYPE_ALL, ids.length, ids, null));
            List<OpenClDevice> devices = new ArrayList<>();
            for (cl_device_id id : ids) {
                OpenClDevice device = new OpenClDevice(platform, id);
                if (device.isUsable()) {
                    devices.add(device);
                }
            }
            return devices;
        } catch (CLException none) {
            return List.of();
        }
    }
}
