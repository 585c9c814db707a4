package dev.lockstep.trapezoids;

import dev.lockstep.trapezoids.internal.ArrayForest;

/**
 * A spanning forest of a trapezoid graph: one tree for each connected component. Two forests are equal if they list the
 * same edges in the same order and number the components alike. Programs do not implement this interface.
 */
public interface TrapezoidForest {
    /**
     * Returns a forest found elsewhere, for the checker, from copies of the arrays.
     *
     * @param ends the two trapezoids of each edge, one edge after another
     * @param component the number of each trapezoid's component, from 0
     * @throws IllegalArgumentException if the number of ends is odd
     */
    static TrapezoidForest of(int[] ends, int[] component) {
        if (ends.length % 2 != 0) {
            throw new IllegalArgumentException("an edge has two ends");
        }
        return new ArrayForest(ends.clone(), component.clone());
    }

    /** Returns the number of trapezoids. */
    int trapezoidCount();

    /** Returns the number of edges. */
    int edgeCount();

    /** Returns the number of trees, counting a trapezoid that meets no other as one. */
    int componentCount();

    /** Returns the two trapezoids of an edge. A computed forest gives the lower-numbered first. */
    int[] edge(int index);

    /** Returns the number of a trapezoid's component. A computed forest counts from 0, from left to right. */
    int component(int trapezoid);
}
