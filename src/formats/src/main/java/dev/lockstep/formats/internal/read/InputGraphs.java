package dev.lockstep.formats.internal.read;

import dev.lockstep.core.ResourceLimitException;
import dev.lockstep.core.internal.Sizes;
import dev.lockstep.formats.Format;
import dev.lockstep.formats.GraphReader;
import dev.lockstep.formats.LoadedGraph;
import dev.lockstep.formats.ReadOptions;
import dev.lockstep.formats.internal.archive.Archive;
import dev.lockstep.formats.internal.archive.Choice;
import dev.lockstep.formats.internal.binary.BinaryReader;
import dev.lockstep.formats.internal.document.DotReader;
import dev.lockstep.formats.internal.document.GexfReader;
import dev.lockstep.formats.internal.document.GmlReader;
import dev.lockstep.formats.internal.document.GraphMlReader;
import dev.lockstep.formats.internal.document.JsonReader;
import dev.lockstep.formats.internal.io.Input;
import dev.lockstep.formats.internal.lists.AdjacencyListReader;
import dev.lockstep.formats.internal.lists.CheckListReader;
import dev.lockstep.formats.internal.lists.LglReader;
import dev.lockstep.formats.internal.lists.LigraReader;
import dev.lockstep.formats.internal.lists.SifReader;
import dev.lockstep.formats.internal.lists.TgfReader;
import dev.lockstep.formats.internal.lists.TntpReader;
import dev.lockstep.formats.internal.matrix.DenseReader;
import dev.lockstep.formats.internal.matrix.MatReader;
import dev.lockstep.formats.internal.matrix.NumpyReader;
import dev.lockstep.formats.internal.matrix.QuasiCyclicReader;
import dev.lockstep.formats.internal.recognise.Recogniser;
import dev.lockstep.formats.internal.table.TableReader;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/** The one implementation of {@link GraphReader}: it picks the format's parser. */
public final class InputGraphs implements GraphReader {
    private final Input input;
    private final ReadOptions options;
    private final Format format;

    /** The arrays, if the format is {@link Format#NPZ}. */
    private final @Nullable Archive arrays;

    private @Nullable GraphSequence sequence;
    private @Nullable ReadResult ahead;
    private boolean finished;

    private InputGraphs(Input input, ReadOptions options, Format format, @Nullable Archive arrays) {
        this.input = input;
        this.options = options;
        this.format = format;
        this.arrays = arrays;
    }

    /** Reads an input of which nothing has been consumed, and closes it in the end. */
    public static GraphReader open(Input input, ReadOptions options) {
        try {
            return input.isArchive() ? openArchive(input, options) : openFile(input, options, false);
        } catch (RuntimeException e) {
            input.close();
            throw e;
        } catch (OutOfMemoryError e) {
            input.close();
            throw outOfMemory(input, e);
        }
    }

    private static GraphReader openFile(Input input, ReadOptions options, boolean member) {
        Recogniser.Reading reading = Recogniser.recognise(input, options);
        FormatOptions.check(input, options, reading.format(), member);
        return new InputGraphs(input, reading.options(), reading.format(), null);
    }

    private static GraphReader openArchive(Input input, ReadOptions options) {
        Archive archive = Archive.of(input);
        Input member = null;
        try {
            if (NumpyReader.holdsArrays(archive)) {
                return new InputGraphs(input, options, Format.NPZ, archive);
            }
            member = archive.open(
                    Choice.ofFile(input, archive.names(), options),
                    options.encoding().orElse(null),
                    true);
            member.takeNotesOf(input);
            return openFile(member, options, true);
        } catch (RuntimeException e) {
            if (member != null) {
                member.close();
            }
            archive.close();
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
                throw outOfMemory(input, e);
            }
            finished = ahead == null || sequence == null;
        }
        return ahead != null;
    }

    @Override
    public LoadedGraph next() {
        ReadResult graph = hasNext() ? ahead : null;
        if (graph == null) {
            throw new NoSuchElementException(input.name() + " has no more graphs");
        }
        ahead = null;
        return graph;
    }

    @Override
    public void close() {
        finished = true;
        if (arrays != null) {
            arrays.close();
        }
        input.close();
    }

    private @Nullable ReadResult read() {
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
            case DOT -> first(new DotReader(input, options));
            case MATRIX, EDGE_INDEX -> DenseReader.read(input, options, format);
            case NPY -> NumpyReader.readArray(input, options);
            case NPZ -> {
                if (arrays == null) {
                    throw input.fault(0, "is not a zip archive of NumPy arrays");
                }
                yield NumpyReader.readArchive(input, arrays, options);
            }
            case MAT -> MatReader.read(input, options);
            case CHECK_LIST -> CheckListReader.read(input, options);
            case ADJACENCY_LIST -> AdjacencyListReader.read(input, options);
            case LIGRA -> LigraReader.read(input, options);
            case SIF -> SifReader.read(input, options);
            case LGL -> LglReader.read(input, options);
            case TGF -> TgfReader.read(input, options);
            case TNTP -> TntpReader.read(input, options);
            case GEXF -> GexfReader.read(input, options);
            case JSON -> JsonReader.read(input, options);
        };
    }

    private @Nullable ReadResult first(GraphSequence graphs) {
        sequence = graphs;
        return graphs.next();
    }

    private static ResourceLimitException outOfMemory(Input input, OutOfMemoryError e) {
        String heap = Sizes.format((double) Runtime.getRuntime().maxMemory());
        return new ResourceLimitException(
                input.name() + ": the graph does not fit Java's " + heap + " of memory; raise -Xmx", e);
    }
}
