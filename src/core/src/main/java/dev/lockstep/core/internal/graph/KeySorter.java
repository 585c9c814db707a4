package dev.lockstep.core.internal.graph;

import java.util.Arrays;

/** One thread's radix sort of unsigned keys, each a row and a target, with scratch space that it keeps from bucket to bucket. */
final class KeySorter {
    private static final int FEWEST_FOR_RADIX = 256;
    private static final int PASSES = 3;

    private final int rowBits;
    private final int targetBits;
    private final int digitBits;
    private int[] rowCounts = new int[0];
    private int[] lastTargets = new int[0];
    private int[][] counts = new int[0][];
    private int[] result = new int[0];

    KeySorter(int rowBits, int targetBits) {
        this.rowBits = rowBits;
        this.targetBits = targetBits;
        this.digitBits = (rowBits + targetBits + PASSES - 1) / PASSES;
    }

    /** Returns an array that starts with the range's keys in order, until the next call. The range is overwritten. */
    int[] sorted(int[] keys, int start, int size) {
        if (result.length < size) {
            result = new int[(int) Math.min(keys.length, size + size / 4L)];
        }
        if (size < FEWEST_FOR_RADIX) {
            sortFew(keys, start, size);
        } else if (countRowsIfEachAscends(keys, start, size)) {
            pass(keys, start, result, 0, size, rowCounts, targetBits);
        } else {
            countDigits(keys, start, size);
            pass(keys, start, result, 0, size, counts[0], 0);
            pass(result, 0, keys, start, size, counts[1], digitBits);
            pass(keys, start, result, 0, size, counts[2], 2 * digitBits);
        }
        return result;
    }

    private void sortFew(int[] keys, int start, int size) {
        for (int i = 0; i < size; i++) {
            int key = keys[start + i];
            int place = i;
            for (; place > 0 && Integer.compareUnsigned(result[place - 1], key) > 0; place--) {
                result[place] = result[place - 1];
            }
            result[place] = key;
        }
    }

    /** A file whose edges are sorted deals each row its targets in order. Any other gives itself away at once. */
    private boolean countRowsIfEachAscends(int[] keys, int start, int size) {
        if (rowCounts.length == 0) {
            rowCounts = new int[1 << rowBits];
            lastTargets = new int[1 << rowBits];
        }
        int[] inRow = rowCounts;
        int[] last = lastTargets;
        Arrays.fill(inRow, 0);
        Arrays.fill(last, 0);
        int down = targetBits;
        int targetMask = (1 << down) - 1;
        for (int i = start, end = start + size; i < end; i++) {
            int row = keys[i] >>> down;
            int target = keys[i] & targetMask;
            if (target < last[row]) {
                return false;
            }
            last[row] = target;
            inRow[row]++;
        }
        return true;
    }

    private void countDigits(int[] keys, int start, int size) {
        if (counts.length == 0) {
            counts = new int[PASSES][1 << digitBits];
        }
        for (int[] count : counts) {
            Arrays.fill(count, 0);
        }
        int[] low = counts[0];
        int[] middle = counts[1];
        int[] high = counts[2];
        int bits = digitBits;
        for (int i = start; i < start + size; i++) {
            int key = keys[i];
            low[key & (low.length - 1)]++;
            middle[key >>> bits & (middle.length - 1)]++;
            high[key >>> 2 * bits & (high.length - 1)]++;
        }
    }

    private static void pass(int[] from, int fromStart, int[] to, int toStart, int size, int[] places, int shift) {
        int place = toStart;
        for (int value = 0; value < places.length; value++) {
            int count = places[value];
            places[value] = place;
            place += count;
        }
        for (int i = fromStart; i < fromStart + size; i++) {
            int key = from[i];
            to[places[key >>> shift & (places.length - 1)]++] = key;
        }
    }
}
