package dev.lockstep.formats.internal.recognise;

import dev.lockstep.formats.Format;
import dev.lockstep.formats.internal.binary.BinaryHeader;
import dev.lockstep.formats.internal.io.Input;
import dev.lockstep.formats.internal.lists.LigraReader;
import dev.lockstep.formats.internal.matrix.PrintedRows;
import dev.lockstep.formats.internal.read.NameComments;
import dev.lockstep.formats.internal.read.Sample;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Recognises the formats that open with magic bytes, a keyword or a bracket, and names other kinds of file. */
final class Signatures {
    private static final int START_CHARACTERS = 4000;

    /** The first bytes of files that are not read, and what to say of each. */
    private static final String[][] OTHERS = {
        {"version https://git-lfs", "is a Git LFS pointer, not the data; fetch that with git lfs pull"},
        {"\u0089HDF", "is an HDF5 file; save the matrix with scipy.io.mmwrite, or in MATLAB with save(..., '-v7')"},
        {"PAR1\u0015", "is a Parquet file; save the table as CSV"},
        {"7z\u00BC\u00AF", "is a 7z archive; unpack it"},
        {"Rar!\u001A", "is a RAR archive; unpack it"},
        {"\u00D0\u00CF\u0011\u00E0", "is a workbook or another office document; save the sheet as CSV"},
        {"RDX3\n", "is a workspace of R; save the graph with igraph's write_graph, or a table with write.csv"}
    };

    private Signatures() {}

    static @Nullable Format ofBytes(Input input) {
        byte[] head = input.head();
        String start = new String(head, 0, Math.min(head.length, 20), StandardCharsets.ISO_8859_1);
        if (start.startsWith("\u0093NUMPY")) {
            return Format.NPY;
        }
        if (start.startsWith("MATLAB ") && start.contains(" MAT-file")) {
            return Format.MAT;
        }
        return BinaryHeader.isStartOf(head) ? Format.BINARY : null;
    }

    static @Nullable Format ofText(Input input, Sample sample, Format hint) {
        if (sample.content(0, "") == sample.lines().size() && sample.whole()) {
            throw input.fault(0, "the file is empty");
        }
        Format format = byKeyword(sample, hint);
        if (format == null) {
            refuseOtherData(input, sample);
            format = PrintedRows.opens(sample) ? Format.MATRIX : byGraph6Line(sample, hint);
        }
        return format;
    }

    /** Returns whether to trust the name alone, so that a damaged file is not passed off as a table of words. */
    static boolean isDamaged(Sample sample, Format hint) {
        if (hint == Format.QC) {
            return Sample.words(sample.line(sample.content(0, "%#"))).size() > 3;
        }
        boolean keyworded = hint == Format.GML
                || hint == Format.GRAPHML
                || hint == Format.PAJEK
                || hint == Format.DIMACS
                || hint == Format.DOT
                || hint == Format.GEXF
                || hint == Format.JSON;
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
        if (opening.startsWith("<?xml")
                || opening.startsWith("<!")
                || opening.startsWith("<graphml")
                || opening.startsWith("<gexf")) {
            String start = start(sample);
            return start.contains("<gexf") && !start.contains("<graphml") ? Format.GEXF : Format.GRAPHML;
        }
        if (opening.startsWith("<number of ") || opening.startsWith("<end of metadata>")) {
            return Format.TNTP;
        }
        String keyword = Sample.words(sample.line(first) + " .").get(0);
        if (keyword.equals(LigraReader.PLAIN) || keyword.equals(LigraReader.WEIGHTED)) {
            return Format.LIGRA;
        }
        if (opening.startsWith("{") || opening.startsWith("[")) {
            if (start(sample)
                    .matches(
                            "(?s)\\s*((\\[\\s*)?\\{\\s*(\"[^\"]*\"|'[^']*'|\\w+)\\s*:|\\[\\s*\\[\\s*[\"']|[\\[{]\\s*[\\]}]?\\s*$).*")) {
                return Format.JSON;
            }
        }
        if (isDot(sample, opening)) {
            return Format.DOT;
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

    private static boolean isDot(Sample sample, String opening) {
        if (!opening.startsWith("/")
                && !opening.startsWith("strict")
                && !opening.startsWith("graph")
                && !opening.startsWith("digraph")) {
            return false;
        }
        String bare = String.join("\n", sample.lines()).replaceAll("(?s)/\\*.*?\\*/|(?://|#)[^\\n]*+", " ");
        return bare.matches("(?is)\\s*+(strict\\s++)?(di)?graph\\b\\s*+(\"[^\\n]*|[^\\s{\\[]++)?\\s*+\\{(?!').*");
    }

    private static String start(Sample sample) {
        StringBuilder text = new StringBuilder();
        for (int line = 0; line < sample.lines().size() && text.length() <= START_CHARACTERS; line++) {
            text.append(line == 0 ? "" : "\n").append(sample.lines().get(line));
        }
        return text.substring(0, Math.min(text.length(), START_CHARACTERS));
    }

    private static void refuseOtherData(Input input, Sample sample) {
        String start = sample.lines().get(0) + "\n";
        for (String[] other : OTHERS) {
            if (start.startsWith(other[0])) {
                throw input.fault(0, other[1]);
            }
        }
        if (start.length() > 2 && start.charAt(0) == 0x80 && start.charAt(1) >= 2 && start.charAt(1) <= 5) {
            throw input.fault(0, "is a Python pickle, which is never loaded; save it as GraphML, .npy or .npz");
        }
        if (start.startsWith("[('") || start.startsWith("[(\"")) {
            throw input.fault(1, "looks like a Python list of edges; write it with json.dump, or an edge a line");
        }
        boolean binary = sample.text().indexOf(0) >= 0;
        for (int line = 0; binary && line < sample.lines().size(); line++) {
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
