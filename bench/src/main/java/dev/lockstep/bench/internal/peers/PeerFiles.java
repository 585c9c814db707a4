package dev.lockstep.bench.internal.peers;

import dev.lockstep.core.internal.graph.Csr;
import java.io.BufferedWriter;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Writes graphs in the formats of other programs. */
public final class PeerFiles {
    private PeerFiles() {}

    /** ECL's binary format: the numbers of vertices and arcs, then the offsets and the targets. */
    public static Path ecl(Csr graph, Path file) throws IOException {
        return ints(file, new int[] {graph.rows(), graph.arcs()}, graph.offsets(), targets(graph));
    }

    /** NearLinear's binary format: a folder with a file of degrees and a file of targets. */
    static void nearLinear(Csr graph, Path folder) throws IOException {
        Files.createDirectories(folder);
        ints(
                folder.resolve("b_degree.bin"),
                new int[] {Integer.BYTES, graph.rows(), graph.arcs()},
                IntStream.range(0, graph.rows()).map(graph::degree).toArray());
        ints(folder.resolve("b_adj.bin"), targets(graph));
    }

    /** GBBS's binary format: the numbers of vertices, arcs and bytes, then 64-bit offsets and the targets. */
    static void gbbs(Csr graph, Path file) throws IOException {
        long bytes = Long.BYTES * (3L + graph.offsets().length) + (long) Integer.BYTES * graph.arcs();
        ByteBuffer buffer = ByteBuffer.allocate(Math.toIntExact(bytes)).order(ByteOrder.nativeOrder());
        buffer.putLong(graph.rows()).putLong(graph.arcs()).putLong(bytes);
        for (int offset : graph.offsets()) {
            buffer.putLong(offset);
        }
        buffer.asIntBuffer().put(graph.targets(), 0, graph.arcs());
        Files.write(file, buffer.array());
    }

    /** Ligra's text, which GBBS reads: a header, the offsets and the targets, one number a line. */
    static void adjacencyText(Csr graph, Path file) throws IOException {
        ligra("AdjacencyGraph", 1, graph, file);
    }

    /** Ligra's text for the bipartite double cover of a graph, whose two sides both have the graph's rows. */
    static void doubleCoverText(Csr graph, Path file) throws IOException {
        ligra("AdjacencyHypergraph", 2, graph, file);
    }

    private static void ligra(String header, int sides, Csr graph, Path file) throws IOException {
        try (BufferedWriter out = Files.newBufferedWriter(file)) {
            out.write(header + "\n" + (graph.rows() + "\n" + graph.arcs() + "\n").repeat(sides));
            for (int side = 0; side < sides; side++) {
                for (int row = 0; row < graph.rows(); row++) {
                    out.write(graph.offsets()[row] + "\n");
                }
                for (int arc = 0; arc < graph.arcs(); arc++) {
                    out.write(graph.targets()[arc] + "\n");
                }
            }
        }
    }

    private static int[] targets(Csr graph) {
        return Arrays.copyOf(graph.targets(), graph.arcs());
    }

    private static Path ints(Path file, int[]... parts) throws IOException {
        int count = Arrays.stream(parts).mapToInt(part -> part.length).sum();
        ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES * count).order(ByteOrder.nativeOrder());
        Arrays.stream(parts).forEach(bytes.asIntBuffer()::put);
        return Files.write(file, bytes.array());
    }
}
