package dev.lockstep.core.internal.machine;

/** A buffer that steps see as {@code uchar}. Every method here waits for the machine. */
public final class Bytes extends Buffer {
    Bytes(Machine machine, Storage storage, int length, boolean readOnly) {
        super(machine, storage, length, readOnly);
    }

    public byte get(int index) {
        return toArray(index, 1)[0];
    }

    public byte[] toArray() {
        return toArray(0, length());
    }

    public byte[] toArray(int from, int count) {
        return readInto(from, new byte[count], 0, count);
    }

    public void read(int from, byte[] array, int arrayFrom, int count) {
        readInto(from, array, arrayFrom, count);
    }

    public void write(int from, byte... values) {
        writeFrom(from, values, values.length);
    }
}
