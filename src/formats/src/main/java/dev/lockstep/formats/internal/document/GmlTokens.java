package dev.lockstep.formats.internal.document;

import dev.lockstep.formats.internal.io.Entities;
import dev.lockstep.formats.internal.io.Input;
import dev.lockstep.formats.internal.io.Lines;
import dev.lockstep.formats.internal.read.Nodes;
import org.jspecify.annotations.Nullable;

/** GML as keys and values, where a value is a word, a string or a list of more keys and values in brackets. */
final class GmlTokens {
    private final Lines lines;
    private int depth;

    GmlTokens(Lines lines) {
        this.lines = lines;
    }

    long line() {
        return lines.number();
    }

    /** Returns the next key, or null at the end of the current list or, outside any, of the file. */
    @Nullable
    String key() {
        int first = peek();
        if (first < 0 && depth == 0) {
            return null;
        }
        if (first == ']' && depth > 0) {
            lines.moveTo(lines.position() + 1);
            depth--;
            return null;
        }
        requireMore(first);
        if (!Character.isLetter(first) && first != '_') {
            throw lines.fault("expected a key, found " + Input.quote(lines.word("a key")));
        }
        return word();
    }

    /** Enters the value of a key, which must be a list. */
    void open(String key) {
        requireMore(peek());
        if (lines.peek() != '[') {
            throw lines.fault("expected [ after " + Input.quote(key));
        }
        lines.moveTo(lines.position() + 1);
        if (++depth > Nodes.MAX_NESTING) {
            throw lines.input().limit(line(), "lists nest beyond the limit of " + Nodes.MAX_NESTING);
        }
    }

    /** Returns the value of a key, which must not be a list. */
    String scalar(String key) {
        int first = peek();
        requireMore(first);
        if (first == '[' || first == ']') {
            throw lines.fault("expected a value after " + Input.quote(key));
        }
        return first == '"' ? string() : word();
    }

    void skipValue(String key) {
        if (peek() != '[') {
            scalar(key);
            return;
        }
        open(key);
        for (String inner = key(); inner != null; inner = key()) {
            skipValue(inner);
        }
    }

    private int peek() {
        while (!lines.hasField() || lines.peek() == '#') {
            if (!lines.next()) {
                return -1;
            }
        }
        return lines.peek();
    }

    private void requireMore(int first) {
        if (first < 0) {
            throw lines.fault("the file is truncated: a list or value is missing its end");
        }
    }

    private String word() {
        byte[] bytes = lines.bytes();
        int from = lines.position();
        int to = from;
        while (to < lines.end()
                && !Lines.isBlank(bytes[to])
                && bytes[to] != '['
                && bytes[to] != ']'
                && bytes[to] != '"') {
            to++;
        }
        lines.moveTo(to);
        return lines.input().decode(bytes, from, to, line());
    }

    private String string() {
        long opened = line();
        StringBuilder text = new StringBuilder();
        for (int from = lines.position() + 1; text.length() <= Input.MAX_LINE_BYTES; from = lines.start()) {
            int to = from;
            while (to < lines.end() && lines.bytes()[to] != '"') {
                to++;
            }
            text.append(lines.input().decode(lines.bytes(), from, to, line()));
            if (to < lines.end()) {
                lines.moveTo(to + 1);
                return Entities.decode(text.toString());
            }
            if (!lines.next()) {
                break;
            }
            text.append('\n');
        }
        throw lines.input().fault(opened, "a quotation mark is never closed");
    }
}
