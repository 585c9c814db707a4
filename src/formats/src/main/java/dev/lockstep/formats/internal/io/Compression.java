package dev.lockstep.formats.internal.io;

import com.github.luben.zstd.ZstdInputStreamNoFinalizer;
import com.github.luben.zstd.ZstdOutputStreamNoFinalizer;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZInputStream;
import org.tukaani.xz.XZOutputStream;

/** gzip, bzip2, xz and zstd: recognised by their first bytes when read, and by the file's extension when written. */
public final class Compression {
    private static final int BUFFER_BYTES = 1 << 16;
    private static final int MOST_LAYERS = 4;

    private Compression() {}

    /** Returns a stream that compresses as the name asks, or the stream itself. Closing it closes the other. */
    public static OutputStream forName(String name, OutputStream out) throws IOException {
        String extension = FileNames.extension(name);
        if (extension.equals(FileNames.BLOCKED_GZIP)) {
            throw new IOException("blocked gzip (.bgz) is read but not written; end the name in .gz");
        }
        if (extension.equals("gz")) {
            return new GZIPOutputStream(out, BUFFER_BYTES);
        }
        return FileNames.COMPRESSED.contains(extension) ? Libraries.compress(extension, out) : out;
    }

    /** Returns the decompressed data, or the stream itself if it is not compressed. */
    static Peekable unwrap(Peekable raw) throws IOException {
        Peekable data = raw;
        for (int layers = 0; layers <= MOST_LAYERS; layers++) {
            String kind = kind(data);
            if (kind.isEmpty()) {
                return data;
            }
            data = new Peekable(Libraries.expand(kind, data));
        }
        throw new IOException("it is compressed more than " + MOST_LAYERS + " times over");
    }

    private static String kind(Peekable data) throws IOException {
        byte[] start = data.start();
        if (data.startsWith(0x1F, 0x8B)) {
            return "gz";
        }
        if (data.startsWith('B', 'Z', 'h')
                && start.length > 5
                && (start[4] == 0x17 || (start[4] == '1' && start[5] == 'A'))) {
            return "bz2";
        }
        if (data.startsWith(0xFD, '7', 'z', 'X', 'Z', 0)) {
            return "xz";
        }
        // Parallel zstd opens with a frame that is to be skipped.
        return data.startsWith(0x28, 0xB5, 0x2F, 0xFD) || data.startsWith(0x50, 0x2A, 0x4D, 0x18) ? "zst" : "";
    }

    /** A class of its own, so that the libraries are loaded only when they are needed. */
    private static final class Libraries {
        private static final int XZ_MEMORY_KILOBYTES = 1 << 20;
        private static final int ZSTD_WINDOW_BITS = 30;

        static InputStream expand(String kind, InputStream data) throws IOException {
            InputStream buffered = new BufferedInputStream(data, BUFFER_BYTES);
            try {
                return switch (kind) {
                    // The JDK's gzip takes a damaged or late next member for the end of the file.
                    case "gz" ->
                        GzipCompressorInputStream.builder()
                                .setInputStream(buffered)
                                .setDecompressConcatenated(true)
                                .get();
                    case "bz2" -> new BZip2CompressorInputStream(buffered, true);
                    case "xz" -> new XZInputStream(buffered, XZ_MEMORY_KILOBYTES);
                    default -> new ZstdInputStreamNoFinalizer(buffered).setLongMax(ZSTD_WINDOW_BITS);
                };
            } catch (LinkageError e) {
                throw new IOException("the " + kind + " library does not load here; decompress the file first", e);
            }
        }

        static OutputStream compress(String kind, OutputStream out) throws IOException {
            try {
                return switch (kind) {
                    case "bz2" -> new BZip2CompressorOutputStream(out);
                    case "xz" -> new XZOutputStream(out, new LZMA2Options(1));
                    default -> new ZstdOutputStreamNoFinalizer(out).setChecksum(true);
                };
            } catch (LinkageError e) {
                throw new IOException("the " + kind + " library does not load here", e);
            }
        }
    }
}
