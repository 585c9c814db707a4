package dev.lockstep.formats.internal.recognise;

import dev.lockstep.formats.Format;
import dev.lockstep.formats.ReadOptions;
import dev.lockstep.formats.internal.io.Input;
import dev.lockstep.formats.internal.matrix.Cell;
import dev.lockstep.formats.internal.read.Sample;
import dev.lockstep.formats.internal.table.Titles;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The evidence that the first two columns are not one set of vertices. The ends of edges share names, which a time in
 * front of them, a relation between them or a second kind of thing does not.
 */
final class ColumnEvidence {
    /** Seconds since 1970, from 1990 to 2040. */
    private static final double FIRST_TIME = 6.3e8;

    private static final double LAST_TIME = 2.2e9;

    /** SocioPatterns counts time in steps of so many seconds. */
    private static final int CONTACT_STEP = 20;

    private static final int CONVINCING_ROWS = 20;
    private static final int HEADER_ROWS = 6;
    private static final List<String> SIGNS = List.of("-", "--", "->");
    private static final List<String> RELATIONS = List.of("pp", "pd", "interacts", "interacts-with", "interacts with");
    private static final List<String> AGENTS =
            List.of("user", "customer", "client", "reviewer", "author", "actor", "person", "student", "member");
    private static final List<String> THINGS = List.of(
            "movie",
            "film",
            "item",
            "product",
            "book",
            "anime",
            "song",
            "track",
            "artist",
            "business",
            "paper",
            "event",
            "group",
            "course",
            "tag",
            "game");

    private final Excerpt excerpt;
    private final List<List<String>> rows;

    private ColumnEvidence(Excerpt excerpt, List<List<String>> rows) {
        this.excerpt = excerpt;
        this.rows = rows;
    }

    static @Nullable Finding weigh(Excerpt excerpt, Format hint) {
        if (excerpt.rows.isEmpty() || excerpt.titled) {
            return null;
        }
        ColumnEvidence evidence = new ColumnEvidence(excerpt, excerpt.rows);
        List<String> top = excerpt.rows.get(0);
        if (hint == Format.SIF && excerpt.widest != 2 && !evidence.hasPairedTitles()) {
            return excerpt.certain(Format.SIF);
        }
        String line = excerpt.sample.line((int) excerpt.firstLine - 1);
        if (line.startsWith("(") && line.matches("\\(\\d+, \\d+\\)\t[\\d.]+")) {
            return excerpt.doubt("looks like SciPy's printout of a sparse matrix; save it with scipy.sparse.save_npz");
        }
        Finding twoModes = evidence.twoModes(top);
        if (twoModes != null || excerpt.widest < 3 || excerpt.rows.size() < 2) {
            return twoModes;
        }
        Finding time = excerpt.options.header().orElse(false) ? null : evidence.timed();
        return time != null ? time : evidence.relation();
    }

    private @Nullable Finding twoModes(List<String> top) {
        if (excerpt.options.bipartite()) {
            return null;
        }
        ReadOptions apart = excerpt.options.withBipartite(true);
        String kept = " for different things, as --bipartite does; --columns 1,2 makes equal names one vertex";
        if (excerpt.separator == ':') {
            return new Finding(Finding.Strength.LIKELY, null, apart, "took MovieLens's users and films" + kept);
        }
        String hint = "the first two columns may number different things; if so, pass --bipartite";
        for (int index = 0;
                index < Math.min(HEADER_ROWS, rows.size() - 1)
                        && excerpt.options.header().orElse(true);
                index++) {
            List<String> titles = rows.get(index);
            int agent = columnOf(titles, AGENTS);
            int thing = agent < 0 ? -1 : columnOf(titles, THINGS);
            int source = Math.min(agent, thing);
            int target = Math.max(agent, thing);
            // A table of people who know people may say where they met.
            if (source < 0
                    || new Titles(titles).pairEnds()
                    || (target > 1 && titles.size() > 3)
                    || !areNumbers(source, index + 2)) {
                continue;
            }
            if (new ColumnEvidence(excerpt, excerpt.longer().rows).shared(source, target) == 0 || target > 1) {
                return target > 1 || !excerpt.sample.whole()
                        ? excerpt.hint("the columns " + Input.quote(titles.get(source)) + " and "
                                + Input.quote(titles.get(target))
                                + " may number different things; see --columns and --bipartite")
                        : null;
            }
            String both = Input.quote(titles.get(source)) + " and " + Input.quote(titles.get(target));
            return new Finding(Finding.Strength.LIKELY, null, apart, "took " + both + kept);
        }
        boolean rated = top.size() > 2 && Titles.plain(top.get(2)).equals("rating");
        return rated || (excerpt.widest == 4 && rows.size() >= CONVINCING_ROWS && areRatings())
                ? excerpt.hint(hint)
                : null;
    }

    /** Finds a title that is one of these kinds, alone or before "id". */
    private static int columnOf(List<String> titles, List<String> kinds) {
        for (int column = 0; column < titles.size(); column++) {
            String plain = Titles.plain(titles.get(column));
            if (kinds.contains(plain.endsWith("id") ? plain.substring(0, plain.length() - 2) : plain)) {
                return column;
            }
        }
        return -1;
    }

    private boolean areNumbers(int column, int from) {
        List<String> row = rows.get(Math.min(from, rows.size() - 1));
        return column < row.size() && Cell.is(row.get(column));
    }

    /** Up to five stars, and a time. */
    private boolean areRatings() {
        for (List<String> row : rows) {
            double stars = row.size() == 4 ? Cell.value(row.get(2)) : 0;
            if (!(stars > 0 && stars <= 5) || !isEpoch(row.get(3))) {
                return false;
            }
        }
        return column(2).size() > 2;
    }

    /** A title, a header or a slip does not hide a column of times. */
    private @Nullable Finding timed() {
        List<List<String>> timed = new ArrayList<>();
        for (List<String> row : rows) {
            if (row.size() > 2 && (!Double.isNaN(Cell.value(row.get(0))) || isDate(row.get(0)))) {
                timed.add(row);
            }
        }
        if (3 * timed.size() < 2 * rows.size() || new Titles(rows.get(0)).nameWeights() || hasPairedTitles()) {
            return null;
        }
        return new ColumnEvidence(excerpt, timed).time(timed.get(0).equals(rows.get(0)));
    }

    private @Nullable Finding time(boolean atTop) {
        boolean dates = true;
        boolean clocks = excerpt.widest > 3;
        boolean epochs = true;
        boolean steps = true;
        boolean sorted = true;
        double before = 0;
        for (List<String> row : rows) {
            double value = Cell.value(row.get(0));
            dates = dates && Double.isNaN(value) && isDate(row.get(0));
            clocks = clocks && dates && row.get(1).matches("\\d\\d?:\\d\\d.*");
            dates = dates && (clocks || !isDate(row.get(1)));
            epochs = epochs && isEpoch(row.get(0)) && !isEpoch(row.get(1));
            steps &= value % CONTACT_STEP == 0;
            sorted &= value >= before;
            before = value;
            if (!dates && !epochs && !sorted) {
                return null;
            }
        }
        int names = Math.max(column(1).size(), column(2).size());
        boolean endsFollow = 5 * shared(1, 2) >= names && 3 * shared(0, 1) < shared(1, 2);
        boolean several = column(0).size() > 2;
        boolean contacts =
                sorted && steps && several && 3 * shared(0, 1) < column(0).size();
        if (dates || (epochs && contacts) || (endsFollow && (epochs || contacts))) {
            List<String> ends = clocks ? List.of("3", "4") : List.of("2", "3");
            return new Finding(
                    Finding.Strength.LIKELY,
                    null,
                    (atTop ? excerpt.options.withHeader(false) : excerpt.options).withColumns(ends),
                    "took the first column for a time, and columns " + String.join(" and ", ends)
                            + " for the ends; see --columns");
        }
        return epochs || ((endsFollow || contacts) && several && rows.size() >= CONVINCING_ROWS)
                ? excerpt.hint("the first column may be a time or an index; if so, pass --columns 2,3")
                : null;
    }

    private static boolean isEpoch(String text) {
        double value = Cell.value(text);
        double seconds = value > LAST_TIME ? value / 1000 : value;
        return seconds >= FIRST_TIME && seconds <= LAST_TIME;
    }

    private static boolean isDate(String text) {
        return text.length() >= 5
                && Sample.isDigits(text.substring(0, 1))
                && text.matches(
                        "\\d{4}[-/]\\d\\d?[-/]\\d\\d?([T ].*)?|\\d\\d?[/.]\\d\\d?[/.]\\d{4}( .*)?|\\d\\d?:\\d\\d(:\\d\\d)?");
    }

    /** A few words stand between names that recur on both sides of them. */
    private @Nullable Finding relation() {
        Set<String> relations = column(1);
        for (String relation : relations) {
            if (Cell.is(relation) && !SIGNS.contains(relation)) {
                return null;
            }
        }
        boolean known = !Collections.disjoint(relations, RELATIONS);
        boolean few = 2 * relations.size() <= column(2).size() + 1;
        boolean between = known || (few && shared(0, 2) > 0);
        if (!between
                || shared(0, 1) + shared(1, 2) > 0
                || (excerpt.widest == 3 && SIGNS.containsAll(relations))
                || hasPairedTitles()) {
            return null;
        }
        boolean headed = excerpt.options.header().orElse(rows.size() > 3 && topIsAlone());
        if (!headed && (known || excerpt.widest == 3)) {
            return excerpt.likely(
                    Format.SIF, "took the second column for the relation between the ends; see --columns");
        }
        return excerpt.doubt("looks like triples of a source, a relation and a target; pass --columns 1,3 if so"
                + (headed ? ", with --header if the first row is one" : "") + ", or else --columns 1,2");
    }

    private boolean hasPairedTitles() {
        return new Titles(rows.get(0)).pairEnds()
                && Collections.disjoint(rows.get(0), RELATIONS)
                && rows.size() > 1
                && topIsAlone();
    }

    /** Returns whether no other row has a field of the first, as with a header. */
    private boolean topIsAlone() {
        for (List<String> row : rows.subList(1, rows.size())) {
            if (!Collections.disjoint(row, rows.get(0))) {
                return false;
            }
        }
        return true;
    }

    private Set<String> column(int column) {
        Set<String> values = new HashSet<>();
        for (List<String> row : rows) {
            if (column < row.size()) {
                values.add(row.get(column));
            }
        }
        return values;
    }

    private int shared(int one, int other) {
        Set<String> values = column(one);
        values.retainAll(column(other));
        return values.size();
    }
}
