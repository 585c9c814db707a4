package dev.lockstep.core.internal.machine;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;

/** The built-in functions of the step language that Java lacks, on plain arrays. */
public final class Intrinsics {
    private static final VarHandle BYTES = MethodHandles.arrayElementVarHandle(byte[].class);
    private static final VarHandle INTS = MethodHandles.arrayElementVarHandle(int[].class);
    private static final VarHandle LONGS = MethodHandles.arrayElementVarHandle(long[].class);

    private Intrinsics() {}

    public static void combineMin(int[] cells, int index, int value) {
        int seen = cells[index];
        while (value < seen && !INTS.weakCompareAndSetPlain(cells, index, seen, value)) {
            seen = (int) INTS.getOpaque(cells, index);
        }
    }

    public static void combineMax(int[] cells, int index, int value) {
        int seen = cells[index];
        while (value > seen && !INTS.weakCompareAndSetPlain(cells, index, seen, value)) {
            seen = (int) INTS.getOpaque(cells, index);
        }
    }

    public static void combineAdd(int[] cells, int index, int value) {
        INTS.getAndAdd(cells, index, value);
    }

    public static void combineAdd(long[] cells, int index, long value) {
        LONGS.getAndAdd(cells, index, value);
    }

    public static void combineOr(int[] cells, int index, int value) {
        if ((cells[index] & value) != value) {
            INTS.getAndBitwiseOr(cells, index, value);
        }
    }

    /** A load that the compiler may not drop is the nearest that Java has to a prefetch. Any index will do. */
    public static void touch(int[] cells, int index) {
        if (index >= 0 && index < cells.length) {
            INTS.getOpaque(cells, index);
        }
    }

    public static void touch(long[] cells, int index) {
        if (index >= 0 && index < cells.length) {
            LONGS.getOpaque(cells, index);
        }
    }

    public static void touch(byte[] cells, int index) {
        if (index >= 0 && index < cells.length) {
            BYTES.getOpaque(cells, index);
        }
    }

    /** A prefetch that does nothing. Its index is still computed, so that the simulator checks those reads. */
    public static void fetchEarly(long index) {}

    public static int minUnsigned(int a, int b) {
        return Integer.compareUnsigned(a, b) < 0 ? a : b;
    }

    public static long minUnsigned(long a, long b) {
        return Long.compareUnsigned(a, b) < 0 ? a : b;
    }

    public static int maxUnsigned(int a, int b) {
        return Integer.compareUnsigned(a, b) > 0 ? a : b;
    }

    public static long maxUnsigned(long a, long b) {
        return Long.compareUnsigned(a, b) > 0 ? a : b;
    }

    public static long multiplyHighUnsigned(long a, long b) {
        return Math.multiplyHigh(a, b) + ((a >> 63) & b) + ((b >> 63) & a);
    }
}
