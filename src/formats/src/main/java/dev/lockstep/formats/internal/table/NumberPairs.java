package dev.lockstep.formats.internal.table;

import dev.lockstep.core.internal.graph.EdgeBuffer;
import dev.lockstep.formats.internal.io.Block;
import java.nio.ByteBuffer;

/** The fast path of large edge lists: lines of two plain numbers and one separator, parsed eight digits at a time. */
final class NumberPairs {
    private static final long ZEROS = 0x3030303030303030L;
    private static final int LINES_A_CALL = 1024;

    private final EdgeBuffer out;
    private final int separator;
    private final int otherSeparator;
    private int largest;
    private int lines;

    NumberPairs(EdgeBuffer out, char separator) {
        this.out = out;
        this.separator = separator;
        this.otherSeparator = separator == Fields.BLANKS ? '\t' : separator;
    }

    /** Parses lines from a place in the block up to the first of another kind, and returns where that starts. */
    int parse(Block block, ByteBuffer words, int from) {
        int at = from;
        lines = 0;
        // Short calls get the loop compiled as a whole method, and soon.
        for (int before = -LINES_A_CALL; lines == before + LINES_A_CALL; ) {
            before = lines;
            at = parseSome(block.bytes(), words, at, block.length());
        }
        return at;
    }

    /** Returns how many lines the last call parsed. */
    int lines() {
        return lines;
    }

    int largest() {
        return largest;
    }

    private int parseSome(byte[] bytes, ByteBuffer words, int from, int length) {
        int at = from;
        int most = largest;
        int count = 0;
        for (; count < LINES_A_CALL && at < length; count++) {
            long source = number(bytes, words, at);
            int gap = at + (int) (source & 0xF);
            if (source == 0 || (bytes[gap] != separator && bytes[gap] != otherSeparator)) {
                break;
            }
            long target = number(bytes, words, gap + 1);
            int end = gap + 1 + (int) (target & 0xF);
            if (bytes[end] != '\n') {
                end += bytes[end] == ' ' ? 1 : 0;
                end += bytes[end] == '\r' ? 1 : 0;
            }
            if (target == 0 || bytes[end] != '\n') {
                break;
            }
            out.add((int) (source >>> 4), (int) (target >>> 4));
            most = Math.max(most, Math.max((int) (source >>> 4), (int) (target >>> 4)));
            at = end + 1;
        }
        largest = most;
        lines += count;
        return at;
    }

    /** Returns the value of up to nine digits times 16, plus their count; or 0 for none, or for a needless zero. */
    private static long number(byte[] bytes, ByteBuffer words, int at) {
        long digits = words.getLong(at) ^ ZEROS;
        long others = ((digits + 0x7676767676767676L) | digits) & 0x8080808080808080L;
        int count = Long.numberOfTrailingZeros(others) >>> 3;
        if (count == 0 || ((digits & 0xFF) == 0 && count > 1)) {
            return 0;
        }
        long value = digits << (Long.SIZE - Byte.SIZE * count);
        value = (value * 10 + (value >>> 8)) & 0x00FF00FF00FF00FFL;
        value = (value * 100 + (value >>> 16)) & 0x0000FFFF0000FFFFL;
        value = (value * 10_000 + (value >>> 32)) & 0xFFFFFFFFL;
        if (count == Long.BYTES && bytes[at + count] >= '0' && bytes[at + count] <= '9') {
            value = 10 * value + bytes[at + count++] - '0';
        }
        return value << 4 | count;
    }
}
