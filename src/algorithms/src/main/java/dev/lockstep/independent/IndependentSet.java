package dev.lockstep.independent;

import dev.lockstep.large.UpperBound;
import java.util.BitSet;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Vertices that contain no whole edge of a graph or hypergraph. */
public final class IndependentSet {
    private final BitSet members;
    private final @Nullable UpperBound upperBound;

    private IndependentSet(BitSet members, @Nullable UpperBound upperBound) {
        this.upperBound = upperBound;
        this.members = members;
    }

    /** Returns the set of these vertices, to be verified. */
    public static IndependentSet of(BitSet members) {
        return new IndependentSet((BitSet) members.clone(), null);
    }

    /** Returns the number of vertices. */
    public int size() {
        return members.cardinality();
    }

    /** Returns whether a vertex is a member. */
    public boolean contains(int vertex) {
        return vertex >= 0 && members.get(vertex);
    }

    /** Returns the vertices in increasing order, in a fresh array. */
    public int[] members() {
        int[] listed = new int[members.cardinality()];
        long[] words = members.toLongArray();
        int count = 0;
        for (int word = 0; word < words.length; word++) {
            for (long rest = words[word]; rest != 0; rest &= rest - 1) {
                listed[count++] = word * Long.SIZE + Long.numberOfTrailingZeros(rest);
            }
        }
        return listed;
    }

    /** Returns a limit on the size of the largest answer, if the algorithm proved one, as {@code LARGE} does. */
    public Optional<UpperBound> upperBound() {
        return Optional.ofNullable(upperBound);
    }

    /** Returns the same answer with a bound, to be verified with it. Bounds play no part in {@link #equals}. */
    public IndependentSet withUpperBound(UpperBound bound) {
        return new IndependentSet(members, bound);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof IndependentSet set && members.equals(set.members);
    }

    @Override
    public int hashCode() {
        return members.hashCode();
    }

    @Override
    public String toString() {
        return members.toString();
    }
}
