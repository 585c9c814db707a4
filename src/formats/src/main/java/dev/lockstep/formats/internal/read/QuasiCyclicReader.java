package dev.lockstep.formats.internal.read;

import dev.lockstep.core.internal.Sizes;
import dev.lockstep.core.internal.graph.CsrGraph;
import dev.lockstep.core.internal.graph.SidedNames;
import dev.lockstep.formats.Format;
import dev.lockstep.formats.ReadOptions;
import dev.lockstep.formats.internal.io.Input;
import dev.lockstep.formats.internal.io.Lines;
import java.util.ArrayList;
import java.util.List;

/**
 * AFF3CT's quasi-cyclic format: the base matrix's columns and rows and the size Z of its blocks, a line of shifts for
 * each row, and optionally a line that marks punctured columns. A shift s is a block whose row i has its one in column
 * (i + s) mod Z, and -1 is an empty block.
 */
final class QuasiCyclicReader {
    private static final String COMMENTS = "#%";
    private static final String SIZES = "the first line must be the base matrix's sizes: columns, rows and Z";
    private static final int BYTES_AN_EDGE = 16;

    private record Circulant(int row, int column, int shift) {}

    private QuasiCyclicReader() {}

    static Loaded read(Input input, ReadOptions options) {
        Edges edges = new Edges(input, options);
        edges.withoutWeights(0);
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
        int vertices = Edges.declaredVertices(input, header, ((long) columns + rows) * size);
        List<Circulant> circulants = readShifts(lines, columns, rows, size);
        passPuncturing(lines, columns);

        long bytes = (long) BYTES_AN_EDGE * Edges.declaredEdges(input, header, (long) circulants.size() * size);
        if (bytes > Runtime.getRuntime().maxMemory()) {
            throw input.limit(header, "expanding the code needs " + Sizes.format((double) bytes) + " of memory");
        }
        for (Circulant block : circulants) {
            for (int i = 0; i < size; i++) {
                edges.edge(block.column() * size + (i + block.shift()) % size, (columns + block.row()) * size + i, 1);
            }
        }
        Loaded code = edges.finish(Format.QC, vertices, SidedNames.ofCode(columns * size));
        return code.with(CsrGraph.of(code.graph()).withCirculantSize(size));
    }

    private static int size(Lines lines, String what) {
        long size = lines.integer(what);
        if (size < 1) {
            throw lines.fault(what + " must be positive, not " + size);
        }
        return Edges.declaredVertices(lines.input(), lines.number(), size);
    }

    private static List<Circulant> readShifts(Lines lines, int columns, int rows, int size) {
        List<Circulant> circulants = new ArrayList<>();
        for (int row = 0; row < rows; row++) {
            if (!lines.nextContent(COMMENTS)) {
                Counts.require(lines.input(), lines.number(), rows, row, "rows");
            }
            for (int column = 0; column < columns; column++) {
                int shift = lines.integer("a shift", -1, Integer.MAX_VALUE);
                if (shift >= 0) {
                    circulants.add(new Circulant(row, column, shift % size));
                }
            }
            if (lines.hasField()) {
                throw lines.fault("more than " + columns + " shifts; " + SIZES);
            }
        }
        return circulants;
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
