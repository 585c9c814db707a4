package dev.lockstep.independent;

/** The ways to find a maximal independent set. Times are for a PRAM, on a graph of n vertices and m edges. */
public enum IndependentSetAlgorithm {
    /** Tuned for real machines, with linear work in practice. On a hypergraph it is {@link #RANDOM}. */
    FAST,
    /**
     * Luby's algorithm: O(log n) expected time with O(n + m) processors, CRCW. On a hypergraph, the permutation
     * algorithm.
     */
    RANDOM,
    /** {@link #RANDOM} with its choices taken from a search: O(log n) rounds on a graph. It ignores the seed. */
    DERANDOMIZED,
    /** Least remaining degree first, then swaps: nearly the largest, with a proved upper bound. Not for hypergraphs. */
    LARGE
}
