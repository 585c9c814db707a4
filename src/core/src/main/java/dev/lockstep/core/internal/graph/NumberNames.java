package dev.lockstep.core.internal.graph;

import java.util.Arrays;

/** Vertex {@code v} is named {@code ids[v]}; the ids increase. */
public record NumberNames(long[] ids) implements Names {
    @Override
    public String name(int vertex) {
        return Long.toString(ids[vertex]);
    }

    @Override
    public long number(int vertex) {
        return ids[vertex];
    }

    @Override
    public int find(String name, int count) {
        try {
            int vertex = Arrays.binarySearch(ids, 0, count, Long.parseLong(name));
            return vertex >= 0 && name(vertex).equals(name) ? vertex : -1;
        } catch (NumberFormatException notANumber) {
            return -1;
        }
    }
}
