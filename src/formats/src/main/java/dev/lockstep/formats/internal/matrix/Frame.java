package dev.lockstep.formats.internal.matrix;

import dev.lockstep.formats.internal.read.Sample;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What surrounds the cells of a matrix in a table. Above the row {@code first} there may be a caption, {@code sizes} and
 * the columns' {@code titles}. Each row from there on has a label if {@code labelled}, and then {@code columns} cells.
 */
public record Frame(int first, List<Long> sizes, List<String> titles, boolean labelled, int columns) {
    private static final int ROWS_ABOVE = 6;
    private static final int MOST_SIZES = 3;

    /** From this width on, a first row 0, 1, 2, ... is hardly one of shifts. */
    private static final int COUNTED_COLUMNS = 8;

    /** Works the frame out from the first rows, or returns null if they hold no matrix. */
    public static @Nullable Frame of(List<List<String>> rows, Optional<Boolean> header) {
        int width = 0;
        for (List<String> row : rows) {
            width = hasCells(row) ? Math.max(width, filled(row)) : width;
        }
        int first = 0;
        while (first < rows.size()
                && width > 2
                && filled(rows.get(first)) == 1
                && !Cell.is(rows.get(first).get(0))) {
            first++;
        }
        int top = first;
        while (top < rows.size() && filled(rows.get(top)) < Math.max(width - 1, MOST_SIZES + 1)) {
            top++;
        }
        while (first < rows.size() && (rows.get(first).size() < width || !hasCells(rows.get(first)))) {
            first++;
        }
        if (width == 0 || first == rows.size() || first > ROWS_ABOVE) {
            return null;
        }
        // Only one full row can be titles: the next is the first of cells, even if one of them is wrong.
        if (top + 1 < first
                && rows.get(top + 1).size() >= width
                && rows.get(top).size() <= width) {
            first = top + 1;
        }
        List<String> titles = List.of();
        boolean mayBeTitled = header.orElse(true);
        if (mayBeTitled && first > 0 && isTitles(rows.get(first - 1), rows.get(first), width)) {
            titles = rows.get(first - 1).subList(0, filled(rows.get(first - 1)));
            width = Math.max(width, titles.size());
        } else if (mayBeTitled
                && first + 1 < rows.size()
                && (header.isPresent() || isNumberedTitles(rows.subList(first, rows.size()), width))) {
            titles = rows.get(first++).subList(0, width);
        }
        List<Long> sizes = new ArrayList<>();
        for (List<String> row : rows.subList(0, titles.isEmpty() ? first : first - 1)) {
            if (isSizes(row)) {
                row.subList(0, filled(row)).forEach(size -> sizes.add(Long.parseLong(size)));
            } else if (filled(row) > 0 && !row.get(0).isEmpty() && Cell.is(row.get(0))) {
                return null;
            }
        }
        boolean labelled = hasLabels(titles, rows.subList(first, rows.size()), width);
        int columns = labelled ? width - 1 : width;
        return columns < 1
                ? null
                : new Frame(
                        first,
                        sizes,
                        titles.subList(titles.size() > columns ? 1 : 0, titles.size()),
                        labelled,
                        columns);
    }

    /** Returns the cells of a row that fits the frame, or else null. */
    public @Nullable List<String> cells(List<String> row) {
        int from = labelled ? 1 : 0;
        return row.size() < from + columns || filled(row) > from + columns ? null : row.subList(from, from + columns);
    }

    /** Returns the number of rows that the sizes declare, 0 if there are none, or -1 if they fit another width. */
    public long declaredRows() {
        if (sizes.size() < 2) {
            return sizes.isEmpty() ? 0 : sizes.get(0);
        }
        // A base matrix may have Z, its rows and its columns above it.
        boolean liftFirst = sizes.size() == MOST_SIZES && sizes.get(2) == columns && sizes.get(1) < columns;
        return sizes.get(1) == columns ? sizes.get(0) : sizes.get(0) == columns || liftFirst ? sizes.get(1) : -1;
    }

    /** Rows of bits are often written with nothing between them. */
    public static List<String> spread(List<String> row) {
        String bits = row.size() == 1 ? row.get(0) : "";
        if (bits.length() < 4 || !bits.chars().allMatch(bit -> bit == '0' || bit == '1')) {
            return row;
        }
        return bits.chars().mapToObj(bit -> bit == '0' ? "0" : "1").toList();
    }

    /** Returns whether the labels are 0, 1, 2, ... or 1, 2, 3, ..., and so say nothing. */
    static boolean counts(List<String> labels) {
        int base = !labels.isEmpty() && labels.get(0).equals("1") ? 1 : 0;
        for (int index = 0; index < labels.size(); index++) {
            if (!labels.get(index).equals(Integer.toString(base + index))) {
                return false;
            }
        }
        return true;
    }

    private static int filled(List<String> row) {
        int filled = row.size();
        while (filled > 0 && row.get(filled - 1).isEmpty()) {
            filled--;
        }
        return filled;
    }

    /** The first field may be a label. */
    private static boolean hasCells(List<String> row) {
        for (int column = row.size() > 1 ? 1 : 0; column < row.size(); column++) {
            if (!Cell.is(row.get(column))) {
                return false;
            }
        }
        return true;
    }

    private static boolean isSizes(List<String> row) {
        return filled(row) <= MOST_SIZES && row.subList(0, filled(row)).stream().allMatch(Sample::isDigits);
    }

    /** R and a printed data frame give the column of labels no title. */
    private static boolean isTitles(List<String> row, List<String> below, int width) {
        int filled = filled(row);
        if (filled < Math.max(2, width - 1) || filled > below.size()) {
            return false;
        }
        if (!row.stream().allMatch(Cell::is)) {
            return filled >= width || !row.get(filled - 1).endsWith("=");
        }
        return row.get(0).equals(below.get(0)) && (counts(row) || !isSizes(row));
    }

    /** Titles that are numbers show by their corner, or by counting the columns of cells that are unlike them. */
    private static boolean isNumberedTitles(List<List<String>> rows, int width) {
        List<String> top = rows.get(0).subList(0, width);
        List<List<String>> below = rows.subList(1, rows.size());
        String corner = top.get(0);
        if (corner.isEmpty()) {
            return !top.subList(1, width).contains("")
                    && below.stream().noneMatch(row -> row.get(0).isEmpty());
        }
        if (!Cell.is(corner)) {
            return Cell.is(below.get(0).get(0)) || (width > 3 && counts(top.subList(1, width)));
        }
        if (width < 3 || !counts(top)) {
            return false;
        }
        return areBits(below, 0) || (width > 3 && below.size() == width) || width >= COUNTED_COLUMNS;
    }

    private static boolean hasLabels(List<String> titles, List<List<String>> rows, int width) {
        Set<String> labels = new HashSet<>();
        boolean repeatTitles = !titles.isEmpty();
        for (int index = 0; index < rows.size(); index++) {
            String label = rows.get(index).get(0);
            if (!Cell.is(label)) {
                return true;
            }
            labels.add(label);
            repeatTitles &= index + 1 < titles.size() && label.equals(titles.get(index + 1));
        }
        if (titles.isEmpty()) {
            return false;
        }
        boolean identify = labels.size() == rows.size() && rows.size() > 2 && areBits(rows, 1);
        return titles.size() < width || titles.get(0).isEmpty() || repeatTitles || identify;
    }

    private static boolean areBits(List<List<String>> rows, int fromColumn) {
        for (List<String> row : rows) {
            for (int column = fromColumn; column < filled(row); column++) {
                double value = Cell.value(row.get(column));
                if (value != 0 && value != 1) {
                    return false;
                }
            }
        }
        return true;
    }
}
