package dev.lockstep.formats;

import dev.lockstep.core.BadInputException;
import dev.lockstep.core.Graph;
import dev.lockstep.core.ResourceLimitException;
import dev.lockstep.formats.internal.io.AtomicOutput;
import dev.lockstep.formats.internal.io.Compression;
import dev.lockstep.formats.internal.io.Input;
import dev.lockstep.formats.internal.read.InputGraphs;
import dev.lockstep.formats.internal.write.GraphWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;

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

    /**
     * Writes a graph to a file, which appears whole or not at all, and is compressed if its name ends in {@code .gz},
     * {@code .bz2}, {@code .xz} or {@code .zst}.
     *
     * @return what the format has no place for, a line each: isolated vertices in a table, or names in nauty's formats
     * @throws IllegalArgumentException if the format is not written, or cannot hold the graph's direction or weights
     */
    public static List<String> write(Graph graph, Path file, Format format) throws IOException {
        try (AtomicOutput output = AtomicOutput.create(file)) {
            List<String> losses;
            try (OutputStream out = Compression.forName(file.toString(), output.stream())) {
                losses = write(graph, out, format);
            }
            output.commit();
            return losses;
        }
    }

    /** Writes a graph to a stream, which stays open, and answers as {@link #write(Graph, Path, Format)} does. */
    public static List<String> write(Graph graph, OutputStream out, Format format) throws IOException {
        GraphWriter writer = new GraphWriter(out, format, true);
        writer.write(graph);
        return writer.losses();
    }
}
