package dev.lockstep.steps;

/**
 * A buffer that steps see as an array of {@code int} or {@code uint}. Each method here waits for all earlier launches, and
 * adds nothing to the counted cost.
 */
public interface Ints extends Buffer {
    /** Returns one cell. */
    int get(int index);

    /** Returns a copy of all cells. */
    int[] toArray();

    /** Returns a copy of {@code count} cells, the first of which is {@code from}. */
    int[] toArray(int from, int count);

    /** Copies {@code count} cells, the first of which is {@code from}, into an array at {@code arrayFrom}. */
    void read(int from, int[] array, int arrayFrom, int count);

    /**
     * Sets consecutive cells, the first of which is {@code from}.
     *
     * @throws IllegalStateException if the buffer was uploaded, and so is read-only
     */
    void write(int from, int... values);
}
