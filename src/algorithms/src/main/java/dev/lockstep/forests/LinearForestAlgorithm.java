package dev.lockstep.forests;

/**
 * The ways to find a maximal induced linear forest. All but {@link #FAST} and {@link #LARGE} start with Uehara and
 * Chen's Algorithm 1. Times are for a PRAM, on n vertices and m edges.
 */
public enum LinearForestAlgorithm {
    /** Tuned for real machines, with linear work in practice. */
    FAST,
    /** Their Algorithm 2: O(log n) expected time with O(n + m) processors, CRCW. */
    RANDOM,
    /** Their section 3.3: O(log n) rounds, each a search of a sample space. It ignores the seed. */
    DERANDOMIZED,
    /** Their Algorithm 3: O(log n) maximal independent sets of hypergraphs of dimension 3. It ignores the seed. */
    HYPERGRAPH,
    /** Least remaining degree first: slower than {@link #FAST} but larger, with a proved upper bound. */
    LARGE
}
