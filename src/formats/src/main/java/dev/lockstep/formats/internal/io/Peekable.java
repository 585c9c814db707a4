package dev.lockstep.formats.internal.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** A stream whose first bytes can be looked at before they are read. */
final class Peekable extends PushbackInputStream {
    private static final int START_BYTES = 512;
    private static final int TAR_MAGIC_AT = 257;

    private final byte[] start;

    Peekable(InputStream stream) throws IOException {
        super(stream, START_BYTES);
        // Not readNBytes(int), which FileInputStream answers by seeking, and a pipe cannot seek.
        byte[] first = new byte[START_BYTES];
        this.start = Arrays.copyOf(first, stream.readNBytes(first, 0, START_BYTES));
        unread(start);
    }

    byte[] start() {
        return start;
    }

    boolean startsWith(int... bytes) {
        for (int i = 0; i < bytes.length; i++) {
            if (i >= start.length || (start[i] & 0xFF) != bytes[i]) {
                return false;
            }
        }
        return true;
    }

    boolean isZip() {
        return startsWith('P', 'K', 3, 4) || startsWith('P', 'K', 5, 6);
    }

    /** The name of a tar's first file is padded with zeros, which no text has. */
    boolean isTar() {
        return start.length == START_BYTES
                && new String(start, TAR_MAGIC_AT, 5, StandardCharsets.ISO_8859_1).equals("ustar")
                && start[TAR_MAGIC_AT - 1] == 0;
    }

    /** Returns whether the bytes are no text, and must not be recoded. */
    boolean isBinary() {
        return startsWith(0x89, 'L', 'S', 'G')
                || startsWith(0x93, 'N', 'U', 'M')
                || startsWith('M', 'A', 'T', 'L', 'A', 'B', ' ', '5')
                || isZip()
                || isTar();
    }

    /** Does not ask the source, because a file's stream answers by seeking, which fails on a pipe. */
    @Override
    public int available() {
        return 0;
    }
}
