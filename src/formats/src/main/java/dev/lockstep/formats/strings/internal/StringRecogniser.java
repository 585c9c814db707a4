package dev.lockstep.formats.strings.internal;

import dev.lockstep.formats.internal.io.FileNames;
import dev.lockstep.formats.internal.io.Input;
import dev.lockstep.formats.internal.io.Lines;
import dev.lockstep.formats.strings.StringFormat;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Tells sequences from words. A word may start with {@code >} or {@code @} too, so unless the file's name says
 * otherwise, a header counts only if a sequence follows it.
 */
final class StringRecogniser {
    private static final Set<String> FASTA_ENDINGS = Set.of("fa", "fasta", "fna", "fas", "ffn", "faa", "frn", "msfa");
    private static final Set<String> FASTQ_ENDINGS = Set.of("fq", "fastq");
    private static final String GFA_LINE = "H\\s+VN:Z:.*|S\t\\S+\t(\\d+\t)?([ACGTUNacgtun]++|[A-Z]{30,}+|\\*)(\t.*)?"
            + "|L\t\\S+\t[+-]\t\\S+\t[+-]\t.*";
    private static final int LINES_INSPECTED = 20;
    private static final int SHORTEST_PROTEIN = 30;

    private StringRecogniser() {}

    static StringFormat format(Input input, String comment) {
        String head = new String(input.head(), StandardCharsets.UTF_8);
        if (head.indexOf('\0') >= 0) {
            OtherSequenceFiles.refuseBinary(input, head);
        }
        List<String> lines = firstContentLines(head, comment);
        char mark = lines.isEmpty() ? ' ' : lines.get(0).charAt(0);
        String ending = FileNames.formatExtension(input.name());
        OtherSequenceFiles.refuseText(input, lines.isEmpty() ? "" : lines.get(0));
        StringFormat annotated = mark == '>' || mark == '@' ? null : annotated(lines, ending);
        if (annotated != null) {
            return annotated;
        }
        if (isNamedAsSequences(input)) {
            return mark == '@' || (mark != '>' && FASTQ_ENDINGS.contains(ending))
                    ? StringFormat.FASTQ
                    : StringFormat.FASTA;
        }
        if (mark == '>' && looksLikeSequence(withoutHeaders(lines))) {
            return StringFormat.FASTA;
        }
        if (mark == '@' && lines.size() > 1 && (looksLikeSequence(lines.get(1)) || lines.contains("+"))) {
            return StringFormat.FASTQ;
        }
        if (mark == '>' || mark == '@') {
            input.note(0, "read as words, as no sequence follows the first '" + mark + "'; --format settles it");
        } else if (hasLaterRecord(lines)) {
            input.note(
                    0, "read as words, as it does not start with a header; --comment drops lines, --format settles it");
        }
        return StringFormat.WORDS;
    }

    static boolean isNamedAsSequences(Input input) {
        String ending = FileNames.formatExtension(input.name());
        return FASTA_ENDINGS.contains(ending) || FASTQ_ENDINGS.contains(ending);
    }

    /** Returns the format that has sequences among other things, if the lines or the name show one. */
    private static @Nullable StringFormat annotated(List<String> lines, String ending) {
        for (String line : lines) {
            if (line.startsWith("LOCUS") && line.matches("LOCUS\\s.*\\d +(bp|aa)\\b.*")) {
                return StringFormat.GENBANK;
            }
            if (line.startsWith("ID   ") && line.matches(".*\\d +(BP|AA)\\.?")) {
                return StringFormat.EMBL;
            }
            if (line.length() > 2 && Lines.isBlank((byte) line.charAt(1)) && line.matches(GFA_LINE)) {
                return StringFormat.GFA;
            }
        }
        return switch (ending) {
            case "gfa", "gfa1", "gfa2", "rgfa" -> StringFormat.GFA;
            case "gb", "gbk", "gbff", "genbank", "gp", "gpff" -> StringFormat.GENBANK;
            case "embl" -> StringFormat.EMBL;
            default -> null;
        };
    }

    private static List<String> firstContentLines(String head, String comment) {
        List<String> lines = new ArrayList<>();
        for (var all = head.lines().iterator(); all.hasNext() && lines.size() < LINES_INSPECTED; ) {
            String line = all.next();
            if (!line.isBlank() && (comment.isEmpty() || !line.startsWith(comment))) {
                lines.add(line.strip());
            }
        }
        return lines;
    }

    private static String withoutHeaders(List<String> lines) {
        StringBuilder rest = new StringBuilder();
        for (String line : lines) {
            rest.append(line.startsWith(">") || line.startsWith(";") ? "" : line);
        }
        return rest.toString();
    }

    private static boolean hasLaterRecord(List<String> lines) {
        for (int i = 1; i + 1 < lines.size(); i++) {
            if ((lines.get(i).startsWith(">") || lines.get(i).startsWith("@")) && looksLikeSequence(lines.get(i + 1))) {
                return true;
            }
        }
        return false;
    }

    /** Mostly nucleotides, or a long run of capitals. */
    private static boolean looksLikeSequence(String text) {
        int nucleotides = 0;
        int capitals = 0;
        for (int i = 0; i < text.length(); i++) {
            nucleotides += "ACGTUNacgtun-".indexOf(text.charAt(i)) >= 0 ? 1 : 0;
            capitals += text.charAt(i) >= 'A' && text.charAt(i) <= 'Z' ? 1 : 0;
        }
        return 3 * nucleotides > 2 * text.length() || (capitals >= SHORTEST_PROTEIN && capitals == text.length());
    }
}
