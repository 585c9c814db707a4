package dev.lockstep.simulator.internal;

import dev.lockstep.core.CheckFailedException;
import dev.lockstep.core.internal.machine.Element;
import dev.lockstep.core.internal.machine.Storage;
import java.util.BitSet;

/** Simulated memory: each cell has a value, a flag for "was ever written", and two words of notes on who touched it. */
final class ShadowedStorage implements Storage {
    static final int MAX_CELLS = 1 << 29;

    /** Two words a cell: a stamp that says which launch or tick the notes are about, then the notes. */
    final long[] notes;

    private final Element element;
    private final int length;
    private final Object cells;
    private final BitSet initialised;

    ShadowedStorage(Element element, int length) {
        this.element = element;
        this.length = length;
        this.cells = element.newArray(length);
        this.notes = new long[2 * length];
        this.initialised = new BitSet(length);
    }

    boolean isInitialised(int cell) {
        return initialised.get(cell);
    }

    long get(int cell) {
        if (cells instanceof int[] ints) {
            return ints[cell];
        }
        return cells instanceof long[] longs ? longs[cell] : ((byte[]) cells)[cell];
    }

    void set(int cell, long value) {
        initialised.set(cell);
        if (cells instanceof int[] ints) {
            ints[cell] = (int) value;
        } else if (cells instanceof long[] longs) {
            longs[cell] = value;
        } else {
            ((byte[]) cells)[cell] = (byte) value;
        }
    }

    @Override
    public Element element() {
        return element;
    }

    @Override
    public int capacity() {
        return length;
    }

    @Override
    public void read(int from, Object array, int arrayFrom, int count) {
        for (int cell = from; cell < from + count; cell++) {
            if (!initialised.get(cell)) {
                throw new CheckFailedException(
                        "uninitialised read: the host reads cell " + cell + ", which nobody wrote");
            }
        }
        System.arraycopy(cells, from, array, arrayFrom, count);
    }

    @Override
    public void write(int from, Object array, int arrayFrom, int count) {
        System.arraycopy(array, arrayFrom, cells, from, count);
        initialised.set(from, from + count);
    }

    /** Reuse would hide out-of-range and uninitialised reads. */
    @Override
    public boolean canBack(Element wanted, int wantedLength) {
        return false;
    }

    @Override
    public void release() {}
}
