package dev.lockstep.girth;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A simple cycle: distinct vertices, each joined to the next and the last to the first. It has at least three of them,
 * or two in a digraph.
 */
public final class Cycle {
    private final long length;
    private final int[] vertices;

    private Cycle(long length, int[] vertices) {
        this.length = length;
        this.vertices = vertices;
    }

    /** Returns a claimed cycle, such as one to verify. Nothing is checked here. */
    public static Cycle of(long length, int... vertices) {
        return new Cycle(length, vertices.clone());
    }

    /** Returns the sum of the weights, which is the number of edges in an unweighted graph. */
    public long length() {
        return length;
    }

    /** Returns the vertices in order, without repeating the first. */
    public int[] vertices() {
        return vertices.clone();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Cycle cycle && length == cycle.length && Arrays.equals(vertices, cycle.vertices);
    }

    @Override
    public int hashCode() {
        return 31 * Long.hashCode(length) + Arrays.hashCode(vertices);
    }

    @Override
    public String toString() {
        return "length " + length + " " + Arrays.toString(vertices);
    }
}
