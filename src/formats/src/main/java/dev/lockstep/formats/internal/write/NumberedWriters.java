package dev.lockstep.formats.internal.write;

import dev.lockstep.core.Graph;
import dev.lockstep.core.internal.graph.CountedNames;
import dev.lockstep.core.internal.graph.Csr;
import dev.lockstep.core.internal.graph.Names;
import dev.lockstep.core.internal.graph.SidedNames;
import dev.lockstep.formats.internal.io.Entities;
import dev.lockstep.formats.internal.read.NameComments;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** The formats that number their vertices from 1. Other names go into {@link NameComments}. */
final class NumberedWriters {
    private NumberedWriters() {}

    /** A graph read from a rectangular or parity-check matrix becomes that matrix again; any other, a square one. */
    static void matrixMarket(GraphOutput output) throws IOException {
        Graph graph = output.graph();
        Text text = output.text();
        Sides named = graph.isDirected() ? null : Sides.named(output.graph());
        Sides sides = named != null && named.rows().length != named.columns().length ? named : null;
        text.add("%%MatrixMarket matrix coordinate ")
                .add(graph.weightScale() > 0 ? "real" : graph.isWeighted() ? "integer" : "pattern");
        text.add(graph.isDirected() || sides != null ? " general\n" : " symmetric\n");
        if (sides == null) {
            nameComments(output, '%');
        } else {
            nameComments(output, '%', SidedNames.ofMatrix(sides.rows().length), joined(sides.rows(), sides.columns()));
        }
        text.number(sides == null ? graph.vertexCount() : sides.rows().length).add(' ');
        text.number(sides == null ? graph.vertexCount() : sides.columns().length)
                .add(' ');
        text.number(graph.edgeCount()).add('\n');
        output.forEachEdge((from, to, weight) -> {
            boolean fromIsRow = sides == null ? graph.isDirected() : sides.isRow(from);
            int row = fromIsRow ? from : to;
            int column = fromIsRow ? to : from;
            text.number(1L + (sides == null ? row : sides.index()[row])).add(' ');
            text.number(1L + (sides == null ? column : sides.index()[column]));
            output.endEdge(' ', weight);
        });
    }

    static void metis(GraphOutput output) throws IOException {
        output.requireUndirected();
        if (output.graph().weightScale() > 0) {
            throw new IllegalArgumentException("metis cannot hold decimal weights; --decimals 0 rounds them");
        }
        Csr csr = output.graph().out();
        long[] weights = csr.weights();
        Text text = output.text();
        nameComments(output, '%');
        text.number(csr.rows()).add(' ').number(csr.arcs() / 2).add(weights == null ? "\n" : " 1\n");
        for (int vertex = 0; vertex < csr.rows(); vertex++) {
            for (int arc = csr.offsets()[vertex]; arc < csr.offsets()[vertex + 1]; arc++) {
                if (arc > csr.offsets()[vertex]) {
                    text.add(' ');
                }
                text.number(csr.targets()[arc] + 1L);
                if (weights != null) {
                    text.add(' ').number(weights[arc]);
                }
            }
            text.add('\n');
        }
    }

    static void dimacs(GraphOutput output) throws IOException {
        Graph graph = output.graph();
        Text text = output.text();
        nameComments(output, 'c');
        text.add(graph.isDirected() ? "p sp " : "p edge ");
        text.number(graph.vertexCount()).add(' ').number(graph.edgeCount()).add('\n');
        output.forEachEdge((from, to, weight) -> {
            text.add(graph.isDirected() ? 'a' : 'e')
                    .add(' ')
                    .number(from + 1L)
                    .add(' ')
                    .number(to + 1L);
            if (graph.isDirected() || graph.isWeighted()) {
                text.add(' ');
                output.weight(weight);
            }
            text.add('\n');
        });
    }

    static void alist(GraphOutput output) throws IOException {
        output.requireUndirected();
        output.requireUnweighted();
        Csr csr = output.graph().out();
        Sides named = Sides.named(output.graph());
        Sides sides = named != null ? named : Sides.coloured(csr);
        if (sides == null || sides.rows().length == 0 || sides.columns().length == 0) {
            throw new IllegalArgumentException("alist holds only bipartite graphs, with vertices on both sides");
        }
        Text text = output.text();
        nameComments(output, '#', SidedNames.ofCode(sides.columns().length), joined(sides.columns(), sides.rows()));
        List<int[]> both = List.of(sides.columns(), sides.rows());
        int[] largest = both.stream()
                .mapToInt(side -> Arrays.stream(side).map(csr::degree).max().orElse(0))
                .toArray();
        numbers(text, new int[] {sides.columns().length, sides.rows().length});
        numbers(text, largest);
        for (int[] side : both) {
            numbers(text, Arrays.stream(side).map(csr::degree).toArray());
        }
        for (int side = 0; side < both.size(); side++) {
            for (int vertex : both.get(side)) {
                int[] list = Arrays.stream(output.graph().neighbours(vertex))
                        .map(other -> sides.index()[other] + 1)
                        .sorted()
                        .toArray();
                numbers(text, Arrays.copyOf(list, largest[side]));
            }
        }
    }

    private static void numbers(Text text, int[] values) throws IOException {
        for (int i = 0; i < values.length; i++) {
            (i == 0 ? text : text.add(' ')).number(values[i]);
        }
        text.add('\n');
    }

    private static IntUnaryOperator joined(int[] first, int[] second) {
        return place -> place < first.length ? first[place] : second[place - first.length];
    }

    private static void nameComments(GraphOutput output, char mark) throws IOException {
        if (!(output.graph().names() instanceof CountedNames counted)) {
            nameComments(output, mark, Names.countingFrom(1), place -> place);
        } else if (output.keepNames() && counted.first() != 1) {
            marker(output, mark).add(" from ").number(counted.first()).add('\n');
        }
    }

    /** Lists the names in the file's order of vertices, unless a reader would arrive at them anyway. */
    private static void nameComments(GraphOutput output, char mark, Names own, IntUnaryOperator vertexAt)
            throws IOException {
        Graph graph = output.graph();
        int agreed = 0;
        while (agreed < graph.vertexCount() && own.name(agreed).equals(graph.name(vertexAt.applyAsInt(agreed)))) {
            agreed++;
        }
        if (output.keepNames() && agreed < graph.vertexCount()) {
            Text text = marker(output, mark).add('\n');
            for (int place = 0; place < graph.vertexCount(); place++) {
                String name = Entities.encode(graph.name(vertexAt.applyAsInt(place)), Character.MAX_CODE_POINT);
                text.add(mark).add(' ').number(place + 1L).add(" \"").add(name).add("\"\n");
            }
        }
    }

    private static Text marker(GraphOutput output, char mark) throws IOException {
        return output.text().add(mark + " " + NameComments.MARKER + " " + NameComments.VERSION + " " + output.format());
    }
}
