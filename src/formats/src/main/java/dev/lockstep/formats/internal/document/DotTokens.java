package dev.lockstep.formats.internal.document;

import dev.lockstep.core.BadInputException;
import dev.lockstep.formats.internal.io.Entities;
import dev.lockstep.formats.internal.io.Input;
import dev.lockstep.formats.internal.io.Lines;

/** The tokens of DOT, with one of them looked ahead at. */
final class DotTokens {
    private static final int END = -1;

    private enum Kind {
        WORD,
        STRING,
        MARK,
        NONE
    }

    private final Lines lines;
    private String line = "";
    private int at;
    private Kind kind = Kind.NONE;
    private String text = "";

    DotTokens(Lines lines) {
        this.lines = lines;
        advance();
    }

    long line() {
        return lines.number();
    }

    boolean atEnd() {
        return kind == Kind.NONE;
    }

    boolean atId() {
        return kind == Kind.WORD || kind == Kind.STRING;
    }

    /** Returns whether the next token is this mark or keyword. */
    boolean at(String token) {
        return kind != Kind.STRING && text.equalsIgnoreCase(token);
    }

    boolean take(String token) {
        boolean found = at(token);
        if (found) {
            advance();
        }
        return found;
    }

    void expect(String token) {
        if (!take(token)) {
            throw unexpected("'" + token + "'");
        }
    }

    String id() {
        if (!atId()) {
            throw unexpected("a name");
        }
        StringBuilder id = new StringBuilder(text);
        advance();
        while (take("+")) {
            if (kind != Kind.STRING) {
                throw unexpected("a string");
            }
            id.append(text);
            advance();
        }
        return id.toString();
    }

    BadInputException unexpected(String what) {
        return lines.fault(
                atEnd()
                        ? "the file is truncated: it ends before " + what
                        : "expected " + what + ", found " + Input.quote(text));
    }

    private void advance() {
        skipSpace();
        int first = peek();
        int from = at;
        if (first == END) {
            kind = Kind.NONE;
            text = "";
        } else if (first == '"' || first == '<') {
            at++;
            kind = Kind.STRING;
            text = first == '"' ? quoted() : html();
        } else if (line.startsWith("--", at) || line.startsWith("->", at) || !(first == '-' || inWord(first))) {
            at += first == '-' ? 2 : 1;
            kind = Kind.MARK;
            text = line.substring(from, at);
        } else {
            do {
                at++;
            } while (inWord(line.charAt(at)));
            kind = Kind.WORD;
            text = line.substring(from, at);
            if (first == '-' && !text.matches("-[\\d.]+")) {
                throw lines.fault("a name with a hyphen needs quotation marks");
            }
            if (line.charAt(at) == '-' && !line.startsWith("--", at) && !line.startsWith("->", at)) {
                throw lines.fault("a name or number with a hyphen needs quotation marks");
            }
        }
    }

    private static boolean inWord(int character) {
        return Character.isLetterOrDigit(character) || character == '_' || character == '.' || character > 0xA0;
    }

    private void skipSpace() {
        for (int next = peek(); next != END; next = peek()) {
            if (next == '#' || line.startsWith("//", at)) {
                at = line.length();
            } else if (line.startsWith("/*", at)) {
                at += 2;
                while (!(within("a comment") == '*' && peek() == '/')) {
                    at = line.indexOf('*', at) < 0 ? line.length() : line.indexOf('*', at);
                }
                at++;
            } else if (Character.isWhitespace(next) || next == 0xA0) {
                at++;
            } else {
                return;
            }
        }
    }

    /** Undoes what makes Graphviz show a name as it is. */
    private String quoted() {
        StringBuilder string = new StringBuilder();
        for (char next = within("a string"); next != '"'; next = within("a string")) {
            if (next != '\\') {
                append(string, next);
                continue;
            }
            char escaped = within("a string");
            int known = "\"\\nr".indexOf(escaped);
            if (known >= 0) {
                append(string, "\"\\\n\r".charAt(known));
            } else if (escaped != '\n') {
                append(string.append('\\'), escaped);
            }
        }
        return Entities.decode(string.toString());
    }

    private String html() {
        StringBuilder string = new StringBuilder();
        for (int depth = 1; ; ) {
            char next = within("an HTML string");
            depth += next == '<' ? 1 : next == '>' ? -1 : 0;
            if (depth == 0) {
                return string.toString();
            }
            append(string, next);
        }
    }

    private void append(StringBuilder string, char next) {
        if (string.append(next).length() > Input.MAX_LINE_BYTES) {
            throw lines.input().limit(line(), "a string exceeds the limit of " + Input.MAX_LINE_BYTES + " characters");
        }
    }

    private char within(String what) {
        if (peek() == END) {
            throw lines.fault("the file is truncated: it ends in " + what);
        }
        return line.charAt(at++);
    }

    private int peek() {
        if (at == line.length()) {
            if (!lines.next()) {
                return END;
            }
            line = lines.text() + "\n";
            at = 0;
        }
        return line.charAt(at);
    }
}
