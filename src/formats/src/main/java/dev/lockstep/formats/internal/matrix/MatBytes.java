package dev.lockstep.formats.internal.matrix;

import dev.lockstep.formats.internal.archive.Archive;
import dev.lockstep.formats.internal.io.Input;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.zip.InflaterInputStream;

/** Expands the variables of a MAT-file. The library would too, but with no limit, and without reaching the checksums. */
final class MatBytes {
    private static final int HEADER_BYTES = 128;
    private static final int SUBSYSTEM_AT = 116;
    private static final int VERSION_AT = 124;
    private static final int VERSION_5 = 0x100;
    private static final int TAG_BYTES = 8;
    private static final int COMPRESSED = 15;

    private final Input input;
    private byte[] bytes = new byte[1 << 12];
    private int length;

    private MatBytes(Input input) {
        this.input = input;
    }

    /** Returns the file as it would be without compression. */
    static ByteBuffer expanded(Input input) throws IOException {
        MatBytes stored = new MatBytes(input);
        stored.append(input.stream());
        ByteBuffer file = ByteBuffer.wrap(stored.bytes, 0, stored.length);
        if (new String(stored.bytes, 0, 10, StandardCharsets.ISO_8859_1).equals("MATLAB 7.3")) {
            throw input.fault(0, "is a MAT-file of version 7.3, which is HDF5; save it again with save(..., '-v7')");
        }
        file.order(stored.bytes[HEADER_BYTES - 1] == 'M' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
        if (stored.length < HEADER_BYTES || file.getShort(VERSION_AT) != VERSION_5) {
            throw input.fault(0, "is truncated, or not a MAT-file of version 5 to 7; save it with save(..., '-v7')");
        }
        MatBytes plain = new MatBytes(input);
        plain.append(new ByteArrayInputStream(stored.bytes, 0, HEADER_BYTES));
        Arrays.fill(plain.bytes, SUBSYSTEM_AT, VERSION_AT, (byte) 0);
        for (int at = HEADER_BYTES; at < stored.length; ) {
            int size = stored.length - at < TAG_BYTES ? -1 : file.getInt(at + 4);
            if (size < 0 || size > stored.length - at - TAG_BYTES) {
                throw input.fault(0, "the MAT-file is truncated");
            }
            int start = plain.length;
            try (InputStream variable = file.getInt(at) == COMPRESSED
                    ? new InflaterInputStream(new ByteArrayInputStream(stored.bytes, at + TAG_BYTES, size))
                    : new ByteArrayInputStream(stored.bytes, at, TAG_BYTES + size)) {
                plain.append(variable);
            }
            ByteBuffer tag = ByteBuffer.wrap(plain.bytes, 0, plain.length).order(file.order());
            int declared = tag.getInt(start + 4);
            // The library would take a negative size for a huge one, and say so on standard error.
            if (tag.getInt(start) == COMPRESSED || declared < 0 || declared > plain.length - start - TAG_BYTES) {
                throw input.fault(0, "the MAT-file is damaged");
            }
            plain.length = start + TAG_BYTES + declared;
            at += TAG_BYTES + size;
        }
        return ByteBuffer.wrap(plain.bytes, 0, plain.length);
    }

    private void append(InputStream more) throws IOException {
        for (int count = 0; count >= 0; count = more.read(bytes, length, bytes.length - length)) {
            length += count;
            if (length > Archive.MOST_HELD) {
                throw input.limit(0, "the MAT-file expands beyond the limit of 1 GiB; save the matrix alone, sparse");
            }
            if (length == bytes.length) {
                bytes = Arrays.copyOf(bytes, length < Archive.MOST_HELD / 2 ? 2 * length : Archive.MOST_HELD + 1);
            }
        }
    }
}
