package dev.lockstep.formats.internal.table;

import dev.lockstep.formats.ReadOptions;
import dev.lockstep.formats.internal.io.Input;
import dev.lockstep.formats.internal.read.Sample;
import java.nio.charset.StandardCharsets;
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
    int source;
    int target = 1;

    /** The column of weights, or -1. */
    int weight = -1;

    /** Whether the sample's vertices are all whole numbers. */
    final boolean numeric;

    private final Input input;
    private final List<Row> data;

    Layout(Input input, Sample sample, ReadOptions options, char separator, boolean describedInComments) {
        this.input = input;
        this.separator = separator;
        List<Row> rows = Row.sample(input, separator);
        boolean excel = Separators.declaredForExcel(sample);
        rows = rows.subList(excel && !rows.isEmpty() ? 1 : 0, rows.size());
        HeaderSearch.Found found = findHeader(new HeaderSearch(rows, separator), options, describedInComments);
        this.header = found.headed() ? rows.get(found.data() - 1) : null;
        this.data = rows.subList(found.data(), rows.size());
        this.first = data.isEmpty() ? null : data.get(0);
        this.lastSkipped = found.data() > 0 ? rows.get(found.data() - 1).lastLine() : excel ? 1 : 0;
        this.firstInDoubt = header == null && options.header().isEmpty() && !describedInComments && data.size() > 1;
        this.width = Math.max(2, header != null && separator != Fields.BLANKS ? header.width() : Row.usualWidth(data));
        int titleRows = found.data() - (found.headed() ? 1 : 0);
        if (titleRows > 0) {
            String extent = titleRows > 1 ? ", " + titleRows + " rows in all" : "";
            input.note(rows.get(0).line(), "skipped the title " + shown(rows.get(0)) + extent);
        }
        if (header != null && !found.certain()) {
            input.note(header.line(), "took " + shown(header) + " for a header; --no-header makes it an edge");
        }
        if (!options.columns().isEmpty()) {
            chooseColumns(options.columns());
        } else {
            refuseMatrix();
            findColumns();
        }
        if (options.weighted() && weight < 0) {
            long line = header != null ? header.line() : first != null ? first.line() : 0;
            throw input.fault(line, "no column of weights was found; name it with --columns, or leave out --weighted");
        }
        this.numeric = idsAreWhole();
    }

    /** Returns a row as the user would recognise it. */
    String shown(Row row) {
        byte[] bytes = String.join(String.valueOf(separator), row.fields()).getBytes(StandardCharsets.ISO_8859_1);
        return Input.quote(new String(bytes, StandardCharsets.UTF_8).replace('\t', ' '));
    }

    private HeaderSearch.Found findHeader(HeaderSearch search, ReadOptions options, boolean describedInComments) {
        List<String> titles = new ArrayList<>();
        for (String column : options.columns()) {
            if (!Sample.isDigits(column.strip())) {
                titles.add(plainTitle(column));
            }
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

    private static String plainTitle(String title) {
        return Titles.plain(new String(title.getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1));
    }

    private void chooseColumns(List<String> columns) {
        source = column(columns.get(0));
        target = column(columns.get(1));
        weight = columns.size() > 2
                ? column(columns.get(2))
                : header != null ? new Titles(header.fields()).weight() : -1;
        if (source == target) {
            throw input.fault(0, "--columns names one column for both ends");
        }
    }

    private int column(String name) {
        if (Sample.isDigits(name.strip())) {
            long position = Long.parseLong(name.strip());
            if (position < 1 || position > width) {
                throw input.fault(0, "--columns names column " + position + ", but the columns are 1 to " + width);
            }
            return (int) position - 1;
        }
        for (int column = 0; header != null && column < header.width(); column++) {
            if (Titles.plain(header.field(column)).equals(plainTitle(name))) {
                return column;
            }
        }
        throw input.fault(header == null ? 0 : header.line(), "no column has the title " + Input.quote(name));
    }

    private void findColumns() {
        if (header == null || (separator == Fields.BLANKS && header.width() != width)) {
            weight = width > 2 || Row.countOfWidth(data, 3) > 0 ? 2 : -1;
            if (first != null && first.width() > 2 && !Numbers.isNumber(first.field(2))) {
                input.note(
                        first.line(), "took the first two fields of " + shown(first) + " for the edge; see --columns");
            }
            return;
        }
        Titles titles = new Titles(header.fields());
        weight = titles.weight();
        List<Titles.Ends> known = titles.namedEnds().isEmpty() ? titles.pairedEnds() : titles.namedEnds();
        List<Integer> others = new ArrayList<>();
        for (int column = 0; column < header.width(); column++) {
            if (header.width() == 2 || (column != weight && !(column == 0 && titles.isIndex(0)))) {
                others.add(column);
            }
        }
        if (others.size() < 2 && known.isEmpty()) {
            throw input.fault(
                    header.line(), "the header " + shown(header) + " has no two columns of vertices; see --columns");
        }
        source = known.isEmpty() ? others.get(0) : known.get(0).source();
        target = known.isEmpty() ? others.get(1) : known.get(0).target();
        others.removeAll(List.of(source, target));
        if (weight == source || weight == target) {
            refuseLoneEnd(header);
            weight = -1;
        } else if (weight < 0 && others.size() == 1 && first != null && Numbers.isNumber(first.field(others.get(0)))) {
            weight = others.get(0);
        }
        if (known.isEmpty()) {
            refuseLoneEnd(header);
            if (header.width() > 2) {
                input.note(
                        header.line(),
                        "took columns " + (source + 1) + " and " + (target + 1) + " for the ends; see --columns");
            }
        }
    }

    private void refuseLoneEnd(Row titles) {
        List<String> ends = List.of(Titles.plain(titles.field(source)), Titles.plain(titles.field(target)));
        if (ends.contains("weight") || (ends.contains("id") && ends.contains("label"))) {
            throw input.fault(
                    titles.line(), "the header " + shown(titles) + " has no two columns of vertices; see --columns");
        }
    }

    /** An adjacency matrix would otherwise pass for a few edges between 0 and 1. */
    private void refuseMatrix() {
        if (first == null || data.size() < 3 || width < 3) {
            return;
        }
        boolean labelled = header != null;
        boolean binary = data.size() == width || width > 4;
        for (int index = 0; index < data.size(); index++) {
            Row row = data.get(index);
            labelled &= header != null && row.field(0).equals(header.field(index + 1));
            binary &= List.of("0", "1").containsAll(List.of(row.field(0), row.field(1), row.field(2)));
        }
        if (labelled || binary) {
            throw input.fault(
                    first.line(),
                    "looks like an adjacency matrix, not a list of edges; if it is a list, pass --columns 1,2");
        }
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
