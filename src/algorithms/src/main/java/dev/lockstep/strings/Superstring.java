package dev.lockstep.strings;

/**
 * A text in which every string of a set occurs, perhaps flipped, with the place of each. Lengths and offsets count code
 * points, so use {@link String#offsetByCodePoints} on a text with characters beyond U+FFFF. Superstrings with the same
 * contents are equal. Programs do not implement this interface.
 */
public interface Superstring {
    /** Returns the superstring itself. */
    String text();

    /** Returns its length. */
    int length();

    /** Returns a length that no superstring of the set can be below, with the same flips allowed. */
    int lowerBound();

    /** Returns the flips that were allowed. */
    Flip flip();

    /** Returns the number of strings placed, which is the size of the set. */
    int strings();

    /** Returns where a string of the set, or its flip, starts in the text, from 0. */
    int offset(int string);

    /** Returns whether what starts there is the flip of the string. */
    boolean isFlipped(int string);
}
