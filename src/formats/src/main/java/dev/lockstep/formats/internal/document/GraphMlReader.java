package dev.lockstep.formats.internal.document;

import dev.lockstep.formats.Format;
import dev.lockstep.formats.ReadOptions;
import dev.lockstep.formats.internal.io.Input;
import dev.lockstep.formats.internal.read.Edges;
import dev.lockstep.formats.internal.read.GraphSequence;
import dev.lockstep.formats.internal.read.Nodes;
import dev.lockstep.formats.internal.read.ReadResult;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * GraphML, streamed. Vertices are named by their ids, nested graphs are part of the outer one, and weights are the
 * edge attribute that {@link GraphMlKeys} finds.
 */
public final class GraphMlReader implements GraphSequence {
    private final Input input;
    private final ReadOptions options;
    private final XmlCursor xml;
    private final GraphMlKeys keys = new GraphMlKeys();
    private boolean dataNoted;
    private boolean found;

    public GraphMlReader(Input input, ReadOptions options) {
        this.input = input;
        this.options = options;
        this.xml = new XmlCursor(input, "GraphML");
    }

    @Override
    public @Nullable ReadResult next() {
        while (xml.nextChild()) {
            if (xml.name().equals("graph")) {
                found = true;
                return readTopGraph();
            }
            if (xml.name().equals("key")) {
                readKey();
            } else {
                xml.skip();
            }
        }
        if (xml.nextChild() || !found) {
            throw xml.fault("the document has no <graph>");
        }
        return null;
    }

    private void readKey() {
        String id = xml.attribute("id");
        String domain = xml.attribute("for");
        String name = xml.attribute("attr.name");
        String byDefault = null;
        while (xml.nextChild()) {
            if (xml.name().equals("default")) {
                byDefault = xml.ownText();
            } else {
                xml.skip();
            }
        }
        if (id != null) {
            keys.declare(id, domain, name, byDefault);
        }
    }

    private ReadResult readTopGraph() {
        Edges edges = new Edges(input, options);
        Nodes nodes = new Nodes(input);
        keys.choose(edges.weightNames("weight").get(0));
        readGraph(nodes, edges);
        return nodes.finish(edges, Format.GRAPHML);
    }

    private void readGraph(Nodes nodes, Edges edges) {
        boolean directed = !"undirected".equals(xml.attribute("edgedefault"));
        while (xml.nextChild()) {
            switch (xml.name()) {
                case "node" -> {
                    nodes.declare(xml.required("id"), xml.line());
                    while (xml.nextChild()) {
                        readNested(nodes, edges);
                    }
                }
                case "edge" -> readEdge(nodes, edges, directed);
                case "hyperedge" -> throw xml.fault("a hyperedge cannot be part of a graph");
                default -> readNested(nodes, edges);
            }
        }
    }

    private void readNested(Nodes nodes, Edges edges) {
        if (xml.name().equals("locator")) {
            throw xml.fault("a <locator> points to another document, which is not read");
        }
        if (!dataNoted && xml.name().equals("data")) {
            dataNoted = true;
            input.note(xml.line(), "left out all <data> but edge weights; vertices are named by their ids");
        }
        if (xml.name().equals("graph")) {
            readGraph(nodes, edges);
        } else {
            xml.skip();
        }
    }

    private void readEdge(Nodes nodes, Edges edges, boolean byDefault) {
        long line = xml.line();
        int from = nodes.use(xml.required("source"), line);
        int to = nodes.use(xml.required("target"), line);
        String directed = xml.attribute("directed");
        List<String> weights = new ArrayList<>();
        while (xml.nextChild()) {
            if (xml.name().equals("data") && keys.isWeight(xml.attribute("key"))) {
                line = xml.line();
                if (edges.weighted() && keys.areMisdeclared()) {
                    input.noteOnce(
                            line, "took the weight from the edge's own data, whose key is not declared for edges");
                }
                weights.add(xml.ownText());
            } else {
                readNested(nodes, edges);
            }
        }
        long value = weight(weights.isEmpty() ? keys.defaultWeights() : weights, edges, line);
        if (directed == null ? byDefault : directed.equals("true") || directed.equals("1")) {
            edges.arc(from, to, value);
        } else {
            edges.edge(from, to, value);
        }
    }

    private long weight(List<String> weights, Edges edges, long line) {
        if (weights.isEmpty() && edges.weighted()) {
            throw edges.noWeight(line, keys.edgeAttributes());
        }
        long value = weights.isEmpty() ? 1 : edges.weight(weights.get(0), line);
        for (int other = 1; other < weights.size(); other++) {
            if (edges.weight(weights.get(other), line) != value) {
                throw input.fault(line, "the edge has two weights, and they differ");
            }
        }
        return value;
    }
}
