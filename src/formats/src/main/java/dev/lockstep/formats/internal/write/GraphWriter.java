package dev.lockstep.formats.internal.write;

import dev.lockstep.core.Graph;
import dev.lockstep.core.internal.graph.CsrGraph;
import dev.lockstep.core.internal.graph.Names;
import dev.lockstep.formats.Format;
import dev.lockstep.formats.internal.binary.BinaryWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Writes graphs to a stream in one format. What a format cannot hold is refused, or else listed in {@link #losses}. */
public final class GraphWriter {
    private static final Set<Format> HOLD_MANY =
            Set.of(Format.GRAPH6, Format.SPARSE6, Format.DIGRAPH6, Format.GML, Format.DOT);

    private final OutputStream out;
    private final Text text;
    private final Format format;
    private final boolean keepNames;
    private final Set<String> losses = new LinkedHashSet<>();
    private boolean started;

    /** Without {@code keepNames}, vertices get the format's own numbers. */
    public GraphWriter(OutputStream out, Format format, boolean keepNames) {
        if (format == Format.QC) {
            throw new IllegalArgumentException("qc is read but not written; write the code as alist");
        }
        if (!isWritten(format)) {
            throw new IllegalArgumentException(format + " is read but not written; write graphml, mtx or edgelist");
        }
        this.out = out;
        this.text = new Text(out);
        this.format = format;
        this.keepNames = keepNames;
    }

    /** Returns whether graphs can be written in this format. */
    public static boolean isWritten(Format format) {
        return format != Format.QC && format.compareTo(Format.BINARY) <= 0;
    }

    /** Returns whether a file of this format can hold more than one graph. */
    public static boolean holdsMany(Format format) {
        return HOLD_MANY.contains(format);
    }

    /** Writes a graph. An {@link IllegalArgumentException} says why the format cannot hold it. */
    public void write(Graph source) throws IOException {
        if (started && !holdsMany(format)) {
            throw new IllegalArgumentException(format + " holds only one graph");
        }
        started = true;
        CsrGraph graph = CsrGraph.of(source);
        if (!keepNames) {
            graph = new CsrGraph(graph.out(), graph.isDirected(), Names.countingFrom(format == Format.PAJEK ? 1 : 0));
        }
        GraphOutput output = new GraphOutput(graph, format, text, keepNames, losses);
        switch (format) {
            case EDGE_LIST, CSV, TSV -> TableWriter.write(output);
            case MATRIX_MARKET -> NumberedWriters.matrixMarket(output);
            case METIS -> NumberedWriters.metis(output);
            case DIMACS -> NumberedWriters.dimacs(output);
            case ALIST -> NumberedWriters.alist(output);
            case GRAPH6, SPARSE6, DIGRAPH6 -> Graph6Writer.write(output);
            case GRAPHML -> LabelledWriters.graphMl(output);
            case GML -> LabelledWriters.gml(output);
            case PAJEK -> LabelledWriters.pajek(output);
            case DOT -> LabelledWriters.dot(output);
            default -> BinaryWriter.write(graph, out);
        }
        text.flush();
    }

    /** Returns what has been left out so far, a line each. */
    public List<String> losses() {
        return List.copyOf(losses);
    }
}
