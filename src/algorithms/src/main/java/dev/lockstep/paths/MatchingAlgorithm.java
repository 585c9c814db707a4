package dev.lockstep.paths;

/** The ways to find a maximal matching. Times are for a PRAM, on n vertices and m edges. */
public enum MatchingAlgorithm {
    /** Tuned for real machines, with linear work in practice and no polylogarithmic bound. */
    FAST,
    /** Israeli and Itai's algorithm: O(log n) expected time with O(n + m) processors, CRCW. */
    RANDOM,
    /** The same with a pairwise independent sample space in place of coins: O(log² n) time. It ignores the seed. */
    DERANDOMIZED,
    /** Least remaining degree first, then augmenting paths: nearly the largest, with a proved upper bound. */
    LARGE
}
