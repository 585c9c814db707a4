package dev.lockstep.steps;

/**
 * Runs steps on buffers: an OpenCL device, the CPU's threads or the PRAM simulator. A driver makes buffers here and
 * passes the machine to the launchers that are generated from its steps, and gets the same results on all three.
 *
 * <p>One thread uses a machine at a time. If that thread is interrupted, the next launch or read throws {@link
 * dev.lockstep.core.CancelledException}. A buffer that does not fit throws {@link
 * dev.lockstep.core.ResourceLimitException}.
 */
public interface Machine {
    /** Returns a buffer with undefined contents, which belongs to the innermost open scope. */
    Ints ints(long length);

    /** Like {@link #ints}, for {@code long} cells. */
    Longs longs(long length);

    /** Like {@link #ints}, for {@code byte} cells. */
    Bytes bytes(long length);

    /**
     * Returns input as a read-only buffer, which a step takes as {@code global const}. The array must not change while
     * the buffer is open, because a machine need not copy it.
     */
    Ints upload(int[] input);

    /** Like {@link #upload(int[])}, for the array's first cells. */
    Ints upload(int[] input, int length);

    /** Like {@link #upload(int[])}, for {@code long} cells. */
    Longs upload(long[] input);

    /** Like {@link #upload(int[], int)}, for {@code long} cells. */
    Longs upload(long[] input, int length);

    /** Like {@link #upload(int[])}, for {@code byte} cells. */
    Bytes upload(byte[] input);

    /** Like {@link #upload(int[], int)}, for {@code byte} cells. */
    Bytes upload(byte[] input, int length);

    /** Opens a scope that owns every buffer made until it closes. */
    Scope scope();

    /** Returns the seed that the run was given. A step that takes it draws the same numbers on every machine. */
    long seed();

    /** Says that a round of the algorithm's main loop starts, so that the cost can be given round by round. */
    void round();

    /** Says that the loop of rounds has ended, so that what follows is not counted in its last round. */
    void endRounds();
}
