package dev.lockstep.formats.internal.trapezoids;

import dev.lockstep.formats.TrapezoidDiagrams.Layout;
import dev.lockstep.formats.internal.io.Input;
import dev.lockstep.formats.internal.trapezoids.FirstRows.Row;
import dev.lockstep.formats.internal.trapezoids.IntervalTitles.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds the columns of a table that has more than coordinates in their usual places. What it assumes gets a note. */
final class ColumnSearch {
    private final Input input;
    private final FirstRows top;
    private final List<String> chosen;
    private final Layout asked;
    private final Layout layout;
    private final @Nullable Row header;
    private final List<String> headerCells = new ArrayList<>();
    private final IntervalTitles titles;

    ColumnSearch(Input input, Layout asked, List<String> chosen) {
        if (asked == Layout.AUTO) {
            GenomeFiles.refuseOthers(input);
        }
        this.input = input;
        this.top = new FirstRows(input);
        this.chosen = chosen;
        this.asked = asked;
        this.layout = asked == Layout.AUTO ? GenomeFiles.recognise(input, top) : asked;
        this.header = findHeader(top, chosen);
        if (header != null) {
            int width = header.width();
            // R gives the column of row names no title.
            if (!top.data.isEmpty()
                    && layout != Layout.BED
                    && top.data.stream().allMatch(row -> row.width() == width + 1)) {
                headerCells.add("");
            }
            headerCells.addAll(header.cells());
        }
        this.titles = new IntervalTitles(headerCells);
    }

    private static @Nullable Row findHeader(FirstRows top, List<String> chosen) {
        int width = top.data.isEmpty() ? 0 : top.data.get(0).width();
        for (Row row : top.above) {
            // A title is prose, and may have such words as "from" and "to".
            if (namesColumns(row, chosen) && (row.separator() != Cells.BLANKS || row.width() == width)) {
                return row;
            }
        }
        // A header may have numbers among its titles, such as years.
        if (top.data.size() > 1
                && namesColumns(top.data.get(0), chosen)
                && hasFewerNumbers(top.data.get(0), top.data.get(1))) {
            top.above.add(top.data.remove(0));
        }
        if (!top.above.isEmpty()) {
            return top.above.get(top.above.size() - 1);
        }
        Row comment = top.comment;
        boolean fits = comment != null
                && !top.data.isEmpty()
                && comment.width() == top.data.get(0).width();
        return comment != null && fits && namesColumns(comment, chosen) ? comment : null;
    }

    private static boolean hasFewerNumbers(Row row, Row other) {
        return row.cells().stream().filter(Cells::isNumber).count() + 2
                <= other.cells().stream().filter(Cells::isNumber).count();
    }

    private static boolean namesColumns(Row row, List<String> chosen) {
        IntervalTitles titles = new IntervalTitles(row.cells());
        List<String> typed = chosen.stream().filter(name -> !isPosition(name)).toList();
        return typed.isEmpty()
                ? !titles.spans().isEmpty()
                : typed.stream().allMatch(title -> titles.column(title) >= 0);
    }

    /** Returns the columns, or null for rows that are read by the places of their cells. */
    @Nullable
    ColumnPlan find() {
        if (!chosen.isEmpty()) {
            return given();
        }
        if (layout == Layout.GFF) {
            return plan(new int[] {3, 4}, false, 0, -1);
        }
        List<Span> spans = titles.nameCorners() || layout == Layout.TRAPEZOIDS ? List.of() : titles.spans();
        if (layout == Layout.BED && (spans.isEmpty() || spans.get(0).byLength())) {
            return plan(new int[] {1, 2}, false, 0, 3);
        }
        if (spans.isEmpty() && titles.chromosome() >= 0 && !titles.nameCorners() && layout == Layout.AUTO) {
            throw input.fault(
                    header == null ? 0 : header.line(),
                    "has chromosomes, but no start and end; name those with --columns");
        }
        if (spans.isEmpty() || (layout != Layout.BED && titles.chromosome() < 0 && areInUsualPlaces(spans))) {
            if (asked == Layout.AUTO && header == null && GenomeFiles.mayBeBedGraph(top.data)) {
                input.note(0, "read as trapezoids; if the first column is a chromosome, pass --format bed");
            }
            return null;
        }
        Span span = spans.get(0);
        int[] corners = {span.start(), span.end()};
        input.note(
                header == null ? 0 : header.line(),
                "read as intervals from " + Input.quote(headerCells.get(span.start()))
                        + (span.byLength() ? " for " : " to ") + Input.quote(headerCells.get(span.end()))
                        + (headerCells.size() > 2 ? "; --columns chooses others" : ""));
        return plan(corners, span.byLength(), chromosome(corners), titles.name());
    }

    /** Two like pairs that fill a row, after any name, are the sides of a trapezoid. */
    private boolean areInUsualPlaces(List<Span> spans) {
        int width = headerCells.size();
        if (spans.size() == 2 && (width == 4 || width == 5) && layout == Layout.AUTO) {
            return spans.get(0).word().equals(spans.get(1).word())
                    && spans.stream()
                            .allMatch(span -> span.end() == span.start() + 1 && (width - span.start()) % 2 == 0);
        }
        Span span = spans.get(0);
        return width <= 3 && !span.byLength() && span.start() == width - 2 && span.end() == width - 1;
    }

    private ColumnPlan given() {
        int[] columns = chosen.stream().mapToInt(this::column).toArray();
        int lead = columns.length % 2 == 1 ? columns[0] : -1;
        int[] corners = IntStream.of(columns).skip(columns.length % 2).toArray();
        if (corners.length == 4) {
            return plan(corners, false, -1, lead >= 0 ? lead : titles.name());
        }
        int chromosome = asked == Layout.BED && lead >= 0 ? lead : chromosome(corners);
        return plan(corners, false, chromosome, lead >= 0 && lead != chromosome ? lead : titles.name());
    }

    private int chromosome(int[] corners) {
        int column = titles.chromosome() >= 0 ? titles.chromosome() : isGenome() ? 0 : -1;
        return column == corners[0] || column == corners[1] ? -1 : column;
    }

    private boolean isGenome() {
        return layout == Layout.BED || layout == Layout.GFF;
    }

    private int column(String name) {
        int column = isPosition(name) ? Integer.parseInt(name.strip()) - 1 : titles.column(name);
        if (column < 0 || (column >= width() && width() > 0)) {
            throw input.fault(
                    header == null ? 0 : header.line(),
                    isPosition(name)
                            ? "there is no column " + name.strip() + ": the columns are 1 to " + width()
                            : "no column has the title " + Input.quote(name));
        }
        return column;
    }

    private static boolean isPosition(String name) {
        return name.strip().matches("\\d{1,9}");
    }

    private int width() {
        return header != null
                ? headerCells.size()
                : top.data.stream().mapToInt(Row::width).max().orElse(0);
    }

    private ColumnPlan plan(int[] corners, boolean byLength, int chromosome, int name) {
        Row first = header != null ? header : top.data.isEmpty() ? null : top.data.get(0);
        boolean commented = header != null && !top.above.contains(header);
        byte separator = commented ? top.data.get(0).separator() : first == null ? Cells.ANY : first.separator();
        boolean halfOpen = layout == Layout.BED
                || (layout == Layout.AUTO
                        && header != null
                        && chromosome >= 0
                        && isBedWithHeader(corners, chromosome, separator));
        if (chromosome >= 0 && (asked == Layout.AUTO || asked == Layout.INTERVALS)) {
            input.note(0, "each chromosome is apart, and " + reading(halfOpen));
        }
        // Only a header's own line may be passed over. Anything else above the data is a row, perhaps a damaged one.
        long skipped = header == null ? 0 : header.line();
        for (Row row : top.above) {
            if (row.line() < skipped) {
                input.note(row.line(), "skipped as a title");
            } else if (row.line() == skipped && (titles.spans().isEmpty() || layout == Layout.GFF)) {
                input.note(row.line(), "read as a header");
            }
        }
        boolean firstNames = name < 0 && chromosome < 0 && IntStream.of(corners).noneMatch(column -> column == 0);
        return new ColumnPlan(
                new ColumnPlan.Rows(skipped, separator, isGenome() ? 0 : width(), layout == Layout.GFF),
                corners,
                byLength,
                chromosome,
                firstNames ? 0 : name,
                halfOpen);
    }

    private boolean isBedWithHeader(int[] corners, int chromosome, byte separator) {
        boolean placed = chromosome == 0 && corners[0] == 1 && corners[1] == 2 && separator != ',' && separator != ';';
        return titles.areOfUcsc(corners[0]) || (placed && !titles.areOfRanges());
    }

    private String reading(boolean halfOpen) {
        if (layout == Layout.GFF) {
            return "intervals are closed, as in GFF";
        }
        return halfOpen
                ? "intervals are half-open, as in BED"
                : "intervals are closed; --format bed makes them half-open";
    }
}
