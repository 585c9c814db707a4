package dev.lockstep.formats;

import dev.lockstep.core.internal.graph.Workers;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * How to read a graph. By default the format, encoding and header are recognised from the content, direction and
 * weights are ignored, and all cores parse. Options are immutable.
 */
public final class ReadOptions {
    private static final ReadOptions DEFAULTS = new ReadOptions(null, false, false, null, null, List.of(), 0);

    private final @Nullable Format format;
    private final boolean directed;
    private final boolean weighted;
    private final @Nullable Charset encoding;
    private final @Nullable Boolean header;
    private final List<String> columns;
    private final int threads;

    private ReadOptions(
            @Nullable Format format,
            boolean directed,
            boolean weighted,
            @Nullable Charset encoding,
            @Nullable Boolean header,
            List<String> columns,
            int threads) {
        this.format = format;
        this.directed = directed;
        this.weighted = weighted;
        this.encoding = encoding;
        this.header = header;
        this.columns = columns;
        this.threads = threads;
    }

    /** Returns the default options. */
    public static ReadOptions defaults() {
        return DEFAULTS;
    }

    /** Reads the input as this format, whatever it looks like. */
    public ReadOptions withFormat(Format format) {
        return new ReadOptions(format, directed, weighted, encoding, header, columns, threads);
    }

    /** Keeps the direction of arcs. An edge that the file declares undirected becomes two arcs. */
    public ReadOptions withDirected(boolean directed) {
        return new ReadOptions(format, directed, weighted, encoding, header, columns, threads);
    }

    /** Keeps weights. They must be positive integers, small enough that every path weighs less than 2^60. */
    public ReadOptions withWeighted(boolean weighted) {
        return new ReadOptions(format, directed, weighted, encoding, header, columns, threads);
    }

    /** Decodes text that has no byte-order mark with this encoding. */
    public ReadOptions withEncoding(Charset encoding) {
        return new ReadOptions(format, directed, weighted, encoding, header, columns, threads);
    }

    /** Says whether the first row of an edge list or table is a header. */
    public ReadOptions withHeader(boolean header) {
        return new ReadOptions(format, directed, weighted, encoding, header, columns, threads);
    }

    /**
     * Chooses the columns of an edge list or table: source, target and optionally weight, each by its title or by its
     * position from 1.
     *
     * @throws IllegalArgumentException unless there are two or three
     */
    public ReadOptions withColumns(List<String> columns) {
        if (columns.size() < 2 || columns.size() > 3) {
            throw new IllegalArgumentException("name two or three columns: source, target and optionally weight");
        }
        return new ReadOptions(format, directed, weighted, encoding, header, List.copyOf(columns), threads);
    }

    /**
     * Uses at most so many threads. The graph is the same for any number.
     *
     * @throws IllegalArgumentException unless the number is positive
     */
    public ReadOptions withThreads(int threads) {
        if (threads < 1) {
            throw new IllegalArgumentException("threads must be at least 1, not " + threads);
        }
        return new ReadOptions(format, directed, weighted, encoding, header, columns, threads);
    }

    /** Returns the format, if one was chosen. */
    public Optional<Format> format() {
        return Optional.ofNullable(format);
    }

    /** Returns whether direction is kept. */
    public boolean directed() {
        return directed;
    }

    /** Returns whether weights are kept. */
    public boolean weighted() {
        return weighted;
    }

    /** Returns the encoding, if one was chosen. */
    public Optional<Charset> encoding() {
        return Optional.ofNullable(encoding);
    }

    /** Returns whether the first row is a header, if that was said. */
    public Optional<Boolean> header() {
        return Optional.ofNullable(header);
    }

    /** Returns the chosen columns, or none. */
    public List<String> columns() {
        return columns;
    }

    /** Returns the most threads that reading uses. */
    public int threads() {
        return threads == 0 ? Workers.available() : threads;
    }
}
