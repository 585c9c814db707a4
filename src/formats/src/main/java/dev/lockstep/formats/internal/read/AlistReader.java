package dev.lockstep.formats.internal.read;

import dev.lockstep.core.internal.graph.Csr;
import dev.lockstep.core.internal.graph.CsrGraph;
import dev.lockstep.core.internal.graph.SidedNames;
import dev.lockstep.formats.Format;
import dev.lockstep.formats.ReadOptions;
import dev.lockstep.formats.internal.io.Input;
import dev.lockstep.formats.internal.io.Lines;
import java.util.Arrays;

/**
 * MacKay's alist: the sizes, the largest degrees, all degrees, each column's rows, then each row's columns. The
 * degrees say where a list ends and zeros only pad, so line breaks do not matter. The two halves must agree. A code over
 * GF(q) has q after its sizes, and a value after each index.
 */
final class AlistReader {
    private final Lines lines;
    private boolean valued;

    private AlistReader(Lines lines) {
        this.lines = lines;
    }

    static ReadResult read(Input input, ReadOptions options) {
        return new AlistReader(input.lines()).read(new Edges(input, options));
    }

    private ReadResult read(Edges edges) {
        edges.withoutWeights(0);
        NameComments names = new NameComments();
        names.readUpToContent(lines, "#%");
        int columns = size("the number of columns");
        long sizesLine = lines.number();
        int rows = size("the number of rows");
        valued = lines.number() == sizesLine && fieldsLeft() == 1;
        if (valued) {
            lines.input()
                    .note(
                            sizesLine,
                            "left out the values of the entries, which are from GF(" + number("q", Integer.MAX_VALUE)
                                    + ")");
        }
        int vertices = Edges.declaredVertices(lines.input(), lines.number(), (long) columns + rows);
        int columnLimit = number("the largest column degree", Integer.MAX_VALUE);
        int rowLimit = number("the largest row degree", Integer.MAX_VALUE);
        int[] columnDegrees = degrees(columns, "a column's degree", columnLimit);
        int[] rowDegrees = degrees(rows, "a row's degree", rowLimit);
        long ones = sum(columnDegrees);
        if (ones != sum(rowDegrees)) {
            throw lines.fault("the columns' degrees add up to " + ones + ", but the rows' to " + sum(rowDegrees));
        }
        Edges.declaredEdges(lines.input(), lines.number(), ones);
        for (int column = 0; column < columns; column++) {
            for (int i = 0; i < columnDegrees[column]; i++) {
                edges.edge(column, columns + index("a row", rows), 1);
            }
        }
        ReadResult loaded =
                edges.finish(Format.ALIST, vertices, names.orElse(SidedNames.ofCode(columns), vertices, lines.input()));
        checkRows(CsrGraph.of(loaded.graph()).out(), columns, rowDegrees);
        while (hasNumber()) {
            if (lines.integer("the end of the file") != 0) {
                throw lines.fault("more entries than the degrees declare");
            }
        }
        return loaded;
    }

    private void checkRows(Csr csr, int columns, int[] rowDegrees) {
        int[] lastRow = new int[columns];
        for (int row = 1; row <= rowDegrees.length; row++) {
            int vertex = columns + row - 1;
            int distinct = 0;
            for (int i = 0; i < rowDegrees[row - 1]; i++) {
                int column = index("a column", columns);
                if (csr.find(vertex, column) < 0) {
                    throw lines.fault("row " + row + " lists column " + (column + 1) + ", which does not list it");
                }
                distinct += lastRow[column] == row ? 0 : 1;
                lastRow[column] = row;
            }
            if (distinct != csr.degree(vertex)) {
                throw lines.fault(
                        "row " + row + " lists " + distinct + " columns, but " + csr.degree(vertex) + " list it");
            }
        }
    }

    /** Grows with what the file holds, not with what it declares. */
    private int[] degrees(int count, String what, int limit) {
        int[] degrees = new int[Math.min(count, 1024)];
        for (int i = 0; i < count; i++) {
            if (i == degrees.length) {
                degrees = Arrays.copyOf(degrees, Math.min(count, 2 * i));
            }
            degrees[i] = number(what, limit);
        }
        return degrees;
    }

    private static long sum(int[] degrees) {
        long sum = 0;
        for (int degree : degrees) {
            sum += degree;
        }
        return sum;
    }

    private int size(String what) {
        requireNumber(what);
        return Edges.declaredVertices(lines.input(), lines.number(), lines.integer(what));
    }

    private int index(String what, int count) {
        int index = 0;
        while (index == 0) {
            index = number(what, count);
        }
        if (valued) {
            number("an entry's value", Integer.MAX_VALUE);
        }
        return index - 1;
    }

    private int fieldsLeft() {
        int position = lines.position();
        int count = 0;
        for (; lines.hasField() && lines.peek() != '#' && lines.peek() != '%'; count++) {
            lines.field("a number");
        }
        lines.moveTo(position);
        return count;
    }

    private int number(String what, int most) {
        requireNumber(what);
        return lines.integer(what, 0, most);
    }

    private void requireNumber(String what) {
        if (!hasNumber()) {
            throw lines.fault("the file is truncated: it ends before " + what);
        }
    }

    private boolean hasNumber() {
        return (lines.hasField() && lines.peek() != '#' && lines.peek() != '%') || lines.nextContent("#%");
    }
}
