package dev.lockstep.core.internal.machine;

import dev.lockstep.steps.Bytes;

final class StoredBytes extends StoredBuffer implements Bytes {
    StoredBytes(Backend machine, Storage storage, int length, boolean readOnly) {
        super(machine, storage, length, readOnly);
    }

    @Override
    public byte get(int index) {
        return toArray(index, 1)[0];
    }

    @Override
    public byte[] toArray() {
        return toArray(0, length());
    }

    @Override
    public byte[] toArray(int from, int count) {
        return readInto(from, new byte[count], 0, count);
    }

    @Override
    public void read(int from, byte[] array, int arrayFrom, int count) {
        readInto(from, array, arrayFrom, count);
    }

    @Override
    public void write(int from, byte... values) {
        writeFrom(from, values, values.length);
    }
}
