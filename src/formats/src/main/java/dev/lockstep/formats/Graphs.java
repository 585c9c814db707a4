package dev.lockstep.formats;

import dev.lockstep.core.BadInputException;
import dev.lockstep.core.Graph;
import dev.lockstep.core.ResourceLimitException;
import dev.lockstep.formats.internal.io.Input;
import dev.lockstep.formats.internal.read.InputGraphs;
import java.io.InputStream;
import java.nio.file.Path;

/** Reads and writes graph files. The format, compression and encoding of an input are recognised from its content. */
public final class Graphs {
    private Graphs() {}

    /**
     * Reads a file's one graph as a simple undirected graph: direction and weights are ignored, loops dropped and
     * repeats merged.
     *
     * @throws BadInputException if the file is unreadable, malformed or truncated, or does not hold exactly one graph
     * @throws ResourceLimitException if the graph exceeds a stated limit or the memory
     */
    public static Graph read(Path file) {
        return read(file, ReadOptions.defaults());
    }

    /** Reads a file's one graph, and fails as {@link #read(Path)} does. */
    public static Graph read(Path file, ReadOptions options) {
        try (GraphReader reader = open(file, options)) {
            if (!reader.hasNext()) {
                throw new BadInputException(file.toString(), 0, "holds no graph");
            }
            Graph graph = reader.next().graph();
            if (reader.hasNext()) {
                throw new BadInputException(file.toString(), 0, "holds several graphs; read them with Graphs.open");
            }
            return graph;
        }
    }

    /** Opens a file of any number of graphs. */
    public static GraphReader open(Path file, ReadOptions options) {
        return InputGraphs.open(Input.open(file, options.encoding().orElse(null)), options);
    }

    /** Opens a stream, which the reader will close. The name appears in messages and hints at the format. */
    public static GraphReader open(InputStream stream, String name, ReadOptions options) {
        return InputGraphs.open(Input.open(stream, name, options.encoding().orElse(null)), options);
    }
}
