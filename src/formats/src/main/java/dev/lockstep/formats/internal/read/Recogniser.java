package dev.lockstep.formats.internal.read;

import dev.lockstep.formats.Format;
import dev.lockstep.formats.ReadOptions;
import dev.lockstep.formats.internal.binary.BinaryHeader;
import dev.lockstep.formats.internal.io.FileNames;
import dev.lockstep.formats.internal.io.Input;
import dev.lockstep.formats.internal.table.TableReader;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Recognises a format from the start of an input. The name counts only where the content fits several formats, or
 * none, so that a damaged file gets the message of the format that it was meant to be.
 */
public final class Recogniser {
    private static final int TAR_MAGIC_AT = 257;

    private Recogniser() {}

    /** Returns the format that the options choose, or else the input's own. Nothing is consumed. */
    public static Format format(Input input, ReadOptions options) {
        if (options.format().isPresent()) {
            return options.format().get();
        }
        if (BinaryHeader.isStartOf(input.head())) {
            return Format.BINARY;
        }
        Sample sample = Sample.of(input);
        Format hint = FileNames.format(input.name()).orElse(Format.EDGE_LIST);
        if (sample.content(0, "") == sample.lines().size() && sample.whole()) {
            throw input.fault(0, "the file is empty");
        }
        Format format = byKeyword(sample, hint);
        if (format == null) {
            refuseOtherData(input, sample);
            format = byGraph6Line(sample, hint);
        }
        if (format == null && options.header().isEmpty() && options.columns().isEmpty()) {
            format = NumberFormats.recognise(sample, hint);
        }
        return format != null ? format : byNameAlone(sample, hint) ? hint : TableReader.recognise(input, sample, hint);
    }

    /** A damaged file is not passed off as a table of words, unless it is laid out as one. */
    private static boolean byNameAlone(Sample sample, Format hint) {
        if (hint == Format.QC) {
            return Sample.words(sample.line(sample.content(0, "%#"))).size() > 3;
        }
        boolean keyworded =
                hint == Format.GML || hint == Format.GRAPHML || hint == Format.PAJEK || hint == Format.DIMACS;
        if (!keyworded && hint != Format.MATRIX_MARKET && hint != Format.BINARY) {
            return false;
        }
        int rows = 0;
        int width = 0;
        for (int line = sample.content(0, "%#");
                !sample.isCut(line) && line < sample.lines().size();
                line = sample.content(line + 1, "%#")) {
            String text = sample.line(line);
            int words = Sample.words(text.replace(',', ' ').replace(';', ' ')).size();
            boolean marked = "*<[]".indexOf(text.charAt(0)) >= 0 || text.startsWith("e ") || text.startsWith("a ");
            if (words < 2 || (marked && words != 2) || (words != width && rows > 0 && text.indexOf(',') < 0)) {
                return true;
            }
            width = words;
            rows++;
        }
        return rows == 0;
    }

    private static @Nullable Format byKeyword(Sample sample, Format hint) {
        Format declared = NameComments.declaredFormat(sample);
        if (declared != null) {
            return declared;
        }
        int first = sample.content(0, "%#");
        for (int line = 0; line < first; line++) {
            if (lower(sample.line(line)).replace('%', ' ').strip().startsWith("matrixmarket")) {
                return Format.MATRIX_MARKET;
            }
        }
        String opening = lower(sample.line(first));
        if (opening.startsWith("<?xml") || opening.startsWith("<!") || opening.startsWith("<graphml")) {
            return Format.GRAPHML;
        }
        if (opening.startsWith("*vertices") || opening.startsWith("*network")) {
            return Format.PAJEK;
        }
        List<String> problem = Sample.words(lower(sample.line(sample.content(0, "cC%#"))));
        if (problem.size() >= 4
                && problem.get(0).equals("p")
                && Character.isLetter(problem.get(1).charAt(0))) {
            boolean counts = Sample.isDigits(problem.get(2)) && Sample.isDigits(problem.get(3));
            if (counts && (hint == Format.DIMACS || problem.get(1).length() > 1)) {
                return Format.DIMACS;
            }
        }
        for (int line = first; line < Math.min(first + 20, sample.lines().size()); line++) {
            String text = lower(sample.line(line));
            int at = text.indexOf("graph");
            if (at == 0 || (at > 0 && text.charAt(at - 1) == ' ')) {
                String after = text.substring(at + "graph".length()) + sample.line(sample.content(line + 1, "#"));
                if (after.strip().startsWith("[")) {
                    return Format.GML;
                }
            }
        }
        return null;
    }

    private static void refuseOtherData(Input input, Sample sample) {
        String opening = sample.line(sample.content(0, "%#/"));
        if (sample.line(0).startsWith("version https://git-lfs")) {
            throw input.fault(1, "is a Git LFS pointer, not the data; fetch that with git lfs pull");
        }
        if (opening.startsWith("{") && (opening.length() == 1 || opening.contains("\":"))) {
            throw input.fault(0, "is JSON, which is not a graph format that is read");
        }
        List<String> words = Sample.words(opening.replace("{", " { "));
        if (words.contains("{") && List.of("graph", "digraph", "strict").contains(words.get(0))) {
            throw input.fault(0, "is DOT, which is written but not read");
        }
        if (sample.lines().get(0).startsWith("ustar", TAR_MAGIC_AT)) {
            throw input.fault(0, "is a tar archive; unpack it, and name the graph's file");
        }
        for (int line = 0; line < sample.lines().size(); line++) {
            if (sample.lines().get(line).indexOf(0) >= 0) {
                throw input.fault(line + 1, "holds binary data, not a graph; if it is text, name its --encoding");
            }
        }
    }

    /** No other format has a single word on its first line, except a table with a title. */
    private static @Nullable Format byGraph6Line(Sample sample, Format hint) {
        int first = sample.content(0, "#");
        String line = sample.line(first);
        for (Format format : List.of(Format.GRAPH6, Format.SPARSE6, Format.DIGRAPH6)) {
            if (line.startsWith(">>" + format.id() + "<<")) {
                return format;
            }
        }
        boolean hinted = hint == Format.GRAPH6 || hint == Format.SPARSE6 || hint == Format.DIGRAPH6;
        String second = sample.line(sample.content(first + 1, "#"));
        if (line.isEmpty() || !(hinted ? isOneWord(line) : isSixBit(line) && isOneWord(second))) {
            return null;
        }
        return line.startsWith(":") ? Format.SPARSE6 : line.startsWith("&") ? Format.DIGRAPH6 : Format.GRAPH6;
    }

    private static boolean isOneWord(String line) {
        return Sample.words(line.replace(',', ' ').replace(';', ' ')).size() <= 1;
    }

    private static boolean isSixBit(String line) {
        for (int i = line.startsWith(":") || line.startsWith("&") ? 1 : 0; i < line.length(); i++) {
            if (line.charAt(i) < '?' || line.charAt(i) > '~') {
                return false;
            }
        }
        return true;
    }

    private static String lower(String text) {
        return text.toLowerCase(Locale.ROOT);
    }
}
