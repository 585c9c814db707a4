package dev.lockstep.core;

import dev.lockstep.core.internal.strings.StringSetBuilder;
import java.util.Arrays;

/**
 * An immutable list of words or DNA sequences, numbered from 0. It may hold empty strings and repeats. A character is a
 * Unicode code point, and every length counts those. Sets come from a reader or the methods here; programs do not
 * implement this interface.
 */
public interface StringSet {
    /**
     * Returns a set of words, named by their positions from 1.
     *
     * @throws IllegalArgumentException if a word holds half of a surrogate pair
     */
    static StringSet of(String... words) {
        return of(Arrays.asList(words));
    }

    /** Like {@link #of(String...)}. */
    static StringSet of(Iterable<? extends CharSequence> words) {
        return StringSetBuilder.words("words").addAll(words).build();
    }

    /** Returns a set of DNA sequences, in upper case and named by their positions from 1. */
    static StringSet ofSequences(Iterable<? extends CharSequence> sequences) {
        return StringSetBuilder.sequences("sequences").addAll(sequences).build();
    }

    /** Returns the number of strings. */
    int size();

    /** Returns the sum of their lengths. */
    long totalLength();

    /** Returns a string's length. */
    int length(int index);

    /** Returns a string. */
    String get(int index);

    /** Returns a record's header up to its first space, or a word's line number, after its file if there are several. */
    String name(int index);

    /** Returns whether the strings are sequences, as from FASTA or FASTQ, rather than words. */
    boolean holdsSequences();
}
