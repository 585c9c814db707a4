package dev.lockstep.formats.internal.read;

import dev.lockstep.core.internal.graph.EdgeBuffer;
import dev.lockstep.formats.internal.io.Lines;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * The fast path of large edge lists: lines of two plain numbers, perhaps after a letter and before a value that nobody
 * wants, parsed eight digits at a time. Any other line is left to the format's own parser, which
 * is also the one that explains a fault.
 */
public final class NumberPairs {
    private static final long ZEROS = 0x3030303030303030L;
    private static final int LINES_A_CALL = 256;

    private final EdgeBuffer out;
    private final int separator;
    private final int otherSeparator;
    private final int first;
    private final int last;
    private final int[] ends = new int[2 * LINES_A_CALL];
    private ByteBuffer view = ByteBuffer.allocate(0);
    private int letter;
    private boolean valued;
    private int largest;
    private int position;

    /** The numbers run from {@code first}, which becomes vertex 0, to {@code last}. A tab may stand for a space. */
    public NumberPairs(EdgeBuffer out, char separator, int first, int last) {
        this.out = out;
        this.separator = separator;
        this.otherSeparator = separator == ' ' ? '\t' : separator;
        this.first = first;
        this.last = last;
    }

    /** Sets the letter that opens each line, or 0 for none, and whether a third number ends it. */
    public void expect(int openingLetter, boolean withValue) {
        letter = openingLetter;
        valued = withValue;
    }

    /** Takes the cursor's next lines up to the first of another kind or the block's end, and returns how many. */
    public int take(Lines lines) {
        if (view.array() != lines.bytes()) {
            view = ByteBuffer.wrap(lines.bytes()).order(ByteOrder.LITTLE_ENDIAN);
        }
        position = lines.following();
        int taken = 0;
        int count;
        // Short calls get the loop compiled as a whole method, and soon.
        do {
            count = parseSome(lines.bytes(), lines.blockEnd());
            out.addAll(ends, 2 * count);
            taken += count;
        } while (count == LINES_A_CALL);
        lines.skipTo(position, taken);
        return taken;
    }

    /** Returns the largest vertex so far. */
    public int largest() {
        return largest;
    }

    private int parseSome(byte[] bytes, int length) {
        ByteBuffer words = view;
        int[] parsed = ends;
        int filled = 0;
        int at = position;
        int lineStart = at;
        int most = largest + first;
        while (filled < parsed.length && at < length) {
            if (letter != 0) {
                if (bytes[at] != letter || bytes[at + 1] != separator) {
                    break;
                }
                at += 2;
            }
            long one = number(bytes, words, at);
            at += (int) one & 0xF;
            if (one == 0 || (bytes[at] != separator && bytes[at] != otherSeparator)) {
                break;
            }
            long other = number(bytes, words, at + 1);
            at += 1 + ((int) other & 0xF);
            if (other == 0) {
                break;
            }
            if (valued || bytes[at] != '\n') {
                at = lineFeedAfterRest(bytes, at);
            }
            int source = (int) (one >>> 4);
            int target = (int) (other >>> 4);
            int greater = source > target ? source : target;
            if (at < 0 || source < first || target < first || greater > last) {
                break;
            }
            most = greater > most ? greater : most;
            parsed[filled] = source - first;
            parsed[filled + 1] = target - first;
            filled += 2;
            lineStart = ++at;
        }
        position = lineStart;
        largest = most - first;
        return filled / 2;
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

    /** Passes any value, a space and a CR, and returns the place of the LF, or -1 if the line holds something else. */
    private int lineFeedAfterRest(byte[] bytes, int from) {
        int at = from;
        if (valued) {
            if ((bytes[at] != separator && bytes[at] != otherSeparator) || (char) (bytes[at + 1] - '0') > 9) {
                return -1;
            }
            do {
                at++;
            } while ((char) (bytes[at] - '0') <= 9 || bytes[at] == '.');
        }
        at += bytes[at] == ' ' ? 1 : 0;
        at += bytes[at] == '\r' ? 1 : 0;
        return bytes[at] == '\n' ? at : -1;
    }
}
