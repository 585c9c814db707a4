package dev.lockstep.formats.internal.trapezoids;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** Lays chromosomes along one line, in the order of their first rows, so that no interval reaches another's. */
final class Chromosomes {
    private final Map<String, Integer> numbers = new HashMap<>();
    private final IntArrayList ofRow = new IntArrayList();
    private int emptyIntervals;

    void add(String chromosome) {
        ofRow.add((int) numbers.computeIfAbsent(chromosome, name -> numbers.size()));
    }

    /** Returns how many half-open intervals {@link #lineUp} found to have length 0. */
    int emptyIntervals() {
        return emptyIntervals;
    }

    /** Returns closed intervals that meet just where the rows' intervals do: all left ends, then all right ones. */
    long[] lineUp(Coordinates ends, boolean halfOpen) {
        long[] keys = ends.channel();
        long room = Long.MAX_VALUE / 8 / Math.max(1, numbers.size());
        return lineUp(Arrays.stream(keys).allMatch(key -> key > -room && key < room) ? keys : ends.ranks(), halfOpen);
    }

    /** Positions are doubled. A half-open interval shrinks to the odd numbers inside it, and an empty one stays even. */
    private long[] lineUp(long[] keys, boolean halfOpen) {
        int rows = ofRow.size();
        long least = Arrays.stream(keys).min().orElse(0);
        long stride = 2 * (Arrays.stream(keys).max().orElse(0) - least + 1);
        for (int row = 0; row < rows; row++) {
            long offset = stride * ofRow.getInt(row);
            boolean empty = keys[row] == keys[rows + row];
            int inset = halfOpen && !empty ? 1 : 0;
            emptyIntervals += halfOpen && empty ? 1 : 0;
            keys[row] = offset + 2 * (keys[row] - least) + inset;
            keys[rows + row] = offset + 2 * (keys[rows + row] - least) - inset;
        }
        return keys;
    }
}
