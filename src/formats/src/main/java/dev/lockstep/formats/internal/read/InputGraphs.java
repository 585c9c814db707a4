package dev.lockstep.formats.internal.read;

import dev.lockstep.core.ResourceLimitException;
import dev.lockstep.core.internal.Sizes;
import dev.lockstep.formats.Format;
import dev.lockstep.formats.GraphReader;
import dev.lockstep.formats.LoadedGraph;
import dev.lockstep.formats.ReadOptions;
import dev.lockstep.formats.internal.binary.BinaryReader;
import dev.lockstep.formats.internal.io.Input;
import dev.lockstep.formats.internal.table.TableReader;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/** The one implementation of {@link GraphReader}: it picks the format's parser. */
public final class InputGraphs implements GraphReader {
    private final Input input;
    private final ReadOptions options;
    private final Format format;
    private @Nullable GraphSequence sequence;
    private @Nullable Loaded ahead;
    private boolean finished;

    private InputGraphs(Input input, ReadOptions options, Format format) {
        this.input = input;
        this.options = options;
        this.format = format;
    }

    /** Reads an input of which nothing has been consumed, and closes it in the end. */
    public static GraphReader open(Input input, ReadOptions options) {
        try {
            return new InputGraphs(input, options, Recogniser.format(input, options));
        } catch (RuntimeException e) {
            input.close();
            throw e;
        }
    }

    @Override
    public Format format() {
        return format;
    }

    @Override
    public boolean hasNext() {
        if (ahead == null && !finished) {
            finished = true;
            try {
                ahead = read();
            } catch (OutOfMemoryError e) {
                String heap = Sizes.format((double) Runtime.getRuntime().maxMemory());
                throw new ResourceLimitException(
                        input.name() + ": the graph does not fit Java's " + heap + " of memory; raise -Xmx", e);
            }
            finished = ahead == null || sequence == null;
        }
        return ahead != null;
    }

    @Override
    public LoadedGraph next() {
        Loaded graph = hasNext() ? ahead : null;
        if (graph == null) {
            throw new NoSuchElementException(input.name() + " has no more graphs");
        }
        ahead = null;
        return graph;
    }

    @Override
    public void close() {
        finished = true;
        input.close();
    }

    private @Nullable Loaded read() {
        if (sequence != null) {
            return sequence.next();
        }
        return switch (format) {
            case EDGE_LIST, CSV, TSV -> TableReader.read(input, options, format);
            case MATRIX_MARKET -> MatrixMarketReader.read(input, options);
            case METIS -> MetisReader.read(input, options);
            case GRAPH6, SPARSE6, DIGRAPH6 -> first(new Graph6Reader(input.lines(), options));
            case ALIST -> AlistReader.read(input, options);
            case QC -> QuasiCyclicReader.read(input, options);
            case DIMACS -> DimacsReader.read(input, options);
            case GRAPHML -> first(new GraphMlReader(input, options));
            case GML -> first(new GmlReader(input, options));
            case PAJEK -> first(new PajekReader(input, options));
            case BINARY -> BinaryReader.read(input, options);
            case DOT -> throw input.fault(0, "DOT is written but not read");
        };
    }

    private @Nullable Loaded first(GraphSequence graphs) {
        sequence = graphs;
        return graphs.next();
    }
}
