package dev.lockstep.formats.internal.trapezoids;

import dev.lockstep.core.BadInputException;
import dev.lockstep.formats.internal.io.Input;
import dev.lockstep.formats.internal.io.Lines;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The top of a file, split into cells without consuming it, to tell what its columns are. */
final class FirstRows {
    private static final int MOST_ROWS = 100;

    record Row(long line, List<String> cells, byte separator) {
        int width() {
            return cells.size();
        }

        String cell(int column) {
            return column < cells.size() ? cells.get(column) : "";
        }

        boolean isNumber(int column) {
            return Cells.isNumber(cell(column));
        }

        boolean hasNumber() {
            return cells.stream().anyMatch(Cells::isNumber);
        }
    }

    /** The lines before the first that has a number: titles and a header. */
    final List<Row> above = new ArrayList<>();

    final List<Row> data = new ArrayList<>();

    /** The last comment above the data, which may be its header. */
    @Nullable
    Row comment;

    boolean hasTrackLine;

    FirstRows(Input input) {
        Lines lines = input.headLines();
        Cells cells = new Cells(lines);
        while (data.size() < MOST_ROWS && lines.nextContent("%")) {
            boolean commented = lines.peek() == '#';
            if (GenomeFiles.isTrackLine(lines)) {
                hasTrackLine = true;
            } else if (!commented || data.isEmpty()) {
                Row row = split(
                        lines,
                        cells,
                        commented ? lines.position() + 1 : lines.start(),
                        data.isEmpty() && above.isEmpty());
                if (commented) {
                    comment = row;
                } else if (row.width() > 0) {
                    (data.isEmpty() && !row.hasNumber() ? above : data).add(row);
                }
            }
        }
    }

    /** A malformed line has no cells here. The reader will report it, in its turn. */
    private static Row split(Lines lines, Cells cells, int from, boolean isFirst) {
        String text = new String(lines.bytes(), from, lines.end() - from, StandardCharsets.ISO_8859_1);
        boolean tabs = text.strip().contains("\t") && !text.contains(",\t") && !text.contains(";\t");
        // Several tabs in a row may only line the cells up, and BED12 ends a list with a comma.
        tabs &= !text.contains("\t\t") || !isFirst;
        tabs |= text.chars().filter(each -> each == '\t').count() > Cells.MOST_OWN_CELLS;
        try {
            cells.splitFrom(from, tabs ? Cells.TABS : Cells.ANY);
        } catch (BadInputException malformed) {
            return new Row(lines.number(), List.of(), Cells.ANY);
        }
        return new Row(
                lines.number(),
                IntStream.range(0, cells.count()).mapToObj(cells::text).toList(),
                cells.separator());
    }
}
