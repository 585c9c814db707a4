package dev.lockstep.formats.internal.binary;

import dev.lockstep.core.internal.graph.CountedNames;
import dev.lockstep.core.internal.graph.Csr;
import dev.lockstep.core.internal.graph.CsrGraph;
import dev.lockstep.core.internal.graph.NumberNames;
import dev.lockstep.core.internal.graph.Weights;
import dev.lockstep.formats.internal.binary.BinaryHeader.Naming;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32C;
import java.util.zip.CheckedOutputStream;

/** Writes a binary graph: the header, the arrays as they are in memory, the names, and a checksum of it all. */
public final class BinaryWriter {
    private final CheckedOutputStream out;
    private final ByteBuffer buffer = ByteBuffer.allocate(1 << 16).order(ByteOrder.LITTLE_ENDIAN);

    private BinaryWriter(OutputStream out) {
        this.out = new CheckedOutputStream(out, new CRC32C());
    }

    public static void write(CsrGraph graph, OutputStream out) throws IOException {
        new BinaryWriter(out).write(graph);
    }

    private void write(CsrGraph graph) throws IOException {
        Csr csr = graph.out();
        BinaryHeader header = header(graph);
        out.write(header.toBytes());
        ints(csr.offsets(), csr.rows() + 1);
        ints(csr.targets(), csr.arcs());
        long[] weights = csr.weights();
        if (weights != null) {
            longs(weights, csr.arcs());
        }
        if (graph.names() instanceof NumberNames numbers) {
            longs(numbers.ids(), csr.rows());
        }
        for (int vertex = 0; header.naming() == Naming.TEXT && vertex < csr.rows(); vertex++) {
            byte[] name = graph.name(vertex).getBytes(StandardCharsets.UTF_8);
            integer(name.length);
            out.write(name);
        }
        integer((int) out.getChecksum().getValue());
    }

    private static BinaryHeader header(CsrGraph graph) {
        int vertices = graph.vertexCount();
        Naming naming = Naming.TEXT;
        int first = 0;
        long bytes = 0;
        if (graph.names() instanceof CountedNames counted) {
            naming = Naming.COUNTED;
            first = counted.first();
        } else if (graph.names() instanceof NumberNames) {
            naming = Naming.NUMBERS;
            bytes = (long) Long.BYTES * vertices;
        } else {
            for (int vertex = 0; vertex < vertices; vertex++) {
                bytes += Integer.BYTES + graph.name(vertex).getBytes(StandardCharsets.UTF_8).length;
            }
        }
        BinaryHeader.Weighing weighing = new BinaryHeader.Weighing(
                graph.isWeighted(), graph.weightScale(), graph.weightScale() > 0 || Weights.hasZero(graph.out()));
        return new BinaryHeader(
                graph.isDirected(), weighing, vertices, graph.out().arcs(), naming, first, bytes);
    }

    private void integer(int value) throws IOException {
        out.write(buffer.putInt(0, value).array(), 0, Integer.BYTES);
    }

    private void ints(int[] values, int count) throws IOException {
        for (int done = 0; done < count; ) {
            int piece = Math.min(count - done, buffer.capacity() / Integer.BYTES);
            buffer.asIntBuffer().put(values, done, piece);
            out.write(buffer.array(), 0, piece * Integer.BYTES);
            done += piece;
        }
    }

    private void longs(long[] values, int count) throws IOException {
        for (int done = 0; done < count; ) {
            int piece = Math.min(count - done, buffer.capacity() / Long.BYTES);
            buffer.asLongBuffer().put(values, done, piece);
            out.write(buffer.array(), 0, piece * Long.BYTES);
            done += piece;
        }
    }
}
