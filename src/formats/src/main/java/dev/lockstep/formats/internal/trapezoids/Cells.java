package dev.lockstep.formats.internal.trapezoids;

import dev.lockstep.core.BadInputException;
import dev.lockstep.formats.internal.io.Lines;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.regex.Pattern;

/** A cursor over rows, split at semicolons, commas or blanks, whichever a line has. Cells may be quoted as in CSV. */
final class Cells {
    /** The separator that stands for any run of spaces and tabs. */
    static final byte BLANKS = ' ';

    /** Single tabs, between which a cell may be empty or hold anything. */
    static final byte TABS = '\t';

    /** Whichever separator each line suggests. */
    static final byte ANY = 0;

    /** A name and four corners. */
    static final int MOST_OWN_CELLS = 5;

    private static final Pattern NUMBER = Pattern.compile("[-+−]?(\\d++[.,]?\\d*+|\\.\\d++)([eE][-+]?\\d++)?");
    private static final Pattern ANY_SEPARATOR = Pattern.compile("[\\h,;\"]");

    private final Lines lines;
    private final IntArrayList bounds = new IntArrayList();
    private byte separator;

    Cells(Lines lines) {
        this.lines = lines;
    }

    /** Moves to the next row that has a cell. Empty cells at its end do not count. */
    boolean next() {
        while (lines.nextContent("#%")) {
            splitFrom(lines.position(), ANY);
            if (count() > 0) {
                return true;
            }
        }
        return false;
    }

    /** Splits the rest of the current line. If that has no tab, {@link #TABS} means any separator. */
    void splitFrom(int from, byte wanted) {
        bounds.clear();
        lines.moveTo(from);
        if (wanted == TABS && splitAtTabs(from)) {
            separator = TABS;
        } else if (lines.hasField()) {
            separator = wanted == ANY || wanted == TABS ? separator(bytes(), lines.position(), lines.end()) : wanted;
            split();
        }
        while (count() > 0 && isEmpty(count() - 1)) {
            bounds.size(bounds.size() - 2);
        }
    }

    /** Returns what the current row was split at. */
    byte separator() {
        return separator;
    }

    int count() {
        return bounds.size() / 2;
    }

    byte[] bytes() {
        return lines.bytes();
    }

    int start(int cell) {
        return bounds.getInt(2 * cell);
    }

    int end(int cell) {
        return bounds.getInt(2 * cell + 1);
    }

    boolean isEmpty(int cell) {
        return start(cell) == end(cell);
    }

    String text(int cell) {
        String text = lines.input().decode(bytes(), start(cell), end(cell), line());
        return text.replace("\"\"", "\"").replace('\u00A0', ' ').strip();
    }

    /** Counts a number with a decimal comma too, so that it is refused as one and not taken for a name. */
    boolean isNumber(int cell) {
        return isNumber(text(cell));
    }

    static boolean isNumber(String text) {
        return NUMBER.matcher(text).matches();
    }

    /** Looks past the cells' bounds, so that a damaged row is never taken for a header. */
    boolean hasNumber() {
        return ANY_SEPARATOR
                .splitAsStream(lines.text())
                .anyMatch(word -> NUMBER.matcher(word).matches());
    }

    long line() {
        return lines.number();
    }

    BadInputException fault(String reason) {
        return lines.fault(reason);
    }

    private boolean splitAtTabs(int start) {
        byte[] bytes = bytes();
        for (int from = start, to = start; to <= lines.end(); to++) {
            if (to == lines.end() || bytes[to] == '\t') {
                boolean quoted = to - from >= 2 && bytes[from] == '"' && bytes[to - 1] == '"';
                bounds.add(quoted ? from + 1 : from);
                bounds.add(quoted ? to - 1 : to);
                from = to + 1;
            }
        }
        if (count() == 1) {
            bounds.clear();
        }
        return count() > 0;
    }

    private void split() {
        byte[] bytes = bytes();
        int end = lines.end();
        while (lines.hasField() && !startsComment(bytes, lines.position())) {
            int from = lines.position();
            int to;
            if (bytes[from] == '"') {
                to = closingQuote(bytes, ++from, end);
                lines.moveTo(to + 1);
            } else {
                to = cellEnd(bytes, from, end);
                lines.moveTo(to);
                while (to > from && Lines.isBlank(bytes[to - 1])) {
                    to--;
                }
            }
            bounds.add(from);
            bounds.add(to);
            if (separator != BLANKS && lines.hasField() && !startsComment(bytes, lines.position())) {
                if (lines.peek() != separator) {
                    throw fault("text follows a closing quote");
                }
                lines.moveTo(lines.position() + 1);
            }
        }
    }

    private int cellEnd(byte[] bytes, int from, int end) {
        int to = from;
        if (separator != BLANKS) {
            while (to < end && bytes[to] != separator && !startsComment(bytes, to)) {
                to++;
            }
            return to;
        }
        // A name before a tab may hold spaces.
        if (bounds.isEmpty() && (bytes[from] >= 'A' || bytes[from] < 0)) {
            for (int tab = from; tab < end; tab++) {
                if (bytes[tab] == '\t') {
                    return tab;
                }
            }
        }
        while (to < end && !Lines.isBlank(bytes[to])) {
            to++;
        }
        return to;
    }

    /** A hash must stand alone to start a comment, since names and a spreadsheet's errors may hold one. */
    private static boolean startsComment(byte[] bytes, int at) {
        return bytes[at] == '#' && at > 0 && Lines.isBlank(bytes[at - 1]) && bytes[at + 1] <= ' ';
    }

    private int closingQuote(byte[] bytes, int from, int end) {
        int at = from;
        while (at < end) {
            if (bytes[at] == '"' && bytes[at + 1] != '"') {
                return at;
            }
            at += bytes[at] == '"' ? 2 : 1;
        }
        throw fault("a quote is not closed");
    }

    /** A decimal comma, or a semicolon or tab in a name, is outnumbered by the true separators. */
    private static byte separator(byte[] bytes, int from, int end) {
        boolean quoted = false;
        int commas = 0;
        int semicolons = 0;
        int tabs = 0;
        for (int at = from; at < end && (quoted || !startsComment(bytes, at)); at++) {
            byte each = bytes[at];
            if (each == '"' && (quoted || at == from || bytes[at - 1] < '0' || bytes[at - 1] == ';')) {
                quoted = !quoted;
            } else if (!quoted) {
                commas += each == ',' ? 1 : 0;
                semicolons += each == ';' ? 1 : 0;
                tabs += each == '\t' && bytes[at - 1] != ',' && bytes[at + 1] > ' ' ? 1 : 0;
            }
        }
        if (semicolons > 0 && semicolons + 1 >= commas && semicolons >= tabs) {
            return ';';
        }
        return commas > 0 && (tabs == 0 || commas > tabs + 1) ? (byte) ',' : BLANKS;
    }
}
