package dev.lockstep.paths;

/** The ways to find a maximal path set. Times are for a PRAM, on n vertices and m edges. */
public enum PathAlgorithm {
    /** Tuned for real machines, with linear work in practice and no polylogarithmic bound. */
    FAST,
    /** Uehara, Chen and He's section 2: O(log n) expected time with O(n + m) processors, CRCW. */
    RANDOM,
    /** Chen's Algorithm 1: O(log n) deterministic maximal matchings among the paths. It ignores the seed. */
    MATCHING,
    /** Uehara, Chen and He's section 3: O(log² n) time. It ignores the seed. */
    DERANDOMIZED,
    /** Least remaining degree first: slower than {@link #FAST} but larger, with a proved upper bound. */
    LARGE
}
