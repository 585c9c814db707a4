package dev.lockstep.formats.internal.write;

import dev.lockstep.core.internal.graph.CountedNames;
import dev.lockstep.core.internal.graph.Csr;
import dev.lockstep.core.internal.graph.CsrGraph;
import dev.lockstep.core.internal.graph.NumberNames;
import dev.lockstep.formats.Format;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Set;
import java.util.function.UnaryOperator;

/** A graph on its way into a format, with the list of what that format cannot hold. */
record GraphOutput(CsrGraph graph, Format format, Text text, boolean keepNames, Set<String> losses) {
    /** Writes an edge or arc. */
    interface EdgeLine {
        void write(int from, int to, long weight) throws IOException;
    }

    /** Writes a vertex's name. */
    interface Spelling {
        void write(int vertex) throws IOException;
    }

    /** Visits each arc, or each edge from its lower end. */
    void forEachEdge(EdgeLine line) throws IOException {
        Csr csr = graph.out();
        long[] weights = csr.weights();
        for (int from = 0; from < csr.rows(); from++) {
            for (int arc = csr.offsets()[from]; arc < csr.offsets()[from + 1]; arc++) {
                if (graph.isDirected() || csr.targets()[arc] > from) {
                    line.write(from, csr.targets()[arc], weights == null ? 1 : weights[arc]);
                }
            }
        }
    }

    /** Ends an edge's line, with its weight if the graph has weights. */
    void endEdge(char separator, long weight) throws IOException {
        if (graph.isWeighted()) {
            text.add(separator);
            weight(weight);
        }
        text.add('\n');
    }

    /** Writes a weight, with its decimal places if it has any. */
    Text weight(long units) throws IOException {
        return graph.weightScale() == 0 ? text.number(units) : text.add(spelled(units));
    }

    String spelled(long weight) {
        return graph.decimal(weight).toPlainString();
    }

    boolean namesAreNumbers() {
        return graph.names() instanceof CountedNames || graph.names() instanceof NumberNames;
    }

    /** Escapes each name once. Integers need no escape in any format. */
    Spelling spelling(UnaryOperator<String> escape) {
        if (graph.names() instanceof CountedNames counted) {
            return vertex -> text.number((long) counted.first() + vertex);
        }
        if (graph.names() instanceof NumberNames numbers) {
            return vertex -> text.number(numbers.ids()[vertex]);
        }
        byte[][] spelled = new byte[graph.vertexCount()][];
        for (int vertex = 0; vertex < spelled.length; vertex++) {
            spelled[vertex] = escape.apply(graph.name(vertex)).getBytes(StandardCharsets.UTF_8);
        }
        return vertex -> text.add(spelled[vertex]);
    }

    void requireUndirected() {
        if (graph.isDirected()) {
            throw new IllegalArgumentException(format + " cannot hold a directed graph");
        }
    }

    void requireUnweighted() {
        if (graph.isWeighted()) {
            throw new IllegalArgumentException(format + " cannot hold weights");
        }
    }
}
