package dev.lockstep.formats.internal.lists;

import dev.lockstep.core.internal.graph.SidedNames;
import dev.lockstep.formats.Format;
import dev.lockstep.formats.ReadOptions;
import dev.lockstep.formats.internal.io.Input;
import dev.lockstep.formats.internal.io.Lines;
import dev.lockstep.formats.internal.read.Counts;
import dev.lockstep.formats.internal.read.Edges;
import dev.lockstep.formats.internal.read.Loaded;

/**
 * A parity-check matrix by rows, as programs for progressive edge growth write it: the numbers of columns and rows and
 * perhaps the longest row's length, on one line or a line each; then each row's columns from 1, padded with zeros.
 */
public final class CheckListReader {
    private static final String COMMENTS = "#%";

    private CheckListReader() {}

    public static Loaded read(Input input, ReadOptions options) {
        Edges edges = new Edges(input, options);
        edges.withoutWeights(0);
        Lines lines = input.lines();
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
}
