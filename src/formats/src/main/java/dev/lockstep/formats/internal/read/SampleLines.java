package dev.lockstep.formats.internal.read;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.Objects;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/** The lines of some bytes. Most readers look at a few of the thousands, so each is decoded on first use. */
final class SampleLines extends AbstractList<String> implements RandomAccess {
    private final byte[] bytes;

    /** The start and the end of each line. */
    private int[] bounds = new int[256];

    private int count;
    private final @Nullable String[] decoded;

    /** Unless the bytes are {@code whole}, what follows the last line break is a line even if it is empty. */
    SampleLines(byte[] bytes, int length, boolean whole) {
        this.bytes = bytes;
        int start = 0;
        for (int end = endOfLine(start, length); end < length; end = endOfLine(start, length)) {
            addLine(start, end);
            start = bytes[end] == '\r' && end + 1 < length && bytes[end + 1] == '\n' ? end + 2 : end + 1;
        }
        if (start < length || !whole) {
            addLine(start, length);
        }
        this.decoded = new String[count];
    }

    @Override
    public String get(int line) {
        String text = decoded[Objects.checkIndex(line, count)];
        if (text == null) {
            text = Sample.latin(bytes, bounds[2 * line], bounds[2 * line + 1]);
            decoded[line] = text;
        }
        return text;
    }

    @Override
    public int size() {
        return count;
    }

    private int endOfLine(int start, int length) {
        int at = start;
        while (at < length && bytes[at] != '\n' && bytes[at] != '\r') {
            at++;
        }
        return at;
    }

    private void addLine(int start, int end) {
        if (2 * count == bounds.length) {
            bounds = Arrays.copyOf(bounds, 2 * bounds.length);
        }
        bounds[2 * count] = start;
        bounds[2 * count + 1] = end;
        count++;
    }
}
