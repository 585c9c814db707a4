package dev.lockstep.core.internal;

import java.util.Locale;

/** Arithmetic on sizes, and their spelling in messages. */
public final class Sizes {
    private static final String[] UNITS = {"B", "kB", "MB", "GB", "TB", "PB", "EB"};

    private Sizes() {}

    public static int ceilDiv(int items, int each) {
        return (int) (((long) items + each - 1) / each);
    }

    /** Returns the least k with 2^k at least the value. */
    public static int ceilLog2(long value) {
        return value <= 1 ? 0 : Long.SIZE - Long.numberOfLeadingZeros(value - 1);
    }

    public static String format(double bytes) {
        double scaled = bytes;
        int unit = 0;
        while (scaled >= 1000 && unit < UNITS.length - 1) {
            scaled /= 1000;
            unit++;
        }
        return String.format(Locale.ROOT, unit == 0 ? "%.0f %s" : "%.1f %s", scaled, UNITS[unit]);
    }
}
