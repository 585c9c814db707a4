package dev.lockstep.strings.internal;

import dev.lockstep.core.StringSet;
import dev.lockstep.core.internal.machine.Workload;

/** What superstrings ask of a device. */
public final class StringWorkloads {
    private StringWorkloads() {}

    public static Workload ofStrings(StringSet strings) {
        return of(strings, strings.size());
    }

    public static Workload ofKmers(StringSet strings) {
        return of(strings, strings.totalLength());
    }

    private static Workload of(StringSet strings, long pieces) {
        double characters = (double) strings.totalLength();
        return new Workload(10 * characters, characters, (double) pieces, 32 * Workload.halvings(pieces));
    }
}
