package dev.lockstep.formats.internal.recognise;

import dev.lockstep.formats.Format;
import dev.lockstep.formats.internal.matrix.Cell;
import dev.lockstep.formats.internal.read.MetisReader;
import dev.lockstep.formats.internal.read.Sample;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tells apart the formats that are nothing but numbers, by whether the first line describes the lines after it. */
final class NumberFormats {
    private static final String COMMENTS = "%#";

    private NumberFormats() {}

    /** Returns the format, or null for what can only be a table of edges. */
    static @Nullable Format recognise(Sample sample, Format hint) {
        int first = sample.content(0, COMMENTS);
        long[] header = sample.integers(first);
        if (header == null || header.length < 2) {
            return hint == Format.ALIST || hint == Format.QC ? hint : null;
        }
        if (isAlist(sample, first, header, hint)) {
            return Format.ALIST;
        }
        if (isQuasiCyclic(sample, first, header)) {
            return Format.QC;
        }
        if (isMetis(sample, first, header, hint)) {
            return Format.METIS;
        }
        boolean sizes = header.length == 3 && header[0] > 0 && header[1] > 0;
        return sizes && (hint == Format.MATRIX_MARKET || hint == Format.QC) ? hint : null;
    }

    private static boolean isAlist(Sample sample, int first, long[] header, Format hint) {
        int second = sample.content(first + 1, COMMENTS);
        int third = sample.content(second + 1, COMMENTS);
        long[] largest = sample.integers(second);
        long[] degrees = sample.integers(third);
        if (hint == Format.ALIST) {
            return header[0] > 0 && header[1] > 0 && (largest == null || degrees == null || fits(degrees, largest));
        }
        // A code over GF(q) has q after its sizes.
        boolean field = header.length == 3 && header[2] > 1 && !MetisReader.isFormatCode(header[2]);
        if (field && largest != null && largest.length == 2 && degrees != null) {
            return fits(degrees, largest) && degrees.length > 3 && (degrees.length == header[0] || sample.isCut(third));
        }
        if (header.length != 2 || largest == null || largest.length != 2 || degrees == null) {
            return false;
        }
        // A long line of small numbers is a list of degrees, even if it is cut short or wrapped.
        return fits(degrees, largest)
                && degrees.length > 2
                && (degrees.length == header[0] || (degrees.length > 4 && degrees.length > largest[0]));
    }

    private static boolean fits(long[] degrees, long[] largest) {
        for (long degree : degrees) {
            if (degree < 0 || (largest.length > 0 && degree > largest[0])) {
                return false;
            }
        }
        return true;
    }

    /** Columns, rows and the circulants' size, then that many rows of shifts. */
    private static boolean isQuasiCyclic(Sample sample, int first, long[] header) {
        if (header.length != 3 || header[0] < 3 || header[1] < 1 || header[2] < 1) {
            return false;
        }
        int line = sample.content(first + 1, COMMENTS);
        long[] shifts = sample.integers(line);
        if (shifts == null) {
            List<String> cells = Sample.words(sample.line(line));
            return cells.size() == header[0]
                    && cells.size() > 3
                    && cells.stream().allMatch(cell -> cell.matches("-1?|\\d+") || Cell.isSum(cell));
        }
        if (shifts.length != header[0]) {
            return false;
        }
        // Three columns look like weighted edges, unless an empty block would be a vertex.
        if (shifts.length == 3) {
            return shifts[0] == -1 || shifts[1] == -1;
        }
        return !isMetis(sample, first, header, Format.QC);
    }

    private static boolean isMetis(Sample sample, int first, long[] header, Format hint) {
        long code = header.length > 2 ? header[2] : 0;
        long constraints = header.length > 3 ? header[3] : 1;
        if (header.length > 4 || code < 0 || !MetisReader.isFormatCode(code) || constraints < 0 || constraints > 999) {
            return false;
        }
        int skipped = MetisReader.vertexFields((int) code, (int) constraints);
        int stride = code % 10 == 1 ? 2 : 1;
        List<long[]> rows = new ArrayList<>();
        boolean tabular = true;
        boolean inRange = header[0] > 0 || header[1] == 0;
        for (int line = first + 1; line < sample.lines().size() && !sample.isCut(line); line++) {
            if (sample.isComment(line, COMMENTS)) {
                continue;
            }
            long[] fields = sample.integers(line);
            if (fields == null) {
                return hint == Format.METIS && (!tabular || inRange);
            }
            tabular &= fields.length == 0 || fields.length == header.length;
            long[] row = new long[Math.max(0, fields.length - skipped) / stride];
            for (int i = 0; i < row.length; i++) {
                row[i] = fields[skipped + i * stride];
                inRange &= row[i] >= 1 && row[i] <= header[0];
            }
            if (!inRange && hint != Format.METIS) {
                return false;
            }
            Arrays.sort(row);
            rows.add(row);
        }
        if (hint == Format.METIS && !tabular) {
            return true;
        }
        boolean hubFirst = !sample.whole() && rows.isEmpty();
        return inRange && (hubFirst || listsAgree(rows, header, sample.whole(), tabular, hint == Format.METIS));
    }

    /** Rows of edges almost never list each other as adjacency lists do. */
    private static boolean listsAgree(
            List<long[]> rows, long[] header, boolean whole, boolean tabular, boolean hinted) {
        long arcs = 0;
        long returned = 0;
        for (int vertex = 1; vertex <= rows.size(); vertex++) {
            for (long neighbour : rows.get(vertex - 1)) {
                arcs++;
                if (neighbour <= rows.size() && neighbour != vertex) {
                    if (Arrays.binarySearch(rows.get((int) neighbour - 1), vertex) < 0) {
                        return false;
                    }
                    returned++;
                }
            }
        }
        if (hinted || (whole && rows.size() >= header[0] && arcs == 2 * header[1] && (arcs > 0 || header[0] > 1))) {
            return true;
        }
        if (!tabular) {
            return returned > 0 || !whole;
        }
        boolean regular = arcs > 0 && arcs % rows.size() == 0 && arcs / rows.size() * header[0] == 2 * header[1];
        return returned > 8 || (!whole && regular);
    }
}
