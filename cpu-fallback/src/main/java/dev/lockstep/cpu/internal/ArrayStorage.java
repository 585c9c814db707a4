package dev.lockstep.cpu.internal;

import dev.lockstep.core.ResourceLimitException;
import dev.lockstep.core.internal.Sizes;
import dev.lockstep.core.internal.machine.Element;
import dev.lockstep.core.internal.machine.Storage;

/**
 * A plain Java array. One that is borrowed from the caller is never reused. It is no record, because the pool compares
 * storage, and the first use of a record's {@code equals} takes as long as a small job.
 */
final class ArrayStorage implements Storage {
    private final Element element;
    private final Object cells;
    private final int capacity;
    private final boolean borrowed;

    ArrayStorage(Element element, Object cells, int capacity, boolean borrowed) {
        this.element = element;
        this.cells = cells;
        this.capacity = capacity;
        this.borrowed = borrowed;
    }

    static ArrayStorage allocate(Element element, int length) {
        try {
            return new ArrayStorage(element, element.newArray(length), length, false);
        } catch (OutOfMemoryError full) {
            throw new ResourceLimitException(
                    "the Java heap has no room for another " + Sizes.format((double) length * element.bytes()), full);
        }
    }

    Object cells() {
        return cells;
    }

    @Override
    public Element element() {
        return element;
    }

    @Override
    public int capacity() {
        return capacity;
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
