package dev.lockstep.distances.internal;

import dev.lockstep.core.Graph;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** The vertices from {@code first} up to {@code end}: one part of a job that is split by roots or sources. */
public record Roots(int first, int end) {
    public Roots {
        if (first < 0 || end < first) {
            throw new IllegalArgumentException("no range of vertices runs from " + first + " to " + end);
        }
    }

    public static Roots all(Graph graph) {
        return new Roots(0, graph.vertexCount());
    }

    public int size() {
        return end - first;
    }

    /** Returns this range, after checking that the graph has it. */
    public Roots in(Graph graph) {
        Objects.checkFromToIndex(first, end, graph.vertexCount());
        return this;
    }

    /** Returns consecutive ranges of at most so many roots. */
    public List<Roots> split(int most) {
        List<Roots> parts = new ArrayList<>();
        for (long from = first; from < end; from += most) {
            parts.add(new Roots((int) from, (int) Math.min(end, from + most)));
        }
        return parts;
    }
}
