package dev.lockstep.formats.internal.table;

import dev.lockstep.core.internal.graph.EdgeBuffer;
import dev.lockstep.formats.ReadOptions;
import dev.lockstep.formats.internal.io.Block;
import dev.lockstep.formats.internal.io.FormulaGuard;
import dev.lockstep.formats.internal.io.Input;
import dev.lockstep.formats.internal.io.Lines;
import dev.lockstep.formats.internal.read.Counts;
import dev.lockstep.formats.internal.read.Edges;
import dev.lockstep.formats.internal.read.NumberPairs;
import dev.lockstep.formats.internal.read.Sample;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;

/** One thread's share of a table. Its edges hold the codes of {@link NameTable}. */
final class Rows implements Consumer<Block> {
    private final Input input;
    private final Layout layout;
    private final Preamble preamble;
    private final Edges edges;
    private final NameTable sources;
    private final NameTable targets;
    private final Fields separated;
    private final Fields byBlanks = new Fields(Fields.BLANKS);
    private final NumberPairs pairs;
    private final boolean plainPairs;
    private final int weightColumn;
    private final boolean dropsZeros;

    /** For each side, the vertices of rows that are no edges, each as a pair with itself. */
    private final EdgeBuffer[] lone = {new EdgeBuffer(), new EdgeBuffer()};

    private long zeros;
    private int largestId;
    private long count;
    private long lastLine;

    Rows(Input input, ReadOptions options, Layout layout, Preamble preamble) {
        this.input = input;
        this.layout = layout;
        this.preamble = preamble;
        this.edges = new Edges(input, options);
        this.sources = new NameTable(input);
        this.dropsZeros = options.dropZeros();
        this.targets = preamble.bipartite || options.bipartite() ? new NameTable(input) : sources;
        this.separated =
                new Fields(layout.separator, edges.weightNames("weight").get(0));
        this.pairs = new NumberPairs(edges.buffer(), layout.separator, 0, Integer.MAX_VALUE);
        pairs.expect(0, layout.width == 3);
        // The fast path would take the repeat of a header such as 0,1,2 for an edge.
        boolean numberedTitles = layout.header != null && Sample.isDigits(layout.header.field(0));
        this.plainPairs = (layout.width == 2 || (layout.width == 3 && !dropsZeros && !numberedTitles))
                && layout.source == 0
                && layout.target == 1
                && !options.weighted()
                && !(preamble.symmetric && options.directed());
        // Without a header, a third column may first appear below the sample.
        boolean third = layout.header == null && layout.source != 2 && layout.target != 2;
        this.weightColumn = layout.weight >= 0 ? layout.weight : third ? 2 : Integer.MAX_VALUE;
    }

    @Override
    public void accept(Block block) {
        Lines lines = Lines.of(input, block);
        edges.buffer().continueAt(block.firstLine());
        while (true) {
            int taken = plainPairs ? pairs.take(lines) : 0;
            if (taken > 0) {
                count += taken;
                lastLine = lines.number();
                edges.declare(false, weightColumn < layout.width);
            }
            if (!lines.next()) {
                return;
            }
            addRow(lines);
        }
    }

    /** Reads the row that starts on the current line. */
    void addRow(Lines lines) {
        if (Row.isComment(lines, layout.separator) && !opensWithHashtag(lines)) {
            noteComment(lines);
            return;
        }
        if (!lines.hasField()) {
            return;
        }
        Fields fields = split(separated, lines);
        if (fields.count() == 1 && layout.separator == '\t' && layout.numeric) {
            fields = split(byBlanks, lines);
        }
        if (fields.count() == 0 || repeatsHeader(fields)) {
            return;
        }
        if (isLoneVertex(fields, lines)) {
            int side = isAbsent(fields, layout.source) ? 1 : 0;
            keep(code(side == 0 ? sources : targets, fields, side == 0 ? layout.source : layout.target, side), side);
            input.noteOnce(
                    fields.line(), "took rows with one end, the other blank or NA, for vertices without an edge");
            return;
        }
        requireShape(fields);
        int from = code(sources, fields, layout.source, 0);
        int to = code(targets, fields, layout.target, 1);
        largestId = Math.max(largestId, Math.max(from, to));
        if (dropsZeros
                && !fields.isEmpty(weightColumn)
                && Counts.isZero(fields.text(), fields.start(weightColumn), fields.end(weightColumn))) {
            keep(from, 0);
            keep(to, 1);
            zeros++;
        } else if (preamble.symmetric) {
            edges.edge(from, to, weight(fields));
        } else {
            edges.pair(from, to, weight(fields));
        }
        count++;
        lastLine = Math.max(lastLine, fields.line());
    }

    private boolean opensWithHashtag(Lines lines) {
        return layout.hashtags
                && lines.peek() == '#'
                && lines.position() + 1 < lines.end()
                && Character.isLetter(lines.bytes()[lines.position() + 1] & 0xFF)
                && isAsWideAsARow(lines);
    }

    private boolean isAsWideAsARow(Lines lines) {
        return Sample.words(Sample.latin(lines)).size() == layout.width;
    }

    /**
     * Returns whether a row has one end, and nothing that suggests another fault: values beside an empty end, a different
     * separator, or the end of a file that was cut short.
     */
    private boolean isLoneVertex(Fields fields, Lines lines) {
        boolean noSource = isAbsent(fields, layout.source);
        if (noSource == isAbsent(fields, layout.target)) {
            return false;
        }
        int present = noSource ? layout.target : layout.source;
        if (!fields.isEmpty(noSource ? layout.source : layout.target)) {
            return true;
        }
        for (int field = Math.min(layout.source, layout.target); field < fields.count(); field++) {
            if (field != present && !fields.isMissing(field)) {
                return false;
            }
        }
        String name = fields.latin(present);
        boolean bare = fields.written() == 1;
        boolean joined = bare && !fields.isQuoted(0) && name.chars().anyMatch(mark -> " \t,;|".indexOf(mark) >= 0);
        boolean unlike = layout.numeric && !Sample.isDigits(name) && Numbers.wholeFloat(name) == null;
        return layout.hasEdges && !joined && !unlike && !(bare && lines.isUnterminated());
    }

    private boolean isAbsent(Fields fields, int column) {
        return layout.marksMissing ? fields.isMissing(column) : fields.isEmpty(column);
    }

    private void keep(int code, int side) {
        lone[side].add(code, code);
        largestId = Math.max(largestId, code);
    }

    /** A comment with the separator in it may be a row, unless it is prose above the table. */
    private void noteComment(Lines lines) {
        boolean above = layout.header == null && (layout.first == null || lines.number() < layout.first.line());
        boolean prose = above && Lines.isBlank(lines.bytes()[Row.afterMarks(lines)]);
        boolean rowLike = layout.separator == Fields.BLANKS
                ? !layout.numeric
                        && !above
                        && !Lines.isBlank(lines.bytes()[Row.afterMarks(lines)])
                        && isAsWideAsARow(lines)
                : !prose && Row.hasSeparator(lines, layout.separator);
        if (rowLike) {
            input.noteOnce(
                    lines.number(), "skipped a comment that could be a row; quote a name that starts with # or %");
        }
    }

    private Fields split(Fields fields, Lines lines) {
        String fault = fields.split(lines);
        if (fault != null) {
            throw input.fault(fields.line(), fault);
        }
        return fields;
    }

    /** Files that were joined repeat their header. */
    private boolean repeatsHeader(Fields fields) {
        Row header = layout.header;
        if (header == null
                || fields.count() != header.width()
                || fields.end(0) != header.field(0).length()
                || fields.isQuoted(0) != header.opensQuoted()) {
            return false;
        }
        for (int field = 0; field < fields.count(); field++) {
            if (!fields.latin(field).equals(header.field(field))) {
                return false;
            }
        }
        input.noteOnce(fields.line(), "skipped a repeat of the header");
        return true;
    }

    /** Rows of other widths betray names with separators in them, and formats that are no list of edges. */
    private void requireShape(Fields fields) {
        if (isAbsent(fields, layout.source) || isAbsent(fields, layout.target)) {
            throw input.fault(fields.line(), "expected two vertices, found " + shown(fields));
        }
        int found = fields.count();
        boolean titled = layout.header != null && layout.separator != Fields.BLANKS;
        boolean padded = layout.separator != Fields.BLANKS
                && fields.written() == layout.written
                && (layout.header == null || layout.header.written() == layout.written);
        if (found == layout.width || padded || (found < layout.width && (titled || preamble.konect))) {
            return;
        }
        boolean optionalWeight = !titled && Math.max(found, layout.width) == 3;
        if (!optionalWeight || (found == 3 && !Numbers.isNumber(fields.latin(2)))) {
            throw input.fault(
                    fields.line(),
                    "expected " + layout.width + " fields, found " + found + " in " + shown(fields)
                            + (found > layout.width ? "; quote a value that contains the separator" : "")
                            + (layout.header == null
                                    ? "; for several targets in a row, see --format adjlist and sif"
                                    : ""));
        }
    }

    private String shown(Fields fields) {
        StringBuilder row = new StringBuilder();
        for (int field = 0; field < Math.min(fields.count(), 20); field++) {
            int length = Math.min(fields.end(field) - fields.start(field), 200);
            row.append(field == 0 ? "" : layout.separator == '\t' ? " " : String.valueOf(layout.separator));
            row.append(new String(fields.text(), fields.start(field), length, StandardCharsets.UTF_8));
        }
        return Input.quote(row.toString());
    }

    private int code(NameTable table, Fields fields, int column, int side) {
        byte[] text = fields.text();
        int from = fields.start(column);
        int to = fields.end(column);
        if (layout.numeric && !fields.isQuoted(column) && hasPointOrSign(text, from, to)) {
            String whole = Numbers.wholeFloat(fields.latin(column));
            if (whole != null) {
                input.noteOnce(fields.line(), "vertices written as floats are named by their whole numbers");
                return table.code(whole.getBytes(StandardCharsets.UTF_8), 0, whole.length(), fields.line(), side);
            }
        }
        boolean guarded = layout.separator != Fields.BLANKS && FormulaGuard.isGuarded(text, from, to);
        return table.code(text, guarded ? from + 1 : from, to, fields.line(), side);
    }

    private static boolean hasPointOrSign(byte[] text, int from, int to) {
        for (int at = from; at < to; at++) {
            if (text[at] == '.' || text[at] == '+') {
                return true;
            }
        }
        return false;
    }

    private long weight(Fields fields) {
        if (fields.isEmpty(weightColumn)) {
            if (edges.weighted()) {
                throw input.fault(fields.line(), "the weight is missing in " + shown(fields));
            }
            return 1;
        }
        if (edges.weighted()
                && layout.separator == ';'
                && fields.latin(weightColumn).matches("[1-9]\\d{0,2}\\.000")) {
            throw input.fault(
                    fields.line(),
                    "the weight " + fields.latin(weightColumn) + " is ambiguous; write it without a separator");
        }
        return edges.weight(fields.text(), fields.start(weightColumn), fields.end(weightColumn), fields.line());
    }

    /** Returns whether a vertex with this name, a character for each byte, is among these rows. */
    boolean mentions(String name) {
        byte[] bytes = name.getBytes(StandardCharsets.ISO_8859_1);
        int number = NameTable.plainNumber(bytes, 0, bytes.length);
        if (number < 0) {
            return sources.contains(bytes) || targets.contains(bytes);
        }
        for (EdgeBuffer.Slice slice : edges.buffer().slices()) {
            for (int end = slice.from(); end < slice.to(); end++) {
                if (slice.ends()[end] == number) {
                    return true;
                }
            }
        }
        return false;
    }

    Edges edges() {
        return edges;
    }

    /** Returns the codes of one side's vertices that rows name without an edge. */
    EdgeBuffer lone(int side) {
        return lone[side];
    }

    long zeros() {
        return zeros;
    }

    NameTable names(int side) {
        return side == 0 ? sources : targets;
    }

    int largestId() {
        return Math.max(largestId, pairs.largest());
    }

    long count() {
        return count;
    }

    long lastLine() {
        return lastLine;
    }
}
