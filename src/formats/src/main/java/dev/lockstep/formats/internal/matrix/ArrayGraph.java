package dev.lockstep.formats.internal.matrix;

import dev.lockstep.formats.Format;
import dev.lockstep.formats.ReadOptions;
import dev.lockstep.formats.internal.io.Input;
import dev.lockstep.formats.internal.lists.NamedGraph;
import dev.lockstep.formats.internal.read.Edges;
import dev.lockstep.formats.internal.read.Mirror;
import dev.lockstep.formats.internal.read.ReadResult;
import dev.lockstep.formats.internal.read.Sample;
import java.util.Arrays;
import java.util.List;

/** Decides what an array of numbers is, by its shape and values: a matrix, a list of edges, or a base matrix. */
final class ArrayGraph {
    private static final int LIST_WIDTH = 4;

    private final Entries entries;
    private final Input input;
    private final ReadOptions options;

    ArrayGraph(Entries entries, Input input, ReadOptions options) {
        this.entries = entries;
        this.input = input;
        this.options = options;
    }

    ReadResult build(Format format) {
        Format chosen = options.format().orElse(format);
        boolean told = options.lift().isPresent() || options.format().orElse(null) == Format.MATRIX;
        if (!entries.isDense() || told) {
            return matrix(format);
        }
        if (chosen == Format.EDGE_INDEX
                || chosen == Format.EDGE_LIST
                || !options.columns().isEmpty()) {
            return list(format, chosen == Format.EDGE_INDEX);
        }
        int rows = entries.rows();
        int columns = entries.columns();
        boolean bits = true;
        boolean shifts = true;
        boolean empties = false;
        boolean ends = true;
        boolean topIsZero = true;
        Mirror mirror = new Mirror();
        for (int entry = 0; entry < entries.size(); entry++) {
            double value = entries.value(entry);
            bits &= value == 1;
            shifts &= Cell.isWhole(value) && value >= -1;
            empties |= value == -1;
            ends &= entries.column(entry) > 1 || (Cell.isWhole(value) && value > 0);
            topIsZero &= entries.row(entry) > 0;
            mirror.add(entries.row(entry), entries.column(entry));
        }
        boolean sparse = 4L * entries.size() <= 3L * rows * columns;
        if (bits || (rows == columns && rows > 2 && mirror.isSymmetric() && !empties && !topIsZero)) {
            return matrix(format);
        }
        if (ends && columns == 2) {
            input.note(0, "took each row of a " + entries.shape() + " array for an edge; see --format matrix");
            return list(format, false);
        }
        if (shifts && !empties && rows == 2 && !topIsZero) {
            input.note(0, "took each column of a " + entries.shape() + " array for an edge; see --format matrix");
            return list(format, true);
        }
        if (ends && columns <= LIST_WIDTH && rows > columns) {
            throw input.fault(
                    0, "looks like a list of edges, an edge a row; pass --columns 1,2 if so, or else --format matrix");
        }
        if (shifts && (empties || topIsZero || !sparse)) {
            throw input.fault(
                    0,
                    "looks like the " + entries.shape() + " base matrix of a quasi-cyclic code; pass --lift Z with the"
                            + " size of its circulants, or --format matrix if every entry but 0 is an edge");
        }
        return matrix(format);
    }

    private ReadResult matrix(Format format) {
        return new MatrixGraph(entries, input, options).build(format, List.of(), List.of());
    }

    /** Reads an edge a row or, if {@code transposed}, an edge a column. */
    private ReadResult list(Format format, boolean transposed) {
        int count = transposed ? entries.columns() : entries.rows();
        int width = transposed ? entries.rows() : entries.columns();
        List<String> chosen = options.columns();
        if (chosen.isEmpty() && (width < 2 || width > 3)) {
            throw input.fault(0, "expected two ends and perhaps a weight, found " + width + " values for each edge");
        }
        if (entries.missing() > 0) {
            throw input.fault(0, "the list of edges has missing or infinite values");
        }
        chosen = chosen.isEmpty() ? List.of("1", "2") : chosen;
        if (chosen.size() == 2 && width > 2 && !chosen.contains("3")) {
            chosen = List.of(chosen.get(0), chosen.get(1), "3");
        }
        int[][] entryAt = new int[chosen.size()][Edges.declaredEdges(input, 0, count)];
        for (int part = 0; part < chosen.size(); part++) {
            String name = chosen.get(part).strip();
            long position = Sample.isDigits(name) ? Long.parseLong(name) - 1 : -1;
            if (position < 0 || position >= width) {
                throw input.fault(0, "--columns names " + Input.quote(name) + ", but the columns are 1 to " + width);
            }
            Arrays.fill(entryAt[part], -1);
            for (int entry = 0; entry < entries.size(); entry++) {
                if ((transposed ? entries.row(entry) : entries.column(entry)) == position) {
                    entryAt[part][transposed ? entries.column(entry) : entries.row(entry)] = entry;
                }
            }
        }
        NamedGraph graph = new NamedGraph(input, options);
        Edges edges = graph.edges();
        edges.declare(false, width > 2);
        if (chosen.size() < 3) {
            edges.withoutWeights(0);
        }
        for (int edge = 0; edge < count; edge++) {
            int valued = edges.weighted() ? entryAt[2][edge] : -1;
            long weight = valued >= 0 ? entries.weight(valued, edges) : edges.weighted() ? edges.weight(0.0, 0) : 1;
            edges.pair(graph.source(name(entryAt[0][edge])), graph.target(name(entryAt[1][edge])), weight);
        }
        return graph.finish(format);
    }

    private String name(int entry) {
        double value = entry < 0 ? 0 : entries.value(entry);
        if (!Cell.isWhole(value) || Math.abs(value) >= Entries.EXACT) {
            throw input.fault(entries.line(entry), "expected a whole number below 2^53 for a vertex, found " + value);
        }
        return Long.toString((long) value);
    }
}
