package dev.lockstep.formats.strings.internal;

import dev.lockstep.formats.internal.io.FileNames;
import dev.lockstep.formats.internal.io.Lines;
import dev.lockstep.formats.strings.StringReadOptions;
import java.util.Locale;

/**
 * Judges whether the case of a file's first sequence is a mask of k-mers. Genomes have small letters too, for their
 * repeats, but a superstring ends in k - 1 of them, and seldom has a longer run.
 */
final class MaskEvidence {
    private final Lines lines;
    private final int k;
    private final boolean wanted;
    private boolean named;
    private long records;
    private boolean capitals;
    private long run;
    private long longestRun;

    MaskEvidence(Lines lines, StringReadOptions options) {
        this.lines = lines;
        this.k = options.kmerLength().orElse(0);
        this.wanted = k > 0 && options.masked().isEmpty();
        this.named = FileNames.formatExtension(lines.input().name()).equals("msfa");
    }

    void seeHeader() {
        if (++records == 1 && wanted && lines.hasField()) {
            int from = lines.position();
            named |= lines.word("a name").toLowerCase(Locale.ROOT).contains("superstring");
            lines.moveTo(from);
        }
    }

    /** Takes a line that is a record of its own. */
    void seeBareLine() {
        records++;
        seeSequence();
    }

    void seeSequence() {
        if (!wanted || records > 1) {
            return;
        }
        byte[] bytes = lines.bytes();
        int cases = 0;
        for (int at = lines.position(), end = lines.end(); at < end; at++) {
            cases |= bytes[at];
        }
        // A line of capitals, the usual kind, is settled by its first letter.
        int end = (cases & 0x20) == 0 ? Math.min(lines.end(), lines.position() + 1) : lines.end();
        for (int at = lines.position(); at < end; at++) {
            if (bytes[at] >= 'a') {
                longestRun = Math.max(longestRun, ++run);
            } else if (bytes[at] >= 'A') {
                capitals = true;
                run = 0;
            }
        }
    }

    void noteIfIgnored() {
        boolean shaped = run == k - 1 || (records == 1 && run == longestRun && run < Byte.MAX_VALUE);
        if (capitals && longestRun > 0 && (named || (run > 0 && shaped))) {
            lines.input()
                    .note(
                            0,
                            "looks like a masked superstring, but its case was ignored; --masked makes the mask count");
        }
    }
}
