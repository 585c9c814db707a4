package dev.lockstep.core;

/** What a PRAM allows several processors to do to one cell in one tick, from the weakest model to the strongest. */
public enum PramModel {
    /** Exclusive read, exclusive write. */
    EREW,
    /** Concurrent read, exclusive write. */
    CREW,
    /** Concurrent read, concurrent write. */
    CRCW
}
