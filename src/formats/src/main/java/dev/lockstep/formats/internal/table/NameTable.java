package dev.lockstep.formats.internal.table;

import dev.lockstep.formats.internal.io.Input;
import java.util.Arrays;
import java.util.concurrent.ThreadLocalRandom;

/**
 * Turns one thread's vertex names into codes, with no object for a name. A plain number that fits an {@code int} is
 * its own code; any other name is kept once, and its code is the complement of its index.
 */
final class NameTable {
    private static final int MAX_BYTES = Integer.MAX_VALUE - 16;
    private static final int MAX_NAMES = 1 << 28;

    private final Input input;

    /** Differs from run to run, so that no file is slow every time. The order of vertices does not depend on it. */
    private final long salt = ThreadLocalRandom.current().nextLong();

    private byte[] text = new byte[256];
    private int[] starts = new int[17];
    private long[] firstPlaces = new long[16];

    /** A name's hash in the high half, and its index plus one in the low. */
    private long[] slots = new long[32];

    private int size;

    NameTable(Input input) {
        this.input = input;
    }

    /** Returns the code of the name at one side, 0 or 1, of a line's edge. */
    int code(byte[] bytes, int from, int to, long line, int side) {
        int number = plainNumber(bytes, from, to);
        if (number >= 0) {
            return number;
        }
        int hash = hash(bytes, from, to);
        int slot = find(hash, bytes, from, to);
        if (slots[slot] == 0) {
            append(bytes, from, to, 2 * line + side);
            slots[slot] = (long) hash << 32 | size;
            if (2 * size > slots.length) {
                rehash();
            }
            return ~(size - 1);
        }
        int index = (int) slots[slot] - 1;
        firstPlaces[index] = Math.min(firstPlaces[index], 2 * line + side);
        return ~index;
    }

    boolean contains(byte[] name) {
        return slots[find(hash(name, 0, name.length), name, 0, name.length)] != 0;
    }

    int size() {
        return size;
    }

    /** Returns twice the line where a name first appears, plus its side. */
    long firstPlace(int index) {
        return firstPlaces[index];
    }

    String name(int index) {
        for (int at = starts[index]; at < starts[index + 1]; at++) {
            if (text[at] == 0) {
                throw input.fault(firstPlaces[index] / 2, "holds binary data where a vertex's name should be");
            }
        }
        return input.decode(text, starts[index], starts[index + 1], firstPlaces[index] / 2);
    }

    /** Returns the number, or -1 for any other name. */
    static int plainNumber(byte[] bytes, int from, int to) {
        if (to - from > 10 || to == from || (bytes[from] == '0' && to - from > 1)) {
            return -1;
        }
        long value = 0;
        for (int at = from; at < to; at++) {
            if (bytes[at] < '0' || bytes[at] > '9') {
                return -1;
            }
            value = 10 * value + bytes[at] - '0';
        }
        return value <= Integer.MAX_VALUE ? (int) value : -1;
    }

    private int hash(byte[] bytes, int from, int to) {
        long hash = salt;
        for (int at = from; at < to; at++) {
            hash = Long.rotateLeft((hash ^ bytes[at]) * 0x9E3779B97F4A7C15L, 29);
        }
        return (int) (hash * 0x9E3779B97F4A7C15L >>> 32);
    }

    private int find(int hash, byte[] bytes, int from, int to) {
        int slot = hash & (slots.length - 1);
        while (slots[slot] != 0) {
            int index = (int) slots[slot] - 1;
            if ((int) (slots[slot] >>> 32) == hash
                    && Arrays.equals(text, starts[index], starts[index + 1], bytes, from, to)) {
                break;
            }
            slot = (slot + 1) & (slots.length - 1);
        }
        return slot;
    }

    private void append(byte[] bytes, int from, int to, long place) {
        long end = (long) starts[size] + to - from;
        if (end > MAX_BYTES || size == MAX_NAMES) {
            throw input.limit(place / 2, "the names exceed the limit of " + MAX_NAMES + " names or 2 GB");
        }
        if (end > text.length) {
            text = Arrays.copyOf(text, (int) Math.min(MAX_BYTES, 2 * end));
        }
        if (size == firstPlaces.length) {
            firstPlaces = Arrays.copyOf(firstPlaces, 2 * size);
            starts = Arrays.copyOf(starts, 2 * size + 1);
        }
        System.arraycopy(bytes, from, text, starts[size], to - from);
        firstPlaces[size++] = place;
        starts[size] = (int) end;
    }

    private void rehash() {
        long[] old = slots;
        slots = new long[2 * old.length];
        for (long entry : old) {
            if (entry != 0) {
                int slot = (int) (entry >>> 32) & (slots.length - 1);
                while (slots[slot] != 0) {
                    slot = (slot + 1) & (slots.length - 1);
                }
                slots[slot] = entry;
            }
        }
    }
}
