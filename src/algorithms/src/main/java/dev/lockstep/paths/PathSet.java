package dev.lockstep.paths;

import dev.lockstep.large.UpperBound;
import dev.lockstep.paths.internal.PathList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Edges that form vertex-disjoint simple paths. In an answer each path has at least one edge, and runs along its arcs or
 * else from its lower end; the paths are sorted by their first vertex.
 */
public final class PathSet {
    private final PathList paths;
    private final @Nullable UpperBound upperBound;

    private PathSet(PathList paths, @Nullable UpperBound upperBound) {
        this.upperBound = upperBound;
        this.paths = paths;
    }

    /**
     * Returns the path set with these lists of vertices, to be extended or verified.
     *
     * @throws IllegalArgumentException if a list is empty
     */
    public static PathSet of(List<int[]> paths) {
        PathList list = PathList.copyOf(paths);
        for (int path = 0; path < list.size(); path++) {
            if (list.starts()[path] == list.starts()[path + 1]) {
                throw new IllegalArgumentException("path " + (path + 1) + " has no vertex");
            }
        }
        return new PathSet(list, null);
    }

    /** Returns the number of edges. */
    public int size() {
        return paths.vertices().length - paths.size();
    }

    /** Returns the vertices of each path in order. Each array is a fresh copy. */
    public List<int[]> paths() {
        return paths;
    }

    /** Returns a limit on the size of the largest answer, if the algorithm proved one, as {@code LARGE} does. */
    public Optional<UpperBound> upperBound() {
        return Optional.ofNullable(upperBound);
    }

    /** Returns the same answer with a bound, to be verified with it. Bounds play no part in {@link #equals}. */
    public PathSet withUpperBound(UpperBound bound) {
        return new PathSet(paths, bound);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof PathSet set && paths.equals(set.paths);
    }

    @Override
    public int hashCode() {
        return paths.hashCode();
    }

    @Override
    public String toString() {
        return paths.toString();
    }
}
