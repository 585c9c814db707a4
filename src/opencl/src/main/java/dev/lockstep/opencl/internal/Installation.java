package dev.lockstep.opencl.internal;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * What a few files tell about OpenCL on this computer. Loading the drivers takes longer than a small job, so
 * {@code auto} asks here first. In doubt it answers that they must be loaded.
 */
public final class Installation {
    /** What the drivers could offer. */
    public enum Outlook {
        /** No driver is registered and no GPU is attached. */
        NOTHING,
        /** A loader and a driver are there, but no GPU that they could drive. */
        NO_GPU,
        /** Only the drivers can say. */
        UNKNOWN
    }

    private static final List<String> GPU_NODES = List.of("nvidia", "nvhost", "kfd", "dxg", "mali", "kgsl", "galcore");
    private static final List<String> DRIVERS_WITHOUT_GPU = List.of("oclgrind", "libintelocl");

    private Installation() {}

    public static Outlook outlook() {
        return "Linux".equals(System.getProperty("os.name"))
                ? outlook(new File("/"), System.getenv())
                : Outlook.UNKNOWN;
    }

    static Outlook outlook(File root, Map<String, String> environment) {
        List<String> nodes = gpuNodes(root);
        List<String> drivers = drivers(root, environment);
        if (drivers.isEmpty()) {
            // Some embedded GPUs bring a libOpenCL of their own and register nothing.
            return nodes.isEmpty() ? Outlook.NOTHING : Outlook.UNKNOWN;
        }
        for (String driver : drivers) {
            for (String node : nodes) {
                if (mayDrive(driver, node)) {
                    return Outlook.UNKNOWN;
                }
            }
        }
        return hasSystemLoader(root, environment) ? Outlook.NO_GPU : Outlook.UNKNOWN;
    }

    private static boolean mayDrive(String driver, String node) {
        for (String name : DRIVERS_WITHOUT_GPU) {
            if (driver.contains(name)) {
                return false;
            }
        }
        return !driver.contains("pocl") || !node.startsWith("renderD"); // PoCL can be built for CUDA.
    }

    private static List<String> gpuNodes(File root) {
        List<String> nodes = new ArrayList<>();
        for (String name : names(new File(root, "dev"))) {
            for (String prefix : GPU_NODES) {
                if (name.startsWith(prefix)) {
                    nodes.add(name);
                }
            }
        }
        for (String name : names(new File(root, "dev/dri"))) {
            if (name.startsWith("renderD")) {
                nodes.add(name);
            }
        }
        return nodes;
    }

    /** Returns the libraries that the loader would try, by the rules of ocl-icd and of Khronos's loader. */
    static List<String> drivers(File root, Map<String, String> environment) {
        List<String> drivers = new ArrayList<>();
        for (String library : environment.getOrDefault("OCL_ICD_FILENAMES", "").split(":", -1)) {
            if (!library.isEmpty()) {
                drivers.add(library);
            }
        }
        String vendors = environment.getOrDefault("OCL_ICD_VENDORS", "");
        if (vendors.isEmpty()) {
            vendors = environment.getOrDefault("OPENCL_VENDOR_PATH", "");
        }
        File folder = vendors.isEmpty() ? new File(root, "etc/OpenCL/vendors") : new File(vendors);
        if (!folder.isDirectory() && (vendors.endsWith(".icd") || vendors.contains(".so"))) {
            drivers.add(vendors);
        }
        for (String name : names(folder)) {
            if (name.endsWith(".icd")) {
                drivers.add(text(new File(folder, name)).strip());
            }
        }
        return drivers;
    }

    private static boolean hasSystemLoader(File root, Map<String, String> environment) {
        for (String folder : environment.getOrDefault("LD_LIBRARY_PATH", "").split(":", -1)) {
            if (!folder.isEmpty() && new File(folder, "libOpenCL.so.1").exists()) {
                return false;
            }
        }
        return text(new File(root, "etc/ld.so.cache")).contains("libOpenCL.so");
    }

    private static String[] names(File folder) {
        String[] names = folder.list();
        return names == null ? new String[0] : names;
    }

    /** Returns a small file's text, or nothing if it cannot be read. */
    static String text(File file) {
        try (InputStream in = new FileInputStream(file)) {
            return new String(in.readAllBytes(), StandardCharsets.ISO_8859_1);
        } catch (IOException unreadable) {
            return "";
        }
    }
}
