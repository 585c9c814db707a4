package dev.lockstep.formats.internal.lists;

import dev.lockstep.core.internal.graph.SidedNames;
import dev.lockstep.formats.Format;
import dev.lockstep.formats.ReadOptions;
import dev.lockstep.formats.internal.io.Input;
import dev.lockstep.formats.internal.io.Lines;
import dev.lockstep.formats.internal.read.Counts;
import dev.lockstep.formats.internal.read.Edges;
import dev.lockstep.formats.internal.read.ReadResult;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * A parity-check matrix by rows, as programs for progressive edge growth write it: the numbers of columns and rows and
 * perhaps the longest row's length, on one line or a line each; then each row's columns from 1, padded with zeros.
 * Without a header, the rows alone give the sizes.
 */
public final class CheckListReader {
    private static final String COMMENTS = "#%";

    private CheckListReader() {}

    public static ReadResult read(Input input, ReadOptions options) {
        Edges edges = new Edges(input, options);
        edges.withoutWeights(0);
        Lines lines = input.lines();
        if (!options.header().orElse(true)) {
            return readSizeless(input, lines, edges);
        }
        lines.nextContent(COMMENTS);
        int columns = Edges.declaredVertices(input, lines.number(), lines.integer("the number of columns"));
        boolean stacked = !lines.hasField() && lines.nextContent(COMMENTS);
        int rows = Edges.declaredVertices(input, lines.number(), lines.integer("the number of rows"));
        int vertices = Edges.declaredVertices(input, lines.number(), (long) columns + rows);
        int row = 0;
        while (lines.nextContent(COMMENTS)) {
            int column = lines.integer("a column", 1, columns);
            if (stacked && !lines.hasField()) {
                stacked = false;
                continue;
            }
            stacked = false;
            if (row == rows) {
                throw lines.fault("more than the " + rows + " rows that the header declares");
            }
            edges.edge(column - 1, columns + row, 1);
            while (lines.hasField()) {
                column = lines.integer("a column, or 0 for padding,", 0, column == 0 ? 0 : columns);
                if (column > 0) {
                    edges.edge(column - 1, columns + row, 1);
                }
            }
            row++;
        }
        Counts.require(input, lines.number(), rows, row, "rows");
        return edges.finish(Format.CHECK_LIST, vertices, SidedNames.ofCode(columns));
    }

    /** Padding never opens a row, so a 0 there shows that the columns count from 0. */
    private static ReadResult readSizeless(Input input, Lines lines, Edges edges) {
        IntArrayList columnOf = new IntArrayList();
        IntArrayList rowOf = new IntArrayList();
        int rows = 0;
        int base = 1;
        int largest = 0;
        long firstLaterZero = 0;
        for (; lines.nextContent(COMMENTS); rows++) {
            for (boolean first = true; lines.hasField(); first = false) {
                int column = lines.integer("a column", 0, Integer.MAX_VALUE);
                if (column == 0 && !first) {
                    firstLaterZero = firstLaterZero == 0 ? lines.number() : firstLaterZero;
                    continue;
                }
                Edges.declaredEdges(input, lines.number(), columnOf.size() + 1L);
                base = Math.min(base, column);
                largest = Math.max(largest, column);
                columnOf.add(column);
                rowOf.add(rows);
            }
        }
        if (base == 0 && firstLaterZero > 0) {
            throw input.fault(firstLaterZero, "0 could be a column or padding; count the columns from 1");
        }
        if (base == 0) {
            input.note(0, "the columns count from 0, so column 0 is named v1");
        } else if (firstLaterZero > 0) {
            input.note(firstLaterZero, "took 0 for padding, as the columns count from 1");
        }
        int columns = Edges.declaredVertices(input, 0, largest + 1L - base);
        int vertices = Edges.declaredVertices(input, 0, (long) columns + rows);
        for (int entry = 0; entry < columnOf.size(); entry++) {
            edges.edge(columnOf.getInt(entry) - base, columns + rowOf.getInt(entry), 1);
        }
        return edges.finish(Format.CHECK_LIST, vertices, SidedNames.ofCode(columns));
    }
}
