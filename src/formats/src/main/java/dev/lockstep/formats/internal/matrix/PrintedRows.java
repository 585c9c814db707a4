package dev.lockstep.formats.internal.matrix;

import dev.lockstep.formats.internal.io.Lines;
import dev.lockstep.formats.internal.read.Nodes;
import dev.lockstep.formats.internal.read.Sample;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The rows of a matrix between brackets, as NumPy and Sage print it, or as MATLAB, C and JSON spell it. */
public final class PrintedRows {
    private static final String OPENING = "[{(";
    private static final String CLOSING = "]})";
    private static final String COMMENTS = "#%/";
    private static final int START_CHARACTERS = 300;

    /** A class of its own, so that an edge list compiles no pattern. */
    private static final class Patterns {
        static final Pattern ASSIGNMENT = Pattern.compile("\\s*[A-Za-z_][\\w .\\[\\]]*:?=");
        static final Pattern START = Pattern.compile(
                "(?:" + ASSIGNMENT + ")?\\s*(?:[\\w.]+\\()?[\\[{(][\\[{(\\s.]*(?:-?\\d[\\d.eE+-]*|True|False|-)[\\s,]");

        /** Such as (0, 1) (1, 1), where the brackets are part of two names. */
        static final Pattern NAMES = Pattern.compile("[\\[{(][^\\[{(]*[\\]})][\\s,;|]*[^\\s,;|#%/].*");
    }

    private final Lines lines;
    private String text = "";
    private int at;
    private int depth;
    private boolean started;
    private boolean continued;

    /** Whether the cells are over, as they are at {@code dtype=}. */
    private boolean over;

    PrintedRows(Lines lines) {
        this.lines = lines;
    }

    /** Returns whether the input opens as such a matrix. */
    public static boolean opens(Sample sample) {
        int first = sample.content(0, COMMENTS);
        String line = start(sample.line(first));
        boolean bracketed = !line.isEmpty() && OPENING.indexOf(line.charAt(0)) >= 0;
        if (!bracketed && line.indexOf('=') < 0 && !line.contains("([")) {
            return false;
        }
        StringBuilder start = new StringBuilder(line);
        for (int next = first + 1; next < first + 4; next++) {
            start.append('\n').append(start(sample.line(next)));
        }
        return Patterns.START.matcher(start).lookingAt()
                && !Patterns.NAMES.matcher(line).matches();
    }

    private static String start(String line) {
        return line.substring(0, Math.min(line.length(), START_CHARACTERS));
    }

    /** Returns the next row's cells, or null at the end. */
    @Nullable
    List<String> next() {
        List<String> cells = new ArrayList<>();
        while (true) {
            if (at == text.length()) {
                // Between MATLAB's one pair of brackets a line is a row. Between inner ones, a long row is wrapped.
                if (depth == 1 && !continued && !cells.isEmpty()) {
                    return cells;
                }
                if (!nextLine()) {
                    return null;
                }
            } else if (passMark(text.charAt(at), cells) && !cells.isEmpty()) {
                return cells;
            }
        }
    }

    private boolean nextLine() {
        if (!lines.nextContent(COMMENTS)) {
            if (depth > 0) {
                throw lines.fault("the file is truncated: a bracket is never closed");
            }
            return false;
        }
        text = lines.text();
        Matcher assignment = Patterns.ASSIGNMENT.matcher(text);
        boolean assigns = depth == 0 && assignment.lookingAt();
        if (depth == 0 && started && (assigns || over)) {
            throw lines.fault("a second matrix follows the first; keep one in a file");
        }
        at = assigns ? assignment.end() : 0;
        continued = false;
        return true;
    }

    /** Passes a mark or a cell, and returns whether it ends a row. */
    private boolean passMark(char mark, List<String> cells) {
        if (OPENING.indexOf(mark) >= 0) {
            if (++depth > Nodes.MAX_NESTING) {
                throw lines.input().limit(lines.number(), "brackets nest beyond the limit of " + Nodes.MAX_NESTING);
            }
            if (!cells.isEmpty()) {
                throw lines.fault("a bracket opens inside a row of the matrix");
            }
            started = true;
        } else if (CLOSING.indexOf(mark) >= 0 && --depth < 0) {
            throw lines.fault("a bracket is closed that was never opened");
        } else if (COMMENTS.indexOf(mark) >= 0) {
            at = text.length() - 1;
        } else if (!endsCell(mark)) {
            takeCell(cells);
            return false;
        }
        at++;
        return mark == ';' || CLOSING.indexOf(mark) >= 0;
    }

    private void takeCell(List<String> cells) {
        int from = at;
        while (at < text.length() && !endsCell(text.charAt(at))) {
            at++;
        }
        String cell = text.substring(from, at);
        over |= cell.indexOf('=') > 0;
        if (over || (!started && at < text.length() && text.charAt(at) == '(')) {
            return;
        }
        if (cell.endsWith("...")) {
            continued = depth == 1 && text.substring(at).isBlank();
            if (!continued) {
                throw lines.fault("the matrix was printed with '...' for most of it; write it with numpy.savetxt");
            }
            cell = cell.substring(0, cell.length() - "...".length());
        } else if (depth == 0) {
            throw lines.fault("text stands outside the matrix's brackets");
        }
        if (!cell.isEmpty()) {
            cells.add(cell);
        }
    }

    private static boolean endsCell(char mark) {
        return " \t\u00A0,;[]{}()".indexOf(mark) >= 0;
    }
}
