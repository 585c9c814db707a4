package dev.lockstep.formats.internal.write;

import dev.lockstep.core.Graph;
import dev.lockstep.formats.internal.io.Entities;
import dev.lockstep.formats.internal.io.Input;
import java.io.IOException;

/** The formats that list their vertices with a name each. */
final class LabelledWriters {
    private LabelledWriters() {}

    static void graphMl(GraphOutput output) throws IOException {
        Graph graph = output.graph();
        Text text = output.text();
        GraphOutput.Spelling name = output.spelling(LabelledWriters::xmlAttribute);
        text.add("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
        text.add("<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\">\n");
        if (graph.isWeighted()) {
            text.add("  <key id=\"weight\" for=\"edge\" attr.name=\"weight\" attr.type=\"");
            text.add(graph.weightScale() > 0 ? "double" : "long").add("\"/>\n");
        }
        text.add("  <graph edgedefault=\"")
                .add(graph.isDirected() ? "directed" : "undirected")
                .add("\">\n");
        for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
            text.add("    <node id=\"");
            name.write(vertex);
            text.add("\"/>\n");
        }
        output.forEachEdge((from, to, weight) -> {
            text.add("    <edge source=\"");
            name.write(from);
            text.add("\" target=\"");
            name.write(to);
            text.add(
                    graph.isWeighted()
                            ? "\"><data key=\"weight\">" + output.spelled(weight) + "</data></edge>\n"
                            : "\"/>\n");
        });
        text.add("  </graph>\n</graphml>\n");
    }

    private static String xmlAttribute(String name) {
        if (name.chars().anyMatch(unit -> unit >= 0xFFFE || (unit < ' ' && "\t\n\r".indexOf(unit) < 0))) {
            throw new IllegalArgumentException("XML cannot hold a control character of the name " + Input.quote(name));
        }
        return Entities.encode(name, Character.MAX_CODE_POINT);
    }

    static void gml(GraphOutput output) throws IOException {
        Graph graph = output.graph();
        Text text = output.text();
        text.add("graph [\n  directed ").add(graph.isDirected() ? '1' : '0').add('\n');
        for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
            text.add("  node [ id ").number(vertex).add(" label \"");
            text.add(Entities.encode(graph.name(vertex), '~')).add("\" ]\n");
        }
        output.forEachEdge((from, to, weight) -> {
            text.add("  edge [ source ").number(from).add(" target ").number(to);
            text.add(graph.isWeighted() ? " weight " + output.spelled(weight) + " ]\n" : " ]\n");
        });
        text.add("]\n");
    }

    static void pajek(GraphOutput output) throws IOException {
        Graph graph = output.graph();
        Text text = output.text();
        text.add("*Vertices ").number(graph.vertexCount()).add('\n');
        for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
            text.number(vertex + 1L).add(" \"");
            text.add(Entities.encode(graph.name(vertex), Character.MAX_CODE_POINT))
                    .add("\"\n");
        }
        text.add(graph.isDirected() ? "*Arcs\n" : "*Edges\n");
        output.forEachEdge((from, to, weight) -> {
            text.number(from + 1L).add(' ').number(to + 1L);
            output.endEdge(' ', weight);
        });
    }

    static void dot(GraphOutput output) throws IOException {
        Graph graph = output.graph();
        Text text = output.text();
        GraphOutput.Spelling name = output.spelling(LabelledWriters::dotString);
        text.add(graph.isDirected() ? "digraph {\n" : "graph {\n");
        for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
            text.add("  \"");
            name.write(vertex);
            text.add("\";\n");
        }
        output.forEachEdge((from, to, weight) -> {
            text.add("  \"");
            name.write(from);
            text.add(graph.isDirected() ? "\" -> \"" : "\" -- \"");
            name.write(to);
            text.add(
                    graph.isWeighted()
                            ? "\" [weight=" + output.spelled(weight) + ", label=" + output.spelled(weight) + "];\n"
                            : "\";\n");
        });
        text.add("}\n");
    }

    /** Graphviz shows a name as a label, in which backslashes and character references have a meaning. */
    private static String dotString(String name) {
        String escaped = name.replace("\\", "\\\\")
                .replace("\"", "\\\"")
                .replace("\n", "\\n")
                .replace("\r", "\\r");
        return escaped.indexOf(';') < 0 ? escaped : escaped.replace("&", "&amp;");
    }
}
