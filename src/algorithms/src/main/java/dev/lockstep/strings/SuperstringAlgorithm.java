package dev.lockstep.strings;

/**
 * The ways to find a short superstring. Their guarantees are on compression: the characters saved against writing the
 * strings one after another, as a share of what a shortest superstring saves.
 */
public enum SuperstringAlgorithm {
    /** GREEDY in parallel, with a level for each overlap length and linear memory. It saves at least 1/2. */
    FAST,
    /** Chen's Algorithm 2, or PAR_GREEDY with flips, on randomized path sets. It saves at least 1/(3 + ε). */
    RANDOM,
    /** The same levels, on path sets by maximal matchings. */
    MATCHING,
    /** The same levels, on derandomized path sets. */
    DERANDOMIZED,
    /** The sequential GREEDY, on one processor. It saves at least 1/2. */
    GREEDY
}
