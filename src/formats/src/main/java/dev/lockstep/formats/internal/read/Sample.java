package dev.lockstep.formats.internal.read;

import dev.lockstep.formats.internal.io.Input;
import dev.lockstep.formats.internal.io.Lines;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The first lines of an input, a character for each byte, from which its format and layout are recognised. Unless the
 * sample is {@code whole}, its last line is cut short.
 */
public record Sample(String text, List<String> lines, boolean whole) {
    private static final String NO_BREAK_SPACE = "\u00C2\u00A0";

    public static Sample of(Input input) {
        byte[] head = input.head();
        boolean whole = input.headIsAll();
        int length = whole && head.length > 0 && head[head.length - 1] == 0x1A ? head.length - 1 : head.length;
        String text = new String(head, 0, length, StandardCharsets.ISO_8859_1);
        return new Sample(text, new SampleLines(head, length, whole), whole);
    }

    /** Returns the first line from this one on that is neither blank nor a comment, or the number of lines. */
    public int content(int from, String commentMarks) {
        int line = from;
        while (line < lines.size() && (lines.get(line).isBlank() || isComment(line, commentMarks))) {
            line++;
        }
        return line;
    }

    public boolean isComment(int line, String commentMarks) {
        String stripped = lines.get(line).stripLeading();
        return !stripped.isEmpty() && commentMarks.indexOf(stripped.charAt(0)) >= 0;
    }

    /** Returns a line without blanks at its ends, or nothing if there is no such line. */
    public String line(int line) {
        return line < lines.size() ? lines.get(line).strip() : "";
    }

    public boolean isCut(int line) {
        return !whole && line >= lines.size() - 1;
    }

    /** Returns a line's integers, or null if it holds anything else. */
    public long @Nullable [] integers(int line) {
        List<String> words = words(line(line));
        long[] integers = new long[Math.max(0, words.size() - (isCut(line) ? 1 : 0))];
        for (int i = 0; i < integers.length; i++) {
            String word = words.get(i);
            if (!isDigits(word.startsWith("-") ? word.substring(1) : word)) {
                return null;
            }
            integers[i] = Long.parseLong(word);
        }
        return integers;
    }

    /** Returns whether the text is a number of 1 to 18 digits. */
    public static boolean isDigits(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < '0' || text.charAt(i) > '9') {
                return false;
            }
        }
        return !text.isEmpty() && text.length() <= 18;
    }

    public static List<String> words(String line) {
        List<String> words = new ArrayList<>();
        int start = 0;
        for (int at = 0; at <= line.length(); at++) {
            if (at == line.length() || line.charAt(at) == ' ' || line.charAt(at) == '\t') {
                if (at > start) {
                    words.add(line.substring(start, at));
                }
                start = at + 1;
            }
        }
        return words;
    }

    public static String latin(Lines lines) {
        return latin(lines.bytes(), lines.start(), lines.end());
    }

    public static String latin(byte[] bytes, int from, int to) {
        return new String(bytes, from, to - from, StandardCharsets.ISO_8859_1).replace(NO_BREAK_SPACE, " ");
    }
}
