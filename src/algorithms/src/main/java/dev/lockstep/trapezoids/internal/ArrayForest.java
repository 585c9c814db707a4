package dev.lockstep.trapezoids.internal;

import dev.lockstep.trapezoids.TrapezoidForest;
import java.util.Arrays;
import java.util.Objects;

/** The one implementation of {@link TrapezoidForest}. It owns its arrays. */
public final class ArrayForest implements TrapezoidForest {
    private final int[] ends;
    private final int[] component;

    public ArrayForest(int[] ends, int[] component) {
        this.ends = ends;
        this.component = component;
    }

    @Override
    public int trapezoidCount() {
        return component.length;
    }

    @Override
    public int edgeCount() {
        return ends.length / 2;
    }

    @Override
    public int componentCount() {
        return trapezoidCount() - edgeCount();
    }

    @Override
    public int[] edge(int index) {
        Objects.checkIndex(index, edgeCount());
        return new int[] {ends[2 * index], ends[2 * index + 1]};
    }

    @Override
    public int component(int trapezoid) {
        return component[trapezoid];
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof ArrayForest forest
                && Arrays.equals(ends, forest.ends)
                && Arrays.equals(component, forest.component);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(ends) + Arrays.hashCode(component);
    }

    @Override
    public String toString() {
        return "TrapezoidForest[edges=" + edgeCount() + ", components=" + componentCount() + "]";
    }
}
