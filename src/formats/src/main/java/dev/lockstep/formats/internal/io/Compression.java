package dev.lockstep.formats.internal.io;

import java.io.IOException;
import java.util.zip.GZIPInputStream;

/** Recognises compressed data by its first bytes. */
final class Compression {
    private static final int BUFFER_BYTES = 1 << 16;

    private Compression() {}

    /** Returns the decompressed data, or the stream itself if it is not compressed. */
    static Peekable unwrap(Peekable raw) throws IOException {
        return raw.startsWith(0x1F, 0x8B) ? new Peekable(new GZIPInputStream(raw, BUFFER_BYTES)) : raw;
    }
}
