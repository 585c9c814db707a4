package dev.lockstep.cpu.internal;

import dev.lockstep.core.ResourceLimitException;
import dev.lockstep.core.internal.Sizes;
import dev.lockstep.core.internal.machine.Element;
import dev.lockstep.core.internal.machine.Storage;

/** A plain Java array. One that is borrowed from the caller is never reused. */
record ArrayStorage(Element element, Object cells, int capacity, boolean borrowed) implements Storage {
    static ArrayStorage allocate(Element element, int length) {
        try {
            return new ArrayStorage(element, element.newArray(length), length, false);
        } catch (OutOfMemoryError full) {
            throw new ResourceLimitException(
                    "the Java heap has no room for another " + Sizes.format((double) length * element.bytes()), full);
        }
    }

    @Override
    public void read(int from, Object array, int arrayFrom, int count) {
        System.arraycopy(cells, from, array, arrayFrom, count);
    }

    @Override
    public void write(int from, Object array, int arrayFrom, int count) {
        System.arraycopy(array, arrayFrom, cells, from, count);
    }

    @Override
    public boolean canBack(Element wanted, int length) {
        return !borrowed && Storage.super.canBack(wanted, length);
    }

    @Override
    public void release() {}
}
