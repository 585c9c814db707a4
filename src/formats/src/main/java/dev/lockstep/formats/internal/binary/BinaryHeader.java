package dev.lockstep.formats.internal.binary;

import dev.lockstep.core.internal.graph.ListedWeight;
import dev.lockstep.formats.internal.io.Input;
import dev.lockstep.formats.internal.read.Edges;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.zip.CRC32C;

/** The first 48 bytes of a binary graph. docs/formats.md lays out the whole file. */
public record BinaryHeader(
        boolean directed, Weighing weighing, int vertices, int arcs, Naming naming, int firstName, long nameBytes) {
    static final int BYTES = 48;

    private static final int LATEST = 2;
    private static final byte[] MAGIC = {(byte) 0x89, 'L', 'S', 'G', '\r', '\n', 0x1A, '\n'};
    private static final int DIRECTED = 1;
    private static final int WEIGHTED = 2;

    /** How the names are stored. The order is part of the format. */
    enum Naming {
        COUNTED,
        NUMBERS,
        TEXT
    }

    /** What the weights are like. Only decimals and zeros need version 2, so other graphs open in every release. */
    record Weighing(boolean weighted, int scale, boolean needsVersionTwo) {}

    boolean weighted() {
        return weighing.weighted();
    }

    /** Returns whether the bytes start as a binary graph does, even one whose line ends were translated. */
    public static boolean isStartOf(byte[] head) {
        return head.length >= 4 && Arrays.equals(head, 0, 4, MAGIC, 0, 4);
    }

    static BinaryHeader parse(Input input) {
        byte[] head = input.head();
        if (head.length < MAGIC.length || !Arrays.equals(head, 0, MAGIC.length, MAGIC, 0, MAGIC.length)) {
            throw input.fault(0, "is not a binary graph, or was damaged by being copied as text");
        }
        if (head.length < BYTES) {
            throw input.fault(0, "the binary graph is truncated in its header");
        }
        ByteBuffer bytes = ByteBuffer.wrap(head).order(ByteOrder.LITTLE_ENDIAN);
        int version = bytes.getInt(8);
        if (version < 1 || version > LATEST) {
            throw input.fault(
                    0, "the binary graph has format version " + version + "; this release reads 1 to " + LATEST);
        }
        int flags = bytes.getInt(12);
        int naming = bytes.getInt(24);
        long nameBytes = bytes.getLong(32);
        boolean known = flags >= 0 && flags <= (DIRECTED | WEIGHTED) && naming >= 0 && naming < Naming.values().length;
        int scale = version == 1 ? 0 : bytes.getInt(40);
        known &= scale >= 0 && scale <= ListedWeight.MOST_PLACES;
        if (bytes.getInt(44) != checksum(head) || !known || nameBytes < 0 || bytes.getInt(20) < 0) {
            throw input.fault(0, "the binary graph's header is damaged: it fails its checksum");
        }
        boolean directed = (flags & DIRECTED) != 0;
        int vertices = Edges.declaredVertices(input, 0, Integer.toUnsignedLong(bytes.getInt(16)));
        Edges.declaredEdges(input, 0, bytes.getInt(20) / (directed ? 1 : 2));
        return new BinaryHeader(
                directed,
                new Weighing((flags & WEIGHTED) != 0, scale, version > 1),
                vertices,
                bytes.getInt(20),
                Naming.values()[naming],
                bytes.getInt(28),
                nameBytes);
    }

    byte[] toBytes() {
        ByteBuffer bytes = ByteBuffer.allocate(BYTES).order(ByteOrder.LITTLE_ENDIAN);
        bytes.put(MAGIC)
                .putInt(weighing.needsVersionTwo() ? 2 : 1)
                .putInt((directed ? DIRECTED : 0) | (weighted() ? WEIGHTED : 0));
        bytes.putInt(vertices)
                .putInt(arcs)
                .putInt(naming.ordinal())
                .putInt(firstName)
                .putLong(nameBytes)
                .putInt(weighing.scale());
        return bytes.putInt(checksum(bytes.array())).array();
    }

    long fileBytes() {
        long rows = (long) Integer.BYTES * (vertices + 1L + arcs) + (weighted() ? (long) Long.BYTES * arcs : 0);
        return BYTES + rows + nameBytes + Integer.BYTES;
    }

    private static int checksum(byte[] header) {
        CRC32C checksum = new CRC32C();
        checksum.update(header, 0, BYTES - Integer.BYTES);
        return (int) checksum.getValue();
    }
}
