package dev.lockstep.formats;

import dev.lockstep.core.Hypergraph;
import dev.lockstep.formats.internal.io.Input;
import dev.lockstep.formats.internal.read.HmetisReader;
import java.io.InputStream;
import java.nio.file.Path;

/** Reads hypergraphs of dimension at most 3 from hMETIS files, which may be compressed. */
public final class Hypergraphs {
    private Hypergraphs() {}

    /**
     * Reads a file. Its vertices, named from 1, become {@code 0} onwards. Weights are ignored, and a vertex that a
     * hyperedge lists twice counts once.
     *
     * @throws dev.lockstep.core.BadInputException if the file is unreadable, malformed or truncated, or a hyperedge has
     *     over three vertices
     */
    public static Hypergraph read(Path file) {
        return HmetisReader.read(Input.open(file, null), note -> {});
    }

    /** Reads and closes a stream, as {@link #read(Path)} does a file. The name appears in messages. */
    public static Hypergraph read(InputStream stream, String name) {
        return HmetisReader.read(Input.open(stream, name, null), note -> {});
    }
}
