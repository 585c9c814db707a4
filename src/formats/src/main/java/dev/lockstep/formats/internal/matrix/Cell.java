package dev.lockstep.formats.internal.matrix;

import java.util.Locale;
import java.util.Set;

/** What a cell of a matrix may hold as text. */
public final class Cell {
    private static final int LONGEST = 100;
    private static final Set<String> MISSING = Set.of("na", "nan", "n/a", "null", "none", "inf", "+inf", "infinity");

    /** A hyphen, and the dashes that text copied from a standard has in its place. */
    private static final String DASHES = "-\u2013\u2014\u2212";

    private Cell() {}

    /** Returns whether the text is a number, a sum of shifts, or a mark for no entry. */
    public static boolean is(String text) {
        return !Double.isNaN(value(text)) || isBlank(text) || isMissing(text) || isSum(text);
    }

    /** Returns whether the cell is left empty, or holds the dash or dot that stands for that. */
    public static boolean isBlank(String text) {
        return text.isEmpty() || text.equals(".") || isDash(text);
    }

    public static boolean isDash(String text) {
        return (text.length() == 1 && DASHES.contains(text)) || text.equals("--");
    }

    static boolean isMissing(String text) {
        return MISSING.contains(text.toLowerCase(Locale.ROOT));
    }

    /** Returns whether the text is a sum of circulants, as in 329&amp;215 or 3+7. */
    public static boolean isSum(String text) {
        boolean signed = text.indexOf('&') > 0 || text.indexOf('+') > 0;
        return signed && text.length() <= LONGEST && text.indexOf('.') < 0 && text.matches("\\d+([&+]\\d+)+");
    }

    /** Returns the number, or NaN for anything else. Truth values are 1 and 0. */
    public static double value(String text) {
        if (text.isEmpty() || text.length() > LONGEST) {
            return Double.NaN;
        }
        char first = text.charAt(0);
        char last = text.charAt(text.length() - 1);
        if (text.length() == 1) {
            return isDigit(first) ? first - '0' : Double.NaN;
        }
        if (last == 'e' || last == 'E') {
            return text.equalsIgnoreCase("true") ? 1 : text.equalsIgnoreCase("false") ? 0 : Double.NaN;
        }
        if (!(isDigit(first) || first == '.' || first == '+' || DASHES.indexOf(first) >= 0)
                || !(isDigit(last) || last == '.')) {
            return Double.NaN;
        }
        try {
            return Double.parseDouble((first > '~' ? "-" + text.substring(1) : text).replace(',', '.'));
        } catch (NumberFormatException notANumber) {
            return Double.NaN;
        }
    }

    public static boolean isWhole(double value) {
        return value == Math.rint(value) && !Double.isInfinite(value);
    }

    private static boolean isDigit(char character) {
        return character >= '0' && character <= '9';
    }
}
