package dev.lockstep.formats.internal.read;

import dev.lockstep.core.Hypergraph;
import dev.lockstep.core.internal.graph.PinnedHypergraph;
import dev.lockstep.formats.internal.io.Input;
import dev.lockstep.formats.internal.io.Lines;
import java.util.Arrays;
import java.util.function.Consumer;

/**
 * hMETIS: the numbers of hyperedges and vertices with an optional format code, then a line of vertices for each
 * hyperedge. Under code 1 or 11 each line opens with a weight, and under 10 or 11 a weight for each vertex follows.
 */
public final class HmetisReader {
    private static final String COMMENT_MARKS = "%#";

    private final Input input;
    private final Lines lines;
    private int[] members = new int[PinnedHypergraph.PINS];

    private HmetisReader(Input input) {
        this.input = input;
        this.lines = input.lines();
    }

    /** Reads and closes the input, and passes on remarks about what was left out. */
    public static Hypergraph read(Input input, Consumer<String> notes) {
        try (input) {
            Hypergraph hypergraph = new HmetisReader(input).readAll();
            input.takeNotes().forEach(notes);
            return hypergraph;
        }
    }

    private Hypergraph readAll() {
        if (!lines.nextContent(COMMENT_MARKS)) {
            throw lines.fault("the file ends before the numbers of hyperedges and vertices");
        }
        int edges = Edges.declaredEdges(input, lines.number(), lines.integer("the number of hyperedges"));
        int vertices = Edges.declaredVertices(input, lines.number(), lines.integer("the number of vertices"));
        long code = hasValue() ? lines.integer("a format code") : 0;
        if (code != 0 && code != 1 && code != 10 && code != 11) {
            throw lines.fault("expected the format code 1, 10 or 11, found " + code);
        }
        lines.expectEnd();

        PinnedHypergraph.Builder builder = new PinnedHypergraph.Builder(vertices, 1);
        for (int edge = 0; edge < edges; edge++) {
            requireLine(edge, edges, "hyperedges");
            if (code % 10 == 1) {
                lines.integer("a hyperedge weight");
            }
            readEdge(builder, vertices);
        }
        for (int vertex = 0; code >= 10 && vertex < vertices; vertex++) {
            requireLine(vertex, vertices, "vertex weights");
            lines.integer("a vertex weight");
            lines.expectEnd();
        }
        if (lines.nextContent(COMMENT_MARKS)) {
            throw lines.fault("more lines than the header declares; it gives hyperedges first, then vertices");
        }
        if (code != 0) {
            input.note(0, "weights ignored");
        }
        return builder.build();
    }

    private void readEdge(PinnedHypergraph.Builder builder, int vertices) {
        int count = 0;
        while (hasValue()) {
            if (count == members.length) {
                members = Arrays.copyOf(members, 2 * count);
            }
            members[count++] = lines.integer("a vertex", 1, vertices) - 1;
        }
        try {
            builder.edge(members, count);
        } catch (IllegalArgumentException wrongSize) {
            throw lines.fault(String.valueOf(wrongSize.getMessage()));
        }
    }

    private void requireLine(int found, int declared, String things) {
        if (!lines.nextContent(COMMENT_MARKS)) {
            throw lines.fault("the file ends after " + found + " of the " + declared + " " + things + " declared");
        }
    }

    private boolean hasValue() {
        return lines.hasField() && COMMENT_MARKS.indexOf(lines.peek()) < 0;
    }
}
