package dev.lockstep.formats.internal.trapezoids;

import dev.lockstep.core.BadInputException;
import dev.lockstep.core.TrapezoidDiagram;
import dev.lockstep.core.internal.trapezoids.Channels;
import dev.lockstep.formats.TrapezoidDiagrams.Layout;
import dev.lockstep.formats.internal.io.Input;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Reads a diagram with a row a trapezoid. Unless {@link ColumnSearch} finds the columns, the first row settles them. */
public final class DiagramReader {
    private static final List<String> CORNER_TITLES = List.of("a", "b", "c", "d");
    private static final List<String> NAME_TITLES = List.of("name", "id", "label");

    private final Input input;
    private final Cells cells;
    private final Coordinates top = new Coordinates();
    private final Coordinates bottom = new Coordinates();
    private final RowNames names = new RowNames();
    private final LongSet permuted = new LongOpenHashSet();
    private List<String> titles = List.of();
    private long headerLine;

    private DiagramReader(Input input) {
        this.input = input;
        this.cells = new Cells(input.lines());
    }

    public static TrapezoidDiagram read(Input input, Layout layout, Consumer<String> notes) {
        return read(input, layout, List.of(), notes);
    }

    public static TrapezoidDiagram read(Input input, Layout layout, List<String> columns, Consumer<String> notes) {
        requireColumns(layout, columns);
        boolean inRows = layout != Layout.PERMUTATION && layout != Layout.CORNERS;
        ColumnPlan plan = inRows ? new ColumnSearch(input, layout, columns).find() : null;
        TrapezoidDiagram diagram =
                plan != null ? new ColumnReader(input, plan).read() : new DiagramReader(input).read(layout);
        input.takeNotes().forEach(notes);
        return diagram;
    }

    /** Throws {@link IllegalArgumentException} unless so many columns can be chosen in this layout. */
    public static void requireColumns(Layout layout, List<String> columns) {
        int corners = columns.size() / 2 * 2;
        boolean fit = switch (layout) {
            case AUTO -> corners == 2 || corners == 4;
            case TRAPEZOIDS -> corners == 4;
            case INTERVALS, BED, GFF -> corners == 2;
            case PERMUTATION, CORNERS -> false;
        };
        if (!columns.isEmpty() && (!fit || columns.stream().distinct().count() < columns.size())) {
            throw new IllegalArgumentException(
                    "name different columns: [NAME,]LEFT,RIGHT for intervals, or [NAME,]A,B,C,D for trapezoids");
        }
    }

    private TrapezoidDiagram read(Layout asked) {
        boolean more = cells.next();
        if (!more) {
            throw input.fault(0, "the file is empty");
        }
        if (asked == Layout.CORNERS || (asked == Layout.AUTO && CornerArrays.startAt(cells))) {
            return new CornerArrays(cells).read();
        }
        for (; more && !cells.hasNumber(); more = cells.next()) {
            takeHeader();
        }
        if (!more) {
            if (!titles.containsAll(CORNER_TITLES)) {
                throw input.fault(headerLine, "expected rows of coordinates, but no line has a number");
            }
            input.note(0, "there are no trapezoids");
            return Channels.of(new long[0], new long[0], null);
        }
        Layout layout = asked == Layout.AUTO ? recognise() : asked;
        if (headerLine > 0 && !titles.containsAll(CORNER_TITLES)) {
            input.note(headerLine, "read as a header");
        }
        if (layout == Layout.PERMUTATION) {
            readPermutation(asked == Layout.PERMUTATION);
        } else if (layout == Layout.TRAPEZOIDS && titles.containsAll(CORNER_TITLES)) {
            readTitledRows();
        } else {
            readRows(layout == Layout.INTERVALS ? 2 : 4);
        }
        long[] topChannel = top.channel();
        return Channels.of(topChannel, layout == Layout.INTERVALS ? topChannel : bottom.channel(), names.list());
    }

    private void takeHeader() {
        if (headerLine > 0) {
            input.note(headerLine, "skipped as a title");
        }
        headerLine = cells.line();
        titles = IntStream.range(0, cells.count())
                .mapToObj(cell -> cells.text(cell).toLowerCase(Locale.ROOT))
                .toList();
    }

    private Layout recognise() {
        int count = cells.count();
        if (count == 4 || count == 5 || titles.containsAll(CORNER_TITLES)) {
            return Layout.TRAPEZOIDS;
        }
        boolean intervals = count == 3 || (count == 2 && !hasName());
        input.note(
                cells.line(),
                intervals
                        ? "read as intervals" + (count == 3 ? ", each after its name" : "")
                        : "read as a permutation");
        return intervals ? Layout.INTERVALS : Layout.PERMUTATION;
    }

    private boolean hasName() {
        return !cells.isNumber(0) || (!titles.isEmpty() && NAME_TITLES.contains(titles.get(0)));
    }

    /** Rows with and without names may be mixed, unless a name is a number: then a lost cell would go unnoticed. */
    private void readRows(int coordinates) {
        int expected = titles.size() == coordinates + 1 ? titles.size() : cells.count();
        boolean mayMix = headerLine == 0 && !(expected > coordinates && cells.isNumber(0));
        do {
            int count = cells.count();
            boolean named = count == coordinates + 1;
            boolean fits = count == expected || (mayMix && !(named && cells.isNumber(0)));
            if (!fits || (!named && count != coordinates)) {
                throw wrongCount((expected == coordinates + 1 ? "a name and " : "") + coordinates + " coordinates");
            }
            int first = named ? 1 : 0;
            top.addSide(cells, first, first + 1, coordinates == 2 ? "interval" : "top side");
            if (coordinates == 4) {
                bottom.addSide(cells, first + 2, first + 3, "bottom side");
            }
            addName(named ? cells.text(0) : "");
        } while (cells.next());
    }

    /** Of the columns that are not a, b, c or d, one holds the names. */
    private void readTitledRows() {
        int[] corner = CORNER_TITLES.stream().mapToInt(titles::indexOf).toArray();
        List<Integer> others = IntStream.range(0, titles.size())
                .filter(column -> IntStream.of(corner).noneMatch(used -> used == column))
                .boxed()
                .sorted(Comparator.comparing(column -> !NAME_TITLES.contains(titles.get(column))))
                .toList();
        int name = others.isEmpty() ? -1 : others.get(0);
        others.stream()
                .skip(1)
                .forEach(column -> input.note(headerLine, "column " + Input.quote(titles.get(column)) + " ignored"));
        int needed = IntStream.of(corner).max().orElseThrow() + 1;
        do {
            if (cells.count() < needed || cells.count() > titles.size()) {
                throw wrongCount("the header's " + titles.size() + " columns");
            }
            top.addSide(cells, corner[0], corner[1], "top side");
            bottom.addSide(cells, corner[2], corner[3], "bottom side");
            addName(name >= 0 && name < cells.count() ? cells.text(name) : "");
        } while (cells.next());
    }

    private BadInputException wrongCount(String expected) {
        return cells.fault(
                "expected " + expected + ", found " + cells.count() + (cells.count() == 1 ? " cell" : " cells"));
    }

    /** Unless the user said so, a row of many numbers is a permutation only if it is the only row. */
    private void readPermutation(boolean declared) {
        int firstCount = cells.count();
        long firstLine = cells.line();
        boolean named = firstCount == 2 && hasName();
        do {
            if (!declared && firstCount > 2 && cells.line() > firstLine) {
                throw input.fault(
                        firstLine,
                        "expected 4 coordinates after an optional name, found " + firstCount + " cells; see --columns");
            } else if ((named || !declared) && cells.count() != firstCount) {
                throw wrongCount((named ? "a name and " : "") + "one number of a permutation");
            }
            for (int cell = named ? 1 : 0; cell < cells.count(); cell++) {
                top.addPoint(names.rows());
                bottom.addPoint(newValue(cell));
                addName(named ? cells.text(0) : "");
            }
        } while (cells.next());
    }

    private long newValue(int cell) {
        try {
            long value = Long.parseLong(cells.text(cell));
            if (!permuted.add(value)) {
                throw cells.fault("the permutation has " + value + " twice");
            }
            return value;
        } catch (NumberFormatException notAnInteger) {
            throw cells.fault("expected an integer of a permutation, found " + Input.quote(cells.text(cell)));
        }
    }

    private void addName(String name) {
        if (names.rows() == Channels.MAX_SIZE) {
            throw input.limit(cells.line(), "a diagram holds at most " + Channels.MAX_SIZE + " trapezoids");
        }
        RowNames.noteIfTotal(name, input, cells.line());
        names.add(name, cells);
    }
}
