package dev.lockstep.core.internal.graph;

import java.math.BigDecimal;

/**
 * A weight as it is listed, in one {@code long}, before the graph's common scale is known. A whole number stands for
 * itself. A decimal has the sign bit, its places in the next six bits, and its digits in the others. Equal weights
 * have equal codes.
 */
public final class ListedWeight {
    public static final int MOST_PLACES = 63;

    /** Room for the 17 digits that tell any two doubles apart. */
    private static final int DIGIT_BITS = 57;

    private static final BigDecimal LIMIT = BigDecimal.valueOf(Csr.WEIGHT_SUM_LIMIT);

    private ListedWeight() {}

    /** Returns whether a decimal that is not negative and has no trailing zeros has a code. */
    public static boolean fits(BigDecimal weight) {
        return weight.scale() <= 0
                ? weight.compareTo(LIMIT) < 0
                : weight.scale() <= MOST_PLACES && weight.unscaledValue().bitLength() <= DIGIT_BITS;
    }

    /** Returns the code of a decimal that {@link #fits}. */
    public static long of(BigDecimal weight) {
        return weight.scale() <= 0
                ? weight.longValueExact()
                : of(weight.unscaledValue().longValueExact(), weight.scale());
    }

    /** Returns the code of {@code digits / 10^places}, for at most 17 digits. */
    public static long of(long digits, int places) {
        long rest = digits;
        int left = places;
        for (; left > 0 && rest % 10 == 0; left--) {
            rest /= 10;
        }
        return left == 0 ? rest : Long.MIN_VALUE | (long) left << DIGIT_BITS | rest;
    }

    public static int places(long code) {
        return code >= 0 ? 0 : (int) (code >>> DIGIT_BITS) & MOST_PLACES;
    }

    public static long digits(long code) {
        return code >= 0 ? code : code & (1L << DIGIT_BITS) - 1;
    }

    /** Returns the weight in units of 10^-scale, or {@link Csr#WEIGHT_SUM_LIMIT} if it is no less. */
    static long units(long code, int scale) {
        long units = digits(code);
        for (int place = places(code); place < scale; place++) {
            if (units > Csr.WEIGHT_SUM_LIMIT / 10) {
                return Csr.WEIGHT_SUM_LIMIT;
            }
            units *= 10;
        }
        return units;
    }
}
