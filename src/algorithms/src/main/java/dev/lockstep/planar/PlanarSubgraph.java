package dev.lockstep.planar;

import dev.lockstep.paths.internal.PathList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A planar subgraph whose only cycles are triangles. In an answer each triangle and edge lists its vertices in increasing
 * order, and the triangles' edges come first.
 */
public final class PlanarSubgraph {
    private final PathList edges;
    private final PathList triangles;

    private PlanarSubgraph(PathList edges, PathList triangles) {
        this.edges = edges;
        this.triangles = triangles;
    }

    /** Returns the subgraph with these pairs and triples of vertices, to be verified. */
    public static PlanarSubgraph of(List<int[]> edges, List<int[]> triangles) {
        return new PlanarSubgraph(PathList.copyOf(edges), PathList.copyOf(triangles));
    }

    /** Returns the number of edges. */
    public int size() {
        return edges.size();
    }

    /** Returns the two ends of every edge, those of the triangles included. Each array is a fresh copy. */
    public List<int[]> edges() {
        return edges;
    }

    /** Returns the corners of each triangle. Each array is a fresh copy. */
    public List<int[]> triangles() {
        return triangles;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof PlanarSubgraph subgraph
                && edges.equals(subgraph.edges)
                && triangles.equals(subgraph.triangles);
    }

    @Override
    public int hashCode() {
        return 31 * edges.hashCode() + triangles.hashCode();
    }

    @Override
    public String toString() {
        return "edges " + edges + ", triangles " + triangles;
    }
}
