package dev.lockstep.formats.internal.read;

import dev.lockstep.formats.internal.io.Input;
import dev.lockstep.formats.internal.io.Lines;

/** Checks that several formats share. */
public final class Counts {
    private Counts() {}

    /** Refuses a file that holds fewer or more things than its header declares. */
    public static void require(Input input, long lastLine, long declared, long found, String things) {
        if (found != declared) {
            String cause = found < declared ? "the file is truncated: its header" : "the header";
            throw input.fault(lastLine, cause + " declares " + declared + " " + things + ", but there are " + found);
        }
    }

    /** Returns whether a field is a spelling of zero, such as 0, -0.0 or 0.0e+00. */
    public static boolean isZero(byte[] bytes, int from, int to) {
        boolean digit = false;
        for (int at = from; at < to && bytes[at] != 'e' && bytes[at] != 'E'; at++) {
            digit |= bytes[at] == '0';
            if (bytes[at] != '0' && bytes[at] != '.' && bytes[at] != ',' && bytes[at] != '-' && bytes[at] != '+') {
                return false;
            }
        }
        return digit;
    }

    /** Returns whether an entry of a dense matrix is zero, refusing one that is no number. */
    static boolean isZero(Lines lines, String value) {
        try {
            return Double.parseDouble(value.replace(',', '.')) == 0;
        } catch (NumberFormatException notANumber) {
            throw lines.fault("expected a number, found " + Input.quote(value));
        }
    }
}
