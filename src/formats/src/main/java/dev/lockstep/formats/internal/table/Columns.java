package dev.lockstep.formats.internal.table;

import dev.lockstep.core.BadInputException;
import dev.lockstep.formats.internal.io.Input;
import dev.lockstep.formats.internal.read.Sample;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the columns of a table's ends and weights. What is guessed or left out gets a note. */
final class Columns {
    /** Columns counted from 0. The weight is -1 if there is none. */
    record Chosen(int source, int target, int weight) {}

    private static final List<String> LINKS = List.of("-", "--", "->");

    private final Input input;
    private final char separator;
    private final @Nullable Row header;
    private final List<Row> data;
    private final int width;
    private int namedWeight = -1;

    Columns(Input input, char separator, @Nullable Row header, List<Row> data, int width) {
        this.input = input;
        this.separator = separator;
        this.header = header;
        this.data = data;
        this.width = width;
    }

    /** Takes the columns that the user names. */
    Chosen given(List<String> names) {
        int source = column(names.get(0));
        int target = column(names.get(1));
        if (source == target) {
            throw input.fault(0, "--columns names one column for both ends");
        }
        if (names.size() > 2) {
            return new Chosen(source, target, column(names.get(2)));
        }
        return new Chosen(source, target, header == null || fits(header) ? weightBeside(source, target) : -1);
    }

    /** Sets aside the column that the user names for the weights, before the ends are looked for. */
    void nameWeight(String name) {
        namedWeight = weightColumn(name);
    }

    int namedWeight() {
        return namedWeight;
    }

    /** An entry of NetworkX's dictionaries counts as the third column. */
    private int weightColumn(String name) {
        if (separator == Fields.BLANKS
                && new String(input.head(), StandardCharsets.ISO_8859_1).contains(Fields.key(name))) {
            return 2;
        }
        if (header != null && !fits(header) && !Sample.isDigits(name.strip())) {
            throw input.fault(header.line(), "the titles do not match the columns; give --weight a position from 1");
        }
        return column(name);
    }

    /** Decides from the titles, or else by place. */
    Chosen search() {
        return header != null && fits(header) ? byTitles(header) : byPlace();
    }

    private int column(String name) {
        if (Sample.isDigits(name.strip())) {
            long position = Long.parseLong(name.strip());
            if (position < 1 || position > width) {
                throw input.fault(0, "there is no column " + position + ": the columns are 1 to " + width);
            }
            return (int) position - 1;
        }
        for (int column = 0; header != null && column < header.width(); column++) {
            if (Titles.plain(header.field(column)).equals(Titles.typed(name))) {
                return column;
            }
        }
        throw input.fault(header == null ? 0 : header.line(), "no column has the title " + Input.quote(name));
    }

    /** Between blanks a title may be several words, or missing, and then none is sure to be above its column. */
    private boolean fits(Row titles) {
        return separator != Fields.BLANKS || titles.width() == width;
    }

    private Chosen byPlace() {
        if (!data.isEmpty()) {
            Row first = data.get(0);
            if (data.stream().allMatch(row -> row.width() == 3 && LINKS.contains(row.field(1)))) {
                input.note(first.line(), "took " + Row.shown(first.field(1)) + " for the sign of an edge");
                return new Chosen(0, 2, -1);
            }
            boolean untitled = header != null && header.width() < width;
            if (untitled || (first.width() > 2 && !Numbers.isNumber(first.field(2)))) {
                input.note(
                        first.line(),
                        "took the first two fields of " + first.shown(separator) + " for the edge; see --columns");
            } else if (width > 3 && namedWeight < 0) {
                input.note(first.line(), "left out the columns after the third");
            }
        }
        return new Chosen(0, 1, weightBeside(0, 1));
    }

    private Chosen byTitles(Row row) {
        Titles titles = new Titles(row.fields());
        List<Titles.Ends> known = titles.ends();
        List<Integer> others = unclaimed(row);
        if (others.size() < 2 && known.isEmpty()) {
            throw noEnds(row);
        }
        int source = known.isEmpty() ? others.get(0) : known.get(0).source();
        int target = known.isEmpty() ? others.get(1) : known.get(0).target();
        List<String> ends = List.of(Titles.plain(row.field(source)), Titles.plain(row.field(target)));
        if (ends.contains("weight") || (ends.contains("id") && ends.contains("label"))) {
            throw noEnds(row);
        }
        if (row.width() > 2 && (known.isEmpty() || titles.leaveDoubt(known.get(0)))) {
            input.note(
                    row.line(),
                    "took columns " + (source + 1) + " and " + (target + 1) + " for the ends; see --columns");
        }
        int weight = weightBeside(source, target);
        others.removeAll(List.of(source, target, weight));
        noteLeftOut(row, others);
        return new Chosen(source, target, weight);
    }

    private int weightBeside(int source, int target) {
        if (namedWeight >= 0) {
            return namedWeight;
        }
        if (header == null || !fits(header)) {
            boolean third = (width > 2 || Row.countOfWidth(data, 3) > 0) && source != 2 && target != 2;
            return third ? 2 : -1;
        }
        int titled = new Titles(header.fields()).weight();
        if (titled >= 0) {
            return titled == source || titled == target ? -1 : titled;
        }
        List<Integer> others = unclaimed(header);
        others.removeAll(List.of(source, target));
        boolean lone = others.size() == 1
                && !data.isEmpty()
                && Numbers.isNumber(data.get(0).field(others.get(0)));
        return lone ? others.get(0) : -1;
    }

    /** Returns the columns that are titled as neither weights nor an index. */
    private List<Integer> unclaimed(Row row) {
        Titles titles = new Titles(row.fields());
        int weight = namedWeight >= 0 ? namedWeight : titles.weight();
        List<Integer> columns = new ArrayList<>();
        for (int column = 0; column < row.width(); column++) {
            if (row.width() == 2 || (column != weight && !(column == 0 && titles.isIndex(0)))) {
                columns.add(column);
            }
        }
        return columns;
    }

    private void noteLeftOut(Row row, List<Integer> columns) {
        if (!columns.isEmpty()) {
            String more = columns.size() > 1 ? " and " + (columns.size() - 1) + " more" : "";
            input.note(row.line(), "left out the column " + Row.shown(row.field(columns.get(0))) + more);
        }
    }

    private BadInputException noEnds(Row row) {
        return input.fault(
                row.line(), "the header " + row.shown(separator) + " has no two columns of vertices; see --columns");
    }
}
