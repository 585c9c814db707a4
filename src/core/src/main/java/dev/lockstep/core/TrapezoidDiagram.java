package dev.lockstep.core;

import dev.lockstep.core.internal.trapezoids.Channels;
import java.util.List;

/**
 * Immutable trapezoids between two parallel lines, numbered from 0. Trapezoid {@code i} spans {@code a[i]} to {@code
 * b[i]} on the top line and {@code c[i]} to {@code d[i]} on the bottom one. They are the vertices of a trapezoid graph,
 * with an edge between each two that meet; touching counts. Only the order of the corners on each line matters.
 * Programs do not implement this interface.
 */
public interface TrapezoidDiagram {
    /**
     * Returns a diagram with copies of the corners, whose trapezoids are named {@code 1}, {@code 2} and so on.
     *
     * @throws IllegalArgumentException if the lengths differ, or a side is reversed
     */
    static TrapezoidDiagram of(long[] a, long[] b, long[] c, long[] d) {
        return Channels.ofSides(a, b, c, d);
    }

    /**
     * The same for corners that are not integers.
     *
     * @throws IllegalArgumentException also if a corner is NaN
     */
    static TrapezoidDiagram of(double[] a, double[] b, double[] c, double[] d) {
        return of(Channels.keys(a), Channels.keys(b), Channels.keys(c), Channels.keys(d));
    }

    /** Returns the diagram of an interval graph, whose closed intervals become rectangles. */
    static TrapezoidDiagram ofIntervals(long[] left, long[] right) {
        return of(left, right, left, right);
    }

    /** Returns the diagram of a permutation graph: {@code i < j} meet if {@code values[i] >= values[j]}. */
    static TrapezoidDiagram ofPermutation(int... values) {
        long[] top = new long[values.length];
        long[] bottom = new long[values.length];
        for (int i = 0; i < values.length; i++) {
            top[i] = i;
            bottom[i] = values[i];
        }
        return of(top, top, bottom, bottom);
    }

    /**
     * Returns the same trapezoids under other names.
     *
     * @throws IllegalArgumentException unless there is one name for each, and no name twice
     */
    TrapezoidDiagram withNames(List<String> names);

    /** Returns the number of trapezoids. */
    int size();

    /** Returns a trapezoid's name. */
    String name(int trapezoid);

    /** Returns whether two trapezoids have a point in common. */
    boolean meet(int one, int other);
}
