package dev.lockstep.formats.internal.table;

import dev.lockstep.formats.internal.io.Lines;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Splits a row into fields, trimmed and unquoted as in RFC 4180, in a buffer that it reuses. It works on the bytes of a
 * block, which a CSV library cannot: so threads share a file, and no object is made for a row.
 */
final class Fields {
    /** The separator that stands for any run of spaces and tabs. */
    static final char BLANKS = ' ';

    /** The separator that stands for MovieLens's two colons. */
    static final char COLONS = ':';

    static final String NEVER_CLOSED = "a quotation mark is never closed";

    private final char separator;
    private final String weightKey;
    private byte[] text = new byte[256];
    private int[] bounds = new int[9];
    private boolean[] quoted = new boolean[8];
    private int count;
    private int written;
    private int used;
    private long line;

    Fields(char separator) {
        this(separator, "weight");
    }

    Fields(char separator, String weightName) {
        this.separator = separator;
        this.weightKey = key(weightName);
    }

    /** Returns how a key opens its entry in a Python dictionary, a character for each byte. */
    static String key(String name) {
        return new String(("'" + name + "':").getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1);
    }

    /** Splits the row that starts on the current line, and returns what is wrong with it, if anything. */
    @Nullable
    String split(Lines lines) {
        count = 0;
        used = 0;
        line = lines.number();
        rewind(lines);
        while (true) {
            int first = skipPadding(lines);
            if (separator == BLANKS && (first < 0 || (count >= 2 && (first == '#' || first == '%' || first == '{')))) {
                takeAttributes(lines);
                written = count;
                return null;
            }
            if (first != '"') {
                takePlain(lines);
            } else if (!takeQuoted(lines)) {
                return NEVER_CLOSED;
            } else if (!atSeparator(lines)) {
                return "text follows a closing quotation mark; double a mark that is part of a name";
            }
            endField(first == '"');
            if (lines.position() >= lines.end()) {
                written = count;
                while (count > 0 && isEmpty(count - 1)) {
                    count--;
                }
                return null;
            }
            boolean doubled = separator == COLONS && lines.bytes()[lines.position() + 1] == COLONS;
            lines.moveTo(lines.position() + (doubled ? 2 : 1));
        }
    }

    /** Moves to the start of the line, past the byte-order mark that joining files leaves there. */
    static void rewind(Lines lines) {
        byte[] bytes = lines.bytes();
        int at = lines.start();
        boolean marked = bytes[at] == (byte) 0xEF && bytes[at + 1] == (byte) 0xBB && bytes[at + 2] == (byte) 0xBF;
        lines.moveTo(marked ? at + 3 : at);
    }

    /** Returns the number of fields, without empty ones at the end. */
    int count() {
        return count;
    }

    /** Returns the number of fields, with empty ones at the end. */
    int written() {
        return written;
    }

    long line() {
        return line;
    }

    byte[] text() {
        return text;
    }

    int start(int field) {
        return bounds[field];
    }

    int end(int field) {
        return bounds[field + 1];
    }

    boolean isEmpty(int field) {
        return field >= count || bounds[field] == bounds[field + 1];
    }

    boolean isQuoted(int field) {
        return quoted[field];
    }

    /** Returns a field with a character for each byte, or nothing if there is no such field. */
    String latin(int field) {
        return isEmpty(field)
                ? ""
                : new String(text, start(field), end(field) - start(field), StandardCharsets.ISO_8859_1);
    }

    /** Returns a field as UTF-8, with a stand-in for any bytes that are not. */
    String lenient(int field) {
        return new String(text, start(field), end(field) - start(field), StandardCharsets.UTF_8);
    }

    /** Returns whether a field is empty, or holds what R and pandas write for a missing value. */
    boolean isMissing(int field) {
        if (isEmpty(field)) {
            return true;
        }
        byte first = text[start(field)];
        return (first == 'N' || first == 'n')
                && !quoted[field]
                && end(field) - start(field) <= 4
                && isMissing(latin(field));
    }

    static boolean isMissing(String text) {
        return text.isEmpty() || text.equals("NA") || text.equalsIgnoreCase("NaN") || text.equals("NULL");
    }

    private int skipPadding(Lines lines) {
        byte[] bytes = lines.bytes();
        int at = lines.position();
        while (at < lines.end()) {
            if (bytes[at] == ' ' || (bytes[at] == '\t' && separator != '\t')) {
                at++;
            } else if (Lines.isNoBreakSpace(bytes, at)) {
                at += 2;
            } else {
                break;
            }
        }
        lines.moveTo(at);
        return at < lines.end() ? bytes[at] & 0xFF : -1;
    }

    private boolean atSeparator(Lines lines) {
        if (separator == BLANKS) {
            return lines.position() == lines.end() || Lines.isBlank(lines.bytes()[lines.position()]);
        }
        int next = skipPadding(lines);
        return next < 0 || next == separator;
    }

    private void takePlain(Lines lines) {
        byte[] bytes = lines.bytes();
        int from = lines.position();
        int to = separator == BLANKS && bytes[from] == '(' ? afterTuple(lines) : from;
        int other = separator == BLANKS ? '\t' : separator;
        while (to < lines.end() && bytes[to] != separator && bytes[to] != other) {
            to++;
        }
        lines.moveTo(to);
        while (to > from) {
            if (Lines.isBlank(bytes[to - 1])) {
                to--;
            } else if (to - from > 1 && Lines.isNoBreakSpace(bytes, to - 2)) {
                to -= 2;
            } else {
                break;
            }
        }
        append(bytes, from, to);
    }

    /** NetworkX writes the vertex (0, 1) with its space. Returns the field's start if no such tuple opens it. */
    private static int afterTuple(Lines lines) {
        byte[] bytes = lines.bytes();
        int depth = 0;
        for (int at = lines.position(); at < lines.end(); at++) {
            depth += bytes[at] == '(' ? 1 : bytes[at] == ')' ? -1 : 0;
            if (depth == 0) {
                return at;
            }
            if (Lines.isBlank(bytes[at]) && bytes[at - 1] != ',') {
                break;
            }
        }
        return lines.position();
    }

    private boolean takeQuoted(Lines lines) {
        int from = lines.position() + 1;
        while (true) {
            byte[] bytes = lines.bytes();
            int to = from;
            while (to < lines.end() && bytes[to] != '"') {
                to++;
            }
            if (to == lines.end()) {
                append(bytes, from, lines.following());
                if (!lines.next()) {
                    return false;
                }
                from = lines.start();
            } else if (bytes[to + 1] == '"') {
                append(bytes, from, to + 1);
                from = to + 2;
            } else {
                append(bytes, from, to);
                lines.moveTo(to + 1);
                return true;
            }
        }
    }

    /** NetworkX ends a row with a dictionary, of which only the weight matters. */
    private void takeAttributes(Lines lines) {
        if (count != 2 || lines.peek() != '{') {
            return;
        }
        byte[] bytes = lines.bytes();
        int key = new String(bytes, lines.position(), lines.end() - lines.position(), StandardCharsets.ISO_8859_1)
                .indexOf(weightKey);
        if (key >= 0) {
            lines.moveTo(lines.position() + key + weightKey.length());
            skipPadding(lines);
            int to = lines.position();
            while (to < lines.end() && bytes[to] != ',' && bytes[to] != '}') {
                to++;
            }
            append(bytes, lines.position(), to);
            endField(false);
        }
    }

    private void append(byte[] bytes, int from, int to) {
        if (used + to - from > text.length) {
            text = Arrays.copyOf(text, 2 * (used + to - from));
        }
        System.arraycopy(bytes, from, text, used, to - from);
        used += to - from;
    }

    private void endField(boolean wasQuoted) {
        if (count == quoted.length) {
            quoted = Arrays.copyOf(quoted, 2 * count);
            bounds = Arrays.copyOf(bounds, 2 * count + 1);
        }
        quoted[count++] = wasQuoted;
        bounds[count] = used;
    }
}
