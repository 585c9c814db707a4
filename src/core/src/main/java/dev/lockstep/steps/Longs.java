package dev.lockstep.steps;

/**
 * A buffer that steps see as an array of {@code long} or {@code ulong}. Each method here waits for all earlier launches, and
 * adds nothing to the counted cost.
 */
public interface Longs extends Buffer {
    /** Returns one cell. */
    long get(int index);

    /** Returns a copy of all cells. */
    long[] toArray();

    /** Returns a copy of {@code count} cells, the first of which is {@code from}. */
    long[] toArray(int from, int count);

    /** Copies {@code count} cells, the first of which is {@code from}, into an array at {@code arrayFrom}. */
    void read(int from, long[] array, int arrayFrom, int count);

    /**
     * Sets consecutive cells, the first of which is {@code from}.
     *
     * @throws IllegalStateException if the buffer was uploaded, and so is read-only
     */
    void write(int from, long... values);
}
