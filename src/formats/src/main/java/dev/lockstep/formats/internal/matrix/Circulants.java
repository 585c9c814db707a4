package dev.lockstep.formats.internal.matrix;

import dev.lockstep.core.internal.Heap;
import dev.lockstep.core.internal.Sizes;
import dev.lockstep.core.internal.graph.CsrGraph;
import dev.lockstep.core.internal.graph.SidedNames;
import dev.lockstep.formats.Format;
import dev.lockstep.formats.ReadOptions;
import dev.lockstep.formats.internal.io.Input;
import dev.lockstep.formats.internal.read.Edges;
import dev.lockstep.formats.internal.read.ReadResult;
import java.util.LinkedHashSet;
import java.util.Set;

/**
 * Expands the base matrix of a quasi-cyclic code. A shift s is a block of size Z whose row i has its one in column
 * (i + s) mod Z, and -1 is an empty block. The circulants of one cell are added modulo 2.
 */
final class Circulants {
    private static final int BYTES_AN_EDGE = 16;

    private record Circulant(int row, int column, int shift) {}

    private final Input input;
    private final Edges edges;
    private final int size;
    private final Set<Circulant> blocks = new LinkedHashSet<>();

    Circulants(Input input, ReadOptions options, int size) {
        this.input = input;
        this.edges = new Edges(input, options);
        this.size = size;
        edges.withoutWeights(0);
    }

    void add(int row, int column, double shift, long line) {
        if (!Cell.isWhole(shift) || shift < -1 || shift > Integer.MAX_VALUE) {
            String found = Cell.isWhole(shift) ? Long.toString((long) shift) : Double.toString(shift);
            throw input.fault(line, "expected a shift from -1 to " + Integer.MAX_VALUE + ", found " + found);
        }
        if (shift >= size) {
            input.noteOnce(line, "shifts of " + size + " or more are taken modulo " + size + ", not scaled");
        }
        Circulant block = new Circulant(row, column, (int) shift % size);
        if (shift >= 0 && !blocks.add(block)) {
            blocks.remove(block);
            input.noteOnce(line, "equal shifts in a sum cancel");
        }
    }

    /** Returns the Tanner graph. A size beyond the limits is blamed on the given line. */
    ReadResult expand(Format format, int rows, int columns, long line) {
        int vertices = Edges.declaredVertices(input, line, ((long) columns + rows) * size);
        long bytes = (long) BYTES_AN_EDGE * Edges.declaredEdges(input, line, (long) blocks.size() * size);
        if (bytes > Runtime.getRuntime().maxMemory()) {
            String needed = "expanding the code needs " + Sizes.format((double) bytes) + " of memory";
            throw Heap.tooSmall(input.name() + ": " + needed);
        }
        for (Circulant block : blocks) {
            for (int i = 0; i < size; i++) {
                edges.edge(block.column() * size + (i + block.shift()) % size, (columns + block.row()) * size + i, 1);
            }
        }
        ReadResult code = edges.finish(format, vertices, SidedNames.ofCode(columns * size));
        return code.with(CsrGraph.of(code.graph()).withCirculantSize(size));
    }
}
