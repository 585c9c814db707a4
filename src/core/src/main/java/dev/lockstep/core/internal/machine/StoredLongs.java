package dev.lockstep.core.internal.machine;

import dev.lockstep.steps.Longs;

final class StoredLongs extends StoredBuffer implements Longs {
    StoredLongs(Backend machine, Storage storage, int length, boolean readOnly) {
        super(machine, storage, length, readOnly);
    }

    @Override
    public long get(int index) {
        return toArray(index, 1)[0];
    }

    @Override
    public long[] toArray() {
        return toArray(0, length());
    }

    @Override
    public long[] toArray(int from, int count) {
        return readInto(from, new long[count], 0, count);
    }

    @Override
    public void read(int from, long[] array, int arrayFrom, int count) {
        readInto(from, array, arrayFrom, count);
    }

    @Override
    public void write(int from, long... values) {
        writeFrom(from, values, values.length);
    }
}
