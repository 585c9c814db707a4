package dev.lockstep.strings;

/**
 * A set of k-mers as one text of the letters A, C, G and T (U for RNA), in upper case exactly where a k-mer of the set starts. Each
 * k-mer is marked once; with flips, a k-mer and its flip are the same one. This is the format of O. Sladký, P. Veselý and
 * K. Břinda, <cite>Masked superstrings as a unified framework for textual k-mer set representations</cite>. Masked
 * superstrings with the same contents are equal. Programs do not implement this interface.
 */
public interface MaskedSuperstring {
    /** The longest k-mers that can be packed. */
    int MAX_K = 127;

    /** Returns the text, whose case is the mask. */
    String text();

    /** Returns its length. */
    int length();

    /** Returns a length that no superstring of the k-mers can be below, with the same flips allowed. */
    int lowerBound();

    /** Returns the flips that were allowed. */
    Flip flip();

    /** Returns the length of the k-mers. */
    int k();

    /** Returns the number of distinct k-mers. */
    int kmers();

    /** Returns how many occurrences of k-mers were left out for holding a character other than A, C, G, T or U. */
    int skipped();

    /** Returns how often a k-mer had to occur to be in the set. */
    int minCount();

    /** Returns how many distinct k-mers were left out for occurring less often than that. */
    int rare();
}
