package dev.lockstep.formats.strings.internal;

import dev.lockstep.core.StringSet;
import dev.lockstep.core.internal.strings.StringSetBuilder;
import dev.lockstep.formats.internal.io.Encodings;
import dev.lockstep.formats.internal.io.Input;
import dev.lockstep.formats.internal.io.Lines;
import dev.lockstep.formats.strings.StringFormat;
import dev.lockstep.formats.strings.StringReadOptions;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Reads the three formats of a set of strings. */
public final class StringSetReader {
    private final Lines lines;
    private final StringSetBuilder strings;
    private final byte[] comment;
    private byte[] letters = new byte[0];

    private StringSetReader(Input input, StringSetBuilder strings, String comment) {
        this.lines = input.lines();
        this.strings = strings;
        this.comment = comment.getBytes(StandardCharsets.UTF_8);
    }

    /** Reads all that is left. Remarks go to the input's notes. */
    public static StringSet read(Input input, StringReadOptions options) {
        String comment = options.comment().orElse("");
        StringFormat format =
                options.format().isPresent() ? options.format().get() : StringRecogniser.format(input, comment);
        StringSetBuilder strings = format == StringFormat.WORDS
                ? StringSetBuilder.words(input.name())
                : StringSetBuilder.sequences(input.name());
        StringSetReader reader = new StringSetReader(input, strings, comment);
        switch (format) {
            case WORDS -> reader.readWords();
            case FASTA -> reader.readFasta();
            case FASTQ -> reader.readFastq();
        }
        return strings.build();
    }

    private void readWords() {
        while (nextUncommented()) {
            strings.start(lines.number());
            if (isAscii()) {
                strings.appendAscii(lines.bytes(), lines.start(), lines.end());
            } else {
                decodeStrictly().codePoints().forEach(strings::append);
            }
        }
    }

    private void readFasta() {
        boolean inRecord = false;
        long bareHeader = 0;
        while (nextUncommented()) {
            int first = lines.peek();
            if (first == '>') {
                startRecord();
                inRecord = true;
                bareHeader = lines.number();
            } else if (first != ';') {
                if (first >= 0 && !inRecord) {
                    throw lines.fault(
                            "expected a FASTA header that starts with '>', found " + Input.quote(lines.text()));
                }
                appendSequence();
                bareHeader = 0;
            }
        }
        if (bareHeader > 0) {
            throw lines.input().fault(bareHeader, "the record is truncated: the file ends after its header");
        }
    }

    /** Qualities may start with any character, so only their number tells where a record ends. */
    private void readFastq() {
        while (nextUncommented()) {
            if (lines.peek() < 0) {
                continue;
            }
            if (lines.peek() != '@') {
                throw lines.fault("expected a FASTQ header that starts with '@', found " + Input.quote(lines.text()));
            }
            long header = lines.number();
            startRecord();
            long bases = 0;
            while (lines.next() && lines.peek() != '+' && lines.peek() != '@') {
                bases += appendSequence();
            }
            if (lines.peek() != '+') {
                throw lines.fault("the record of line " + header + " is truncated: it has no '+' line");
            }
            skipQualities(header, bases);
        }
    }

    private void skipQualities(long header, long bases) {
        long qualities = 0;
        while (qualities < bases) {
            boolean ended = !lines.next();
            int length = 0;
            while (lines.hasField()) {
                int from = lines.field("qualities");
                length += lines.position() - from;
            }
            boolean nextHeader = qualities > 0 && qualities + length > bases && lines.bytes()[lines.start()] == '@';
            if (ended || nextHeader) {
                throw lines.fault("the record of line " + header + " is truncated: it has " + bases + " bases but "
                        + qualities + " qualities");
            }
            qualities += length;
        }
        if (qualities > bases) {
            throw lines.fault(
                    "the record of line " + header + " has " + bases + " bases but " + qualities + " qualities");
        }
    }

    private void startRecord() {
        strings.start(lines.number());
        lines.moveTo(lines.position() + 1);
        if (lines.hasField()) {
            strings.name(lines.bytes(), lines.field("a name"), lines.position());
        }
    }

    /** Appends the line's letters in upper case, and returns their number. */
    private int appendSequence() {
        byte[] bytes = lines.bytes();
        int end = lines.end();
        if (letters.length < end - lines.start()) {
            letters = new byte[end - lines.start()];
        }
        int count = 0;
        for (int at = lines.position(); at < end; at++) {
            int upper = bytes[at] & ~0x20;
            if (upper >= 'A' && upper <= 'Z') {
                letters[count++] = (byte) upper;
            } else if (bytes[at] == '-' || bytes[at] == '.' || bytes[at] == '*') {
                letters[count++] = bytes[at];
            } else if (!Lines.isBlank(bytes[at])) {
                throw lines.fault("expected the letters of a sequence, found "
                        + Input.quote(new String(bytes, at, end - at, StandardCharsets.UTF_8)));
            }
        }
        strings.appendAscii(letters, 0, count);
        return count;
    }

    private boolean nextUncommented() {
        while (lines.next()) {
            int end = Math.min(lines.end(), lines.start() + comment.length);
            if (comment.length == 0 || !Arrays.equals(lines.bytes(), lines.start(), end, comment, 0, comment.length)) {
                return true;
            }
        }
        return false;
    }

    private boolean isAscii() {
        byte[] bytes = lines.bytes();
        int all = 0;
        for (int at = lines.start(); at < lines.end(); at++) {
            all |= bytes[at];
        }
        return all >= 0;
    }

    /** Words are the answer itself, so a code page is never guessed. */
    private String decodeStrictly() {
        ByteBuffer line = ByteBuffer.wrap(lines.bytes(), lines.start(), lines.end() - lines.start());
        String text = Encodings.decode(line, StandardCharsets.UTF_8);
        if (text == null) {
            throw lines.fault("the text is not valid UTF-8; name its encoding with --encoding");
        }
        return text;
    }
}
