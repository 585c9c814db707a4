package dev.lockstep.formats.internal.recognise;

import dev.lockstep.formats.Format;
import dev.lockstep.formats.internal.matrix.Cell;
import dev.lockstep.formats.internal.matrix.Frame;
import dev.lockstep.formats.internal.table.Titles;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The evidence for a matrix. In a table of edges the first two columns are unlike the rest: they name vertices, which
 * differ within a row and recur between rows. In a matrix they are cells like all others.
 */
final class MatrixEvidence {
    /** Lists of edges are seldom wider than two ends, a weight and a time, and hardly ever wider than a dozen. */
    private static final int LIST_WIDTH = 4;

    private static final int WIDEST_LIST = 12;

    /** A time or an id is often larger, and a shift or a count seldom. */
    private static final double LARGEST_CELL = 100_000;

    private static final int LARGEST_FIELD = 256;

    private static final String EDGES = "--columns 1,2 if each row is an edge";

    private final Excerpt excerpt;
    private final Frame frame;
    private final List<double[]> cells = new ArrayList<>();
    private final List<String> labels = new ArrayList<>();
    private final int width;
    private int height;
    private boolean bits = true;
    private boolean shifts = true;
    private boolean sums;
    private double largest;
    private int zeros;
    private int negatives;
    private int empties;

    /** Of the first two columns alone. */
    private final Set<Double> ends = new HashSet<>();

    private int zeroEnds;
    private int emptyEnds;
    private int fractionEnds;
    private int loops;
    private int zeroLoops;

    private MatrixEvidence(Excerpt excerpt, Frame frame) {
        this.excerpt = excerpt;
        this.frame = frame;
        this.width = frame.columns();
    }

    static @Nullable Finding weigh(Excerpt excerpt) {
        if (excerpt.cut && excerpt.widest > WIDEST_LIST * WIDEST_LIST) {
            return ofLongRows(excerpt);
        }
        List<List<String>> rows = new ArrayList<>();
        boolean wide = false;
        for (int index = 0; index < excerpt.rows.size(); index++) {
            // Rows of bits may stand below their sizes, but a lone vertex such as 1001 is none.
            boolean alone = excerpt.widest == 1
                    || (index > 0 && excerpt.rows.get(excerpt.rows.size() - 1).size() == 1);
            rows.add(alone ? Frame.spread(excerpt.written.get(index)) : excerpt.written.get(index));
            wide |= rows.get(index).size() > 2;
        }
        Frame frame = wide ? Frame.of(rows, excerpt.options.header()) : null;
        if (frame == null && hasLabelledNumbers(excerpt)) {
            return excerpt.doubt(
                    "looks like a labelled matrix with text among its numbers; remove that, or pass --columns with the two ends if each row is an edge");
        }
        if (frame == null || frame.columns() < 3 || (frame.declaredRows() < 0 && frame.columns() <= LIST_WIDTH)) {
            return null;
        }
        MatrixEvidence evidence = new MatrixEvidence(excerpt, frame);
        for (List<String> row : rows.subList(frame.first(), rows.size())) {
            evidence.count(row);
        }
        // A few rows that do not fit are left to the reader to report.
        return 3 * evidence.height >= 2 * (rows.size() - frame.first()) ? evidence.judge() : null;
    }

    /** A data frame's index is a number, so words under an empty corner are labels. */
    private static boolean hasLabelledNumbers(Excerpt excerpt) {
        List<List<String>> rows = excerpt.rows;
        boolean labelled = rows.size() > 2 && rows.get(0).get(0).isEmpty() && !excerpt.titled;
        for (int index = 1; labelled && index < rows.size(); index++) {
            List<String> row = rows.get(index);
            labelled = row.size() > LIST_WIDTH && !Cell.is(row.get(0)) && Cell.is(row.get(1)) && Cell.is(row.get(2));
        }
        return labelled;
    }

    private static Finding ofLongRows(Excerpt excerpt) {
        List<String> row = excerpt.rows.get(excerpt.rows.size() - 1);
        long zeros = row.stream().filter(cell -> Cell.value(cell) == 0).count();
        boolean indexed = excerpt.rows.get(0).get(0).isEmpty();
        return indexed || (2 * zeros > row.size() && !row.contains("-1"))
                ? excerpt.likely(Format.MATRIX, "")
                : excerpt.doubt("has rows too long for edges; pass --format matrix, --format adjlist, or --format"
                        + " edge-index if one row holds the sources and the next the targets");
    }

    private void count(List<String> row) {
        List<String> texts = frame.cells(row);
        if (texts == null) {
            return;
        }
        double[] values = new double[width];
        for (int column = 0; column < width; column++) {
            String text = texts.get(column);
            values[column] = Cell.isBlank(text) ? 0 : Cell.value(text);
            if (Double.isNaN(values[column]) && !Cell.is(text)) {
                return;
            }
        }
        for (int column = 0; column < width; column++) {
            count(values[column], texts.get(column), column < 2);
        }
        loops += values[0] == values[1] ? 1 : 0;
        zeroLoops += values[0] == 0 && values[1] == 0 ? 1 : 0;
        labels.add(row.get(0));
        cells.add(values);
        height++;
    }

    private void count(double value, String text, boolean isEnd) {
        boolean sum = Double.isNaN(value) && Cell.isSum(text);
        boolean empty = value == -1 || Cell.isDash(text);
        boolean absent = value == 0 || (Double.isNaN(value) && !sum);
        sums |= sum;
        bits &= absent || value == 1;
        shifts &= sum || (Cell.isWhole(value) && value >= -1);
        largest = value > largest ? value : largest;
        zeros += absent ? 1 : 0;
        negatives += value == -1 ? 1 : 0;
        empties += empty ? 1 : 0;
        if (isEnd) {
            ends.add(value);
            zeroEnds += absent ? 1 : 0;
            emptyEnds += empty ? 1 : 0;
            fractionEnds += absent || Cell.isWhole(value) ? 0 : 1;
        }
    }

    private @Nullable Finding judge() {
        boolean headed = !frame.titles().isEmpty();
        if (frame.labelled()
                && height > 2
                && height <= frame.titles().size()
                && labels.equals(frame.titles().subList(0, height))) {
            return excerpt.certain(Format.MATRIX);
        }
        // Among many titles, one such as Count or Target may well be a name.
        boolean named = (excerpt.titled || new Titles(frame.titles()).nameWeights())
                && !(width > WIDEST_LIST && height <= width && hasZeroDiagonal() && height > 3);
        if (named || (frame.labelled() && new HashSet<>(labels).size() < height)) {
            return null;
        }
        boolean square = excerpt.whole ? height == width : width > LIST_WIDTH && height <= width && height > 1;
        boolean zeroDiagonal = square && hasZeroDiagonal();
        boolean symmetric = square && (zeroDiagonal || height > 3) && isSymmetric();
        boolean dashedDiagonal = symmetric && zeroDiagonal && negatives == 0;
        if (!dashedDiagonal && isBaseMatrix()) {
            return excerpt.doubt("looks like the base matrix of a quasi-cyclic code; pass --lift Z with the size of its"
                    + " circulants, or else --format matrix, or " + EDGES);
        }
        boolean ofBits = bits && (height > 1 || width > LIST_WIDTH);
        if (symmetric || (zeroDiagonal && width > 3) || (ofBits && (width > 3 || loops > 0 || frame.labelled()))) {
            return excerpt.likely(Format.MATRIX, "");
        }
        boolean twoMode = frame.labelled() && headed && !Cell.is(labels.get(0));
        boolean sparse = 2 * zeroEnds >= height && 4L * zeros >= (long) height * width && largest < LARGEST_CELL;
        boolean blankPairs = height > 3 && 4 * zeroLoops >= height;
        if ((twoMode && (sparse || hasBlankCorner()))
                || (sparse && width > LIST_WIDTH && (blankPairs || (height > 2 && height <= width && zeroLoops > 0)))) {
            return excerpt.likely(Format.MATRIX, "");
        }
        boolean suspect = zeroDiagonal
                || (ofBits && height > 2)
                || (!headed && isTallOverSmallField())
                || (sparse && (blankPairs || (width > 3 && zeroLoops > 0 && 8 * zeroLoops >= height)));
        if (suspect
                || (width > LIST_WIDTH
                        && (twoMode
                                || fractionEnds > height
                                || (frame.sizes().size() > 1 && frame.declaredRows() > 0)
                                || isFlat(sparse)))) {
            String other = height == 2 && !headed ? "--format edge-index if each column is an edge, " : "";
            return excerpt.doubt("looks like a matrix; pass --format matrix if every entry but 0 is an edge, " + other
                    + (shifts ? "--lift Z if it is a code's base matrix, or " : "or ") + EDGES);
        }
        return null;
    }

    /** A signed edge has -1 after its ends, and a tree's root has it as one end, but empty blocks are all over. */
    private boolean isBaseMatrix() {
        boolean allOver = emptyEnds > 0 && empties > emptyEnds && (height <= width || 4 * emptyEnds >= height);
        boolean flat = excerpt.whole && height <= width;
        boolean topIsZero = true;
        for (double value : cells.get(0)) {
            topIsZero &= value == 0;
        }
        boolean normalised = flat && width > 3 && topIsZero && !bits && hasZeroFirstColumn();
        return shifts
                && largest < LARGEST_CELL
                && ((sums && flat) || allOver || normalised || (empties > 1 && width > LIST_WIDTH && isFlat(false)));
    }

    /** A few rows of many whole numbers are edges only if their ends join up. */
    private boolean isFlat(boolean sparse) {
        if (height > width || !shifts || (!excerpt.whole && width <= WIDEST_LIST)) {
            return false;
        }
        if (width > WIDEST_LIST) {
            return height == 2 || largest < LARGEST_CELL;
        }
        boolean joinUp = loops == 0 && (ends.size() <= height + 1 || (height > 2 && endsStandOut()));
        boolean small = largest < LIST_WIDTH * width;
        boolean alike = height == 2 ? small : sparse && small && height < width && !hasConstantColumn();
        return height > 1 && frame.titles().isEmpty() && largest < LARGEST_CELL && (!joinUp || alike);
    }

    /** Shifts are scattered over one range, but ids count up without a gap, or lie far above the other columns. */
    private boolean endsStandOut() {
        double least = Collections.min(ends);
        boolean above = true;
        for (double[] row : cells) {
            for (int column = 2; column < width; column++) {
                above &= 10 * Math.abs(row[column]) < least;
            }
        }
        return above || (least >= 0 && Collections.max(ends) - least < ends.size());
    }

    /** Over a small field every column has zeros, and the first two often agree, as the ends of an edge do not. */
    private boolean isTallOverSmallField() {
        boolean alike = width > 3 && height > width && shifts && largest < LARGEST_FIELD && 8 * loops >= height;
        for (int column = 0; alike && column < width; column++) {
            int zeroCells = 0;
            boolean beyondBits = false;
            for (double[] row : cells) {
                zeroCells += row[column] == 0 ? 1 : 0;
                beyondBits |= row[column] > 1;
            }
            alike = beyondBits && 6 * zeroCells >= height;
        }
        return alike;
    }

    /** A table may have a column that never varies, or is not in use, but a code has none. */
    private boolean hasConstantColumn() {
        for (int column = 2; column < width; column++) {
            boolean constant = true;
            for (double[] row : cells) {
                constant &= row[column] == cells.get(0)[column];
            }
            if (constant) {
                return true;
            }
        }
        return false;
    }

    private boolean hasBlankCorner() {
        List<String> titles = excerpt.rows.get(frame.first() - 1);
        return titles.get(0).isEmpty() || titles.size() == width;
    }

    private boolean hasZeroFirstColumn() {
        return cells.stream().allMatch(row -> row[0] == 0);
    }

    private boolean hasZeroDiagonal() {
        for (int row = 0; row < height; row++) {
            if (cells.get(row)[row] != 0 && !Double.isNaN(cells.get(row)[row])) {
                return false;
            }
        }
        return true;
    }

    private boolean isSymmetric() {
        for (int row = 0; row < height; row++) {
            for (int column = 0; column < row; column++) {
                if (Double.compare(cells.get(row)[column], cells.get(column)[row]) != 0) {
                    return false;
                }
            }
        }
        return true;
    }
}
