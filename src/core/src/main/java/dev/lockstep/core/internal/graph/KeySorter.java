package dev.lockstep.core.internal.graph;

import java.util.Arrays;

/** One thread's radix sort of unsigned keys, with scratch space that it keeps from bucket to bucket. */
final class KeySorter {
    private static final int FEWEST_FOR_RADIX = 256;
    private static final int PASSES = 3;

    private final int digitBits;
    private int[][] counts = new int[0][];
    private int[] result = new int[0];

    KeySorter(int keyBits) {
        this.digitBits = (keyBits + PASSES - 1) / PASSES;
    }

    /** Returns an array that starts with the range's keys in order, until the next call. The range is overwritten. */
    int[] sorted(int[] keys, int start, int size) {
        if (result.length < size) {
            result = new int[(int) Math.min(keys.length, size + size / 4L)];
        }
        if (size < FEWEST_FOR_RADIX) {
            sortFew(keys, start, size);
        } else {
            countDigits(keys, start, size);
            pass(keys, start, result, 0, size, 0);
            pass(result, 0, keys, start, size, 1);
            pass(keys, start, result, 0, size, 2);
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

    private void pass(int[] from, int fromStart, int[] to, int toStart, int size, int digit) {
        int[] places = counts[digit];
        int place = toStart;
        for (int value = 0; value < places.length; value++) {
            int count = places[value];
            places[value] = place;
            place += count;
        }
        int shift = digit * digitBits;
        for (int i = fromStart; i < fromStart + size; i++) {
            int key = from[i];
            to[places[key >>> shift & (places.length - 1)]++] = key;
        }
    }
}
