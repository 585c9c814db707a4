package dev.lockstep.formats.internal.table;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds where a table's edges start, below any title and header. */
final class HeaderSearch {
    static final int ROWS_SEARCHED = 20;
    private static final int TITLE_ROWS = 5;

    /**
     * The edges start at row {@code data} of the sample. The row before is their header if {@code headed}, and any
     * others are a title. {@code certain} is false if the first row could as well be the other.
     */
    record DataStart(int data, boolean headed, boolean certain) {}

    private final List<Row> rows;
    private final boolean blanks;
    private final int width;

    HeaderSearch(List<Row> rows, char separator) {
        this.rows = rows;
        this.blanks = separator == Fields.BLANKS;
        this.width = Row.usualWidth(rows);
    }

    /** Decides from the content whether there is a header. */
    DataStart search() {
        int named = rowOfNamedEnds();
        if (named >= 0) {
            return new DataStart(named + 1, true, !rows.get(named).hasNumber());
        }
        int first = afterTitle();
        if (first >= rows.size() - 1) {
            return new DataStart(first, false, true);
        }
        Row row = rows.get(first);
        List<Row> below = rows.subList(first + 1, rows.size());
        if (isDataFrameHeader(row)) {
            return new DataStart(first + 1, true, true);
        }
        Titles.Ends paired = pairedTitles(row, below);
        boolean usual =
                paired != null && (paired.namesVertices() || paired.stem().isEmpty());
        if (usual || (paired != null && !row.hasNumber())) {
            return new DataStart(first + 1, true, usual && !row.hasNumber());
        }
        Row next = below.get(0);
        if (!row.startsWithNumbers() && headsNumbers(next, below.subList(1, below.size())) && standsApart(first + 1)) {
            return new DataStart(first + 2, true, false);
        }
        boolean headed = headsNumbers(row, below);
        return new DataStart(headed ? first + 1 : first, headed, !headed && paired == null);
    }

    /** Takes the user's word for whether there is a header. */
    DataStart given(boolean headed) {
        if (!headed || rows.isEmpty()) {
            return new DataStart(0, false, true);
        }
        int named = rowOfNamedEnds();
        return new DataStart((named >= 0 ? named : afterTitle()) + 1, true, true);
    }

    /** R's write.table opens each row with its number in quotation marks, and gives that column no title. */
    boolean hasRowNames() {
        if (rows.size() < 2
                || !rows.get(0).opensQuoted()
                || rows.get(0).width() < 2
                || rows.get(0).startsWithNumbers()) {
            return false;
        }
        List<Row> below = rows.subList(1, rows.size());
        Set<String> names = new HashSet<>();
        for (Row row : below) {
            if (!row.opensQuoted() || !Numbers.isNumber(row.field(0)) || !names.add(row.field(0))) {
                return false;
            }
        }
        return Row.usualWidth(below) == rows.get(0).width() + 1;
    }

    /** Finds the row that has all these titles, or returns -1. */
    int rowWith(List<String> plainTitles) {
        for (int row = 0; row < Math.min(rows.size(), ROWS_SEARCHED); row++) {
            if (rows.get(row).fields().stream().map(Titles::plain).toList().containsAll(plainTitles)) {
                return row;
            }
        }
        return -1;
    }

    /** Words such as "from" and "to" can be vertices too, so lower down they count only below what is no edge. */
    private int rowOfNamedEnds() {
        int first = afterTitle();
        for (int index = 0; index < Math.min(rows.size(), ROWS_SEARCHED); index++) {
            Row row = rows.get(index);
            if (row.startsWithNumbers() && row.width() == width) {
                return -1;
            }
            for (Titles.Ends ends : new Titles(row.fields()).namedEnds()) {
                boolean fits = !blanks || row.width() <= Math.max(width, 3) || index == rows.size() - 1;
                boolean placed =
                        index <= first || (!blanks && row.width() > 2) || followsGap(index) || standsApart(index);
                if (fits
                        && placed
                        && !continuesTable(first, index, ends)
                        && !recurs(index, ends.source(), ends.target())) {
                    return index;
                }
            }
        }
        return -1;
    }

    /** So "parent,child" is an edge among other pairs of words, and "parent,child,6" below any row as wide. */
    private boolean continuesTable(int first, int index, Titles.Ends ends) {
        Row row = rows.get(index);
        if (index <= first || rows.get(index - 1).width() != row.width() || isSureTitle(row.field(ends.source()))) {
            return false;
        }
        if (row.hasNumber()) {
            return true;
        }
        boolean seldomAName = List.of("from", "src", "source").contains(Titles.plain(row.field(ends.source())));
        boolean begun = (index > first + 1 && !seldomAName)
                || !new Titles(rows.get(first).fields()).pairedEnds().isEmpty();
        return begun && !followsGap(index) && !headsOtherKind(index);
    }

    /** Returns whether the next row has a number in a column where the row above has none. */
    private boolean headsOtherKind(int index) {
        for (int column = 0; index + 1 < rows.size() && column < rows.get(index).width(); column++) {
            if (Numbers.isNumber(rows.get(index + 1).field(column))
                    && !Numbers.isNumber(rows.get(index - 1).field(column))) {
                return true;
            }
        }
        return false;
    }

    private boolean isSureTitle(String field) {
        return !blanks && Titles.plain(field).equals("source");
    }

    /** Returns whether this row and the few above it share no end with any other row, as titles and a header do. */
    private boolean standsApart(int index) {
        if (index > TITLE_ROWS) {
            return false;
        }
        for (int above = 0; above <= index; above++) {
            for (Row other : rows.subList(above + 1, rows.size())) {
                for (String end :
                        List.of(rows.get(above).field(0), rows.get(above).field(1))) {
                    if (!end.isEmpty()
                            && !Numbers.isNumber(end)
                            && other.fields().contains(end)) {
                        return false;
                    }
                }
            }
        }
        return true;
    }

    /** A repeat of the whole header, where files were joined, does not make its titles vertices. */
    private boolean recurs(int index, int source, int target) {
        Row header = rows.get(index);
        if (isSureTitle(header.field(source))) {
            return false;
        }
        List<String> titles = List.of(header.field(source), header.field(target));
        for (Row row : rows.subList(index + 1, rows.size())) {
            if (!row.fields().equals(header.fields())
                    && (titles.contains(row.field(source)) || titles.contains(row.field(target)))) {
                return true;
            }
        }
        return false;
    }

    /** A title is text that cannot be a row of this table, above a header, a blank line or numbers. */
    private int afterTitle() {
        int first = 0;
        int index = 0;
        for (; index < Math.min(rows.size() - 1, ROWS_SEARCHED); index++) {
            Row row = rows.get(index);
            Row next = rows.get(index + 1);
            boolean misfit = row.width() < 2 || (row.width() != width && blanks && !Numbers.isNumber(row.field(2)));
            boolean apart =
                    followsGap(index + 1) && (row.width() != width || next.startsWithNumbers() || namesEnds(next));
            boolean header = namesEnds(row) && row.width() == width;
            if (Numbers.isNumber(row.field(0)) || header || !(misfit || apart)) {
                break;
            }
            if (apart
                    || next.startsWithNumbers()
                    || namesEnds(next)
                    || headsNumbers(next, rows.subList(index + 2, rows.size()))) {
                first = index + 1;
            }
        }
        return first;
    }

    /** A data frame leaves the title of its index empty, and numbers the columns that have none. */
    private boolean isDataFrameHeader(Row row) {
        boolean worded = !Numbers.isNumber(row.field(1)) && !Numbers.isNumber(row.field(2));
        return row.width() > 2
                && row.field(0).isEmpty()
                && (worded || row.field(1).equals("0") && row.field(2).equals("1"));
    }

    private static boolean namesEnds(Row row) {
        return !row.startsWithNumbers() && !new Titles(row.fields()).namedEnds().isEmpty();
    }

    private boolean followsGap(int index) {
        return index > 0 && rows.get(index).line() > rows.get(index - 1).lastLine() + 1;
    }

    /** So "node1 node2" heads "Ann Bob", but not "node2 node3". */
    private static Titles.@Nullable Ends pairedTitles(Row row, List<Row> below) {
        if (row.startsWithNumbers()) {
            return null;
        }
        for (Titles.Ends ends : new Titles(row.fields()).pairedEnds()) {
            boolean unlike = true;
            for (Row other : below) {
                for (String name : List.of(other.field(ends.source()), other.field(ends.target()))) {
                    unlike &= ends.stem().isEmpty()
                            ? Numbers.isNumber(name)
                            : !Titles.plain(name).startsWith(ends.stem());
                }
            }
            return unlike ? ends : null;
        }
        return null;
    }

    /** Returns whether the row is all words, and one of them stands above a column of numbers. */
    private static boolean headsNumbers(Row row, List<Row> below) {
        if (row.hasNumber()) {
            return false;
        }
        boolean found = false;
        for (int column = 0; column < row.width() && row.width() > 1; column++) {
            int numbers = 0;
            for (Row other : below) {
                numbers += Numbers.isNumber(other.field(column)) ? 1 : 0;
                if (column < 2
                        && !other.fields().equals(row.fields())
                        && other.fields().contains(row.field(column))) {
                    return false;
                }
            }
            found |= numbers > 0 && 10 * numbers >= 9 * below.size();
        }
        return found;
    }
}
