package dev.lockstep.formats.internal.read;

import dev.lockstep.core.internal.graph.EdgeBuffer;
import dev.lockstep.formats.internal.io.Lines;

/**
 * The fast path of large edge lists: lines of two plain numbers, perhaps after a letter and before a value that nobody
 * wants. Any other line is left to the format's own parser, which is also the one that explains a fault.
 */
public final class NumberPairs {
    private static final int MOST_DIGITS = 9;
    private static final int LINES_A_CALL = 256;

    private final EdgeBuffer out;
    private final int separator;
    private final int otherSeparator;
    private final int first;
    private final int last;
    private final int[] ends = new int[2 * LINES_A_CALL];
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

    /** The quick compiler inlines next to nothing, so this calls nothing. Every line ends in a line break. */
    private int parseSome(byte[] bytes, int length) {
        int[] parsed = ends;
        int filled = 0;
        int at = position;
        while (filled < parsed.length && at < length) {
            if (letter != 0) {
                if (bytes[at] != letter || bytes[at + 1] != separator) {
                    break;
                }
                at += 2;
            }
            int start = at;
            int source = 0;
            int next = bytes[at];
            for (; (char) (next - '0') <= 9; next = bytes[++at]) {
                source = 10 * source + next - '0';
            }
            if (at == start || at - start > MOST_DIGITS || (bytes[start] == '0' && at - start > 1)) {
                break;
            }
            if (next != separator && next != otherSeparator) {
                break;
            }
            start = ++at;
            int target = 0;
            for (next = bytes[at]; (char) (next - '0') <= 9; next = bytes[++at]) {
                target = 10 * target + next - '0';
            }
            if (at == start || at - start > MOST_DIGITS || (bytes[start] == '0' && at - start > 1)) {
                break;
            }
            if (valued || next != '\n') {
                at = lineFeedAfterRest(bytes, at);
            }
            int greater = source > target ? source : target;
            if (at < 0 || source < first || target < first || greater > last) {
                break;
            }
            if (greater - first > largest) {
                largest = greater - first;
            }
            parsed[filled] = source - first;
            parsed[filled + 1] = target - first;
            filled += 2;
            position = ++at;
        }
        return filled / 2;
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
