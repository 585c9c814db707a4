package dev.lockstep.steps;

/**
 * A buffer that steps see as an array of {@code uchar}. Each method here waits for all earlier launches, and
 * adds nothing to the counted cost.
 */
public interface Bytes extends Buffer {
    /** Returns one cell. */
    byte get(int index);

    /** Returns a copy of all cells. */
    byte[] toArray();

    /** Returns a copy of {@code count} cells, the first of which is {@code from}. */
    byte[] toArray(int from, int count);

    /** Copies {@code count} cells, the first of which is {@code from}, into an array at {@code arrayFrom}. */
    void read(int from, byte[] array, int arrayFrom, int count);

    /**
     * Sets consecutive cells, the first of which is {@code from}.
     *
     * @throws IllegalStateException if the buffer was uploaded, and so is read-only
     */
    void write(int from, byte... values);
}
