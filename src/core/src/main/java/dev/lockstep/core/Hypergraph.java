package dev.lockstep.core;

import dev.lockstep.core.internal.graph.PinnedHypergraph;
import java.util.List;

/**
 * An immutable hypergraph of dimension at most 3 on the vertices {@code 0} to {@code vertexCount() - 1}: each edge is a
 * set of one, two or three vertices. Edges keep their order, and may repeat. Programs do not implement this interface.
 */
public interface Hypergraph {
    /**
     * Returns the hypergraph with these edges, whose vertices are named by their numbers. A vertex that an edge lists
     * twice counts once.
     *
     * @throws IllegalArgumentException if an edge is empty, or has more than three vertices or one that is out of range
     */
    static Hypergraph of(int vertices, List<int[]> edges) {
        PinnedHypergraph.Builder builder = new PinnedHypergraph.Builder(vertices, 0);
        edges.forEach(edge -> builder.edge(edge, edge.length));
        return builder.build();
    }

    /** Returns the number of vertices. */
    int vertexCount();

    /** Returns the number of edges. */
    int edgeCount();

    /** Returns an edge's vertices in increasing order. */
    int[] edge(int index);

    /** Returns the name that the input gave a vertex. */
    String name(int vertex);
}
