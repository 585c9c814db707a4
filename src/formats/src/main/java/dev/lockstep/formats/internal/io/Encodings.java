package dev.lockstep.formats.internal.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.apache.commons.io.input.ReaderInputStream;
import org.jspecify.annotations.Nullable;

/** Recognises byte-order marks and unmarked UTF-16, and recodes to UTF-8, which is all that the parsers know. */
public final class Encodings {
    /** A stream, and whether it is sure to be UTF-8. */
    record Decoded(InputStream stream, boolean known) {}

    private static final int GLANCED_BYTES = 128;

    private Encodings() {}

    static Decoded toUtf8(Peekable stream, @Nullable Charset given) throws IOException {
        if (stream.isBinary()) {
            return new Decoded(stream, false);
        }
        Charset charset = consumeMark(stream);
        if (charset == null) {
            charset = given != null
                    ? given
                    : unmarkedUtf16(Arrays.copyOf(stream.start(), Math.min(stream.start().length, GLANCED_BYTES)));
        }
        if (charset == null || charset.equals(StandardCharsets.UTF_8)) {
            return new Decoded(stream, charset != null);
        }
        return new Decoded(Recoder.toUtf8(stream, charset), true);
    }

    /** Returns the text, or null if the bytes are not in this encoding. */
    public static @Nullable String decode(ByteBuffer bytes, Charset charset) {
        try {
            return charset.newDecoder().decode(bytes).toString();
        } catch (CharacterCodingException otherEncoding) {
            return null;
        }
    }

    private static @Nullable Charset consumeMark(Peekable stream) throws IOException {
        if (consume(stream, 0xEF, 0xBB, 0xBF)) {
            return StandardCharsets.UTF_8;
        }
        if (consume(stream, 0xFF, 0xFE, 0, 0)) {
            return Charset.forName("UTF-32LE");
        }
        if (consume(stream, 0, 0, 0xFE, 0xFF)) {
            return Charset.forName("UTF-32BE");
        }
        if (consume(stream, 0xFF, 0xFE)) {
            return StandardCharsets.UTF_16LE;
        }
        return consume(stream, 0xFE, 0xFF) ? StandardCharsets.UTF_16BE : null;
    }

    private static boolean consume(Peekable stream, int... mark) throws IOException {
        return stream.startsWith(mark) && stream.readNBytes(mark.length).length == mark.length;
    }

    /** Digits, separators and line ends have a zero byte in UTF-16, always on the same side. */
    private static @Nullable Charset unmarkedUtf16(byte[] start) {
        int[] zeros = new int[2];
        for (int i = 0; i < start.length; i++) {
            zeros[i % 2] += start[i] == 0 ? 1 : 0;
        }
        if (Math.min(zeros[0], zeros[1]) > 0 || Math.max(zeros[0], zeros[1]) <= start.length / 4) {
            return null;
        }
        return zeros[0] > 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    }

    /** A class of its own, so that the library is loaded only when it is needed. */
    private static final class Recoder {
        static InputStream toUtf8(InputStream stream, Charset charset) throws IOException {
            return ReaderInputStream.builder()
                    .setReader(new InputStreamReader(stream, charset.newDecoder()))
                    .setCharset(StandardCharsets.UTF_8)
                    .get();
        }
    }
}
