package dev.lockstep.formats.internal.recognise;

import dev.lockstep.formats.Format;
import dev.lockstep.formats.internal.read.Sample;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The evidence that what would pass for a comment or a first edge gives the other rows another meaning. */
final class SectionEvidence {
    private static final int MOST_SIZES = 4;
    private static final int LEAST_SET = 4;
    private static final int CONVINCING_ROWS = 12;

    private SectionEvidence() {}

    static @Nullable Finding weigh(Excerpt excerpt, Format hint) {
        Sample sample = excerpt.sample;
        for (int line = 0; line < excerpt.firstLine - 1; line++) {
            if (sample.line(line).startsWith("# type: sparse")) {
                return excerpt.doubt("is a sparse matrix in Octave's text format; save it with save -v7");
            }
        }
        if (isLgl(sample, hint)) {
            return excerpt.certain(Format.LGL);
        }
        if (isTgf(sample, hint)) {
            return excerpt.certain(Format.TGF);
        }
        if (excerpt.widest > 2 && isCheckList(excerpt)) {
            return excerpt.likely(
                    Format.CHECK_LIST, "took the sizes for those of a code, and each row for a check's columns");
        }
        return areSortedSets(excerpt)
                ? excerpt.doubt(
                        "looks like sorted lists; pass --format checks --no-header if each row holds the columns"
                                + " of a parity check, --format adjlist if a vertex and its neighbours, or --columns 1,2 if one edge")
                : null;
    }

    /** Every row ascends, though not because each column has its own range, as a table's may. */
    private static boolean areSortedSets(Excerpt excerpt) {
        if (excerpt.widest < LEAST_SET || excerpt.rows.size() < CONVINCING_ROWS) {
            return false;
        }
        long largestFirst = 0;
        long leastLast = Long.MAX_VALUE;
        for (List<String> row : excerpt.rows) {
            if (row.size() < excerpt.widest || !areNumbers(row)) {
                return false;
            }
            long last = -1;
            for (String field : row) {
                if (Long.parseLong(field) <= last) {
                    return false;
                }
                last = Long.parseLong(field);
            }
            largestFirst = Math.max(largestFirst, Long.parseLong(row.get(0)));
            leastLast = Math.min(leastLast, last);
        }
        return leastLast < largestFirst;
    }

    /** Each comment is one name, the rows below it are other names, and some names occur as both. */
    private static boolean isLgl(Sample sample, Format hint) {
        Set<String> opened = new HashSet<>();
        Set<String> listed = new HashSet<>();
        String vertex = null;
        boolean interleaved = false;
        for (int line = sample.content(0, ""); isWhole(sample, line); line = sample.content(line + 1, "")) {
            List<String> words = Sample.words(sample.line(line));
            if (words.size() == 2 && words.get(0).equals("#")) {
                vertex = words.get(1);
                opened.add(vertex);
                interleaved |= !listed.isEmpty();
            } else if (vertex == null
                    || words.isEmpty()
                    || words.size() > 2
                    || (words.get(0).equals(vertex) && hint != Format.LGL)) {
                return false;
            } else {
                listed.add(words.get(0));
            }
        }
        return hint == Format.LGL ? vertex != null : interleaved && listed.removeAll(opened);
    }

    /** Above a line that is only #, each row declares an id; below it, the rows join those ids. */
    private static boolean isTgf(Sample sample, Format hint) {
        if (hint != Format.TGF && sample.text().indexOf('#') < 0) {
            return false;
        }
        int first = sample.content(0, "");
        int divider = first;
        while (isWhole(sample, divider) && !sample.isComment(divider, "#")) {
            divider++;
        }
        boolean divided = divider > first && sample.line(divider).equals("#");
        if (hint == Format.TGF || !divided) {
            return hint == Format.TGF && (divided || sample.isCut(divider));
        }
        Set<String> ids = new HashSet<>();
        List<String> labels = new ArrayList<>();
        for (int line = first; line < divider; line = sample.content(line + 1, "")) {
            List<String> words = Sample.words(sample.line(line));
            if (words.isEmpty() || !ids.add(words.get(0))) {
                return false;
            }
            if (words.size() > 1 && !words.get(1).equals(words.get(0))) {
                labels.add(words.get(1));
            }
        }
        int edges = 0;
        for (int line = sample.content(divider, "#"); isWhole(sample, line); line = sample.content(line + 1, "#")) {
            List<String> words = Sample.words(sample.line(line));
            if (words.size() < 2 || !ids.containsAll(words.subList(0, 2))) {
                return false;
            }
            edges++;
        }
        return edges > 0 && !ids.removeAll(labels);
    }

    private static boolean isWhole(Sample sample, int line) {
        return line < sample.lines().size() && !sample.isCut(line);
    }

    /** The sizes give the columns, the rows, and the length that every row is padded to. */
    private static boolean isCheckList(Excerpt excerpt) {
        List<List<String>> rows = excerpt.rows;
        int first = 1;
        List<String> sizes = new ArrayList<>(rows.get(0));
        while (rows.get(0).size() == 1 && first < rows.size() && rows.get(first).size() == 1) {
            sizes.add(rows.get(first++).get(0));
        }
        if (sizes.size() < 3 || sizes.size() > MOST_SIZES || !areNumbers(sizes)) {
            return false;
        }
        long columns = Long.parseLong(sizes.get(0));
        long checks = Long.parseLong(sizes.get(1));
        long length = Long.parseLong(sizes.get(2));
        long largest = 0;
        for (List<String> row : rows.subList(first, rows.size())) {
            if (row.size() != length || !areNumbers(row)) {
                return false;
            }
            Set<Long> seen = new HashSet<>();
            for (String field : row) {
                long column = Long.parseLong(field);
                if (column > columns || (column == 0 ? seen.isEmpty() : seen.contains(0L) || seen.contains(column))) {
                    return false;
                }
                seen.add(column);
                largest = Math.max(largest, column);
            }
        }
        boolean counted = excerpt.whole && rows.size() - first == checks && largest == columns;
        boolean unlikeRows = first > 1 || length > MOST_SIZES;
        return checks > 1 && checks < columns && length > 2 && first < rows.size() && (counted || unlikeRows);
    }

    private static boolean areNumbers(List<String> fields) {
        for (String field : fields) {
            if (!Sample.isDigits(field)) {
                return false;
            }
        }
        return true;
    }
}
