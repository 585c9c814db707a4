package dev.lockstep.cycles;

/** How to find triangles and 4-cycles. Both give the same counts and cycles, but list them in different orders. */
public enum CycleAlgorithm {
    /** Orders the vertices by degree: O(m√m) work at worst, and linear on graphs such as stars and planar ones. */
    FAST,
    /** Tests every vertex's star against every edge: O(log n) time on a CREW PRAM, but O(nm) work. */
    STAR
}
