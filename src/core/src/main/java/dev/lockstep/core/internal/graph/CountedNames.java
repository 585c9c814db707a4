package dev.lockstep.core.internal.graph;

/** Vertex {@code v} is named {@code first + v}. */
public record CountedNames(int first) implements Names {
    @Override
    public String name(int vertex) {
        return Long.toString(number(vertex));
    }

    @Override
    public long number(int vertex) {
        return (long) first + vertex;
    }

    @Override
    public int find(String name, int count) {
        try {
            long vertex = Long.parseLong(name) - first;
            return vertex >= 0 && vertex < count && name((int) vertex).equals(name) ? (int) vertex : -1;
        } catch (NumberFormatException notANumber) {
            return -1;
        }
    }
}
