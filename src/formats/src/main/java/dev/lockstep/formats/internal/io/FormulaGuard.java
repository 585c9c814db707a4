package dev.lockstep.formats.internal.io;

/**
 * Keeps a spreadsheet from running a name as a formula, by an apostrophe in front. A name that already looks guarded
 * gets one more, so that taking one off always gives the name back.
 */
public final class FormulaGuard {
    private static final String TRIGGERS = "=+-@\t\r";

    private FormulaGuard() {}

    /** Returns the text to put in a cell. A negative integer needs no guard. */
    public static String guard(String name) {
        int at = 0;
        while (at < name.length() && name.charAt(at) == '\'') {
            at++;
        }
        boolean risky = at < name.length() && TRIGGERS.indexOf(name.charAt(at)) >= 0;
        return risky && !name.matches("-\\d+") ? "'" + name : name;
    }

    /** Returns whether a cell starts with an apostrophe that {@link #guard} could have put there. */
    public static boolean isGuarded(byte[] cell, int from, int to) {
        int at = from;
        while (at < to && cell[at] == '\'') {
            at++;
        }
        return at > from && at < to && TRIGGERS.indexOf(cell[at]) >= 0;
    }
}
