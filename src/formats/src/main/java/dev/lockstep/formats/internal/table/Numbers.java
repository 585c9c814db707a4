package dev.lockstep.formats.internal.table;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** Numbers as spreadsheets and data frames write them. */
final class Numbers {
    private static final int LONGEST = 40;

    private Numbers() {}

    /** Returns whether the text is made like a number, with a decimal point or comma. */
    static boolean isNumber(String text) {
        boolean digit = false;
        for (int i = 0; i < text.length(); i++) {
            char character = text.charAt(i);
            if (character >= '0' && character <= '9') {
                digit = true;
            } else if ((digit ? "+-.,eE" : "+-.,").indexOf(character) < 0) {
                return false;
            }
        }
        return digit;
    }

    /** Returns the digits of a whole number written as a float, as in 12.0 or 1.2e+01, or else null. */
    static @Nullable String wholeFloat(String text) {
        boolean isFloat = text.indexOf('.') > 0 || text.indexOf('+') > 0;
        if (!isFloat || text.length() > LONGEST || !isNumber(text)) {
            return null;
        }
        try {
            BigDecimal value = new BigDecimal(text);
            return Math.abs((long) value.scale()) > LONGEST ? null : Long.toString(value.longValueExact());
        } catch (ArithmeticException | NumberFormatException notWhole) {
            return null;
        }
    }
}
