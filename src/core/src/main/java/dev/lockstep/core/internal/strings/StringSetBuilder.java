package dev.lockstep.core.internal.strings;

import dev.lockstep.core.ResourceLimitException;
import dev.lockstep.core.StringSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** Collects strings piece by piece: {@link #start} one, then append to it. */
public final class StringSetBuilder {
    /** Both strands of the text must be addressable by an {@code int}. */
    public static final int MOST_CHARACTERS = 1_000_000_000;

    private static final int MOST_BYTES = 2_000_000_000;
    private static final int LATIN_1 = 256;

    private final List<FlatStrings.Source> sources = new ArrayList<>();
    private final boolean sequences;
    private final boolean[] narrowSeen = new boolean[LATIN_1];
    private final BitSet seen = new BitSet();
    private byte[] bytes = new byte[64];
    private int width = Characters.NARROW;
    private int length;
    private int count;
    private int[] offsets = new int[16];
    private int[] lines = new int[16];
    private int[] nameOffsets = new int[16];
    private byte[] names = new byte[0];

    private StringSetBuilder(String source, boolean sequences) {
        sources.add(new FlatStrings.Source(source, 0));
        this.sequences = sequences;
    }

    public static StringSetBuilder words(String source) {
        return new StringSetBuilder(source, false);
    }

    public static StringSetBuilder sequences(String source) {
        return new StringSetBuilder(source, true);
    }

    public boolean holdsSequences() {
        return sequences;
    }

    /** Says that the strings from here on come from another file. */
    public void continueWith(String source) {
        sources.add(new FlatStrings.Source(source, count));
    }

    /** Starts a string, which is named by its line unless {@link #name} follows. */
    public void start(long line) {
        if (count + 2 > offsets.length) {
            int capacity = grown(offsets.length, count + 2L);
            offsets = Arrays.copyOf(offsets, capacity);
            lines = Arrays.copyOf(lines, capacity);
            nameOffsets = Arrays.copyOf(nameOffsets, capacity);
        }
        offsets[count] = length;
        lines[count] = (int) Math.min(line, Integer.MAX_VALUE);
        nameOffsets[count + 1] = nameOffsets[count];
        count++;
    }

    public void name(byte[] utf8, int from, int to) {
        int start = nameOffsets[count - 1];
        long end = (long) start + to - from;
        if (end > names.length) {
            names = Arrays.copyOf(names, grown(names.length, end));
        }
        System.arraycopy(utf8, from, names, start, to - from);
        nameOffsets[count] = (int) end;
    }

    public void appendAscii(byte[] ascii, int from, int to) {
        if (width == Characters.WIDE) {
            for (int i = from; i < to; i++) {
                append(ascii[i]);
            }
            return;
        }
        reserve(to - from);
        System.arraycopy(ascii, from, bytes, length, to - from);
        length += to - from;
        for (int i = from; i < to; i++) {
            narrowSeen[ascii[i]] = true;
        }
    }

    public void append(int codePoint) {
        if (codePoint >= LATIN_1 && width == Characters.NARROW) {
            widen();
        }
        reserve(1);
        for (int i = 0; i < width; i++) {
            bytes[width * length + i] = (byte) (codePoint >> 8 * i);
        }
        length++;
        seen.set(codePoint);
    }

    public StringSetBuilder addAll(Iterable<? extends CharSequence> strings) {
        for (CharSequence string : strings) {
            start(count + 1L);
            for (int codePoint : string.codePoints().toArray()) {
                if (Character.getType(codePoint) == Character.SURROGATE) {
                    throw new IllegalArgumentException("string " + count + " holds half of a surrogate pair");
                }
                append(sequences && codePoint >= 'a' && codePoint <= 'z' ? codePoint - 'a' + 'A' : codePoint);
            }
        }
        return this;
    }

    public StringSet build() {
        offsets[count] = length;
        for (int codePoint = 0; codePoint < LATIN_1; codePoint++) {
            if (narrowSeen[codePoint]) {
                seen.set(codePoint);
            }
        }
        int[] alphabet = new int[seen.cardinality()];
        for (int i = 0; i < alphabet.length; i++) {
            alphabet[i] = seen.nextSetBit(i == 0 ? 0 : alphabet[i - 1] + 1);
        }
        return new FlatStrings(
                List.copyOf(sources),
                sequences,
                new Characters(bytes, width),
                Arrays.copyOf(offsets, count + 1),
                alphabet,
                Arrays.copyOf(lines, count),
                names,
                nameOffsets);
    }

    private void reserve(int more) {
        long characters = (long) length + more;
        if (characters > MOST_CHARACTERS) {
            throw new ResourceLimitException(described() + " has more than " + MOST_CHARACTERS + " characters");
        }
        if (characters * width > bytes.length) {
            bytes = Arrays.copyOf(bytes, grown(bytes.length, characters * width));
        }
    }

    private String described() {
        return sources.get(sources.size() - 1).name() + (sources.size() > 1 ? ", with the files before it," : "");
    }

    private void widen() {
        byte[] narrow = bytes;
        width = Characters.WIDE;
        bytes = new byte[grown(0, (long) width * length)];
        for (int i = 0; i < length; i++) {
            bytes[width * i] = narrow[i];
        }
    }

    private int grown(int capacity, long needed) {
        if (needed > MOST_BYTES) {
            throw new ResourceLimitException(described() + " is too large to hold in one array");
        }
        return (int) Math.min(MOST_BYTES, Math.max(needed, 2L * capacity));
    }
}
