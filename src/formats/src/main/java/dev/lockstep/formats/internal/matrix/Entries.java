package dev.lockstep.formats.internal.matrix;

import dev.lockstep.formats.ReadOptions;
import dev.lockstep.formats.internal.io.Input;
import dev.lockstep.formats.internal.read.Edges;
import java.util.Arrays;

/** The entries of a matrix from any format. They grow with what a file holds, not with what it declares. */
final class Entries {
    /** A double holds every whole number below this. */
    static final double EXACT = 0x1p53;

    private final Input input;
    private final boolean dense;
    private final boolean keepsZeros;
    private int[] rowOf = new int[64];
    private int[] columnOf = new int[64];
    private double[] values = new double[64];
    private long[] lines = new long[0];
    private int linesKnown;
    private int size;
    private int rows;
    private int columns;
    private long missing;

    private Entries(Input input, boolean dense, boolean keepsZeros) {
        this.input = input;
        this.dense = dense;
        this.keepsZeros = keepsZeros;
    }

    /** A dense matrix's zeros are no entries, unless they are shifts. */
    static Entries dense(Input input, ReadOptions options) {
        return new Entries(input, true, options.lift().isPresent());
    }

    static Entries sparse(Input input) {
        return new Entries(input, false, true);
    }

    void resize(long rowCount, long columnCount) {
        rows = Edges.declaredVertices(input, 0, rowCount);
        columns = Edges.declaredVertices(input, 0, columnCount);
    }

    /** Records the line of text that holds the next row. */
    void startRow(long line) {
        if (linesKnown == lines.length) {
            lines = Arrays.copyOf(lines, 2 * Edges.declaredVertices(input, line, linesKnown + 1L));
        }
        lines[linesKnown++] = line;
    }

    /** Infinity and NaN stand for no entry. */
    void add(int row, int column, double value) {
        if (value == 0 && !keepsZeros) {
            return;
        }
        if (!Double.isFinite(value)) {
            missing++;
            return;
        }
        if (size == values.length) {
            int capacity = Edges.declaredEdges(input, 0, size + 1L) + size / 2;
            rowOf = Arrays.copyOf(rowOf, capacity);
            columnOf = Arrays.copyOf(columnOf, capacity);
            values = Arrays.copyOf(values, capacity);
        }
        rowOf[size] = row;
        columnOf[size] = column;
        values[size++] = value;
    }

    /** Adds an entry whose place a file gives, and may give wrongly. */
    void addAt(double row, double column, double value) {
        if (!(row >= 0 && row < rows && column >= 0 && column < columns)
                || !Cell.isWhole(row)
                || !Cell.isWhole(column)) {
            throw input.fault(0, "is damaged: an entry lies outside the " + shape() + " matrix");
        }
        add((int) row, (int) column, value);
    }

    /** Returns an entry's value as a weight. */
    long weight(int entry, Edges edges) {
        if (edges.weighted() && values[entry] >= EXACT) {
            throw input.fault(line(entry), "a weight of 2^53 or more would not be exact; list the edges in a table");
        }
        return edges.weighted() ? edges.weight(values[entry], line(entry)) : 1;
    }

    boolean isDense() {
        return dense;
    }

    int size() {
        return size;
    }

    int rows() {
        return rows;
    }

    int columns() {
        return columns;
    }

    long missing() {
        return missing;
    }

    int row(int entry) {
        return rowOf[entry];
    }

    int column(int entry) {
        return columnOf[entry];
    }

    double value(int entry) {
        return values[entry];
    }

    long line(int entry) {
        return rowOf[entry] < linesKnown ? lines[rowOf[entry]] : 0;
    }

    String shape() {
        return rows + " by " + columns;
    }
}
