package dev.lockstep.formats.internal.write;

import dev.lockstep.core.Graph;
import dev.lockstep.formats.Format;
import dev.lockstep.formats.internal.io.FormulaGuard;
import dev.lockstep.formats.internal.io.Input;
import java.io.IOException;
import java.util.BitSet;

/** Edge lists, CSV and TSV. A name is quoted unless it is plainly a word or an integer. */
final class TableWriter {
    private TableWriter() {}

    static void write(GraphOutput output) throws IOException {
        Graph graph = output.graph();
        Text text = output.text();
        boolean list = output.format() == Format.EDGE_LIST;
        char separator = list ? ' ' : output.format() == Format.CSV ? ',' : '\t';
        GraphOutput.Spelling name = output.spelling(plain -> cell(list ? plain : FormulaGuard.guard(plain)));
        // Undirected numbers go bare, as benchmark programs want them; they cannot pass for a header.
        if (!list || !output.namesAreNumbers() || graph.isDirected() || graph.edgeCount() == 0) {
            text.add(list ? "# source" : "source").add(separator).add("target");
            text.add(graph.isWeighted() ? separator + "weight\n" : "\n");
        }
        BitSet written = new BitSet(graph.vertexCount());
        output.forEachEdge((from, to, weight) -> {
            name.write(from);
            text.add(separator);
            name.write(to);
            output.endEdge(separator, weight);
            written.set(from);
            written.set(to);
        });
        int isolated = graph.vertexCount() - written.cardinality();
        if (isolated > 0) {
            output.losses().add(output.format() + " cannot hold isolated vertices: " + isolated + " left out");
        }
    }

    private static String cell(String name) {
        if (name.isEmpty() || name.indexOf(0) >= 0) {
            throw new IllegalArgumentException("a table cannot hold the name " + Input.quote(name));
        }
        // Unquoted, a row that starts with the first title could pass for a repeat of the header.
        boolean plain = !name.equals("source")
                && name.chars().allMatch(unit -> Character.isLetterOrDigit(unit) || unit == '_' || unit == '-');
        return plain ? name : '"' + name.replace("\"", "\"\"") + '"';
    }
}
