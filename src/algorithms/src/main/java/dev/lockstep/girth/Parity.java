package dev.lockstep.girth;

/** Which lengths a cycle may have. With weights, it is the parity of their sum. */
public enum Parity {
    /** Every length. */
    ANY,
    /** Odd lengths. */
    ODD,
    /** Even lengths. */
    EVEN
}
