package dev.lockstep.formats;

import dev.lockstep.core.internal.graph.ListedWeight;
import dev.lockstep.core.internal.graph.Workers;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * How to read a graph. By default the format, encoding and header are recognised from the content, direction and
 * weights are ignored, and all cores parse. Options are immutable.
 */
public final class ReadOptions {
    private static final ReadOptions DEFAULTS = new ReadOptions(
            null,
            false,
            new WeightRules(false, null, false, null, false),
            null,
            null,
            List.of(),
            new Meaning(0, false, false, null),
            0);

    private record WeightRules(
            boolean kept,
            @Nullable String name,
            boolean decimal,
            @Nullable Integer places,
            boolean zeros) {}

    /** What a file cannot say of itself. A lift of 0 is none. */
    private record Meaning(
            int lift,
            boolean bipartite,
            boolean dropZeros,
            @Nullable String member) {}

    private final @Nullable Format format;
    private final boolean directed;
    private final WeightRules weights;
    private final @Nullable Charset encoding;
    private final @Nullable Boolean header;
    private final List<String> columns;
    private final Meaning meaning;
    private final int threads;

    private ReadOptions(
            @Nullable Format format,
            boolean directed,
            WeightRules weights,
            @Nullable Charset encoding,
            @Nullable Boolean header,
            List<String> columns,
            Meaning meaning,
            int threads) {
        this.format = format;
        this.directed = directed;
        this.weights = weights;
        this.encoding = encoding;
        this.header = header;
        this.columns = columns;
        this.meaning = meaning;
        this.threads = threads;
    }

    /** Returns the default options. */
    public static ReadOptions defaults() {
        return DEFAULTS;
    }

    /** Reads the input as this format, whatever it looks like. */
    public ReadOptions withFormat(Format format) {
        return new ReadOptions(format, directed, weights, encoding, header, columns, meaning, threads);
    }

    /** Keeps the direction of arcs. An edge that the file declares undirected becomes two arcs. */
    public ReadOptions withDirected(boolean directed) {
        return new ReadOptions(format, directed, weights, encoding, header, columns, meaning, threads);
    }

    /** Keeps weights. They must be positive integers, small enough that every path weighs less than 2^60. */
    public ReadOptions withWeighted(boolean weighted) {
        return with(new WeightRules(weighted, weights.name(), weights.decimal(), weights.places(), weights.zeros()));
    }

    /** Keeps weights, and takes them from this edge attribute, or from the column with this title or position. */
    public ReadOptions withWeightName(String name) {
        return with(new WeightRules(true, name, weights.decimal(), weights.places(), weights.zeros()));
    }

    /**
     * Lets the weights be decimals, which are kept exact. Weights and lengths then count units of the finest decimal
     * place, and {@link dev.lockstep.core.Graph#decimal} gives their values.
     */
    public ReadOptions withDecimalWeights(boolean decimal) {
        return with(new WeightRules(weights.kept(), weights.name(), decimal, weights.places(), weights.zeros()));
    }

    /**
     * Lets the weights be decimals, and rounds them to so many places, a half to the even digit. A note counts those
     * that changed.
     *
     * @throws IllegalArgumentException unless the places are from 0 to 63
     */
    public ReadOptions withWeightsRounded(int places) {
        if (places < 0 || places > ListedWeight.MOST_PLACES) {
            throw new IllegalArgumentException(
                    "decimal places must be from 0 to " + ListedWeight.MOST_PLACES + ", not " + places);
        }
        return with(new WeightRules(weights.kept(), weights.name(), true, places, weights.zeros()));
    }

    /** Lets edges weigh 0, which distances allow but shortest cycles do not. */
    public ReadOptions withZeroWeights(boolean zeros) {
        return with(new WeightRules(weights.kept(), weights.name(), weights.decimal(), weights.places(), zeros));
    }

    private ReadOptions with(WeightRules weights) {
        return new ReadOptions(format, directed, weights, encoding, header, columns, meaning, threads);
    }

    /** Decodes text that has no byte-order mark with this encoding. */
    public ReadOptions withEncoding(Charset encoding) {
        return new ReadOptions(format, directed, weights, encoding, header, columns, meaning, threads);
    }

    /** Says whether the first row of an edge list or table is a header. */
    public ReadOptions withHeader(boolean header) {
        return new ReadOptions(format, directed, weights, encoding, header, columns, meaning, threads);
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
        return new ReadOptions(format, directed, weights, encoding, header, List.copyOf(columns), meaning, threads);
    }

    /**
     * Reads a matrix as the shifts of a quasi-cyclic code, whose circulants have this size. An empty block is -1.
     *
     * @throws IllegalArgumentException unless the size is positive
     */
    public ReadOptions withLift(int size) {
        if (size < 1) {
            throw new IllegalArgumentException("the size of the circulants must be at least 1, not " + size);
        }
        return with(new Meaning(size, meaning.bipartite(), meaning.dropZeros(), meaning.member()));
    }

    /** Keeps a matrix's rows and columns apart, or a table's sources and targets, even where their names are equal. */
    public ReadOptions withBipartite(boolean bipartite) {
        return with(new Meaning(meaning.lift(), bipartite, meaning.dropZeros(), meaning.member()));
    }

    /** Leaves out the zeros that a sparse matrix stores, and a table's rows of weight 0. */
    public ReadOptions withDropZeros(boolean dropZeros) {
        return with(new Meaning(meaning.lift(), meaning.bipartite(), dropZeros, meaning.member()));
    }

    /** Chooses a file in a zip or tar archive, or a matrix in a file of MATLAB or NumPy. */
    public ReadOptions withMember(String name) {
        return with(new Meaning(meaning.lift(), meaning.bipartite(), meaning.dropZeros(), name));
    }

    private ReadOptions with(Meaning meaning) {
        return new ReadOptions(format, directed, weights, encoding, header, columns, meaning, threads);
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
        return new ReadOptions(format, directed, weights, encoding, header, columns, meaning, threads);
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
        return weights.kept();
    }

    /** Returns the column or attribute that holds the weights, if one was chosen. */
    public Optional<String> weightName() {
        return Optional.ofNullable(weights.name());
    }

    /** Returns whether weights may be decimals. */
    public boolean decimalWeights() {
        return weights.decimal();
    }

    /** Returns whether edges may weigh 0. */
    public boolean zeroWeights() {
        return weights.zeros();
    }

    /** Returns the decimal places that weights are rounded to, if they are. */
    public OptionalInt weightsRounded() {
        Integer places = weights.places();
        return places == null ? OptionalInt.empty() : OptionalInt.of(places);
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

    /** Returns the size of the circulants, if one was given. */
    public OptionalInt lift() {
        return meaning.lift() == 0 ? OptionalInt.empty() : OptionalInt.of(meaning.lift());
    }

    /** Returns whether rows and columns, or sources and targets, are kept apart. */
    public boolean bipartite() {
        return meaning.bipartite();
    }

    /** Returns whether stored zeros are left out. */
    public boolean dropZeros() {
        return meaning.dropZeros();
    }

    /** Returns the file or matrix, if one was chosen. */
    public Optional<String> member() {
        return Optional.ofNullable(meaning.member());
    }

    /** Returns the most threads that reading uses. */
    public int threads() {
        return threads == 0 ? Workers.available() : threads;
    }
}
