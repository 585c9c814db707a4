package dev.lockstep.formats.internal.table;

import dev.lockstep.formats.ReadOptions;
import dev.lockstep.formats.internal.io.Input;
import dev.lockstep.formats.internal.read.Sample;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where a table keeps its edges, worked out from its first rows. Whatever is guessed gets a note. */
final class Layout {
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

    private final List<Row> data;

    Layout(Input input, Sample sample, ReadOptions options, char separator, boolean describedInComments) {
        this.separator = separator;
        List<Row> rows = Row.sample(input, separator);
        boolean excel = Separators.declaredForExcel(sample);
        rows = rows.subList(excel && !rows.isEmpty() ? 1 : 0, rows.size());
        HeaderSearch search = new HeaderSearch(rows, separator);
        boolean rowNames = options.header().orElse(!describedInComments) && search.hasRowNames();
        HeaderSearch.Found found =
                rowNames ? new HeaderSearch.Found(1, true, true) : findHeader(search, options, describedInComments);
        this.header = found.headed() ? rows.get(found.data() - 1) : null;
        Row titles = header != null && rowNames ? header.indented() : header;
        this.data = rows.subList(found.data(), rows.size());
        this.first = data.isEmpty() ? null : data.get(0);
        this.lastSkipped = found.data() > 0 ? rows.get(found.data() - 1).lastLine() : excel ? 1 : 0;
        this.firstInDoubt = header == null && options.header().isEmpty() && !describedInComments && data.size() > 1;
        this.width = Math.max(2, titles != null && separator != Fields.BLANKS ? titles.width() : Row.usualWidth(data));
        int titleRows = found.data() - (found.headed() ? 1 : 0);
        if (titleRows > 0) {
            String extent = titleRows > 1 ? ", " + titleRows + " rows in all" : "";
            input.note(rows.get(0).line(), "skipped the title " + shown(rows.get(0)) + extent);
        }
        if (header != null && !found.certain()) {
            input.note(header.line(), "took " + shown(header) + " for a header; --no-header makes it an edge");
        } else if (first != null && !found.certain()) {
            input.note(first.line(), "took " + shown(first) + " for an edge; --header makes it a header");
        }
        if (first != null && options.columns().isEmpty()) {
            boolean whole = input.headIsAll() && rows.size() < Row.SAMPLE_ROWS - 1;
            if (Matrices.looksLikeOne(titles, data, width, whole)) {
                throw input.fault(
                        first.line(),
                        "looks like an adjacency matrix or a parity-check matrix, which are read as Matrix Market or"
                                + " alist; if it is a list of edges, pass --columns 1,2");
            }
            if (rowNames) {
                input.note(first.line(), "took the first column, which has no title, for row names; see --columns");
            }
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
    }

    /** Returns a row as the user would recognise it. */
    String shown(Row row) {
        return row.shown(separator);
    }

    private HeaderSearch.Found findHeader(HeaderSearch search, ReadOptions options, boolean describedInComments) {
        List<String> titles = new ArrayList<>();
        for (String column : options.columns()) {
            if (!Sample.isDigits(column.strip())) {
                titles.add(Titles.typed(column));
            }
        }
        if (options.weightName().isPresent()
                && !Sample.isDigits(options.weightName().get().strip())) {
            titles.add(Titles.typed(options.weightName().get()));
        }
        int row = titles.isEmpty() || !options.header().orElse(true) ? -1 : search.rowWith(titles);
        if (row >= 0) {
            return new HeaderSearch.Found(row + 1, true, true);
        }
        if (options.header().isPresent()) {
            return search.given(options.header().get());
        }
        return describedInComments ? search.given(false) : search.search();
    }

    private boolean idsAreWhole() {
        for (Row row : data) {
            for (String id : List.of(row.field(source), row.field(target))) {
                if (!Sample.isDigits(id) && Numbers.wholeFloat(id) == null) {
                    return false;
                }
            }
        }
        return true;
    }
}
