package dev.lockstep.formats.internal.table;

import dev.lockstep.formats.ReadOptions;
import dev.lockstep.formats.internal.io.Input;
import dev.lockstep.formats.internal.read.Sample;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where a table keeps its edges, worked out from its first rows. Whatever is guessed gets a note. */
final class Layout {
    /** Opens a header without being a title. */
    private static final String HEADER_MARK = "~";

    final char separator;
    final @Nullable Row header;

    /** The first row of edges, if the sample has one. */
    final @Nullable Row first;

    /** Whether nothing shows that the first row is not a header. */
    final boolean firstInDoubt;

    /** The last line above the edges. */
    final long lastSkipped;

    final int width;
    final int source;
    final int target;

    /** The column of weights, or -1. */
    final int weight;

    /** Whether the sample's vertices are all whole numbers. */
    final boolean numeric;

    /** How many fields the first row of edges has with empty ones at its end. */
    final int written;

    /** The numbers that stand on lines of their own above the edges. */
    final List<Row> counts;

    /** Whether a bare NA is a missing value, because the names are numbers or in quotation marks. */
    final boolean marksMissing;

    /** Whether names start with #, so that a line that does may be a row. */
    final boolean hashtags;

    /** Whether the sample has a row of several fields, without which single names are no graph. */
    final boolean hasEdges;

    private final List<Row> data;

    Layout(Input input, Sample sample, ReadOptions options, char separator, boolean describedInComments) {
        this.separator = separator;
        List<Row> rows = Row.sample(input, separator);
        for (int row = 0;
                separator == Fields.BLANKS
                        && row < rows.size()
                        && !rows.get(row).startsWithNumbers();
                row++) {
            if (rows.get(row).field(0).equals(HEADER_MARK)
                    && rows.get(row).width() == Row.usualWidth(rows.subList(row + 1, rows.size())) + 1) {
                rows.set(row, rows.get(row).outdented());
            }
        }
        boolean excel = Separators.declaredForExcel(sample);
        rows = rows.subList(excel && !rows.isEmpty() ? 1 : 0, rows.size());
        this.counts = rows.subList(0, options.header().isEmpty() ? countLines(rows) : 0);
        rows = rows.subList(counts.size(), rows.size());
        HeaderSearch search = new HeaderSearch(rows, separator);
        boolean rowNames = options.header().orElse(!describedInComments) && search.hasRowNames();
        HeaderSearch.DataStart start =
                rowNames ? new HeaderSearch.DataStart(1, true, true) : findHeader(search, options, describedInComments);
        this.header = start.headed() ? rows.get(start.data() - 1) : null;
        this.data = rows.subList(start.data(), rows.size());
        Row titles = header == null
                ? titlesInComment(sample, typedTitles(options))
                : rowNames ? header.indented() : aligned(header);
        this.first = data.isEmpty() ? null : data.get(0);
        this.lastSkipped = start.data() > 0
                ? rows.get(start.data() - 1).lastLine()
                : !counts.isEmpty() ? counts.get(counts.size() - 1).line() : excel ? 1 : 0;
        this.written = first == null ? 0 : first.written();
        this.firstInDoubt = header == null
                && options.header().isEmpty()
                && !describedInComments
                && data.size() > 1
                && counts.isEmpty();
        this.width = Math.max(2, titles != null && separator != Fields.BLANKS ? titles.width() : Row.usualWidth(data));
        int titleRows = start.data() - (start.headed() ? 1 : 0);
        if (titleRows > 0) {
            String extent = titleRows > 1 ? ", " + titleRows + " rows in all" : "";
            input.note(rows.get(0).line(), "skipped the title " + shown(rows.get(0)) + extent);
        }
        if (header != null && !start.certain()) {
            input.note(header.line(), "took " + shown(header) + " for a header; --no-header makes it an edge");
        } else if (first != null && !start.certain()) {
            input.note(first.line(), "took " + shown(first) + " for an edge; --header makes it a header");
        }
        if (first != null && options.columns().isEmpty() && rowNames) {
            input.note(first.line(), "took the first column, which has no title, for row names; see --columns");
        }
        Columns columns = new Columns(input, separator, titles, data, width);
        options.weightName().ifPresent(columns::nameWeight);
        Columns.Chosen chosen = options.columns().isEmpty() ? columns.search() : columns.given(options.columns());
        this.source = chosen.source();
        this.target = chosen.target();
        this.weight = options.weightName().isPresent() ? columns.namedWeight() : chosen.weight();
        if (options.weightName().isPresent() && (weight == source || weight == target)) {
            throw input.fault(0, "--weight names a column of vertices; name the ends with --columns");
        }
        if (options.weighted() && weight < 0) {
            long line = header != null ? header.line() : first != null ? first.line() : 0;
            throw input.fault(line, "no column of weights was found; name it with --weight, or leave out --weighted");
        }
        this.numeric = idsAreWhole();
        boolean quoted = false;
        boolean tagged = false;
        for (Row row : data) {
            quoted |= row.opensQuoted();
            tagged |= separator == Fields.BLANKS
                    && row.field(1).length() > 1
                    && row.field(1).charAt(0) == '#'
                    && Character.isLetter(row.field(1).charAt(1));
        }
        this.marksMissing = numeric || (quoted && header != null && header.opensQuoted());
        this.hashtags = tagged;
        this.hasEdges = Row.usualWidth(rows) > 1;
    }

    /** Returns how many rows are one number each, if one or two such stand above the others. */
    private static int countLines(List<Row> rows) {
        int count = 0;
        while (count < rows.size()
                && rows.get(count).written() == 1
                && Sample.isDigits(rows.get(count).field(0))) {
            count++;
        }
        return count <= 2 && count < rows.size() ? count : 0;
    }

    /** Puts the titles above their columns, where the rows are indented under them. */
    private Row aligned(Row titles) {
        int usual = Row.usualWidth(data);
        for (Row row : data) {
            if (!row.field(0).isEmpty()) {
                return titles;
            }
        }
        return usual == titles.width() + 1 ? titles.indented() : titles;
    }

    /** Returns a row as the user would recognise it. */
    String shown(Row row) {
        return row.shown(separator);
    }

    /** Returns the plain forms of the titles that the user names columns by. */
    private static List<String> typedTitles(ReadOptions options) {
        List<String> names = new ArrayList<>(options.columns());
        options.weightName().ifPresent(names::add);
        List<String> titles = new ArrayList<>();
        for (String name : names) {
            if (!Sample.isDigits(name.strip())) {
                titles.add(Titles.typed(name));
            }
        }
        return titles;
    }

    /** NumPy and SNAP put the titles in a comment. It counts if it has a word for each column, and those asked for. */
    private @Nullable Row titlesInComment(Sample sample, List<String> wanted) {
        if (wanted.isEmpty() || data.isEmpty()) {
            return null;
        }
        String between = separator == Fields.BLANKS ? "[ \t,]+" : "[" + separator + "]+";
        for (int line = (int) data.get(0).line() - 2; line >= 0; line--) {
            if (sample.isComment(line, "#%")) {
                List<String> words =
                        List.of(sample.line(line).replaceFirst("^[#%]+\\s*", "").split(between, -1));
                if (words.size() == Row.usualWidth(data)
                        && words.stream().map(Titles::plain).toList().containsAll(wanted)) {
                    return new Row(line + 1L, line + 1L, words, words.size(), false);
                }
            }
        }
        return null;
    }

    private HeaderSearch.DataStart findHeader(HeaderSearch search, ReadOptions options, boolean describedInComments) {
        List<String> titles = typedTitles(options);
        int row = titles.isEmpty() || !options.header().orElse(true) ? -1 : search.rowWith(titles);
        if (row >= 0) {
            return new HeaderSearch.DataStart(row + 1, true, true);
        }
        if (options.header().isPresent()) {
            return search.given(options.header().get());
        }
        return describedInComments ? search.given(false) : search.search();
    }

    private boolean idsAreWhole() {
        for (Row row : data) {
            for (String id : List.of(row.field(source), row.field(target))) {
                if (!Sample.isDigits(id) && !Fields.isMissing(id) && Numbers.wholeFloat(id) == null) {
                    return false;
                }
            }
        }
        return true;
    }
}
