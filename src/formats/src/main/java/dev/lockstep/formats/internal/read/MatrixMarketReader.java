package dev.lockstep.formats.internal.read;

import dev.lockstep.core.internal.graph.Names;
import dev.lockstep.core.internal.graph.SidedNames;
import dev.lockstep.formats.Format;
import dev.lockstep.formats.ReadOptions;
import dev.lockstep.formats.internal.io.Block;
import dev.lockstep.formats.internal.io.Input;
import dev.lockstep.formats.internal.io.Lines;
import dev.lockstep.formats.internal.io.ParallelBlocks;
import dev.lockstep.formats.internal.matrix.MatrixGraph;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;

/**
 * Matrix Market. Every stored entry of a coordinate matrix is an edge, even a zero unless those are
 * dropped, and so is every entry of a dense array that is not zero. A bipartite matrix joins its rows to its columns.
 */
final class MatrixMarketReader {
    private static final String COMMENTS = "%#";

    private final Input input;
    private final ReadOptions options;
    private final Edges edges;
    private final NameComments names = new NameComments();
    private boolean dense;
    private boolean symmetric;
    private boolean skew;
    private boolean whole;
    private boolean bipartite;

    /** The numbers after an entry's row and column, or -1 if no banner says. */
    private int values = -1;

    private int rows;
    private int columns;

    private MatrixMarketReader(Input input, ReadOptions options) {
        this.input = input;
        this.options = options;
        this.edges = new Edges(input, options);
    }

    static ReadResult read(Input input, ReadOptions options) {
        return new MatrixMarketReader(input, options).read();
    }

    private ReadResult read() {
        Lines lines = input.lines();
        readUpToSizes(lines);
        rows = Edges.declaredVertices(input, lines.number(), lines.integer("the number of rows"));
        columns = Edges.declaredVertices(input, lines.number(), lines.integer("the number of columns"));
        bipartite = rows != columns || options.bipartite();
        int vertices = bipartite ? Edges.declaredVertices(input, lines.number(), (long) rows + columns) : rows;
        if (!dense && !lines.hasField()) {
            throw lines.fault(
                    "the size line, of rows, columns and entries, is missing; add it, or pass --format edgelist");
        }
        if (symmetric && rows != columns) {
            throw lines.fault("a symmetric matrix must be square, not " + rows + " by " + columns);
        }
        if (dense) {
            readArray(lines);
        } else {
            readCoordinates(lines);
        }
        Names own = bipartite ? SidedNames.ofMatrix(rows) : Names.countingFrom(1);
        return edges.finish(Format.MATRIX_MARKET, vertices, names.orElse(own, vertices, input));
    }

    private void readUpToSizes(Lines lines) {
        while (lines.nextContent("")) {
            if (COMMENTS.indexOf(lines.peek()) < 0) {
                return;
            }
            String comment = Sample.latin(lines)
                    .toLowerCase(Locale.ROOT)
                    .replace('%', ' ')
                    .strip();
            if (values < 0 && comment.startsWith("matrixmarket")) {
                readBanner(lines, Sample.words(comment));
            } else {
                names.read(lines);
            }
        }
        throw lines.fault("the file ends before the matrix's sizes");
    }

    private void readBanner(Lines lines, List<String> words) {
        if (words.size() < 4 || !words.get(1).equals("matrix")) {
            throw lines.fault("expected a banner such as '%%MatrixMarket matrix coordinate pattern symmetric'");
        }
        dense = choice(lines, words.get(2), "coordinate", "array") == 1;
        int field = choice(lines, words.get(3), "pattern", "complex", "real", "double", "integer", "unsigned-integer");
        whole = field == 0 || field > 3;
        values = field == 0 ? 0 : field == 1 ? 2 : 1;
        String symmetry = words.size() > 4 ? words.get(4) : "general";
        symmetric = choice(lines, symmetry, "general", "symmetric", "skew-symmetric", "hermitian") > 0;
        skew = symmetry.equals("skew-symmetric");
        if (values == 0) {
            edges.withoutWeights(lines.number());
        } else if (edges.weighted() && (values == 2 || skew)) {
            throw lines.fault("the weights of a complex or skew-symmetric matrix are complex or negative");
        }
    }

    private static int choice(Lines lines, String word, String... choices) {
        int chosen = List.of(choices).indexOf(word);
        if (chosen < 0) {
            throw lines.fault("the banner says " + Input.quote(word) + ", not one of " + String.join(", ", choices));
        }
        return chosen;
    }

    private void readCoordinates(Lines lines) {
        int declared = Edges.declaredEdges(input, lines.number(), lines.integer("the number of entries"));
        lines.expectEnd();
        long lastLine = lines.number();
        lines.handBack();
        long found = 0;
        long zeros = 0;
        boolean diagonal = false;
        for (Entries part : ParallelBlocks.parse(input, options.threads(), Entries::new)) {
            edges.absorb(part.found);
            found += part.count;
            zeros += part.zeros;
            diagonal |= part.diagonal;
            lastLine = Math.max(lastLine, part.lastLine);
        }
        Counts.require(input, lastLine, declared, found, "entries");
        MatrixGraph.noteZeros(input, options, zeros);
        if (diagonal && whole && !symmetric && !bipartite) {
            input.note(0, "read a square matrix with entries on its diagonal as adjacencies; " + MatrixGraph.SQUARE);
        }
    }

    private void readArray(Lines lines) {
        lines.expectEnd();
        for (int column = 0; column < columns && rows > 0; column++) {
            for (int row = !symmetric ? 0 : skew ? column + 1 : column; row < rows; row++) {
                if (!lines.hasField() && !lines.nextContent(COMMENTS)) {
                    throw lines.fault("the file is truncated in column " + (column + 1) + " of " + columns);
                }
                String value = lines.word("a value");
                boolean imaginary = values == 2 && !Counts.isZero(lines, lines.word("the imaginary part"));
                if (!Counts.isZero(lines, value) || imaginary) {
                    add(edges, row, column, edges.weight(value, lines.number()));
                }
            }
        }
        if (lines.hasField() || lines.nextContent(COMMENTS)) {
            throw lines.fault("more values than a matrix of " + rows + " by " + columns + " holds");
        }
    }

    private void add(Edges to, int row, int column, long weight) {
        if (bipartite) {
            to.pair(row, rows + column, weight);
            if (symmetric && row != column) {
                to.pair(column, rows + row, weight);
            }
        } else if (symmetric) {
            to.edge(row, column, weight);
        } else {
            to.arc(row, column, weight);
        }
    }

    private final class Entries implements Consumer<Block> {
        private final Edges found = new Edges(input, options);
        private long count;
        private long zeros;
        private boolean diagonal;
        private long lastLine;

        @Override
        public void accept(Block block) {
            Lines lines = Lines.of(input, block);
            found.buffer().continueAt(block.firstLine());
            while (lines.nextContent(COMMENTS)) {
                int row = lines.integer("a row", 1, rows) - 1;
                int column = lines.integer("a column", 1, columns) - 1;
                boolean valued = values > 0 || found.weighted() || lines.hasField();
                int start = valued ? lines.field("the weight") : 0;
                int end = lines.position();
                boolean zero = valued && Counts.isZero(lines.bytes(), start, end);
                if (values == 2) {
                    zero &= Counts.isZero(lines.bytes(), lines.field("the imaginary part"), lines.position());
                }
                if (!zero || !options.dropZeros()) {
                    add(found, row, column, valued ? found.weight(lines.bytes(), start, end, lines.number()) : 1);
                }
                zeros += zero ? 1 : 0;
                diagonal |= row == column;
                lines.expectEnd();
                count++;
                lastLine = lines.number();
            }
        }
    }
}
