package dev.lockstep.core.internal.machine;

/** Arithmetic for traced steps. Java wraps on signed overflow, but an OpenCL compiler may assume it never happens. */
public final class Checked {
    private Checked() {}

    /** Narrows the exact result of an operation on two {@code int}s. */
    public static int toInt(long exact, int site) {
        if (exact != (int) exact) {
            throw overflow(site);
        }
        return (int) exact;
    }

    public static long add(long a, long b, int site) {
        long sum = a + b;
        if (((a ^ sum) & (b ^ sum)) < 0) {
            throw overflow(site);
        }
        return sum;
    }

    public static long subtract(long a, long b, int site) {
        long difference = a - b;
        if (((a ^ b) & (a ^ difference)) < 0) {
            throw overflow(site);
        }
        return difference;
    }

    public static long multiply(long a, long b, int site) {
        long product = a * b;
        if (Math.multiplyHigh(a, b) != product >> 63) {
            throw overflow(site);
        }
        return product;
    }

    public static long divisor(long value, int site) {
        if (value == 0) {
            throw new StepFault(site, "division by zero");
        }
        return value;
    }

    private static StepFault overflow(int site) {
        return new StepFault(site, "signed overflow");
    }
}
