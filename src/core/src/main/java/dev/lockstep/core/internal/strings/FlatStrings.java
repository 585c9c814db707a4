package dev.lockstep.core.internal.strings;

import dev.lockstep.core.BadInputException;
import dev.lockstep.core.StringSet;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;

/** The one implementation of {@link StringSet}: all strings end to end in one array. */
public final class FlatStrings implements StringSet {
    /** A file, and the index of its first string. */
    record Source(String name, int first) {}

    private final List<Source> sources;
    private final boolean sequences;
    private final Characters characters;
    private final int[] offsets;
    private final int[] alphabet;
    private final int[] lines;
    private final byte[] names;
    private final int[] nameOffsets;

    FlatStrings(
            List<Source> sources,
            boolean sequences,
            Characters characters,
            int[] offsets,
            int[] alphabet,
            int[] lines,
            byte[] names,
            int[] nameOffsets) {
        this.sources = sources;
        this.sequences = sequences;
        this.characters = characters;
        this.offsets = offsets;
        this.alphabet = alphabet;
        this.lines = lines;
        this.names = names;
        this.nameOffsets = nameOffsets;
    }

    public static FlatStrings of(StringSet strings) {
        if (Objects.requireNonNull(strings) instanceof FlatStrings flat) {
            return flat;
        }
        throw new IllegalArgumentException("a StringSet must come from a reader or from StringSet.of");
    }

    public Characters characters() {
        return characters;
    }

    /** Returns where each string starts, and at last where all end. */
    public int[] offsets() {
        return offsets;
    }

    /** Returns the code points that occur, in increasing order. */
    public int[] alphabet() {
        return alphabet;
    }

    /** Returns an error that points at the first string with a character of the alphabet. */
    public BadInputException refuse(int codePoint, String reason) {
        int index = 0;
        for (int position = 0; ; position++) {
            while (offsets[index + 1] <= position) {
                index++;
            }
            if (characters.at(position) == codePoint) {
                return refuseString(index, reason);
            }
        }
    }

    /** Returns an error that points at a string. */
    public BadInputException refuseString(int index, String reason) {
        return new BadInputException(sourceOf(index), lines[index], reason);
    }

    private String sourceOf(int index) {
        int source = sources.size() - 1;
        while (sources.get(source).first() > index) {
            source--;
        }
        return sources.get(source).name();
    }

    @Override
    public int size() {
        return lines.length;
    }

    @Override
    public long totalLength() {
        return offsets[size()];
    }

    @Override
    public int length(int index) {
        return offsets[index + 1] - offsets[index];
    }

    @Override
    public String get(int index) {
        return characters.substring(offsets[index], offsets[index + 1]);
    }

    @Override
    public String name(int index) {
        int length = nameOffsets[index + 1] - nameOffsets[index];
        return length == 0
                ? (sources.size() > 1 ? sourceOf(index) + ":" : "") + lines[index]
                : new String(names, nameOffsets[index], length, StandardCharsets.UTF_8);
    }

    @Override
    public boolean holdsSequences() {
        return sequences;
    }

    @Override
    public String toString() {
        return size() + (sequences ? " sequences" : " words") + " of " + totalLength() + " characters";
    }
}
