package dev.lockstep.opencl.internal;

import java.io.File;

/** A container's memory limit, which drivers do not see. Going beyond it would get the process killed. */
final class HostMemory {
    private HostMemory() {}

    /** Returns what the limit leaves beside the Java heap as it is now, or {@code Long.MAX_VALUE}. */
    static long spareBytes() {
        long limit = Math.min(limitIn("memory.max"), limitIn("memory/memory.limit_in_bytes"));
        return limit == Long.MAX_VALUE
                ? limit
                : Math.max(limit / 4, limit - Runtime.getRuntime().totalMemory());
    }

    private static long limitIn(String file) {
        try {
            return Long.parseLong(
                    Installation.text(new File("/sys/fs/cgroup", file)).trim());
        } catch (NumberFormatException unlimited) {
            return Long.MAX_VALUE;
        }
    }
}
