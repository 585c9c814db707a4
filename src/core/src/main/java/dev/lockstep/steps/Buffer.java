package dev.lockstep.steps;

/** An array in a machine's memory. It is freed when its {@link Scope} closes, or earlier by {@link #close}. */
public interface Buffer extends AutoCloseable {
    /** Returns the number of cells. */
    int length();

    /** Frees the memory, after which any use of the cells throws {@link IllegalStateException}. */
    @Override
    void close();
}
