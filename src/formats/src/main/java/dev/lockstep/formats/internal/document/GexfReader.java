package dev.lockstep.formats.internal.document;

import dev.lockstep.formats.Format;
import dev.lockstep.formats.ReadOptions;
import dev.lockstep.formats.internal.io.Input;
import dev.lockstep.formats.internal.read.Edges;
import dev.lockstep.formats.internal.read.Nodes;
import dev.lockstep.formats.internal.read.ReadResult;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Gephi's GEXF, streamed. Vertices are named by their labels if those differ, and nested nodes are part of the graph. */
public final class GexfReader {
    private final Input input;
    private final XmlCursor xml;
    private final Edges edges;
    private final Nodes nodes;
    private final String weightName;

    /** The titles of the edges' attributes, by id. */
    private final Map<String, String> titles = new LinkedHashMap<>();

    private @Nullable String defaultWeight;
    private boolean directed;
    private long firstWithoutWeight;
    private boolean anyWeight;

    private GexfReader(Input input, ReadOptions options) {
        this.input = input;
        this.xml = new XmlCursor(input, "GEXF");
        this.edges = new Edges(input, options);
        this.nodes = new Nodes(input);
        this.weightName = edges.weightNames("weight").get(0);
    }

    public static ReadResult read(Input input, ReadOptions options) {
        return new GexfReader(input, options).read();
    }

    private ReadResult read() {
        int graphs = 0;
        while (xml.nextChild()) {
            if (!xml.name().equals("graph")) {
                xml.skip();
            } else if (++graphs > 1) {
                throw xml.fault("the document has a second <graph>");
            } else {
                directed = "directed".equals(xml.attribute("defaultedgetype"));
                if ("dynamic".equals(xml.attribute("mode"))) {
                    input.note(xml.line(), "the graph changes over time; read the edges of all times together");
                }
                readChildren();
            }
        }
        if (xml.nextChild() || graphs == 0) {
            throw xml.fault("the document has no <graph>");
        }
        // Gephi leaves out a weight of 1, so only a file without any is refused.
        if (edges.weighted() && firstWithoutWeight > 0 && !(anyWeight && isUsualWeight())) {
            throw edges.noWeight(firstWithoutWeight, titles.values());
        }
        return nodes.finish(edges, Format.GEXF);
    }

    private void readChildren() {
        while (xml.nextChild()) {
            switch (xml.name()) {
                case "nodes", "edges" -> readChildren();
                case "attributes" -> readAttributes();
                case "node" -> {
                    int vertex = nodes.declare(xml.required("id"), xml.line());
                    String label = xml.attribute("label");
                    if (label != null && !label.isEmpty()) {
                        nodes.label(vertex, label);
                    }
                    readChildren();
                }
                case "edge" -> readEdge();
                default -> xml.skip();
            }
        }
    }

    private void readAttributes() {
        boolean ofEdges = "edge".equals(xml.attribute("class"));
        while (xml.nextChild()) {
            String id = ofEdges ? xml.required("id") : "";
            String title = xml.attribute("title");
            if (ofEdges) {
                titles.put(id, title == null ? id : title);
            }
            while (xml.nextChild()) {
                boolean wanted = ofEdges && isWeight(id) && xml.name().equals("default");
                String text = xml.ownText();
                defaultWeight = wanted ? text : defaultWeight;
            }
        }
    }

    private void readEdge() {
        long line = xml.line();
        int from = nodes.use(xml.required("source"), line);
        int to = nodes.use(xml.required("target"), line);
        String type = xml.attribute("type");
        String own = isUsualWeight() || weightName.equals("label")
                ? xml.attribute(isUsualWeight() ? "weight" : "label")
                : null;
        String listed = null;
        while (xml.nextChild()) {
            while (xml.nextChild()) {
                if (xml.name().equals("attvalue")
                        && isWeight(xml.attribute(xml.attribute("for") == null ? "id" : "for"))) {
                    if (edges.weighted() && listed != null && !listed.equals(xml.required("value"))) {
                        throw xml.fault("the edge's weight changes over time; export one time");
                    }
                    listed = xml.required("value");
                }
                xml.skip();
            }
        }
        String text = listed != null ? listed : own != null ? own : defaultWeight;
        anyWeight |= text != null;
        firstWithoutWeight = text == null && firstWithoutWeight == 0 ? line : firstWithoutWeight;
        long weight = text == null ? 1 : edges.weight(text, line);
        if (type == null ? directed : type.equals("directed")) {
            edges.arc(from, to, weight);
        } else {
            edges.edge(from, to, weight);
        }
    }

    private boolean isUsualWeight() {
        return weightName.equalsIgnoreCase("weight");
    }

    private boolean isWeight(@Nullable String id) {
        return id != null && titles.getOrDefault(id, id).equalsIgnoreCase(weightName);
    }
}
