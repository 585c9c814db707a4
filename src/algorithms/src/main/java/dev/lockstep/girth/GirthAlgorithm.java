package dev.lockstep.girth;

/** How to find a shortest cycle. Both find the same length, but not always the same cycle. */
public enum GirthAlgorithm {
    /** Bounded searches from many roots at once, in memory linear in the graph. */
    FAST,
    /** The algorithms of Ma, Iwama and Ma: O(log² n) time on a CREW PRAM, and memory for n² cells. */
    MATRIX
}
