package dev.lockstep.formats.internal.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.util.Arrays;

/** A stream whose first bytes can be looked at before they are read. */
final class Peekable extends PushbackInputStream {
    private static final int START_BYTES = 128;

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

    /** Does not ask the source, because a file's stream answers by seeking, which fails on a pipe. */
    @Override
    public int available() {
        return 0;
    }
}
