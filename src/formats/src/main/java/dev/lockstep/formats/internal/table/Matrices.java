package dev.lockstep.formats.internal.table;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Recognises an adjacency matrix, whose first two columns would otherwise pass for a few edges. */
final class Matrices {
    /** Lists of edges are seldom wider: two ends, a weight and a time. */
    private static final int LIST_WIDTH = 4;

    private Matrices() {}

    /** Judges a table by its first rows, which are all of them if {@code whole}. */
    static boolean looksLikeOne(@Nullable Row header, List<Row> data, int width, boolean whole) {
        if (width < 3) {
            return false;
        }
        if (header == null) {
            return hasCells(data, 0, width, whole)
                    || (numbersColumns(data.get(0)) && hasCells(data.subList(1, data.size()), 0, width, whole));
        }
        Titles titles = new Titles(header.fields());
        int labels = header.field(0).isEmpty() ? 1 : 0;
        return repeatsTitles(header, data)
                || (titles.namedEnds().isEmpty()
                        && titles.weight() < 0
                        && hasCells(data, labels, width - labels, whole));
    }

    private static boolean repeatsTitles(Row header, List<Row> data) {
        for (int index = 0; index < data.size(); index++) {
            if (!data.get(index).field(0).equals(header.field(index + 1))) {
                return false;
            }
        }
        return data.size() >= 3;
    }

    /** A data frame's columns are titled 0, 1, 2 unless they are named. */
    private static boolean numbersColumns(Row row) {
        int base = row.field(0).equals("1") ? 1 : 0;
        for (int column = 0; column < row.width(); column++) {
            if (!row.field(column).equals(Integer.toString(base + column))) {
                return false;
            }
        }
        return true;
    }

    private static boolean hasCells(List<Row> rows, int labels, int size, boolean whole) {
        boolean wide = size > LIST_WIDTH;
        boolean square = whole ? rows.size() == size : wide && !rows.isEmpty() && rows.size() <= size;
        if (size < 3 || !(square || (wide && rows.size() >= 3))) {
            return false;
        }
        boolean binary = true;
        boolean zeroDiagonal = square;
        // The triangle "1 2 3", "2 3 1", "3 1 2" is symmetric too.
        boolean symmetric = square && size > 3 && rows.size() > 3;
        for (int index = 0; index < rows.size(); index++) {
            Row row = rows.get(index);
            for (int column = 0; column < 3; column++) {
                binary = binary && List.of("0", "1").contains(value(row, labels + column));
            }
            zeroDiagonal = zeroDiagonal && value(row, labels + index).equals("0");
            for (int column = 0; symmetric && column <= index; column++) {
                String cell = row.field(labels + column);
                symmetric =
                        Numbers.isNumber(cell) && cell.equals(rows.get(column).field(labels + index));
            }
        }
        return binary || zeroDiagonal || symmetric;
    }

    private static String value(Row row, int column) {
        String whole = Numbers.wholeFloat(row.field(column).replace(',', '.'));
        return whole != null ? whole : row.field(column);
    }
}
