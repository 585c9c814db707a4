package dev.lockstep.formats.internal.recognise;

import dev.lockstep.formats.Format;
import dev.lockstep.formats.ReadOptions;
import dev.lockstep.formats.internal.io.FileNames;
import dev.lockstep.formats.internal.io.Input;
import dev.lockstep.formats.internal.read.Sample;
import dev.lockstep.formats.internal.table.TableReader;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Decides how to read an input from its start, of which nothing is consumed. A signature or a header that describes the
 * rest settles it. Otherwise the input is rows of fields, and the evidence for each shape that those can have is weighed:
 * they are a table of edges only if nothing speaks for another.
 */
public final class Recogniser {
    /** A format, and the options to read it with: the user's, and any that the evidence adds. */
    public record Reading(Format format, ReadOptions options) {}

    private Recogniser() {}

    /** Returns whether an input will be read as graph6. */
    public static boolean isGraph6(Input input, ReadOptions options) {
        if (input.isArchive()
                || options.bipartite()
                || options.lift().isPresent()
                || options.member().isPresent()) {
            return false;
        }
        if (options.format().isPresent()) {
            return options.format().get() == Format.GRAPH6;
        }
        return Signatures.ofBytes(input) == null
                && Signatures.ofText(input, Sample.of(input), hint(input)) == Format.GRAPH6;
    }

    public static Reading recognise(Input input, ReadOptions options) {
        Format chosen = options.format().orElse(null);
        Format binary = Signatures.ofBytes(input);
        // These say what an array means, not how it is stored.
        boolean meaning = chosen == Format.MATRIX || chosen == Format.EDGE_LIST || chosen == Format.EDGE_INDEX;
        if (binary != null && (chosen == null || (meaning && binary != Format.BINARY))) {
            return new Reading(binary, options);
        }
        if (chosen != null && chosen != Format.CSV && chosen != Format.TSV) {
            return new Reading(chosen, options);
        }
        Sample sample = Sample.of(input);
        Format declared = chosen == null ? declared(input, sample, options) : null;
        if (declared != null || options.lift().isPresent()) {
            return new Reading(declared != null ? declared : Format.MATRIX, options);
        }
        Excerpt excerpt = Excerpt.of(input, sample, options);
        Format table = chosen != null ? chosen : TableReader.recognise(input, excerpt.separator, hint(input));
        Finding finding = options.columns().isEmpty() && !excerpt.described ? strongest(excerpt, hint(input)) : null;
        if (finding == null) {
            return new Reading(table, options);
        }
        if (finding.strength() == Finding.Strength.DOUBT) {
            throw input.fault(excerpt.firstLine, finding.message());
        }
        if (!finding.message().isEmpty()) {
            input.note(excerpt.firstLine, finding.message());
        }
        Format format = finding.format();
        return new Reading(format != null ? format : table, finding.options());
    }

    private static @Nullable Format declared(Input input, Sample sample, ReadOptions options) {
        Format hint = hint(input);
        Format format = Signatures.ofText(input, sample, hint);
        if (format == null && options.header().isEmpty() && options.columns().isEmpty()) {
            format = NumberFormats.recognise(sample, hint);
        }
        if (format == null && options.lift().isEmpty() && Signatures.isDamaged(sample, hint)) {
            return hint;
        }
        return format;
    }

    /** Two shapes that are equally likely leave a doubt. */
    private static @Nullable Finding strongest(Excerpt excerpt, Format hint) {
        List<@Nullable Finding> findings = new ArrayList<>();
        findings.add(SectionEvidence.weigh(excerpt, hint));
        findings.add(MatrixEvidence.weigh(excerpt));
        findings.add(ListEvidence.weigh(excerpt, hint));
        findings.add(ColumnEvidence.weigh(excerpt, hint));
        Finding best = null;
        Format rival = null;
        for (Finding finding : findings) {
            int order =
                    finding == null ? -1 : best == null ? 1 : finding.strength().compareTo(best.strength());
            if (order > 0) {
                best = finding;
                rival = null;
            } else if (finding != null && order == 0 && finding.strength() == Finding.Strength.LIKELY) {
                rival = finding.format();
            }
        }
        if (best == null || rival == null || best.format() == null) {
            return best;
        }
        return excerpt.doubt("could be read in two ways; pass --format " + best.format() + " or --format " + rival);
    }

    private static Format hint(Input input) {
        return FileNames.format(input.name()).orElse(Format.EDGE_LIST);
    }
}
