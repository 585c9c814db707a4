package dev.lockstep.simulator.internal;

import dev.lockstep.core.CheckFailedException;
import dev.lockstep.core.internal.machine.Element;
import dev.lockstep.core.internal.machine.Storage;

/** Simulated memory. A cell's {@link CellStamps} and value are neighbours, so that an access costs one cache miss. */
final class ShadowedStorage implements Storage {
    static final int MAX_CELLS = 1 << 29;

    /** Cell {@code c} has its notes at {@code 2c} and its value, sign-extended, at {@code 2c + 1}. */
    final long[] words;

    private final Element element;

    ShadowedStorage(Element element, int length) {
        this.element = element;
        this.words = new long[2 * length];
    }

    @Override
    public Element element() {
        return element;
    }

    @Override
    public int capacity() {
        return words.length / 2;
    }

    @Override
    public void read(int from, Object array, int arrayFrom, int count) {
        for (int i = 0; i < count; i++) {
            int cell = from + i;
            if ((words[2 * cell] & CellStamps.INITIALISED) == 0) {
                throw new CheckFailedException(
                        "uninitialised read: the host reads cell " + cell + ", which nobody wrote");
            }
            long value = words[2 * cell + 1];
            switch (element) {
                case BYTE -> ((byte[]) array)[arrayFrom + i] = (byte) value;
                case INT -> ((int[]) array)[arrayFrom + i] = (int) value;
                case LONG -> ((long[]) array)[arrayFrom + i] = value;
            }
        }
    }

    @Override
    public void write(int from, Object array, int arrayFrom, int count) {
        for (int i = 0; i < count; i++) {
            int cell = from + i;
            words[2 * cell] |= CellStamps.INITIALISED;
            words[2 * cell + 1] = switch (element) {
                case BYTE -> ((byte[]) array)[arrayFrom + i];
                case INT -> ((int[]) array)[arrayFrom + i];
                case LONG -> ((long[]) array)[arrayFrom + i];
            };
        }
    }

    /** Reuse would hide out-of-range and uninitialised reads. */
    @Override
    public boolean canBack(Element wanted, int wantedLength) {
        return false;
    }

    @Override
    public void release() {}
}
