package dev.lockstep.formats.internal.read;

import dev.lockstep.core.internal.graph.Csr;
import dev.lockstep.core.internal.graph.CsrBuilder;
import dev.lockstep.core.internal.graph.EdgeBuffer;
import dev.lockstep.core.internal.graph.Names;
import dev.lockstep.core.internal.graph.Workers;
import dev.lockstep.formats.Format;
import dev.lockstep.formats.ReadOptions;
import dev.lockstep.formats.internal.io.Block;
import dev.lockstep.formats.internal.io.Input;
import dev.lockstep.formats.internal.io.Lines;
import dev.lockstep.formats.internal.io.ParallelBlocks;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/**
 * METIS: a header, then a line of neighbours for each vertex, blank if it has none. No thread knows how many comments
 * precede its block, so arcs are first listed by line, and renumbered by vertex afterwards.
 */
public final class MetisReader {
    private final Input input;
    private final ReadOptions options;
    private final long headerLine;
    private final int vertices;
    private final int declaredEdges;
    private final boolean edgeWeights;
    private final int vertexFields;

    /** The lines of comments, counted from 0 after the header, in order. */
    private int[] comments = new int[0];

    private MetisReader(Lines header, ReadOptions options) {
        this.input = header.input();
        this.options = options;
        this.headerLine = header.number();
        this.vertices = Edges.declaredVertices(input, headerLine, header.integer("the number of vertices"));
        this.declaredEdges = Edges.declaredEdges(input, headerLine, header.integer("the number of edges"));
        int code = header.hasField() ? header.integer("a format code", 0, 111) : 0;
        if (!isFormatCode(code)) {
            throw header.fault("the format code " + code + " has digits other than 0 and 1");
        }
        int constraints = header.hasField() ? header.integer("a number of vertex weights", 0, 1 << 20) : 1;
        header.expectEnd();
        this.edgeWeights = code % 10 == 1;
        this.vertexFields = vertexFields(code, constraints);
    }

    public static boolean isFormatCode(long code) {
        return code <= 111 && code % 10 <= 1 && code / 10 % 10 <= 1;
    }

    /** Returns how many sizes and weights of the vertex itself open each line. */
    public static int vertexFields(int code, int constraints) {
        return code / 100 + code / 10 % 10 * Math.max(1, constraints);
    }

    static ReadResult read(Input input, ReadOptions options) {
        Lines lines = input.lines();
        NameComments names = new NameComments();
        if (!names.readUpToContent(lines, "%#")) {
            throw lines.fault("the file ends before the numbers of vertices and edges");
        }
        MetisReader reader = new MetisReader(lines, options);
        lines.handBack();
        return reader.readRows(names.orElse(Names.countingFrom(1), reader.vertices, input));
    }

    private ReadResult readRows(Names names) {
        Edges edges = new Edges(input, options);
        if (!edgeWeights) {
            edges.withoutWeights(headerLine);
        }
        if (vertexFields > 0) {
            input.note(headerLine, "left out the weights or sizes of the vertices");
        }
        List<Rows> parts = ParallelBlocks.parse(input, options.threads(), Rows::new);
        List<Integer> commentLines = new ArrayList<>();
        List<EdgeBuffer.Slice> slices = new ArrayList<>();
        int lineCount = 0;
        int lastFilled = -1;
        for (Rows part : parts) {
            edges.absorb(part.found);
            slices.addAll(part.found.buffer().slices());
            commentLines.addAll(part.commentLines);
            lineCount = Math.max(lineCount, part.lineCount);
            lastFilled = Math.max(lastFilled, part.lastFilled);
        }
        comments = commentLines.stream().mapToInt(line -> line).sorted().toArray();
        if (lastFilled >= 0 && vertexAt(lastFilled) >= vertices) {
            throw input.fault(headerLine + 1 + lastFilled, "more lines than the " + vertices + " vertices declared");
        }
        // Editors drop a final blank line. Were it not blank, the count of edges would show it.
        if (lineCount - comments.length < vertices - 1) {
            Counts.require(input, headerLine + lineCount, vertices, lineCount - comments.length, "vertices");
        }
        if (comments.length > 0) {
            Workers.forEach(options.threads(), slices.size(), slice -> renumber(slices.get(slice)));
        }
        CsrBuilder.Built arcs = edges.build(vertices, true);
        requireDeclaredEdges(arcs, headerLine + lineCount);
        requireSymmetry(arcs.csr());
        edges.listedBothWays();
        long repeats = options.directed() ? arcs.repeatsMerged() : (arcs.repeatsMerged() + 1) / 2;
        return edges.finish(Format.METIS, new CsrBuilder.Built(arcs.csr(), arcs.loopsDropped(), repeats), names);
    }

    /** Writers differ on whether loops and repeats count, so any of their sums will do. */
    private void requireDeclaredEdges(CsrBuilder.Built arcs, long lastLine) {
        long distinct = arcs.csr().arcs() / 2;
        long listed = (arcs.csr().arcs() + arcs.repeatsMerged()) / 2 + arcs.loopsDropped();
        if (declaredEdges > listed) {
            Counts.require(input, lastLine, declaredEdges, listed, "edges");
        } else if (declaredEdges < distinct) {
            Counts.require(input, headerLine, declaredEdges, distinct, "edges");
        }
    }

    /** Rows are sorted, so in a symmetric graph each row's entries are met in order as the others are walked. */
    private void requireSymmetry(Csr csr) {
        int[] next = csr.offsets().clone();
        int[] targets = csr.targets();
        long[] weights = csr.weights();
        for (int from = 0; from < vertices; from++) {
            for (int arc = csr.offsets()[from]; arc < csr.offsets()[from + 1]; arc++) {
                int to = targets[arc];
                int back = next[to]++;
                if (back >= csr.offsets()[to + 1] || targets[back] > from) {
                    throw input.fault(lineOf(from), unreturned(from, to));
                }
                if (targets[back] < from) {
                    throw input.fault(lineOf(to), unreturned(to, targets[back]));
                }
                if (weights != null && weights[arc] != weights[back]) {
                    throw input.fault(lineOf(from), "vertex " + (to + 1) + " gives their edge another weight");
                }
            }
        }
    }

    private static String unreturned(int from, int to) {
        return "vertex " + (from + 1) + " lists " + (to + 1) + ", which does not list it";
    }

    private void renumber(EdgeBuffer.Slice slice) {
        for (int i = slice.from(); i < slice.to(); i += 2) {
            slice.ends()[i] = vertexAt(slice.ends()[i]);
        }
    }

    private int vertexAt(int line) {
        return line - ~Arrays.binarySearch(comments, line);
    }

    private long lineOf(int vertex) {
        int line = vertex;
        for (int comment : comments) {
            line += comment <= line ? 1 : 0;
        }
        return headerLine + 1 + line;
    }

    private final class Rows implements Consumer<Block> {
        private final Edges found = new Edges(input, options);
        private final List<Integer> commentLines = new ArrayList<>();
        private int lineCount;
        private int lastFilled = -1;

        @Override
        public void accept(Block block) {
            Lines lines = Lines.of(input, block);
            while (lines.next()) {
                if (lines.number() - headerLine > Integer.MAX_VALUE) {
                    throw lines.fault("more lines than the " + vertices + " vertices declared");
                }
                lineCount = (int) (lines.number() - headerLine);
                if (lines.peek() == '%' || lines.peek() == '#') {
                    commentLines.add(lineCount - 1);
                } else if (lines.hasField()) {
                    lastFilled = lineCount - 1;
                    readRow(lines);
                }
            }
        }

        private void readRow(Lines lines) {
            for (int field = 0; field < vertexFields; field++) {
                lines.integer("a vertex weight");
            }
            while (lines.hasField()) {
                int neighbour = lines.integer("a neighbour", 1, vertices) - 1;
                found.pair(lastFilled, neighbour, edgeWeights ? found.weight(lines) : 1);
            }
        }
    }
}
