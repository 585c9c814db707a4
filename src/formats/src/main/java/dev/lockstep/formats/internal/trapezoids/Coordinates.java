package dev.lockstep.formats.internal.trapezoids;

import dev.lockstep.formats.internal.io.Input;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;

/**
 * The exact corners on one line, left and right in turn. Doubles would not do: they make corners touch that differ in
 * a late digit, as timestamps in nanoseconds do.
 */
final class Coordinates {
    private static final int MOST_DIGITS = 18;
    private static final int LONGEST_NUMBER = 1000;
    private static final long[] POWERS =
            LongStream.iterate(1, power -> 10 * power).limit(MOST_DIGITS + 1).toArray();

    /** The scale of a number that is kept in {@link #unusual}, with its index there in place of its digits. */
    private static final int UNUSUAL = -1;

    private final LongArrayList digits = new LongArrayList();
    private final IntArrayList scales = new IntArrayList();
    private final List<BigDecimal> unusual = new ArrayList<>();
    private int largestScale;

    /** Adds a side from two cells, and refuses it by this name if it is reversed. */
    void addSide(Cells cells, int left, int right, String side) {
        parse(cells, left);
        parse(cells, right);
        int last = digits.size() - 1;
        if (compare(last - 1, last) > 0) {
            throw cells.fault("the " + side + " is reversed: " + Input.quote(cells.text(left)) + " is greater than "
                    + Input.quote(cells.text(right)));
        }
    }

    /** Adds an interval from the cells of its start and its length. */
    void addSpan(Cells cells, int start, int length) {
        BigDecimal left = parseSlowly(cells, start);
        BigDecimal size = parseSlowly(cells, length);
        if (size.signum() < 0 || Math.abs((long) left.scale() - size.scale()) > LONGEST_NUMBER) {
            throw cells.fault("the length " + Input.quote(cells.text(length)) + " is negative or out of scale");
        }
        add(left);
        add(left.add(size));
    }

    void addPoint(long value) {
        add(value, 0);
        add(value, 0);
    }

    /** Returns integers in the same order: all left corners, then all right ones. */
    long[] channel() {
        long[] keys = new long[digits.size()];
        if (!unusual.isEmpty() || !scaleUp(keys)) {
            rank(keys);
        }
        return keys;
    }

    /** Returns the smallest integers that {@link #channel} could. */
    long[] ranks() {
        long[] keys = new long[digits.size()];
        rank(keys);
        return keys;
    }

    private void parse(Cells cells, int cell) {
        byte[] bytes = cells.bytes();
        int end = cells.end(cell);
        int at = cells.start(cell);
        boolean negative = at < end && bytes[at] == '-';
        long value = 0;
        int count = 0;
        int point = -1;
        for (at += negative ? 1 : 0; at < end && count < MOST_DIGITS; at++) {
            if (bytes[at] >= '0' && bytes[at] <= '9') {
                value = 10 * value + bytes[at] - '0';
                count++;
            } else if (bytes[at] == '.' && point < 0) {
                point = count;
            } else {
                break;
            }
        }
        if (at == end && count > 0) {
            add(negative ? -value : value, point < 0 ? 0 : count - point);
        } else {
            add(parseSlowly(cells, cell));
        }
    }

    private static BigDecimal parseSlowly(Cells cells, int cell) {
        String text = cells.text(cell);
        if (text.length() > LONGEST_NUMBER) {
            throw cells.fault("a coordinate has more than " + LONGEST_NUMBER + " characters");
        }
        try {
            return new BigDecimal(text.replace('−', '-'));
        } catch (NumberFormatException notANumber) {
            throw cells.fault("expected a number in column " + (cell + 1) + ", found " + Input.quote(text)
                    + (text.contains(",") ? "; write decimals with a point, and no separator between thousands" : ""));
        }
    }

    private void add(BigDecimal number) {
        if (number.scale() >= 0
                && number.scale() <= MOST_DIGITS
                && number.unscaledValue().bitLength() < Long.SIZE) {
            add(number.unscaledValue().longValue(), number.scale());
        } else {
            add(unusual.size(), UNUSUAL);
            unusual.add(number);
        }
    }

    private void add(long value, int scale) {
        digits.add(value);
        scales.add(scale);
        largestScale = Math.max(largestScale, scale);
    }

    /** Brings all to one scale, or returns false if that overflows. */
    private boolean scaleUp(long[] keys) {
        for (int index = 0; index < keys.length; index++) {
            long factor = POWERS[largestScale - scales.getInt(index)];
            long key = digits.getLong(index) * factor;
            if (Math.multiplyHigh(digits.getLong(index), factor) != key >> 63) {
                return false;
            }
            keys[place(index)] = key;
        }
        return true;
    }

    /** Numbers too varied for one scale are replaced by their ranks, equal ones by equal ranks. */
    private void rank(long[] keys) {
        double[] rough = new double[keys.length];
        Arrays.setAll(rough, this::rough);
        int[] order = new int[keys.length];
        Arrays.setAll(order, index -> index);
        IntArrays.unstableSort(order, (one, other) -> compare(one, rough[one], other, rough[other]));
        long rank = 0;
        for (int i = 0; i < order.length; i++) {
            rank += i > 0 && compare(order[i - 1], rough[order[i - 1]], order[i], rough[order[i]]) < 0 ? 1 : 0;
            keys[place(order[i])] = rank;
        }
    }

    private int compare(int one, int other) {
        if (scales.getInt(one) == scales.getInt(other) && scales.getInt(one) != UNUSUAL) {
            return Long.compare(digits.getLong(one), digits.getLong(other));
        }
        return exact(one).compareTo(exact(other));
    }

    private int compare(int one, double roughOne, int other, double roughOther) {
        boolean clear = Math.abs(roughOne - roughOther) > 1e-12 * Math.abs(roughOne) + Double.MIN_NORMAL
                && Double.isFinite(roughOther);
        return clear ? Double.compare(roughOne, roughOther) : compare(one, other);
    }

    private double rough(int index) {
        int scale = scales.getInt(index);
        return scale == UNUSUAL ? exact(index).doubleValue() : (double) digits.getLong(index) / (double) POWERS[scale];
    }

    private BigDecimal exact(int index) {
        int scale = scales.getInt(index);
        return scale == UNUSUAL
                ? unusual.get((int) digits.getLong(index))
                : BigDecimal.valueOf(digits.getLong(index), scale);
    }

    private int place(int index) {
        return index / 2 + (index % 2) * (digits.size() / 2);
    }
}
