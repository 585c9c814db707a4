package dev.lockstep.strings.internal;

import dev.lockstep.strings.Flip;
import dev.lockstep.strings.MaskedSuperstring;

/** The one implementation of {@link MaskedSuperstring}. */
public record MaskedKmers(String text, int lowerBound, Flip flip, int k, int kmers, int skipped, int minCount, int rare)
        implements MaskedSuperstring {
    /** An answer for all k-mers, however seldom they occur. */
    public MaskedKmers(String text, int lowerBound, Flip flip, int k, int kmers, int skipped) {
        this(text, lowerBound, flip, k, kmers, skipped, 1, 0);
    }

    @Override
    public int length() {
        return text.length();
    }

    @Override
    public String toString() {
        return "a masked superstring of " + length() + " characters for " + kmers + " " + k + "-mers";
    }
}
