package dev.lockstep.distances;

/**
 * The distances from one vertex. A row is a view that is valid only until the consumer that received it returns.
 * Programs do not implement this interface.
 */
public interface DistanceRow {
    /** The distance and the parent of a vertex that no path reaches. */
    int UNREACHABLE = -1;

    /** Returns the vertex that the paths start from. */
    int source();

    /** Returns the length of a shortest path to a vertex, or {@link #UNREACHABLE}. */
    long distance(int vertex);

    /** Returns whether the row comes with a shortest-path tree. */
    boolean hasParents();

    /**
     * Returns the least vertex that comes just before this one on a shortest path, or {@link #UNREACHABLE}. The source
     * is its own parent. So that parents form a tree, only the shortest paths that end in the fewest arcs of weight 0
     * count.
     *
     * @throws IllegalStateException if the row has no parents
     */
    int parent(int vertex);
}
