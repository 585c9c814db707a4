package dev.lockstep.formats.strings.internal;

import dev.lockstep.core.internal.strings.StringSetBuilder;
import dev.lockstep.formats.internal.io.Input;
import dev.lockstep.formats.internal.io.Lines;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** What the readers of all formats of strings do with a line: pass a comment, start a record, or take its letters. */
final class SequenceLines {
    final Lines lines;
    final StringSetBuilder strings;
    private final byte[] comment;
    private byte[] letters = new byte[0];

    SequenceLines(Input input, StringSetBuilder strings, String comment) {
        this.lines = input.lines();
        this.strings = strings;
        this.comment = comment.getBytes(StandardCharsets.UTF_8);
    }

    boolean nextUncommented() {
        while (lines.next()) {
            int end = Math.min(lines.end(), lines.start() + comment.length);
            if (comment.length == 0 || !Arrays.equals(lines.bytes(), lines.start(), end, comment, 0, comment.length)) {
                return true;
            }
        }
        return false;
    }

    /** Starts a string that the line's next field names. */
    void startRecord() {
        strings.start(lines.number());
        if (lines.hasField()) {
            strings.name(lines.bytes(), lines.field("a name"), lines.position());
        }
    }

    /** Appends the letters of the rest of the line in upper case, and returns their number. */
    int appendRest() {
        return append(lines.position(), lines.end());
    }

    int append(int from, int to) {
        byte[] bytes = lines.bytes();
        if (letters.length < to - from) {
            letters = new byte[to - from];
        }
        int count = 0;
        for (int at = from; at < to; at++) {
            int upper = bytes[at] & ~0x20;
            if (upper >= 'A' && upper <= 'Z') {
                letters[count++] = (byte) upper;
            } else if (bytes[at] == '-' || bytes[at] == '.' || bytes[at] == '*') {
                letters[count++] = bytes[at];
            } else if (!Lines.isBlank(bytes[at])) {
                throw lines.fault("expected the letters of a sequence, found "
                        + Input.quote(new String(bytes, at, to - at, StandardCharsets.UTF_8)));
            }
        }
        strings.appendAscii(letters, 0, count);
        return count;
    }
}
