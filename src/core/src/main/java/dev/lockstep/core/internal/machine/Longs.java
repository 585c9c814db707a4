package dev.lockstep.core.internal.machine;

/** A buffer that steps see as {@code long} or {@code ulong}. Every method here waits for the machine. */
public final class Longs extends Buffer {
    Longs(Machine machine, Storage storage, int length, boolean readOnly) {
        super(machine, storage, length, readOnly);
    }

    public long get(int index) {
        return toArray(index, 1)[0];
    }

    public long[] toArray() {
        return toArray(0, length());
    }

    public long[] toArray(int from, int count) {
        return readInto(from, new long[count], 0, count);
    }

    public void read(int from, long[] array, int arrayFrom, int count) {
        readInto(from, array, arrayFrom, count);
    }

    public void write(int from, long... values) {
        writeFrom(from, values, values.length);
    }
}
