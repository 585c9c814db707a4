package dev.lockstep.strings.internal;

import dev.lockstep.core.StringSet;
import dev.lockstep.core.internal.machine.Workload;
import dev.lockstep.strings.SuperstringAlgorithm;

/** What superstrings ask of a device. */
public final class StringWorkloads {
    private StringWorkloads() {}

    public static Workload ofStrings(StringSet strings, SuperstringAlgorithm algorithm) {
        return of(strings, algorithm, strings.size());
    }

    public static Workload ofKmers(StringSet strings, SuperstringAlgorithm algorithm) {
        return of(strings, algorithm, strings.totalLength());
    }

    private static Workload of(StringSet strings, SuperstringAlgorithm algorithm, long pieces) {
        double characters = (double) strings.totalLength();
        double width = algorithm == SuperstringAlgorithm.GREEDY ? 1 : (double) pieces;
        return new Workload(10 * characters, characters, width, 32 * Workload.halvings(pieces));
    }
}
