package dev.lockstep.forests;

import dev.lockstep.large.UpperBound;
import dev.lockstep.paths.internal.PathList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Vertices whose induced subgraph is a set of disjoint paths. In an answer a path may be a single vertex, and runs along
 * its arcs or else from its lower end; the paths are sorted by their first vertex.
 */
public final class LinearForest {
    private final PathList paths;
    private final @Nullable UpperBound upperBound;

    private LinearForest(PathList paths, @Nullable UpperBound upperBound) {
        this.upperBound = upperBound;
        this.paths = paths;
    }

    /** Returns the forest with these lists of vertices, to be verified. */
    public static LinearForest of(List<int[]> paths) {
        return new LinearForest(PathList.copyOf(paths), null);
    }

    /** Returns the number of vertices. */
    public int size() {
        return paths.vertices().length;
    }

    /** Returns the vertices in increasing order, in a fresh array. */
    public int[] members() {
        return Arrays.stream(paths.vertices()).sorted().toArray();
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
    public LinearForest withUpperBound(UpperBound bound) {
        return new LinearForest(paths, bound);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof LinearForest forest && paths.equals(forest.paths);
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
