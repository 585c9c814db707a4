package dev.lockstep.core.internal.machine;

/** A buffer that steps see as {@code int} or {@code uint}. Every method here waits for the machine. */
public final class Ints extends Buffer {
    Ints(Machine machine, Storage storage, int length, boolean readOnly) {
        super(machine, storage, length, readOnly);
    }

    public int get(int index) {
        return toArray(index, 1)[0];
    }

    public int[] toArray() {
        return toArray(0, length());
    }

    public int[] toArray(int from, int count) {
        return readInto(from, new int[count], 0, count);
    }

    public void read(int from, int[] array, int arrayFrom, int count) {
        readInto(from, array, arrayFrom, count);
    }

    public void write(int from, int... values) {
        writeFrom(from, values, values.length);
    }
}
