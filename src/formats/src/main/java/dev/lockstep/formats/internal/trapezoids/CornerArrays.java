package dev.lockstep.formats.internal.trapezoids;

import dev.lockstep.core.TrapezoidDiagram;
import dev.lockstep.core.internal.trapezoids.Channels;
import dev.lockstep.formats.internal.io.Input;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.BitSet;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Reads the paper's input: T_T and T_B list the corners of the top and bottom lines, and P_T and P_B their positions. A
 * corner's letter says which line it is on, so the labels are optional, and an array may go on in later rows. Without
 * positions, corners stand at 1, 2 and so on.
 */
final class CornerArrays {
    private static final Pattern CORNER = Pattern.compile("([a-d])_?\\{?([1-9]\\d{0,8})}?");
    private static final Pattern LABEL = Pattern.compile("[TP]_?[TB][:=]?");

    private final Cells cells;
    private final Line top = new Line("top", 'a');
    private final Line bottom = new Line("bottom", 'c');
    private Line latest = top;

    CornerArrays(Cells cells) {
        this.cells = cells;
    }

    /** Returns whether a row holds nothing but corners, after a label or starting with a top left one. */
    static boolean startAt(Cells cells) {
        int first = isLabel(cells.text(0)) ? 1 : 0;
        return cells.count() > first
                && (first == 1 || cells.text(0).startsWith("a"))
                && IntStream.range(first, cells.count())
                        .allMatch(cell -> CORNER.matcher(cells.text(cell)).matches());
    }

    TrapezoidDiagram read() {
        do {
            String label = cells.text(0).toUpperCase(Locale.ROOT);
            if (isLabel(label)) {
                latest = label.indexOf('B') > 0 ? bottom : top;
            }
            for (int cell = isLabel(label) ? 1 : 0; cell < cells.count(); cell++) {
                take(cells.text(cell));
            }
        } while (cells.next());
        int size = Math.max(top.highest, bottom.highest);
        return Channels.of(top.channel(size), bottom.channel(size), null);
    }

    private static boolean isLabel(String text) {
        return LABEL.matcher(text.toUpperCase(Locale.ROOT)).matches();
    }

    private void take(String text) {
        Matcher corner = CORNER.matcher(text);
        if (corner.matches()) {
            latest = text.charAt(0) < 'c' ? top : bottom;
            latest.addCorner(text.charAt(0), Integer.parseInt(corner.group(2)));
            return;
        }
        try {
            latest.addPosition(Long.parseLong(text));
        } catch (NumberFormatException neither) {
            throw cells.fault("expected a corner such as a2, or its position, found " + Input.quote(text));
        }
    }

    private final class Line {
        private final String name;
        private final char leftLetter;
        private final BitSet[] seen = {new BitSet(), new BitSet()};

        /** A trapezoid's number for its left corner, and the negative for its right. */
        private final IntArrayList corners = new IntArrayList();

        private final LongArrayList positions = new LongArrayList();
        private int highest;

        Line(String name, char leftLetter) {
            this.name = name;
            this.leftLetter = leftLetter;
        }

        void addCorner(char letter, int number) {
            int side = letter - leftLetter;
            if (seen[side].get(number)) {
                throw cells.fault("corner " + letter + number + " occurs twice");
            }
            if (side == 1 && !seen[0].get(number)) {
                throw cells.fault("the " + name + " side of trapezoid " + number + " is reversed or incomplete: no "
                        + leftLetter + number + " comes before " + letter + number);
            }
            seen[side].set(number);
            corners.add(side == 0 ? number : -number);
            highest = Math.max(highest, number);
        }

        void addPosition(long position) {
            if (!positions.isEmpty() && position < positions.topLong()) {
                throw cells.fault("position " + position + " comes after " + positions.topLong());
            }
            positions.add(position);
        }

        long[] channel(int size) {
            for (int side = 0; side < 2; side++) {
                int missing = seen[side].nextClearBit(1);
                if (missing <= size) {
                    throw cells.fault("corner " + (char) (leftLetter + side) + missing + " is missing");
                }
            }
            if (!positions.isEmpty() && positions.size() != corners.size()) {
                throw cells.fault("the " + name + " line has " + corners.size() + " corners, but " + positions.size()
                        + " positions");
            }
            long[] channel = new long[2 * size];
            for (int i = 0; i < channel.length; i++) {
                int corner = corners.getInt(i);
                channel[corner > 0 ? corner - 1 : size - corner - 1] =
                        positions.isEmpty() ? i + 1 : positions.getLong(i);
            }
            return channel;
        }
    }
}
