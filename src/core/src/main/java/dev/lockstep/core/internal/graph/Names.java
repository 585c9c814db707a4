package dev.lockstep.core.internal.graph;

import java.util.List;

/** The names of a graph's vertices, kept in whatever form is smallest. */
public interface Names {
    String name(int vertex);

    /** Returns the number that spells a name, or a negative one if that is not at hand. */
    default long number(int vertex) {
        return -1;
    }

    /** Returns the vertex with this name among the first {@code count}, or -1. */
    int find(String name, int count);

    /** Names the vertices by consecutive numbers. */
    static Names countingFrom(int first) {
        return new CountedNames(first);
    }

    static Names listed(List<String> names) {
        return new ListedNames(names);
    }
}
