package dev.lockstep.independent;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** Vertices that contain no whole edge of a graph or hypergraph. */
public final class IndependentSet {
    private final BitSet members;

    private IndependentSet(BitSet members) {
        this.members = members;
    }

    /** Returns the set of these vertices, to be verified. */
    public static IndependentSet of(BitSet members) {
        return new IndependentSet((BitSet) members.clone());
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
        return members.stream().toArray();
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
