package dev.lockstep.formats.internal.table;

import dev.lockstep.formats.Format;
import dev.lockstep.formats.internal.io.FileNames;
import dev.lockstep.formats.internal.io.Input;
import dev.lockstep.formats.internal.io.Lines;
import dev.lockstep.formats.internal.read.Sample;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A table's rows as text, for the formats that are laid out as tables but are no lists of edges. */
public final class TextRows {
    /** The separator that stands for any run of spaces and tabs. */
    public static final char BLANKS = Fields.BLANKS;

    private static final List<String> DIGITS = List.of("0", "1", "2", "3", "4", "5", "6", "7", "8", "9");

    private final Lines lines;
    private final char separator;
    private final Fields fields;

    public TextRows(Lines lines, char separator) {
        this.lines = lines;
        this.separator = separator;
        this.fields = new Fields(separator);
    }

    /** Returns what separates the fields. Nothing is consumed. */
    public static char separator(Input input, Sample sample) {
        int first = sample.content(0, "#%");
        String line = sample.line(first);
        if (sample.isCut(first)) {
            return line.contains("\t") ? '\t' : line.contains(";") ? ';' : line.contains(",") ? ',' : BLANKS;
        }
        // R prints a matrix under the titles [,1] [,2].
        return line.startsWith("[,1]")
                ? BLANKS
                : Separators.find(
                        input, sample, null, FileNames.format(input.name()).orElse(Format.EDGE_LIST));
    }

    /** Returns the next row that is no comment and not empty, with any empty fields at its end; or null. */
    public @Nullable List<String> next() {
        while (lines.nextContent("")) {
            if (Row.isComment(lines, separator) || (lines.number() == 1 && isForExcel())) {
                continue;
            }
            String fault = fields.split(lines);
            if (fault != null) {
                throw lines.input().fault(fields.line(), fault);
            }
            if (fields.count() > 0) {
                return texts();
            }
        }
        return null;
    }

    /** As {@link #next}, but passes over malformed rows, and decodes nothing that is not UTF-8. */
    public @Nullable List<String> glance() {
        while (lines.nextContent("")) {
            boolean skipped = Row.isComment(lines, separator) || (lines.number() == 1 && isForExcel());
            if (!skipped && fields.split(lines) == null && fields.count() > 0) {
                List<String> row = new ArrayList<>(fields.written());
                for (int field = 0; field < fields.written(); field++) {
                    row.add(fields.lenient(field));
                }
                return unterminated(row);
            }
        }
        return null;
    }

    private boolean isForExcel() {
        return lines.end() - lines.start() == "sep=;".length() && lines.bytes()[lines.start() + 3] == '=';
    }

    private List<String> texts() {
        List<String> row = new ArrayList<>(fields.written());
        for (int field = 0; field < fields.written(); field++) {
            int from = fields.start(field);
            int digit = fields.end(field) == from + 1 ? fields.text()[from] - '0' : -1;
            row.add(
                    digit >= 0 && digit <= 9
                            ? DIGITS.get(digit)
                            : lines.input().decode(fields.text(), from, fields.end(field), fields.line()));
        }
        return unterminated(row);
    }

    /** Between blanks, a row may end in a semicolon, as in MATLAB. */
    private List<String> unterminated(List<String> row) {
        String last = row.get(row.size() - 1);
        if (separator == BLANKS && row.size() > 1 && last.endsWith(";")) {
            row.remove(row.size() - 1);
            if (last.length() > 1) {
                row.add(last.substring(0, last.length() - 1));
            }
        }
        return row;
    }
}
