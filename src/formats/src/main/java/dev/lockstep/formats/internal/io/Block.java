package dev.lockstep.formats.internal.io;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/**
 * Whole lines of an input, as bytes. Each ends in LF, CR LF or CR, the input's last line too. {@link #PADDING} more
 * bytes may be read after them, so that a parser can look ahead. A block is filled again and again.
 */
public final class Block {
    public static final int PADDING = 32;

    private static final byte DOS_END_OF_FILE = 0x1A;
    private static final long ONES = 0x0101010101010101L;
    private static final long FEEDS = ONES * '\n';
    private static final long RETURNS = ONES * '\r';
    private static final long QUOTES = ONES * '"';
    private static final long EVEN_BYTES = 0x00FF00FF00FF00FFL;
    private static final int RUN_BYTES = 64 * Long.BYTES;
    private static final long LOW_BITS = 0x7F7F7F7F7F7F7F7FL;

    byte[] bytes = new byte[PADDING];
    int length;
    long firstLine;

    /** Whether the lines last counted hold a quotation mark. */
    boolean hasQuotes;

    /** Whether the block ends with the input's last line, and that had no line break. */
    boolean unterminated;

    public byte[] bytes() {
        return bytes;
    }

    public int length() {
        return length;
    }

    /** Returns the number of the block's first line, counted from 1. */
    public long firstLine() {
        return firstLine;
    }

    /** Returns a little-endian view of the bytes. */
    private ByteBuffer words() {
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    void reserve(int capacity) {
        if (bytes.length < capacity + PADDING) {
            bytes = Arrays.copyOf(bytes, capacity + PADDING);
        }
    }

    /** Ends the block after the last whole line among so many bytes. The input's last line is made whole. */
    void cut(int filled, boolean last) {
        if (last) {
            length = filled > 0 && bytes[filled - 1] == DOS_END_OF_FILE ? filled - 1 : filled;
            unterminated = length > 0 && !isLineEnd(length - 1);
            if (unterminated) {
                bytes[length++] = '\n';
            }
            bytes[length] = 0;
            return;
        }
        // A CR in the last place does not count, since its LF may be still to come.
        length = bytes[filled - 1] == '\r' ? filled - 1 : filled;
        while (length > 0 && !isLineEnd(length - 1)) {
            length--;
        }
    }

    int countLines() {
        ByteBuffer words = words();
        int lines = 0;
        int at = 0;
        hasQuotes = false;
        for (; at + RUN_BYTES < length; at += RUN_BYTES) {
            lines += countRun(words, at);
        }
        for (; at < length; at++) {
            hasQuotes |= bytes[at] == '"';
            if (bytes[at] == '\n' || (bytes[at] == '\r' && (at + 1 == length || bytes[at + 1] != '\n'))) {
                lines++;
            }
        }
        return lines;
    }

    /** Each byte of a word counts its own line breaks, since the quick compiler has no population count. */
    private int countRun(ByteBuffer words, int from) {
        long breaks = 0;
        long quotes = 0;
        for (int at = from; at < from + RUN_BYTES; at += Long.BYTES) {
            long word = words.getLong(at);
            long returns = matches(word, RETURNS);
            breaks += matches(word, FEEDS) >>> 7;
            quotes |= matches(word, QUOTES);
            if (returns != 0) {
                breaks += (returns & ~matches(words.getLong(at + 1), FEEDS)) >>> 7;
            }
        }
        hasQuotes |= quotes != 0;
        long pairs = (breaks & EVEN_BYTES) + (breaks >>> 8 & EVEN_BYTES);
        return (int) (pairs * 0x0001000100010001L >>> 48);
    }

    private boolean isLineEnd(int at) {
        return bytes[at] == '\n' || bytes[at] == '\r';
    }

    /** Sets the top bit of exactly those bytes that equal those of {@code characters}. */
    private static long matches(long word, long characters) {
        long differences = word ^ characters;
        return ~(((differences & LOW_BITS) + LOW_BITS) | differences | LOW_BITS);
    }
}
