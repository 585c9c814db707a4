package dev.lockstep.strings.internal;

import dev.lockstep.strings.Flip;
import dev.lockstep.strings.Superstring;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The one implementation of {@link Superstring}. */
public final class PlacedStrings implements Superstring {
    private final String text;
    private final int length;
    private final int lowerBound;
    private final Flip flip;
    private final int[] placements;

    /** Takes over the placements: twice each offset, plus 1 for a flipped string. */
    public PlacedStrings(String text, int length, int lowerBound, Flip flip, int[] placements) {
        this.text = text;
        this.length = length;
        this.lowerBound = lowerBound;
        this.flip = flip;
        this.placements = placements;
    }

    @Override
    public String text() {
        return text;
    }

    @Override
    public int length() {
        return length;
    }

    @Override
    public int lowerBound() {
        return lowerBound;
    }

    @Override
    public Flip flip() {
        return flip;
    }

    @Override
    public int strings() {
        return placements.length;
    }

    @Override
    public int offset(int string) {
        return placements[string] >> 1;
    }

    @Override
    public boolean isFlipped(int string) {
        return (placements[string] & 1) == 1;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof PlacedStrings that
                && text.equals(that.text)
                && length == that.length
                && lowerBound == that.lowerBound
                && flip == that.flip
                && Arrays.equals(placements, that.placements);
    }

    @Override
    public int hashCode() {
        return Objects.hash(text, lowerBound, flip, Arrays.hashCode(placements));
    }

    @Override
    public String toString() {
        return "a superstring of " + length + " characters for " + strings() + " strings";
    }
}
