package dev.lockstep.formats.internal.recognise;

import dev.lockstep.formats.Format;
import dev.lockstep.formats.ReadOptions;
import dev.lockstep.formats.internal.io.Input;
import dev.lockstep.formats.internal.io.Lines;
import dev.lockstep.formats.internal.read.Sample;
import dev.lockstep.formats.internal.table.Preamble;
import dev.lockstep.formats.internal.table.TextRows;
import dev.lockstep.formats.internal.table.Titles;
import java.util.ArrayList;
import java.util.List;

/** The first rows of an input, split into fields once for all kinds of evidence. */
final class Excerpt {
    private static final int ROWS = 200;
    private static final int HEADER_ROWS = 6;
    private static final int LONG_LINE = 1000;

    final Sample sample;
    final ReadOptions options;
    final char separator;

    /** The rows with any empty fields at their ends. */
    final List<List<String>> written;

    final List<List<String>> rows;

    /** Whether these are all the rows. */
    final boolean whole;

    /** Whether the rows are so long that the last is cut short. */
    final boolean cut;

    /** Whether comments say that the rows are edges, as KONECT's and SNAP's do. Then none is split. */
    final boolean described;

    /** Whether a header has titles such as source and target. */
    final boolean titled;

    final int widest;
    final long firstLine;
    private final Input input;

    private Excerpt(Input input, Sample sample, ReadOptions options, char separator, int most) {
        this.input = input;
        this.sample = sample;
        this.options = options;
        this.separator = separator;
        this.firstLine = sample.content(0, "#%") + 1L;
        this.described = new Preamble(input, sample).describesRows();
        List<List<String>> complete = described ? List.of() : split(input.headLines(), most);
        int last = sample.lines().size() - 1;
        this.cut = complete.size() < 3
                && !sample.whole()
                && !sample.isComment(last, "#%")
                && sample.line(last).length() > LONG_LINE;
        this.written = cut ? split(input.headLinesCut(), most) : complete;
        this.whole = sample.whole() && written.size() < most;
        this.rows = new ArrayList<>();
        int width = 0;
        boolean ends = false;
        for (List<String> row : written) {
            int filled = row.size();
            while (filled > 1 && row.get(filled - 1).isEmpty()) {
                filled--;
            }
            rows.add(filled == row.size() ? row : row.subList(0, filled));
            width = Math.max(width, filled);
            ends |= rows.size() <= HEADER_ROWS && !Sample.isDigits(row.get(0)) && new Titles(row).nameBothEnds();
        }
        this.widest = width;
        this.titled = ends && options.header().orElse(true);
    }

    static Excerpt of(Input input, Sample sample, ReadOptions options) {
        return new Excerpt(input, sample, options, TextRows.separator(input, sample), ROWS);
    }

    /** Returns all rows of the sample. */
    Excerpt longer() {
        return written.size() < ROWS ? this : new Excerpt(input, sample, options, separator, Integer.MAX_VALUE);
    }

    Finding certain(Format format) {
        return new Finding(Finding.Strength.CERTAIN, format, options, "");
    }

    Finding likely(Format format, String note) {
        return new Finding(Finding.Strength.LIKELY, format, options, note);
    }

    Finding doubt(String refusal) {
        return new Finding(Finding.Strength.DOUBT, null, options, refusal);
    }

    Finding hint(String note) {
        return new Finding(Finding.Strength.HINT, null, options, note);
    }

    private List<List<String>> split(Lines lines, int most) {
        List<List<String>> split = new ArrayList<>();
        TextRows table = new TextRows(lines, separator);
        for (List<String> row = table.glance(); row != null && split.size() < most; row = table.glance()) {
            split.add(row);
        }
        return split;
    }
}
