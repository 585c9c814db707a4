package dev.lockstep.formats.internal.table;

import dev.lockstep.formats.Format;
import dev.lockstep.formats.internal.io.Input;
import dev.lockstep.formats.internal.read.Sample;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds what separates a table's fields: the candidate that splits the most rows into the same number of them. */
final class Separators {
    /** In a tie the first wins, because commas also occur in names and numbers. */
    private static final String CANDIDATES = "\t;,|";

    private static final int LINES_SEARCHED = 100;

    private Separators() {}

    /** Returns the separator. A chosen format, CSV or TSV, rules out blanks. */
    static char find(Input input, Sample sample, @Nullable Format chosen, Format hint) {
        if (declaredForExcel(sample)) {
            return sample.lines().get(0).charAt("sep=".length());
        }
        if (chosen == Format.TSV) {
            return '\t';
        }
        String opening = sample.line(sample.content(0, "#%"));
        if (opening.contains("::") && opening.matches("\\d+(::[\\d.]+){2,3}")) {
            return Fields.COLONS;
        }
        char best = chosen == Format.CSV ? ',' : Fields.BLANKS;
        int bestScore = 0;
        for (int i = 0; i < CANDIDATES.length(); i++) {
            char candidate = CANDIDATES.charAt(i);
            if (isCommon(sample, candidate) || (best == Fields.BLANKS && hasHeader(sample, candidate))) {
                List<Row> rows = Row.sample(input, candidate);
                int width = Row.usualWidth(rows);
                int score = width < 2 ? 0 : Row.countOfWidth(rows, width);
                if (score > bestScore) {
                    best = candidate;
                    bestScore = score;
                }
            }
        }
        if (best == Fields.BLANKS || chosen == Format.CSV) {
            return best;
        }
        boolean named = hint == Format.CSV || hint == Format.TSV;
        return blanksFitBetter(Row.sample(input, Fields.BLANKS), Row.sample(input, best), best, named)
                ? Fields.BLANKS
                : best;
    }

    static boolean declaredForExcel(Sample sample) {
        String first = sample.lines().isEmpty() ? "" : sample.lines().get(0);
        return first.startsWith("sep=") && first.length() == 5 && CANDIDATES.indexOf(first.charAt(4)) >= 0;
    }

    /** A long title can outnumber the rows of a small table. */
    private static boolean hasHeader(Sample sample, char candidate) {
        for (int line = 0; line < Math.min(sample.lines().size(), HeaderSearch.ROWS_SEARCHED); line++) {
            String text = sample.line(line);
            if (text.indexOf(candidate) > 0
                    && !sample.isComment(line, "#%")
                    && !new Titles(List.of(text.split(Pattern.quote(String.valueOf(candidate)), -1)))
                            .namedEnds()
                            .isEmpty()) {
                return true;
            }
        }
        return false;
    }

    /** Returns whether at least half of the first lines have the character outside quotation marks and braces. */
    private static boolean isCommon(Sample sample, char candidate) {
        int seen = 0;
        int having = 0;
        boolean quoted = false;
        boolean found = false;
        for (int line = sample.content(0, "#%"); line < sample.lines().size() && seen < LINES_SEARCHED; line++) {
            String text = sample.line(line);
            if (text.isEmpty() || text.startsWith("# ") || text.startsWith("% ")) {
                continue;
            }
            int end = text.endsWith("}") && text.contains(" {'") ? text.indexOf(" {'") : text.length();
            for (int at = 0; at < end; at++) {
                char character = text.charAt(at);
                // A mark inside a word, as in 5" disk, opens nothing.
                quoted ^= character == '"' && (quoted || at == 0 || !Character.isLetterOrDigit(text.charAt(at - 1)));
                found |= character == candidate && !quoted;
            }
            if (!quoted) {
                seen++;
                having += found ? 1 : 0;
                found = false;
            }
        }
        return 2 * having >= seen && (having > 0 || (seen == 0 && sample.line(0).indexOf(candidate) >= 0));
    }

    /** So it is with decimal commas after two vertices, names such as (1,2), and columns lined up with tabs. */
    private static boolean blanksFitBetter(List<Row> byBlanks, List<Row> separated, char separator, boolean named) {
        int numeric = 0;
        int compound = 0;
        int tuples = 0;
        int decimals = 0;
        for (Row row : byBlanks) {
            numeric += Sample.isDigits(row.field(0)) && Sample.isDigits(row.field(1)) ? 1 : 0;
            decimals += row.width() == 3 && isDecimal(row.field(2)) && (row.field(0) + row.field(1)).indexOf(',') < 0
                    ? 1
                    : 0;
            String name = row.field(0);
            tuples += name.startsWith("(") && name.endsWith(")") && name.indexOf(',') < name.indexOf(')') ? 1 : 0;
            compound +=
                    isInside(separator, row.field(0)) && isInside(separator, row.field(1)) && row.width() <= 3 ? 1 : 0;
        }
        if (separator == ',' && !byBlanks.isEmpty() && Math.max(tuples, named ? 0 : decimals) == byBlanks.size()) {
            return true;
        }
        if (separator != '\t') {
            return 2 * numeric > byBlanks.size() || (!named && compound > 0 && compound == byBlanks.size());
        }
        int uneven = 0;
        for (Row row : separated) {
            boolean spaced = isSeveralNumbers(row.field(0)) || isSeveralNumbers(row.field(1));
            uneven += spaced || row.field(0).isEmpty() || row.field(1).isEmpty() ? 1 : 0;
        }
        boolean mixed = Row.countOfWidth(separated, 1) > 0
                && Row.countOfWidth(byBlanks, Row.usualWidth(byBlanks)) == byBlanks.size();
        return !named && (mixed || 2 * uneven > separated.size());
    }

    private static boolean isDecimal(String field) {
        int comma = field.indexOf(',');
        return comma > 0 && Sample.isDigits(field.substring(0, comma)) && Sample.isDigits(field.substring(comma + 1));
    }

    private static boolean isSeveralNumbers(String field) {
        return field.indexOf(' ') > 0 && Numbers.isNumber(field.replace(" ", ""));
    }

    private static boolean isInside(char separator, String field) {
        return field.indexOf(separator) > 0 && field.lastIndexOf(separator) < field.length() - 1;
    }
}
