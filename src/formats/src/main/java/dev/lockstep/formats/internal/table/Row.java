package dev.lockstep.formats.internal.table;

import dev.lockstep.formats.internal.io.Input;
import dev.lockstep.formats.internal.io.Lines;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** One of a table's first rows, from which its layout is worked out. Its fields have a character for each byte. */
record Row(long line, long lastLine, List<String> fields, int written, boolean opensQuoted) {
    static final int SAMPLE_ROWS = 100;

    /** Returns the first rows that are not empty, comments or malformed. */
    static List<Row> sample(Input input, char separator) {
        List<Row> rows = new ArrayList<>();
        Fields fields = new Fields(separator);
        Lines lines = input.headLines();
        while (rows.size() < SAMPLE_ROWS && lines.nextContent("")) {
            if (!isComment(lines, separator) && fields.split(lines) == null && fields.count() > 0) {
                List<String> texts = new ArrayList<>();
                for (int field = 0; field < fields.count(); field++) {
                    texts.add(fields.latin(field));
                }
                rows.add(new Row(fields.line(), lines.number(), texts, fields.written(), fields.isQuoted(0)));
            }
        }
        return rows;
    }

    /** Between separators a name may start with a comment's mark, as a hashtag does. */
    static boolean isComment(Lines lines, char separator) {
        Fields.rewind(lines);
        int mark = lines.peek();
        if (mark != '#' && mark != '%') {
            return mark == '`' && isCodeFence(lines);
        }
        byte second = lines.bytes()[lines.position() + 1];
        return separator == Fields.BLANKS || Lines.isBlank(second) || second == mark || !hasSeparator(lines, separator);
    }

    static boolean hasSeparator(Lines lines, char separator) {
        for (int at = lines.position(); at < lines.end(); at++) {
            if (lines.bytes()[at] == separator) {
                return true;
            }
        }
        return false;
    }

    /** Returns where the marks that open a comment end. */
    static int afterMarks(Lines lines) {
        int at = lines.position();
        while (lines.bytes()[at] == '#' || lines.bytes()[at] == '%') {
            at++;
        }
        return at;
    }

    /** Text copied from a README or a chat brings these along. */
    private static boolean isCodeFence(Lines lines) {
        return lines.text().strip().matches("```\\w*");
    }

    /** Returns the number of fields that most rows of several fields have, the larger of two that tie. */
    static int usualWidth(List<Row> rows) {
        int usual = 0;
        int most = 0;
        for (int i = 0; i < rows.size() && 2 * most <= rows.size(); i++) {
            int width = rows.get(i).width();
            int count = width < 2 ? 0 : countOfWidth(rows, width);
            if (count > most || (count == most && width > usual)) {
                usual = width;
                most = count;
            }
        }
        return usual;
    }

    static int countOfWidth(List<Row> rows, int width) {
        int count = 0;
        for (Row row : rows) {
            count += row.width() == width ? 1 : 0;
        }
        return count;
    }

    int width() {
        return fields.size();
    }

    String field(int column) {
        return column < fields.size() ? fields.get(column) : "";
    }

    /** Returns the row with an empty field in front. */
    Row indented() {
        List<String> moved = new ArrayList<>(fields);
        moved.add(0, "");
        return new Row(line, lastLine, moved, written + 1, false);
    }

    /** Returns the row without its first field. */
    Row outdented() {
        return new Row(line, lastLine, fields.subList(1, fields.size()), written - 1, false);
    }

    /** Returns the row as the user would recognise it. */
    String shown(char separator) {
        return shown(String.join(String.valueOf(separator), fields));
    }

    static String shown(String field) {
        byte[] bytes = field.getBytes(StandardCharsets.ISO_8859_1);
        return Input.quote(new String(bytes, StandardCharsets.UTF_8).replace('\t', ' '));
    }

    boolean hasNumber() {
        for (String field : fields) {
            if (Numbers.isNumber(field)) {
                return true;
            }
        }
        return false;
    }

    boolean startsWithNumbers() {
        return Numbers.isNumber(field(0)) && Numbers.isNumber(field(1));
    }
}
