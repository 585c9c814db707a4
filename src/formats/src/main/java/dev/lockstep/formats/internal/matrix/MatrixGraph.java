package dev.lockstep.formats.internal.matrix;

import dev.lockstep.core.internal.graph.Names;
import dev.lockstep.core.internal.graph.SidedNames;
import dev.lockstep.formats.Format;
import dev.lockstep.formats.ReadOptions;
import dev.lockstep.formats.internal.io.Input;
import dev.lockstep.formats.internal.read.Edges;
import dev.lockstep.formats.internal.read.Mirror;
import dev.lockstep.formats.internal.read.ReadResult;
import dev.lockstep.formats.internal.table.Titles;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Makes a graph of a matrix. Its rows and columns are the same vertices if it is square or its labels say so, and else
 * the two sides of a bipartite graph.
 */
public final class MatrixGraph {
    public static final String SQUARE = "pass --bipartite if its rows and columns are different things, as in a code";

    private final Entries entries;
    private final Input input;
    private final ReadOptions options;
    private final Edges edges;
    private final Mirror mirror = new Mirror();

    MatrixGraph(Entries entries, Input input, ReadOptions options) {
        this.entries = entries;
        this.input = input;
        this.options = options;
        this.edges = new Edges(input, options);
    }

    /** Says what became of the zeros that a sparse matrix stores. */
    public static void noteZeros(Input input, ReadOptions options, long zeros) {
        if (zeros > 0) {
            String counted = zeros + (zeros == 1 ? " stored zero" : " stored zeros");
            input.note(
                    0,
                    options.dropZeros()
                            ? "left out " + counted
                            : "took " + counted + " for edges; --drop-zeros leaves them out");
        }
    }

    /** Either list of labels may be empty. */
    ReadResult build(Format format, List<String> rowLabels, List<String> columnLabels) {
        if (entries.missing() > 0) {
            input.note(0, "took " + entries.missing() + " missing or infinite entries for no edge");
        }
        if (options.lift().isPresent()) {
            return lifted(format, options.lift().getAsInt());
        }
        requireDistinct(rowLabels, "rows");
        requireDistinct(columnLabels, "columns");
        noteTotals(rowLabels);
        noteTotals(columnLabels);
        for (int entry = 0; entry < entries.size(); entry++) {
            mirror.add(entries.row(entry), entries.column(entry));
        }
        boolean named = !Frame.counts(rowLabels) && !Frame.counts(columnLabels);
        boolean square = entries.rows() == entries.columns();
        if (options.bipartite()) {
            return twoSides(format, rowLabels, columnLabels);
        }
        if (square && (!named || alike(rowLabels, columnLabels))) {
            return adjacency(format, Frame.counts(rowLabels) && !columnLabels.isEmpty() ? columnLabels : rowLabels);
        }
        boolean numbered = named && !square && rowLabels.stream().allMatch(Cell::is);
        if (named && !numbered && !Collections.disjoint(new HashSet<>(rowLabels), columnLabels)) {
            return byLabel(format, rowLabels, columnLabels);
        }
        input.note(0, "read a " + entries.shape() + " matrix as a bipartite graph of its rows and columns");
        return twoSides(format, rowLabels, columnLabels);
    }

    private ReadResult lifted(Format format, int size) {
        if (!entries.isDense()) {
            throw input.fault(0, "is a sparse matrix, which cannot tell a shift of 0 from none; leave out --lift");
        }
        Circulants circulants = new Circulants(input, options, size);
        for (int entry = 0; entry < entries.size(); entry++) {
            circulants.add(entries.row(entry), entries.column(entry), entries.value(entry), entries.line(entry));
        }
        return circulants.expand(format, entries.rows(), entries.columns(), 0);
    }

    private ReadResult adjacency(Format format, List<String> labels) {
        if (!mirror.isSymmetric()) {
            input.note(0, "read a " + entries.shape() + " matrix that is not symmetric as adjacencies; " + SQUARE);
        }
        addAll(null, 0);
        edges.declare(!mirror.isSymmetric(), false);
        int first = format == Format.NPY || format == Format.NPZ ? 0 : 1;
        Names names = labels.isEmpty() ? Names.countingFrom(first) : Names.listed(labels);
        return mirror.withoutReverses(edges.finish(format, entries.rows(), names));
    }

    /** A cross-tabulation lists only the vertices that occur at each end. */
    private ReadResult byLabel(Format format, List<String> rowLabels, List<String> columnLabels) {
        List<String> names = new ArrayList<>(rowLabels);
        Map<String, Integer> vertices = new HashMap<>();
        rowLabels.forEach(label -> vertices.put(label, vertices.size()));
        int[] vertexOfColumn = new int[columnLabels.size()];
        for (int column = 0; column < vertexOfColumn.length; column++) {
            vertexOfColumn[column] = vertices.getOrDefault(columnLabels.get(column), names.size());
            if (vertexOfColumn[column] == names.size()) {
                names.add(columnLabels.get(column));
            }
        }
        input.note(0, "took a row and a column with the same label for one vertex; --bipartite keeps them apart");
        addAll(vertexOfColumn, 0);
        return edges.finish(format, names.size(), Names.listed(names));
    }

    private ReadResult twoSides(Format format, List<String> rowLabels, List<String> columnLabels) {
        int vertices = Edges.declaredVertices(input, 0, (long) entries.rows() + entries.columns());
        addAll(null, entries.rows());
        List<String> all = new ArrayList<>(rowLabels);
        all.addAll(columnLabels);
        Names names = new HashSet<>(all).size() == vertices
                ? Names.listed(all)
                : new SidedNames('r', side(rowLabels), entries.rows(), 'c', side(columnLabels));
        return edges.finish(format, vertices, names);
    }

    private static Names side(List<String> labels) {
        return labels.isEmpty() ? Names.countingFrom(1) : Names.listed(labels);
    }

    private void addAll(int @Nullable [] vertexOfColumn, int offset) {
        long zeros = 0;
        boolean valued = false;
        boolean negative = false;
        for (int entry = 0; entry < entries.size(); entry++) {
            double value = entries.value(entry);
            zeros += value == 0 ? 1 : 0;
            valued |= value != 0 && value != 1;
            negative |= value < 0;
            if (value != 0 || !options.dropZeros()) {
                int column = entries.column(entry);
                int to = vertexOfColumn == null ? offset + column : vertexOfColumn[column];
                edges.pair(entries.row(entry), to, entries.weight(entry, edges));
            }
        }
        if (negative && entries.isDense()) {
            input.note(0, "took negative entries for edges; if -1 is an empty block of a base matrix, pass --lift Z");
        }
        noteZeros(input, options, zeros);
        edges.declare(false, valued);
    }

    /** R turns the title "Ann Lee" into "Ann.Lee", and "7" into "X7". */
    private static boolean alike(List<String> rowLabels, List<String> columnLabels) {
        for (int index = 0; index < rowLabels.size(); index++) {
            String label = Titles.plain(rowLabels.get(index));
            String title = Titles.plain(columnLabels.get(index));
            if (!title.equals(label) && !title.equals("x" + label)) {
                return false;
            }
        }
        return true;
    }

    private void requireDistinct(List<String> labels, String things) {
        Set<String> seen = new HashSet<>();
        for (String label : labels) {
            if (!seen.add(label)) {
                throw input.fault(0, "two " + things + " of the matrix have the label " + Input.quote(label));
            }
        }
    }

    private void noteTotals(List<String> labels) {
        String last = labels.isEmpty() ? "" : labels.get(labels.size() - 1);
        if (List.of("total", "grandtotal", "sum", "all").contains(Titles.plain(last))) {
            input.noteOnce(0, "took " + Input.quote(last) + " for a vertex; remove it if it adds up the others");
        }
    }
}
