package dev.lockstep.formats.internal.write;

import dev.lockstep.core.internal.Sizes;
import dev.lockstep.core.internal.graph.Csr;
import dev.lockstep.formats.Format;
import dev.lockstep.formats.internal.io.Input;
import java.io.IOException;

/** nauty's formats, character for character as nauty writes them. They have no place for names. */
final class Graph6Writer {
    private static final int BIAS = 63;
    private static final int BITS = 6;
    private static final int LARGEST_SHORT_ORDER = 258_047;

    private final Text text;
    private final Csr csr;
    private int pending;
    private int held;

    private Graph6Writer(GraphOutput output) {
        this.text = output.text();
        this.csr = output.graph().out();
    }

    static void write(GraphOutput output) throws IOException {
        Format format = output.format();
        int vertices = output.graph().vertexCount();
        output.requireUnweighted();
        if (format != Format.DIGRAPH6) {
            output.requireUndirected();
        }
        long cells = (long) vertices * vertices / (format == Format.GRAPH6 ? 2 : 1);
        if (format != Format.SPARSE6 && cells / BITS > Input.MAX_LINE_BYTES - 16) {
            throw new IllegalArgumentException(format + " would need a line of " + Sizes.format((double) cells / BITS)
                    + "; choose a sparse format");
        }
        for (int vertex = 0; vertex < vertices; vertex++) {
            if (!output.graph().name(vertex).equals(Integer.toString(vertex))) {
                output.losses().add(format + " has no place for names: vertices are numbered from 0, in their order");
                break;
            }
        }
        Graph6Writer writer = new Graph6Writer(output);
        output.text().add(format == Format.SPARSE6 ? ":" : format == Format.DIGRAPH6 ? "&" : "");
        writer.order(vertices);
        if (format == Format.SPARSE6) {
            writer.steps();
        } else {
            writer.matrix(format == Format.DIGRAPH6);
        }
        output.text().add('\n');
    }

    private void order(int vertices) throws IOException {
        if (vertices >= BIAS) {
            text.add(vertices > LARGEST_SHORT_ORDER ? "~~" : "~");
        }
        bits(vertices, BITS * (vertices < BIAS ? 1 : vertices > LARGEST_SHORT_ORDER ? 6 : 3));
    }

    private void matrix(boolean square) throws IOException {
        for (int row = 0; row < csr.rows(); row++) {
            int arc = csr.offsets()[row];
            for (int column = 0; column < (square ? csr.rows() : row); column++) {
                boolean present = arc < csr.offsets()[row + 1] && csr.targets()[arc] == column;
                arc += present ? 1 : 0;
                bits(present ? 1 : 0, 1);
            }
        }
        bits(0, (BITS - held) % BITS);
    }

    private void steps() throws IOException {
        int width = Sizes.ceilLog2(csr.rows());
        int current = 0;
        for (int vertex = 0; vertex < csr.rows(); vertex++) {
            for (int arc = csr.offsets()[vertex];
                    arc < csr.offsets()[vertex + 1] && csr.targets()[arc] < vertex;
                    arc++) {
                if (vertex > current + 1) {
                    bits(1L << width | vertex, width + 1);
                    current = vertex;
                }
                bits((long) (vertex - current) << width | csr.targets()[arc], width + 1);
                current = vertex;
            }
        }
        int padding = (BITS - held) % BITS;
        // Here ones alone would read as a loop at the last vertex.
        boolean misleading = padding > width && current == csr.rows() - 2 && csr.rows() == 1 << width;
        bits(misleading ? (1L << (padding - 1)) - 1 : -1L, padding);
    }

    private void bits(long value, int count) throws IOException {
        for (int bit = count - 1; bit >= 0; bit--) {
            pending = pending << 1 | (int) (value >>> bit) & 1;
            if (++held == BITS) {
                text.add((char) (BIAS + pending));
                pending = 0;
                held = 0;
            }
        }
    }
}
