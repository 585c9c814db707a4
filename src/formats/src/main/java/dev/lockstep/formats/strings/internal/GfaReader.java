package dev.lockstep.formats.strings.internal;

import dev.lockstep.formats.internal.io.Input;
import dev.lockstep.formats.internal.io.Lines;
import java.nio.charset.StandardCharsets;

/** GFA 1 and 2: a string for each segment. Links hold k-mers of their own only where they overlap by less than k - 1. */
final class GfaReader {
    private final SequenceLines source;
    private final Lines lines;
    private final int k;
    private long segments;
    private long links;
    private long shortLinks;

    /** {@code k} is 0 unless k-mers are wanted. */
    GfaReader(SequenceLines source, int k) {
        this.source = source;
        this.lines = source.lines;
        this.k = k;
    }

    void read() {
        while (source.nextUncommented()) {
            if (lines.peek() < 0 || lines.peek() == '#') {
                continue;
            }
            int start = lines.field("the kind of line");
            byte kind = lines.bytes()[start];
            if (lines.position() != start + 1 || !Character.isLetter(kind)) {
                throw lines.fault("expected a GFA line such as 'S name ACGT', found " + Input.quote(lines.text()));
            }
            if (kind == 'S') {
                readSegment();
            } else if (kind == 'L' || kind == 'E') {
                links++;
                shortLinks += (kind == 'L' ? linkOverlap() : edgeOverlap()) < k - 1 ? 1 : 0;
            }
        }
        if (segments == 0) {
            throw lines.input().fault(0, "the GFA file has no segments");
        }
        if (shortLinks > 0) {
            lines.input()
                    .note(
                            0,
                            "left out the " + k + "-mers that cross links: " + shortLinks + " of " + links
                                    + " state no overlap of " + (k - 1) + " or more");
        } else if (k == 0 && links > 0) {
            lines.input().note(0, "took the segments, and left out their links");
        }
    }

    private void readSegment() {
        source.startRecord();
        boolean versionTwo = lines.peek() >= '0' && lines.peek() <= '9';
        if (versionTwo) {
            // GFA 2 lets this length differ from the sequence's.
            lines.integer("the segment's length");
        }
        int from = lines.field("the segment's sequence");
        if (lines.bytes()[from] == '*') {
            throw lines.fault("the GFA segment has no sequence, only '*'; use the file that has the sequences");
        }
        int length = source.append(from, lines.position());
        while (lines.hasField()) {
            int tag = lines.field("a tag");
            String text = new String(lines.bytes(), tag, Math.min(20, lines.position() - tag), StandardCharsets.UTF_8);
            if (text.startsWith("LN:i:") && !text.equals("LN:i:" + length)) {
                lines.input().noteOnce(lines.number(), "a segment's length is not what its LN tag says");
            }
        }
        segments++;
    }

    /** Returns the matches that open the link's CIGAR string. */
    private long linkOverlap() {
        skipFields(4);
        long overlap = 0;
        for (int at = lines.hasField() ? lines.position() : lines.end(); at < lines.end(); at++) {
            byte each = lines.bytes()[at];
            if (each < '0' || each > '9') {
                return each == 'M' || each == '=' ? overlap : 0;
            }
            overlap = Math.min(Integer.MAX_VALUE, 10 * overlap + each - '0');
        }
        return 0;
    }

    private long edgeOverlap() {
        skipFields(3);
        long start = position();
        return position() - start;
    }

    private long position() {
        String word = lines.word("a position");
        try {
            return Long.parseLong(word.replace("$", ""));
        } catch (NumberFormatException notANumber) {
            throw lines.fault("expected a position, found " + Input.quote(word));
        }
    }

    private void skipFields(int count) {
        for (int field = 0; field < count; field++) {
            lines.field("the ends of a link");
        }
    }
}
