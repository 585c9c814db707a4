package dev.lockstep.core.internal.trapezoids;

import dev.lockstep.core.ResourceLimitException;
import dev.lockstep.core.TrapezoidDiagram;
import dev.lockstep.core.internal.machine.Backend;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The one implementation of {@link TrapezoidDiagram}. Each channel holds all left corners, then all right ones. */
public final class Channels implements TrapezoidDiagram {
    public static final int MAX_SIZE = Backend.MAX_LENGTH / 2;

    /** A line's corners. */
    public sealed interface Channel {
        long corner(int index);
    }

    /** Any numbers in the order of the corners. */
    public record Coordinates(long[] corners) implements Channel {
        @Override
        public long corner(int index) {
            return corners[index];
        }
    }

    /** The numbers 1 to 2n. A diagram has these on both lines or neither, and only if its rows are in the order of b. */
    public record Ranks(int[] corners) implements Channel {
        @Override
        public long corner(int index) {
            return corners[index];
        }
    }

    private final int size;
    private final Channel top;
    private final Channel bottom;
    private final @Nullable List<String> names;

    private Channels(int size, Channel top, Channel bottom, @Nullable List<String> names) {
        this.size = size;
        this.top = top;
        this.bottom = bottom;
        this.names = names;
    }

    /** Takes over channels without a reversed side, and distinct names or none. */
    public static Channels of(long[] top, long[] bottom, @Nullable List<String> names) {
        int size = top.length / 2;
        boolean ranked = holdsRanks(top) && holdsRanks(bottom);
        for (int i = size + 1; ranked && i < top.length; i++) {
            ranked = top[i - 1] < top[i];
        }
        return ranked
                ? new Channels(size, ranks(top), ranks(bottom), names)
                : new Channels(size, new Coordinates(top), new Coordinates(bottom), names);
    }

    public static Channels ofSides(long[] a, long[] b, long[] c, long[] d) {
        if (b.length != a.length || c.length != a.length || d.length != a.length) {
            throw new IllegalArgumentException("the arrays of corners differ in length");
        }
        if (a.length > MAX_SIZE) {
            throw new ResourceLimitException("a diagram holds at most " + MAX_SIZE + " trapezoids");
        }
        return of(channel(a, b, "top"), channel(c, d, "bottom"), null);
    }

    /** Returns integers in the order of the values, with the two zeros equal. */
    public static long[] keys(double[] values) {
        long[] keys = new long[values.length];
        for (int i = 0; i < values.length; i++) {
            if (Double.isNaN(values[i])) {
                throw new IllegalArgumentException("a corner of trapezoid " + i + " is NaN");
            }
            long magnitude = Double.doubleToLongBits(Math.abs(values[i]));
            keys[i] = values[i] < 0 ? -magnitude : magnitude;
        }
        return keys;
    }

    public Channel top() {
        return top;
    }

    public Channel bottom() {
        return bottom;
    }

    public long a(int trapezoid) {
        return top.corner(Objects.checkIndex(trapezoid, size));
    }

    public long b(int trapezoid) {
        return top.corner(size + Objects.checkIndex(trapezoid, size));
    }

    public long c(int trapezoid) {
        return bottom.corner(Objects.checkIndex(trapezoid, size));
    }

    public long d(int trapezoid) {
        return bottom.corner(size + Objects.checkIndex(trapezoid, size));
    }

    @Override
    public TrapezoidDiagram withNames(List<String> newNames) {
        if (newNames.size() != size || new HashSet<>(newNames).size() != size) {
            throw new IllegalArgumentException(size + " trapezoids need as many different names");
        }
        return new Channels(size, top, bottom, List.copyOf(newNames));
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public String name(int trapezoid) {
        return names == null ? Integer.toString(Objects.checkIndex(trapezoid, size) + 1) : names.get(trapezoid);
    }

    @Override
    public boolean meet(int one, int other) {
        return !(b(one) < a(other) && d(one) < c(other)) && !(b(other) < a(one) && d(other) < c(one));
    }

    private static long[] channel(long[] left, long[] right, String line) {
        long[] corners = Arrays.copyOf(left, 2 * left.length);
        for (int i = 0; i < left.length; i++) {
            if (left[i] > right[i]) {
                throw new IllegalArgumentException("the " + line + " side of trapezoid " + i + " is reversed");
            }
            corners[left.length + i] = right[i];
        }
        return corners;
    }

    private static boolean holdsRanks(long[] corners) {
        BitSet seen = new BitSet();
        for (long corner : corners) {
            if (corner < 1 || corner > corners.length || seen.get((int) corner)) {
                return false;
            }
            seen.set((int) corner);
        }
        return true;
    }

    private static Ranks ranks(long[] corners) {
        int[] ranks = new int[corners.length];
        Arrays.setAll(ranks, i -> (int) corners[i]);
        return new Ranks(ranks);
    }
}
