package dev.lockstep.steps;

/** Owns the buffers made while it is a machine's innermost scope. Open it in a {@code try} statement. */
public interface Scope extends AutoCloseable {
    /** Hands a buffer to the enclosing scope, so that it outlives this one, and returns it. */
    <B extends Buffer> B keep(B buffer);

    /** Frees the buffers that it still owns, and closes any scope inside it. A second call does nothing. */
    @Override
    void close();
}
