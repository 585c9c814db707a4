package dev.lockstep.formats.internal.read;

import org.jspecify.annotations.Nullable;

/** The parser of a format that holds any number of graphs. */
public interface GraphSequence {
    /** Returns the next graph, or null at the end. */
    @Nullable
    ReadResult next();
}
