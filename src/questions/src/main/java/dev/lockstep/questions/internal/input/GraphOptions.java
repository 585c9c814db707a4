package dev.lockstep.questions.internal.input;

import dev.lockstep.formats.Format;
import dev.lockstep.formats.ReadOptions;
import dev.lockstep.questions.internal.UsageException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that settle how a graph file is read, where its content leaves a doubt. */
public final class GraphOptions {
    @Option(names = "--format", paramLabel = "F", description = "The input's format (default: from its content).")
    private @Nullable String format;

    @Option(names = "--encoding", paramLabel = "NAME", description = "The input's text encoding.")
    private @Nullable Charset encoding;

    @Option(names = "--header", description = "The first row of the edge list or table is a header.")
    private boolean header;

    @Option(names = "--no-header", description = "The first row is an edge.")
    private boolean noHeader;

    @Option(
            names = "--columns",
            paramLabel = "S,T[,W]",
            description = "The source, target and weight columns, by title or by position from 1.")
    private @Nullable String columns;

    @Option(
            names = "--lift",
            paramLabel = "Z",
            description = "The input is a base matrix of shifts, for circulants of size Z.")
    private @Nullable Integer lift;

    @Option(names = "--bipartite", description = "Rows and columns, or sources and targets, are different vertices.")
    private boolean bipartite;

    @Option(names = "--drop-zeros", description = "Leave out stored zeros, and rows of weight 0.")
    private boolean dropZeros;

    @Option(
            names = "--member",
            paramLabel = "NAME",
            description = "The file in an archive, or the matrix in a .mat or .npz file.")
    private @Nullable String member;

    /** Returns these options for a reader. */
    public ReadOptions readOptions() {
        if (header && noHeader) {
            throw new UsageException("--header and --no-header contradict each other");
        }
        ReadOptions options = ReadOptions.defaults().withBipartite(bipartite).withDropZeros(dropZeros);
        if (lift != null) {
            if (lift < 1) {
                throw new UsageException("--lift must be at least 1, not " + lift);
            }
            options = options.withLift(lift);
        }
        if (member != null) {
            options = options.withMember(member);
        }
        if (format != null) {
            options = options.withFormat(formatNamed(format));
        }
        if (encoding != null) {
            options = options.withEncoding(encoding);
        }
        if (header || noHeader) {
            options = options.withHeader(header);
        }
        return columns == null ? options : options.withColumns(List.of(columns.split(",", -1)));
    }

    public static Format formatNamed(String name) {
        Optional<Format> found = Format.find(name);
        if (found.isPresent()) {
            return found.get();
        }
        String ids = Stream.of(Format.values()).map(Format::id).collect(Collectors.joining(", "));
        throw new UsageException("unknown format '" + name + "'; choose from " + ids);
    }
}
