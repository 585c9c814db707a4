package dev.lockstep.formats.internal.recognise;

import dev.lockstep.formats.Format;
import dev.lockstep.formats.ReadOptions;
import dev.lockstep.formats.internal.lists.AdjacencyListReader;
import dev.lockstep.formats.internal.matrix.Cell;
import dev.lockstep.formats.internal.read.Sample;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The evidence for lists of neighbours: no vertex opens two rows, rows differ in length, every name opens a row, and
 * the rows list each other.
 */
final class ListEvidence {
    /** So many rows that list each other, or that count up, are no coincidence. */
    private static final int CONVINCING_RETURNS = 8;

    private static final int CONVINCING_ROWS = 50;

    private static final String NOTE =
            "took each row for a vertex and its neighbours; pass --columns 1,2 if it is one edge";

    private final Excerpt excerpt;
    private final List<List<String>> rows;
    private final Map<String, Set<String>> neighbours = new HashMap<>();
    private final Set<Integer> widths = new HashSet<>();
    private int widest;
    private boolean repeats;

    private ListEvidence(Excerpt excerpt, List<List<String>> rows) {
        this.excerpt = excerpt;
        this.rows = rows;
        for (List<String> row : rows) {
            Set<String> listed = new HashSet<>(row.subList(1, row.size()));
            repeats |= listed.size() < row.size() - 1;
            neighbours.put(row.get(0), listed);
            widths.add(row.size());
            widest = Math.max(widest, row.size());
        }
    }

    static @Nullable Finding weigh(Excerpt excerpt, Format hint) {
        if (excerpt.titled || excerpt.rows.isEmpty()) {
            return null;
        }
        if (AdjacencyListReader.hasColons(excerpt.sample)) {
            return excerpt.certain(Format.ADJACENCY_LIST);
        }
        // NetworkX opens its lists, but not its tables of edges, with the command and the time.
        boolean stamped = excerpt.sample.line(1).startsWith("# GMT ");
        if (stamped
                && excerpt.rows.stream()
                        .anyMatch(row -> row.size() > 1 && row.get(1).startsWith("{"))) {
            return excerpt.doubt(
                    "is NetworkX's multiline adjacency list; write it with write_edgelist or write_adjlist");
        }
        List<List<String>> rows = unpacked(excerpt);
        if (rows.isEmpty()) {
            return null;
        }
        boolean headed = !stamped && excerpt.options.header().orElse(isAbove(rows));
        ListEvidence evidence = new ListEvidence(excerpt, rows.subList(headed ? 1 : 0, rows.size()));
        if (evidence.headsDiffer() && (stamped || hint == Format.ADJACENCY_LIST)) {
            return excerpt.certain(Format.ADJACENCY_LIST);
        }
        Excerpt longer = evidence.headsDiffer() && evidence.areAlike() ? excerpt.longer() : excerpt;
        if (longer.rows.size() > rows.size()) {
            rows = unpacked(longer);
            evidence = new ListEvidence(longer, rows.subList(headed && !rows.isEmpty() ? 1 : 0, rows.size()));
        }
        return evidence.judge(headed);
    }

    /** Returns the rows with a field for each name, or none if each is an edge or a vertex whichever way it is read. */
    private static List<List<String>> unpacked(Excerpt excerpt) {
        List<List<String>> rows = new ArrayList<>();
        boolean lists = false;
        for (List<String> row : excerpt.rows) {
            List<String> names = AdjacencyListReader.unpacked(row, excerpt.widest <= 2);
            lists |= names.size() > 2;
            rows.add(names);
        }
        return lists ? rows : List.of();
    }

    /** Returns whether the first row is a header or a count, rather than a vertex. */
    private static boolean isAbove(List<List<String>> rows) {
        List<String> top = rows.get(0);
        boolean worded = top.size() > 1 && !Cell.is(top.get(0));
        boolean mentioned = false;
        boolean opensAnother = false;
        for (List<String> row : rows.subList(1, rows.size())) {
            opensAnother |= row.get(0).equals(top.get(0));
            mentioned |= row.contains(top.get(0)) || (worded && row.contains(top.get(1)));
        }
        boolean count = top.size() <= 2 && top.get(0).equals(Integer.toString(rows.size() - 1));
        return count ? opensAnother || !mentioned : worded && !mentioned;
    }

    private boolean headsDiffer() {
        return neighbours.size() == rows.size();
    }

    private @Nullable Finding judge(boolean headed) {
        if (widest < 3) {
            return null;
        }
        boolean padded = true;
        for (List<String> row : excerpt.written) {
            padded &= row.size() == excerpt.written.get(0).size() && excerpt.widest > 2;
        }
        boolean ragged = widths.size() > 2
                || (widths.size() == 2 && !padded && (widest > 3 || widths.contains(1) || excerpt.widest <= 2));
        boolean closed = excerpt.whole && headsDiffer() && !repeats && allOpenRows();
        boolean counted = headsDiffer() && rows.size() >= CONVINCING_ROWS && headsCountUp();
        // A weighted triangle, and any other cycle, may list each other by chance.
        boolean triples =
                widths.equals(Set.of(3)) && excerpt.widest > 2 && (rows.size() <= 3 || excerpt.options.weighted());
        boolean mutual = headsDiffer()
                && !repeats
                && !triples
                && (closed || areOfOneKind())
                && returns() > (closed ? 0 : CONVINCING_RETURNS);
        if (mutual || (ragged && closed) || (widths.size() > 2 && counted && !excerpt.whole && areAlike())) {
            ReadOptions options = excerpt.options.withHeader(headed);
            String note = headed && excerpt.options.header().isEmpty() ? "skipped the first row, and " + NOTE : NOTE;
            return new Finding(Finding.Strength.LIKELY, Format.ADJACENCY_LIST, options, note);
        }
        boolean regular =
                widths.size() == 1 && widest > 3 && ((closed && rows.size() > widest) || (counted && ascend()));
        boolean uneven = widths.size() > 2 && (headsDiffer() || (!padded && !headed && excerpt.widest > 2));
        if (regular || (uneven && areAlike())) {
            return excerpt.doubt("looks like adjacency lists; pass --format adjlist if each row is a vertex and its"
                    + " neighbours, or --columns 1,2 if it is one edge");
        }
        return null;
    }

    private boolean allOpenRows() {
        for (Set<String> listed : neighbours.values()) {
            if (!neighbours.keySet().containsAll(listed)) {
                return false;
            }
        }
        return true;
    }

    /** Counts the neighbours whose own rows list the vertex in return, or returns 0 if one does not. */
    private int returns() {
        int returns = 0;
        for (List<String> row : rows) {
            for (String name : row.subList(1, row.size())) {
                Set<String> back = neighbours.get(name);
                if (back != null && !back.contains(row.get(0))) {
                    return 0;
                }
                returns += back != null && !name.equals(row.get(0)) ? 1 : 0;
            }
        }
        return returns;
    }

    private boolean headsCountUp() {
        int base = rows.get(0).get(0).equals("1") ? 1 : 0;
        for (int index = 0; index < rows.size(); index++) {
            if (!rows.get(index).get(0).equals(Integer.toString(base + index))) {
                return false;
            }
        }
        return true;
    }

    /** The columns of a table each have their own range, but sorted neighbours share one. */
    private boolean ascend() {
        long largestFirst = 0;
        long leastLast = Long.MAX_VALUE;
        for (List<String> row : rows) {
            long last = -1;
            for (String name : row.subList(1, row.size())) {
                if (!Sample.isDigits(name) || Long.parseLong(name) <= last) {
                    return false;
                }
                last = Long.parseLong(name);
            }
            largestFirst = Math.max(largestFirst, Long.parseLong(row.get(1)));
            leastLast = Math.min(leastLast, last);
        }
        return leastLast < largestFirst;
    }

    /** Numbered vertices have no words, dates or fractions among their neighbours. */
    private boolean areOfOneKind() {
        return !neighbours.keySet().stream().allMatch(Sample::isDigits) || areAlike();
    }

    /** Returns whether the fields are all whole numbers, or all words. */
    private boolean areAlike() {
        for (List<String> row : rows) {
            for (String name : row) {
                if (Sample.isDigits(rows.get(0).get(0)) ? !Sample.isDigits(name) : Cell.is(name)) {
                    return false;
                }
            }
        }
        return true;
    }
}
