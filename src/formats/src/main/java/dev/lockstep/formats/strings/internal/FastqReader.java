package dev.lockstep.formats.strings.internal;

import dev.lockstep.formats.internal.io.Input;
import dev.lockstep.formats.internal.io.Lines;

/** FASTQ. Qualities may start with any character, so only their number tells where a record ends. */
final class FastqReader {
    private FastqReader() {}

    static void read(SequenceLines source) {
        Lines lines = source.lines;
        while (source.nextUncommented()) {
            if (lines.peek() < 0) {
                continue;
            }
            if (lines.peek() != '@') {
                throw lines.fault("expected a FASTQ header that starts with '@', found " + Input.quote(lines.text()));
            }
            long header = lines.number();
            lines.moveTo(lines.position() + 1);
            source.startRecord();
            long bases = 0;
            while (lines.next() && lines.peek() != '+' && lines.peek() != '@') {
                bases += source.appendRest();
            }
            if (lines.peek() != '+') {
                throw lines.fault("the record of line " + header + " is truncated: it has no '+' line");
            }
            skipQualities(lines, header, bases);
        }
    }

    private static void skipQualities(Lines lines, long header, long bases) {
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
}
