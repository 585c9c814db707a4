package dev.lockstep.core.internal.machine;

import dev.lockstep.steps.Ints;

final class StoredInts extends StoredBuffer implements Ints {
    StoredInts(Backend machine, Storage storage, int length, boolean readOnly) {
        super(machine, storage, length, readOnly);
    }

    @Override
    public int get(int index) {
        return toArray(index, 1)[0];
    }

    @Override
    public int[] toArray() {
        return toArray(0, length());
    }

    @Override
    public int[] toArray(int from, int count) {
        return readInto(from, new int[count], 0, count);
    }

    @Override
    public void read(int from, int[] array, int arrayFrom, int count) {
        readInto(from, array, arrayFrom, count);
    }

    @Override
    public void write(int from, int... values) {
        writeFrom(from, values, values.length);
    }
}
