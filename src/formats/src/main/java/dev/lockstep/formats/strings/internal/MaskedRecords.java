package dev.lockstep.formats.strings.internal;

import dev.lockstep.core.internal.strings.StringSetBuilder;
import dev.lockstep.formats.internal.io.Input;
import dev.lockstep.formats.internal.io.Lines;
import dev.lockstep.formats.strings.StringReadOptions;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.BitSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Masked superstrings, which are in upper case where a k-mer of their set starts. Each run of capitals, with the k - 1
 * letters after it, becomes a string, so the strings hold exactly the marked k-mers.
 */
final class MaskedRecords {
    private static final byte[] HEADER = "maskedsuperstring".getBytes(StandardCharsets.US_ASCII);

    private final Lines lines;
    private final StringSetBuilder strings;
    private final boolean always;
    private final boolean never;
    private final int wantedK;
    private final BitSet marks = new BitSet();
    private byte[] letters = new byte[0];
    private int length;
    private String name = "";
    private long firstLine;

    /** The open record's k, or 0 if none is open. */
    private int k;

    MaskedRecords(SequenceLines source, StringReadOptions options) {
        this.lines = source.lines;
        this.strings = source.strings;
        this.always = options.masked().orElse(false);
        this.never = !options.masked().orElse(true);
        this.wantedK = options.kmerLength().orElse(0);
    }

    /** Opens a record, if the options or the header that the cursor is in say that it is masked. */
    boolean startsAtHeader() {
        int end = Math.min(lines.end(), lines.position() + HEADER.length);
        if (never || !(always || Arrays.equals(lines.bytes(), lines.position(), end, HEADER, 0, HEADER.length))) {
            return false;
        }
        // KmerCamel quotes the name of its input, which could hold anything.
        Matcher stated =
                Pattern.compile("\\sk=([1-9]\\d{0,8})\\b").matcher(lines.text().replaceAll("='.*'", "="));
        start(stated.find() ? Integer.parseInt(stated.group(1)) : wantedK);
        name = lines.hasField() ? lines.word("a name") : name;
        return true;
    }

    /** Reads a superstring that is a line with no header. */
    void readBareLine() {
        start(wantedK);
        appendLine();
        finish();
    }

    private void start(int ownK) {
        if (ownK == 0) {
            throw lines.fault("the masked superstring does not state its k; pass -k");
        }
        if (wantedK > ownK) {
            throw lines.fault("the mask marks " + ownK + "-mers, which do not tell the " + wantedK + "-mers; pass -k "
                    + ownK + ", or --no-masked to ignore the mask");
        }
        k = ownK;
        firstLine = lines.number();
        name = Long.toString(firstLine);
    }

    boolean isOpen() {
        return k > 0;
    }

    void appendLine() {
        byte[] bytes = lines.bytes();
        int needed = length + lines.end() - lines.position();
        if (needed > StringSetBuilder.MOST_CHARACTERS) {
            throw lines.input().limit(firstLine, "has more than " + StringSetBuilder.MOST_CHARACTERS + " characters");
        }
        if (needed > letters.length) {
            letters = Arrays.copyOf(letters, Math.max(needed, 2 * length));
        }
        for (int at = lines.position(); at < lines.end(); at++) {
            int upper = bytes[at] & ~0x20;
            if (upper >= 'A' && upper <= 'Z') {
                if (upper == bytes[at]) {
                    marks.set(length);
                }
                letters[length++] = (byte) upper;
            } else if (!Lines.isBlank(bytes[at])) {
                throw lines.fault("expected the letters of a masked superstring, found "
                        + Input.quote(new String(bytes, at, lines.end() - at, StandardCharsets.UTF_8)));
            }
        }
    }

    /** Closes the open record, if there is one. Its runs are named by their offsets. */
    void finish() {
        if (!isOpen()) {
            return;
        }
        if (!marks.isEmpty() && marks.length() - 1 > length - k) {
            throw lines.input()
                    .fault(
                            firstLine,
                            "a masked superstring of " + k + "-mers ends in " + (k - 1)
                                    + " small letters, but this has " + (length - marks.length())
                                    + "; it is truncated, or k is wrong");
        }
        if (marks.isEmpty() && length > 0) {
            lines.input().noteOnce(firstLine, "the mask marks no k-mer, as no letter is a capital");
        } else if (wantedK != k) {
            lines.input().noteOnce(firstLine, "took only the " + k + "-mers that the mask marks; see --no-masked");
        }
        for (int from = marks.nextSetBit(0); from >= 0; ) {
            int to = marks.nextClearBit(from);
            byte[] runName = (name + ":" + from).getBytes(StandardCharsets.UTF_8);
            strings.start(firstLine);
            strings.name(runName, 0, runName.length);
            strings.appendAscii(letters, from, to + k - 1);
            from = marks.nextSetBit(to);
        }
        length = 0;
        marks.clear();
        k = 0;
    }
}
