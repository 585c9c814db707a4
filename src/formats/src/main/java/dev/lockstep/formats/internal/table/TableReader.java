package dev.lockstep.formats.internal.table;

import dev.lockstep.core.internal.graph.SidedNames;
import dev.lockstep.formats.Format;
import dev.lockstep.formats.ReadOptions;
import dev.lockstep.formats.internal.io.FileNames;
import dev.lockstep.formats.internal.io.Input;
import dev.lockstep.formats.internal.io.Lines;
import dev.lockstep.formats.internal.io.ParallelBlocks;
import dev.lockstep.formats.internal.read.Edges;
import dev.lockstep.formats.internal.read.ReadResult;
import dev.lockstep.formats.internal.read.Sample;
import java.util.List;

/**
 * Edge lists, CSV and TSV: an edge a row. A first row that could be a header is held back, and judged when the others
 * have been read.
 */
public final class TableReader {
    /** From so many rows on, a first row that counts them is no coincidence. */
    private static final int CONVINCING_ROWS = 16;

    private final Input input;
    private final ReadOptions options;
    private final Preamble preamble;
    private final Layout layout;
    private List<Rows> parts = List.of();

    private TableReader(Input input, ReadOptions options) {
        Sample sample = Sample.of(input);
        Format hint = FileNames.format(input.name()).orElse(Format.EDGE_LIST);
        this.input = input;
        this.options = options;
        this.preamble = new Preamble(input, sample);
        char separator = Separators.find(input, sample, options.format().orElse(null), hint);
        this.layout = new Layout(input, sample, options, separator, preamble.describesRows);
    }

    /** Returns which kind of table an input is. */
    public static Format recognise(Input input, char separator, Format hint) {
        if (separator != '\t') {
            return separator == Fields.BLANKS ? Format.EDGE_LIST : Format.CSV;
        }
        List<Row> rows = Row.sample(input, separator);
        return hint != Format.TSV && !rows.isEmpty() && rows.get(0).startsWithNumbers() ? Format.EDGE_LIST : Format.TSV;
    }

    public static ReadResult read(Input input, ReadOptions options, Format format) {
        return new TableReader(input, options).read(format);
    }

    private ReadResult read(Format format) {
        Row held = layout.firstInDoubt ? layout.first : null;
        Lines head = input.headLines();
        Lines lines = input.lines();
        while (lines.number() < (held != null ? held.lastLine() : layout.lastSkipped)) {
            lines.next();
        }
        lines.handBack();
        input.keepQuotedLinesTogether(new WholeRows(input, layout.separator));
        Rows top = new Rows(input, options, layout, preamble);
        // The sample leaves out malformed rows, which must not go unreported.
        while (held != null && head.next() && head.number() < held.line()) {
            if (head.number() > layout.lastSkipped) {
                top.addRow(head);
            }
        }
        parts = ParallelBlocks.parse(input, options.threads(), () -> new Rows(input, options, layout, preamble));
        if (held != null && isEdge(held)) {
            top.addRow(head);
        }
        parts.add(top);
        Edges edges = new Edges(input, options);
        edges.declare(preamble.directed, false);
        long lastLine = layout.lastSkipped;
        long zeros = 0;
        for (Rows part : parts) {
            edges.absorb(part.edges());
            zeros += part.zeros();
            lastLine = Math.max(lastLine, part.lastLine());
        }
        preamble.requireRows(input, lastLine, rowCount());
        if (zeros > 0) {
            input.note(0, "left out the rows of weight 0, " + zeros + " in all");
        }
        if (!layout.counts.isEmpty()) {
            takeCounts(lastLine);
        }
        if (rowCount() == 0) {
            input.note(0, "the table lists no edge");
        }
        return preamble.bipartite || options.bipartite() ? finishTwoSides(edges, format) : finishOneSide(edges, format);
    }

    private boolean isEdge(Row first) {
        if (first.startsWithNumbers()) {
            return !takeAsSizes(first);
        }
        if (!mentioned(first.field(layout.source)) && !mentioned(first.field(layout.target)) && !hasValue(first)) {
            boolean worded =
                    !Numbers.isNumber(first.field(layout.source)) && !Numbers.isNumber(first.field(layout.target));
            if (layout.separator != Fields.BLANKS && worded) {
                throw input.fault(
                        first.line(),
                        layout.shown(first) + " could be a header or an edge; pass --header or --no-header");
            }
            input.note(first.line(), "took " + layout.shown(first) + " for an edge; if it is a header, pass --header");
        }
        return true;
    }

    /** A number beside the two ends is a value, which no header has. */
    private boolean hasValue(Row row) {
        for (int column = 0; column < row.width(); column++) {
            if (column != layout.source && column != layout.target && Numbers.isNumber(row.field(column))) {
                return true;
            }
        }
        return false;
    }

    /** Many lists open with their numbers of vertices and edges, "n m" or "n n m". */
    private boolean takeAsSizes(Row first) {
        String last = first.field(first.width() - 1);
        boolean shaped =
                first.width() == 2 || (first.width() == 3 && first.field(0).equals(first.field(1)));
        if (!shaped || !Sample.isDigits(first.field(0)) || !last.equals(Long.toString(rowCount()))) {
            return false;
        }
        long vertices = Long.parseLong(first.field(0));
        int largest = largestId();
        boolean named =
                !layout.numeric && largest == Integer.MAX_VALUE && !mentioned(first.field(0)) && !mentioned(last);
        if (!named
                && (largest > vertices
                        || (largest == vertices && mentioned("0"))
                        || vertices > 2L * largest + rowCount())) {
            return false;
        }
        boolean sizes = rowCount() >= Math.min(vertices, CONVINCING_ROWS) || first.width() != layout.width;
        if (sizes) {
            preamble.leftVertices = options.bipartite() ? 0 : Edges.declaredVertices(input, first.line(), vertices);
            input.note(
                    first.line(),
                    "took " + layout.shown(first)
                            + " for the numbers of vertices and edges; --no-header makes it an edge");
        } else {
            input.note(
                    first.line(),
                    "took " + layout.shown(first) + " for an edge; if it counts vertices and edges, pass --header");
        }
        return sizes;
    }

    /** Lines of one number count the vertices and then the edges, or only one of the two. */
    private void takeCounts(long lastLine) {
        Row top = layout.counts.get(0);
        long first = Long.parseLong(top.field(0));
        long last = Long.parseLong(layout.counts.get(layout.counts.size() - 1).field(0));
        boolean both = layout.counts.size() == 2;
        boolean numbered = largestId() < Integer.MAX_VALUE;
        boolean edgesFirst = first == rowCount() && !(both && last == rowCount());
        long vertices = edgesFirst ? (both ? last : 0) : first;
        if (both && !edgesFirst && last != rowCount() && 2 * last != rowCount()) {
            throw input.fault(
                    lastLine,
                    "the lines above the edges declare " + last + ", but there are " + rowCount()
                            + "; if those lines are vertices, pass --no-header");
        }
        if (vertices > 0 && numbered && (largestId() > vertices || vertices > 2L * largestId() + rowCount())) {
            throw input.fault(
                    top.line(),
                    "expected two vertices or a count that fits them, found " + layout.shown(top)
                            + "; if it is a vertex without edges, pass --no-header");
        }
        preamble.leftVertices = options.bipartite() ? 0 : Edges.declaredVertices(input, top.line(), vertices);
        String counted = both ? "vertices and edges" : edgesFirst ? "edges" : "vertices";
        input.note(top.line(), "took what stands above the edges for the count of " + counted + "; see --no-header");
    }

    /** Returns the largest id, or the largest int if some vertex is no small number. */
    private int largestId() {
        int largest = 0;
        for (Rows part : parts) {
            largest = Math.max(largest, part.names(0).size() > 0 ? Integer.MAX_VALUE : part.largestId());
        }
        return largest;
    }

    private boolean mentioned(String name) {
        for (Rows part : parts) {
            if (part.mentions(name)) {
                return true;
            }
        }
        return false;
    }

    private long rowCount() {
        long count = 0;
        for (Rows part : parts) {
            count += part.count();
        }
        return count;
    }

    private ReadResult finishOneSide(Edges edges, Format format) {
        Numbering all = new Numbering(input, parts, Numbering.Ends.BOTH, preamble.leftVertices, options.threads());
        all.apply(0);
        return edges.finish(format, all.count(), all.names());
    }

    private ReadResult finishTwoSides(Edges edges, Format format) {
        Numbering left = new Numbering(input, parts, Numbering.Ends.SOURCES, preamble.leftVertices, options.threads());
        Numbering right =
                new Numbering(input, parts, Numbering.Ends.TARGETS, preamble.rightVertices, options.threads());
        int vertices = Edges.declaredVertices(input, 0, (long) left.count() + right.count());
        left.apply(0);
        right.apply(left.count());
        return edges.finish(format, vertices, new SidedNames('r', left.names(), left.count(), 'c', right.names()));
    }
}
