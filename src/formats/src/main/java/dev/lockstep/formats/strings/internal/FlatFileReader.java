package dev.lockstep.formats.strings.internal;

import dev.lockstep.core.BadInputException;
import dev.lockstep.formats.internal.io.Lines;
import dev.lockstep.formats.strings.StringFormat;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** GenBank and EMBL: a line that opens the record, annotations, a keyword, numbered lines of letters, and "//". */
final class FlatFileReader {
    private static final Pattern LENGTH = Pattern.compile("\\s(\\d{1,18}) +(?i:bp|aa)\\b");

    private final SequenceLines source;
    private final Lines lines;
    private final String format;
    private final String opening;
    private final String beforeLetters;

    FlatFileReader(SequenceLines source, StringFormat format) {
        boolean genBank = format == StringFormat.GENBANK;
        this.source = source;
        this.lines = source.lines;
        this.format = genBank ? "GenBank" : "EMBL";
        this.opening = genBank ? "LOCUS" : "ID";
        this.beforeLetters = genBank ? "ORIGIN" : "SQ";
    }

    void read() {
        boolean found = false;
        while (source.nextUncommented()) {
            if (startsWith(opening)) {
                readRecord();
                found = true;
            } else if (startsWith(beforeLetters) || startsWith("//") || (found && lines.hasField())) {
                throw lines.fault("expected the " + opening + " line of a record in " + format + " format");
            }
        }
        if (!found) {
            throw lines.input().fault(0, "has no " + opening + " line, with which " + format + " records start");
        }
    }

    private void readRecord() {
        long first = lines.number();
        Matcher declared = LENGTH.matcher(lines.text());
        lines.field(opening);
        source.strings.start(first);
        if (lines.hasField()) {
            int from = lines.field("a name");
            int to = lines.position();
            source.strings.name(lines.bytes(), from, lines.bytes()[to - 1] == ';' ? to - 1 : to);
        }
        do {
            if (!nextInRecord(first)) {
                throw noSequence(first);
            }
        } while (!startsWith(beforeLetters));
        long length = 0;
        while (nextInRecord(first)) {
            while (lines.hasField()) {
                int from = lines.field("letters");
                length += isNumber(from, lines.position()) ? 0 : source.append(from, lines.position());
            }
        }
        if (length == 0) {
            throw noSequence(first);
        }
        if (declared.find() && Long.parseLong(declared.group(1)) != length) {
            throw lines.input()
                    .fault(
                            first,
                            "the " + format + " record declares " + declared.group(1) + " letters, but has " + length);
        }
    }

    private BadInputException noSequence(long first) {
        return lines.input().fault(first, "the " + format + " record has no sequence; fetch it as FASTA");
    }

    /** Moves to the next line, and returns false if it ends the record. */
    private boolean nextInRecord(long first) {
        if (!source.nextUncommented() || startsWith(opening)) {
            throw lines.fault("the " + format + " record of line " + first + " is truncated: it has no '//' line");
        }
        return !startsWith("//");
    }

    private boolean startsWith(String keyword) {
        int end = lines.start() + keyword.length();
        return end <= lines.end()
                && (end == lines.end() || Lines.isBlank(lines.bytes()[end]))
                && keyword.equals(
                        new String(lines.bytes(), lines.start(), keyword.length(), StandardCharsets.US_ASCII));
    }

    private boolean isNumber(int from, int to) {
        for (int at = from; at < to; at++) {
            if (lines.bytes()[at] < '0' || lines.bytes()[at] > '9') {
                return false;
            }
        }
        return true;
    }
}
