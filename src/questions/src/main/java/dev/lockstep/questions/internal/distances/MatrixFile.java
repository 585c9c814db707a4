package dev.lockstep.questions.internal.distances;

import dev.lockstep.core.Graph;
import dev.lockstep.distances.DistanceRow;
import dev.lockstep.formats.internal.io.FormulaGuard;
import dev.lockstep.questions.internal.records.Lengths;
import dev.lockstep.questions.internal.records.VertexNames;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Consumer;

/** Writes a matrix of distances or parents row by row, as CSV or in NumPy's .npy format. */
abstract class MatrixFile implements Consumer<DistanceRow> {
    private static final int NPY_ALIGNMENT = 64;

    /** A long's digits and two separators. */
    private static final int LONGEST_NUMBER = 24;

    final Graph graph;
    final boolean parents;
    final ByteBuffer pending = ByteBuffer.allocate(1 << 16).order(ByteOrder.LITTLE_ENDIAN);
    private final OutputStream out;

    private MatrixFile(Graph graph, boolean parents, OutputStream out) {
        this.graph = graph;
        this.parents = parents;
        this.out = out;
    }

    static MatrixFile start(Path file, Graph graph, boolean parents, OutputStream out) {
        return hasSuffix(file, ".npy") ? new Npy(graph, parents, out) : new Csv(graph, parents, out);
    }

    static boolean hasSuffix(Path file, String suffix) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(suffix);
    }

    final void flush() {
        write(pending.array(), pending.position());
        pending.clear();
    }

    final void makeRoomForANumber() {
        if (pending.remaining() < LONGEST_NUMBER) {
            flush();
        }
    }

    final void add(byte[] bytes) {
        if (bytes.length <= pending.remaining()) {
            pending.put(bytes);
        } else {
            flush();
            write(bytes, bytes.length);
        }
    }

    private void write(byte[] bytes, int length) {
        try {
            out.write(bytes, 0, length);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Version 1.0 of the format, with -1 where there is no path. Decimals become the nearest doubles. */
    private static final class Npy extends MatrixFile {
        private final boolean wide;
        private final boolean decimal;

        Npy(Graph graph, boolean parents, OutputStream out) {
            super(graph, parents, out);
            wide = graph.isWeighted() && !parents;
            decimal = wide && graph.weightScale() > 0;
            int n = graph.vertexCount();
            String header = "{'descr': '<" + (decimal ? "f8" : wide ? "i8" : "i4")
                    + "', 'fortran_order': False, 'shape': (" + n + ", " + n + "), }";
            add("\u0093NUMPY\1\0".getBytes(StandardCharsets.ISO_8859_1));
            int unpadded = pending.position() + Short.BYTES + header.length() + 1;
            String padded = header + " ".repeat(Math.floorMod(-unpadded, NPY_ALIGNMENT)) + "\n";
            pending.putShort((short) padded.length());
            add(padded.getBytes(StandardCharsets.US_ASCII));
        }

        @Override
        public void accept(DistanceRow row) {
            for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
                makeRoomForANumber();
                if (decimal) {
                    long distance = row.distance(vertex);
                    pending.putDouble(
                            distance == DistanceRow.UNREACHABLE
                                    ? -1
                                    : graph.decimal(distance).doubleValue());
                } else if (wide) {
                    pending.putLong(row.distance(vertex));
                } else {
                    pending.putInt(parents ? row.parent(vertex) : (int) row.distance(vertex));
                }
            }
        }
    }

    /** Names head the columns and the rows. A cell is empty where there is no path. */
    private static final class Csv extends MatrixFile {
        private static final byte[] COMMA = {','};
        private static final byte[] NEW_LINE = {'\n'};

        private final byte[][] names;

        Csv(Graph graph, boolean parents, OutputStream out) {
            super(graph, parents, out);
            names = new byte[graph.vertexCount()][];
            add("source".getBytes(StandardCharsets.US_ASCII));
            for (int vertex = 0; vertex < names.length; vertex++) {
                names[vertex] = VertexNames.quoted(FormulaGuard.guard(graph.name(vertex)))
                        .getBytes(StandardCharsets.UTF_8);
                add(COMMA);
                add(names[vertex]);
            }
            add(NEW_LINE);
        }

        @Override
        public void accept(DistanceRow row) {
            add(names[row.source()]);
            for (int vertex = 0; vertex < names.length; vertex++) {
                makeRoomForANumber();
                pending.put((byte) ',');
                long distance = row.distance(vertex);
                if (distance == DistanceRow.UNREACHABLE) {
                    continue;
                }
                if (parents) {
                    add(names[row.parent(vertex)]);
                } else if (graph.weightScale() > 0) {
                    add(Lengths.spelled(graph, distance).getBytes(StandardCharsets.US_ASCII));
                } else {
                    addDigits(distance);
                }
            }
            add(NEW_LINE);
        }

        private void addDigits(long value) {
            if (value >= 10) {
                addDigits(value / 10);
            }
            pending.put((byte) ('0' + value % 10));
        }
    }
}
