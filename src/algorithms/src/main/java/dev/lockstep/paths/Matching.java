package dev.lockstep.paths;

import dev.lockstep.paths.internal.PathList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Edges without a common vertex. In an answer the pairs are sorted, and each has its lower vertex first. */
public final class Matching {
    private final PathList pairs;

    private Matching(PathList pairs) {
        this.pairs = pairs;
    }

    /**
     * Returns the matching with these pairs of vertices, to be verified.
     *
     * @throws IllegalArgumentException if one is not a pair
     */
    public static Matching of(List<int[]> pairs) {
        PathList list = PathList.copyOf(pairs);
        for (int pair = 0; pair < list.size(); pair++) {
            if (list.starts()[pair + 1] - list.starts()[pair] != 2) {
                throw new IllegalArgumentException("pair " + (pair + 1) + " does not have two vertices");
            }
        }
        return new Matching(list);
    }

    /** Returns the number of edges. */
    public int size() {
        return pairs.size();
    }

    /** Returns the two vertices of each edge. Each array is a fresh copy. */
    public List<int[]> pairs() {
        return pairs;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Matching matching && pairs.equals(matching.pairs);
    }

    @Override
    public int hashCode() {
        return pairs.hashCode();
    }

    @Override
    public String toString() {
        return pairs.toString();
    }
}
