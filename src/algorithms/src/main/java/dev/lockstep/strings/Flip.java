package dev.lockstep.strings;

/** The second form in which a string may occur in a superstring. */
public enum Flip {
    /** Every string occurs as it is. */
    NONE,
    /** A string may occur with its characters in reverse order: the papers' flipping. */
    REVERSE,
    /**
     * A string may occur as its reverse complement. This covers the IUPAC nucleotide codes in either case, the gap
     * signs {@code - . *}, and U for T in a set without T.
     */
    COMPLEMENT
}
