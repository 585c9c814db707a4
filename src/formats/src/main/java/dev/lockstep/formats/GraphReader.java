package dev.lockstep.formats;

import java.util.Iterator;

/**
 * The graphs of one input, read one at a time. Both {@link #hasNext} and {@link #next} may throw what {@link
 * Graphs#read(java.nio.file.Path)} throws. Programs do not implement this interface.
 */
public interface GraphReader extends Iterator<LoadedGraph>, AutoCloseable {
    /** Returns the format that was chosen or recognised. */
    Format format();

    /** Closes the input. */
    @Override
    void close();
}
