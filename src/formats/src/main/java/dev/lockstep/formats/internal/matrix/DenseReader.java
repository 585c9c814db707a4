package dev.lockstep.formats.internal.matrix;

import dev.lockstep.formats.Format;
import dev.lockstep.formats.ReadOptions;
import dev.lockstep.formats.internal.io.Input;
import dev.lockstep.formats.internal.io.Lines;
import dev.lockstep.formats.internal.read.Counts;
import dev.lockstep.formats.internal.read.ReadResult;
import dev.lockstep.formats.internal.read.Sample;
import dev.lockstep.formats.internal.table.TextRows;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A matrix written out in full, as a table or between brackets, with or without labels. */
public final class DenseReader {
    /** The frame is worked out from so many rows, or fewer if they are long. */
    private static final int FIRST_ROWS = 400;

    private static final int FIRST_CELLS = 1 << 20;

    private final Input input;
    private final ReadOptions options;
    private final Lines lines;
    private final @Nullable PrintedRows printed;
    private final TextRows table;
    private final Entries entries;
    private final List<String> labels = new ArrayList<>();
    private int rows;

    private DenseReader(Input input, ReadOptions options) {
        Sample sample = Sample.of(input);
        char separator = TextRows.separator(input, sample);
        this.input = input;
        this.options = options;
        this.lines = input.lines();
        this.printed = PrintedRows.opens(sample) ? new PrintedRows(lines) : null;
        this.table = new TextRows(lines, separator);
        this.entries = Entries.dense(input, options);
    }

    /** Reads a matrix, or the two rows of ends that are {@link Format#EDGE_INDEX}. */
    public static ReadResult read(Input input, ReadOptions options, Format format) {
        return new DenseReader(input, options).read(format);
    }

    private ReadResult read(Format format) {
        List<List<String>> first = new ArrayList<>();
        List<Long> firstLines = new ArrayList<>();
        long cells = 0;
        List<String> row = next();
        for (; row != null && first.size() < FIRST_ROWS && (cells < FIRST_CELLS || first.size() < 4); row = next()) {
            first.add(row);
            firstLines.add(lines.number());
            cells += row.size();
        }
        Frame frame = frame(first, format);
        if (frame == null) {
            throw input.fault(
                    first.isEmpty() ? 0 : firstLines.get(0), "expected a matrix: equally long rows of numbers");
        }
        if (frame.declaredRows() < 0) {
            throw input.fault(firstLines.get(0), "the sizes do not fit rows of " + frame.columns() + " cells");
        }
        if (frame.first() > (frame.titles().isEmpty() ? 0 : 1) && frame.sizes().isEmpty()) {
            input.note(
                    firstLines.get(0),
                    "skipped the title "
                            + Input.quote(String.join(" ", first.get(0)).strip()));
        } else if (!frame.labelled() && !frame.titles().isEmpty() && Frame.counts(frame.titles())) {
            input.note(firstLines.get(frame.first() - 1), "took the row for column numbers; --no-header keeps it");
        }
        for (int index = frame.first(); index < first.size(); index++) {
            add(frame, first.get(index), firstLines.get(index));
        }
        for (; row != null; row = next()) {
            add(frame, row, lines.number());
        }
        // A base matrix may have Z alone above it.
        if (frame.declaredRows() > 0
                && !frame.sizes().equals(List.of((long) options.lift().orElse(0)))) {
            Counts.require(input, lines.number(), frame.declaredRows(), rows, "rows");
        }
        entries.resize(rows, frame.columns());
        boolean recognised = printed == null && format == Format.MATRIX;
        return recognised
                ? new MatrixGraph(entries, input, options).build(format, labels, frame.titles())
                : new ArrayGraph(entries, input, options).build(format);
    }

    private @Nullable Frame frame(List<List<String>> first, Format format) {
        if (printed != null) {
            return first.isEmpty()
                    ? null
                    : new Frame(0, List.of(), List.of(), false, first.get(0).size());
        }
        return Frame.of(first, format == Format.EDGE_INDEX ? Optional.of(false) : options.header());
    }

    private @Nullable List<String> next() {
        if (printed != null) {
            return printed.next();
        }
        List<String> row = table.next();
        return row == null ? null : Frame.spread(row);
    }

    private void add(Frame frame, List<String> row, long line) {
        List<String> cells = frame.cells(row);
        if (cells == null) {
            int expected = frame.columns() + (frame.labelled() ? 1 : 0);
            throw input.fault(line, "the matrix's rows have " + expected + " fields, but this has " + row.size());
        }
        if (frame.labelled()) {
            labels.add(row.get(0));
        }
        entries.startRow(line);
        String zero = "0";
        for (int column = 0; column < cells.size(); column++) {
            String cell = cells.get(column);
            // Most cells are zeros, all spelled alike.
            double value = cell.equals(zero) ? 0 : Cell.value(cell);
            zero = value == 0 ? cell : zero;
            if (!Double.isNaN(value) || Cell.isMissing(cell)) {
                entries.add(rows, column, value);
            } else if (Cell.isSum(cell) && options.lift().isPresent()) {
                for (String shift : cell.split("[&+]", -1)) {
                    entries.add(rows, column, Cell.value(shift));
                }
            } else if (!Cell.isBlank(cell)) {
                String hint = Cell.isSum(cell) ? "; sums of circulants need --lift Z" : "";
                throw input.fault(line, "expected a number, found " + Input.quote(cell) + hint);
            } else if (printed != null && options.lift().isEmpty()) {
                entries.add(rows, column, -1);
            }
        }
        rows++;
    }
}
