package dev.lockstep.formats.strings.internal;

import dev.lockstep.formats.internal.io.Input;
import dev.lockstep.formats.internal.io.Lines;
import dev.lockstep.formats.strings.StringReadOptions;

/** FASTA, in which any record may be a masked superstring. */
final class FastaReader {
    private FastaReader() {}

    static void read(SequenceLines source, StringReadOptions options) {
        Lines lines = source.lines;
        MaskedRecords masked = new MaskedRecords(source, options);
        MaskEvidence evidence = new MaskEvidence(lines, options);
        boolean inRecord = false;
        long bareHeader = 0;
        while (source.nextUncommented()) {
            int first = lines.peek();
            if (first == '>') {
                masked.finish();
                lines.moveTo(lines.position() + 1);
                if (!masked.startsAtHeader()) {
                    evidence.seeHeader();
                    source.startRecord();
                }
                inRecord = true;
                bareHeader = lines.number();
            } else if (first != ';') {
                if (first >= 0 && !inRecord) {
                    throw lines.fault(
                            "expected a FASTA header that starts with '>', found " + Input.quote(lines.text()));
                }
                if (masked.isOpen()) {
                    masked.appendLine();
                } else {
                    evidence.seeSequence();
                    source.appendRest();
                }
                bareHeader = 0;
            }
        }
        if (bareHeader > 0) {
            throw lines.input().fault(bareHeader, "the record is truncated: the file ends after its header");
        }
        masked.finish();
        evidence.noteIfIgnored();
    }
}
