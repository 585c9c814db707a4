package dev.lockstep.paths;

import dev.lockstep.large.UpperBound;
import dev.lockstep.paths.internal.PathList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Edges without a common vertex. In an answer the pairs are sorted, and each has its lower vertex first. */
public final class Matching {
    private final PathList pairs;
    private final @Nullable UpperBound upperBound;

    private Matching(PathList pairs, @Nullable UpperBound upperBound) {
        this.upperBound = upperBound;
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
        return new Matching(list, null);
    }

    /** Returns the number of edges. */
    public int size() {
        return pairs.size();
    }

    /** Returns the two vertices of each edge. Each array is a fresh copy. */
    public List<int[]> pairs() {
        return pairs;
    }

    /** Returns a limit on the size of the largest answer, if the algorithm proved one, as {@code LARGE} does. */
    public Optional<UpperBound> upperBound() {
        return Optional.ofNullable(upperBound);
    }

    /** Returns the same answer with a bound, to be verified with it. Bounds play no part in {@link #equals}. */
    public Matching withUpperBound(UpperBound bound) {
        return new Matching(pairs, bound);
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
