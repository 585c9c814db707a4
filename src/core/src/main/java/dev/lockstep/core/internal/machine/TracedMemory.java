package dev.lockstep.core.internal.machine;

/** A buffer as a step sees it on the simulator. A site is the line of the access, as in {@link Program#describe}. */
public interface TracedMemory {
    /** The atomics of the step language. */
    enum Combine {
        MIN,
        MAX,
        ADD,
        OR
    }

    long read(long index, int site);

    void write(long index, long value, int site);

    void combine(Combine how, long index, long value, int site);
}
