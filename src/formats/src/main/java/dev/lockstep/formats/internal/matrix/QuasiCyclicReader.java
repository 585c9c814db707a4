package dev.lockstep.formats.internal.matrix;

import dev.lockstep.formats.Format;
import dev.lockstep.formats.ReadOptions;
import dev.lockstep.formats.internal.io.Input;
import dev.lockstep.formats.internal.io.Lines;
import dev.lockstep.formats.internal.read.Counts;
import dev.lockstep.formats.internal.read.Edges;
import dev.lockstep.formats.internal.read.ReadResult;
import dev.lockstep.formats.internal.read.Sample;

/**
 * AFF3CT's quasi-cyclic format: the base matrix's columns and rows and the size Z of its blocks, a line of shifts for
 * each row, and optionally a line that marks punctured columns. {@link Circulants} expands it.
 */
public final class QuasiCyclicReader {
    private static final String COMMENTS = "#%";
    private static final String SIZES = "the first line must be the base matrix's sizes: columns, rows and Z";

    private QuasiCyclicReader() {}

    public static ReadResult read(Input input, ReadOptions options) {
        Lines lines = input.lines();
        if (!lines.nextContent(COMMENTS)) {
            throw lines.fault("the file ends before the base matrix's sizes");
        }
        long header = lines.number();
        if (Sample.words(lines.text()).size() > 3) {
            throw lines.fault(SIZES);
        }
        int columns = size(lines, "the number of columns");
        int rows = size(lines, "the number of rows");
        int size = size(lines, "the size of the blocks");
        lines.expectEnd();
        int lift = options.lift().orElse(size);
        if (lift != size) {
            input.note(header, "took circulants of size " + lift + ", as --lift says, and not " + size);
        }
        Edges.declaredVertices(input, header, ((long) columns + rows) * lift);
        Circulants circulants = new Circulants(input, options, lift);
        readShifts(lines, columns, rows, circulants);
        passPuncturing(lines, columns);
        return circulants.expand(Format.QC, rows, columns, header);
    }

    private static int size(Lines lines, String what) {
        long size = lines.integer(what);
        if (size < 1) {
            throw lines.fault(what + " must be positive, not " + size);
        }
        return Edges.declaredVertices(lines.input(), lines.number(), size);
    }

    private static void readShifts(Lines lines, int columns, int rows, Circulants circulants) {
        for (int row = 0; row < rows; row++) {
            if (!lines.nextContent(COMMENTS)) {
                Counts.require(lines.input(), lines.number(), rows, row, "rows");
            }
            for (int column = 0; column < columns; column++) {
                String cell = lines.word("a shift");
                for (String shift : Cell.isSum(cell) ? cell.split("[&+]", -1) : new String[] {cell}) {
                    double value = Cell.isDash(shift) ? -1 : Cell.value(shift);
                    if (Double.isNaN(value)) {
                        throw lines.fault("expected a shift, found " + Input.quote(cell));
                    }
                    circulants.add(row, column, value, lines.number());
                }
            }
            if (lines.hasField()) {
                throw lines.fault("more than " + columns + " shifts; " + SIZES);
            }
        }
    }

    /** Punctured bits are not sent, but they are still vertices of the Tanner graph. */
    private static void passPuncturing(Lines lines, int columns) {
        if (lines.nextContent(COMMENTS)) {
            for (int column = 0; column < columns; column++) {
                lines.integer("the file's end, or a puncturing flag", 0, 1);
            }
            lines.expectEnd();
        }
        if (lines.nextContent(COMMENTS)) {
            throw lines.fault("more rows than the header declares");
        }
    }
}
