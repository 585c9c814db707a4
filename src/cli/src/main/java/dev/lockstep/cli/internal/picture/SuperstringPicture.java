package dev.lockstep.cli.internal.picture;

import dev.lockstep.questions.internal.Painter.Piece;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.PriorityQueue;
import java.util.function.IntFunction;

/** The start of a superstring, with each string in a row of its own below the place where it occurs. */
final class SuperstringPicture {
    private static final int MOST_COLUMNS = 90;
    private static final int MOST_ROWS = 40;
    private static final int LONGEST_NAME = 20;
    private static final double CELL = 12;
    private static final double ROW = 20;
    private static final double NAME_FONT = 11;
    private static final double FIRST_ROW = 48;

    private SuperstringPicture() {}

    /** Offsets and lengths count the text's {@code char}s. */
    static String draw(CharSequence text, int count, IntFunction<Piece> piece, String caption) {
        List<Piece> shown = leftmost(count, piece);
        long reach = shown.stream()
                .mapToLong(each -> each.offset() + each.length())
                .max()
                .orElse(0);
        int columns = (int) Math.min(MOST_COLUMNS, Math.min(reach, text.length()));
        double left = 10
                + shown.stream()
                        .mapToDouble(each -> Svg.width(label(each), NAME_FONT))
                        .max()
                        .orElse(0);
        double height = FIRST_ROW + ROW * shown.size();
        Svg svg = new Svg();
        for (int column = 0; column < columns; column += 10) {
            svg.line(left + CELL * column, 14, left + CELL * column, height, "#e4e7eb", 1);
            svg.text(Integer.toString(column), left + CELL * column, 5, 10, "middle", Svg.MUTED);
        }
        svg.box(left, 16, CELL * columns, ROW + 2, Svg.INK, 1);
        letters(svg, text, 0, columns, left, 17 + ROW / 2, Svg.PAPER);
        for (int row = 0; row < shown.size(); row++) {
            Piece each = shown.get(row);
            int from = (int) each.offset();
            int to = (int) Math.min(columns, each.offset() + each.length());
            double y = FIRST_ROW + ROW * (row + 0.5);
            svg.withTip(each.name(), () -> {
                svg.text(label(each), left - 10, y, NAME_FONT, "end", Svg.MUTED);
                svg.box(left + CELL * from, y - 8.5, CELL * (to - from), 17, Svg.colour(each.flipped() ? 1 : 0), 0.22);
                letters(svg, text, from, to, left, y, Svg.INK);
                if (to < each.offset() + each.length()) {
                    svg.text("…", left + CELL * to + 2, y, NAME_FONT, "start", Svg.MUTED);
                }
            });
        }
        String note = shown.size() == count && columns == text.length()
                ? ""
                : String.format(
                        Locale.ROOT,
                        "Shown: the first %d of %,d characters, and %d of %,d strings. ",
                        columns,
                        text.length(),
                        shown.size(),
                        count);
        String legend = shown.stream().anyMatch(Piece::flipped) ? "Orange, with ←: the string occurs flipped." : "";
        return svg.finish(left + CELL * (columns + 1), height, caption, (note + legend).strip());
    }

    private static List<Piece> leftmost(int count, IntFunction<Piece> piece) {
        Comparator<Piece> order = Comparator.comparingLong(Piece::offset)
                .thenComparingInt(Piece::length)
                .thenComparing(Piece::name);
        PriorityQueue<Piece> kept = new PriorityQueue<>(order.reversed());
        for (int index = 0; index < count; index++) {
            Piece each = piece.apply(index);
            if (each.offset() < MOST_COLUMNS) {
                kept.add(each);
                if (kept.size() > MOST_ROWS) {
                    kept.poll();
                }
            }
        }
        return kept.stream().sorted(order).toList();
    }

    private static String label(Piece piece) {
        return Svg.shortened(piece.name(), LONGEST_NAME) + (piece.flipped() ? " ←" : "");
    }

    /** Each letter is placed by itself, so that columns line up whatever the font. */
    private static void letters(Svg svg, CharSequence text, int from, int to, double left, double y, String colour) {
        int column = from;
        while (column < to) {
            int letter = Character.codePointAt(text, column);
            int cells = Character.charCount(letter);
            svg.element(
                    "text",
                    letter == ' ' ? "·" : Character.toString(letter),
                    "x",
                    left + CELL * (column + cells / 2.0),
                    "y",
                    y + 4.5,
                    "font-family",
                    "monospace",
                    "font-size",
                    13,
                    "text-anchor",
                    "middle",
                    "fill",
                    colour);
            column += cells;
        }
    }
}
