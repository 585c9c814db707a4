package dev.lockstep.formats.internal.read;

import dev.lockstep.core.BadInputException;
import dev.lockstep.core.internal.graph.Names;
import dev.lockstep.formats.Format;
import dev.lockstep.formats.ReadOptions;
import dev.lockstep.formats.internal.io.Input;
import java.util.ArrayList;
import java.util.List;
import java.util.MissingResourceException;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/**
 * GraphML, streamed. Vertices are named by their ids, nested graphs are part of the outer one, and weights are the
 * edge attribute that {@link GraphMlKeys} finds. No document type is read, so no entity is expanded and nothing is fetched.
 */
final class GraphMlReader implements GraphSequence {
    private final Input input;
    private final ReadOptions options;
    private final XmlText text;
    private final GraphMlKeys keys = new GraphMlKeys();
    private @Nullable XMLStreamReader parser;
    private boolean dataNoted;
    private int depth;
    private boolean found;

    GraphMlReader(Input input, ReadOptions options) {
        this.input = input;
        this.options = options;
        this.text = new XmlText(input);
    }

    @Override
    public @Nullable Loaded next() {
        try {
            XMLStreamReader xml = parser != null ? parser : openRoot();
            while (nextChild(xml)) {
                if (xml.getLocalName().equals("graph")) {
                    found = true;
                    return readTopGraph(xml);
                }
                if (xml.getLocalName().equals("key")) {
                    readKey(xml);
                } else {
                    skip(xml);
                }
            }
            if (nextChild(xml) || !found) {
                throw fault(xml, "the document has no <graph>");
            }
            return null;
        } catch (XMLStreamException e) {
            String message = String.valueOf(e.getMessage());
            String cause = message.substring(message.indexOf("Message: ") < 0 ? 0 : message.indexOf("Message: ") + 9);
            long line =
                    text.lineOf(e.getLocation() == null ? 0 : e.getLocation().getLineNumber());
            throw new BadInputException(
                    input.name(), line, "malformed or truncated XML: " + cause.replaceAll("\\R|\\p{Cntrl}", " "), e);
        } catch (MissingResourceException e) {
            // The JDK's parser lacks the messages for some faults in a document type.
            throw new BadInputException(input.name(), text.lineOf(0), "malformed XML: " + e.getKey(), e);
        }
    }

    private XMLStreamReader openRoot() throws XMLStreamException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        // Later JDKs count each &amp; against these, and have a limit on depth whose message is not ours.
        for (String limit : List.of("maxGeneralEntitySizeLimit", "totalEntitySizeLimit", "maxElementDepth")) {
            factory.setProperty("http://www.oracle.com/xml/jaxp/properties/" + limit, "0");
        }
        XMLStreamReader xml = factory.createXMLStreamReader(text);
        parser = xml;
        if (!nextChild(xml) || !xml.getLocalName().equals("graphml")) {
            throw fault(xml, "the document is XML or HTML, but not GraphML");
        }
        text.rootReached();
        return xml;
    }

    private void readKey(XMLStreamReader xml) throws XMLStreamException {
        String id = xml.getAttributeValue(null, "id");
        String domain = xml.getAttributeValue(null, "for");
        String name = xml.getAttributeValue(null, "attr.name");
        String byDefault = null;
        while (nextChild(xml)) {
            if (xml.getLocalName().equals("default")) {
                byDefault = ownText(xml);
            } else {
                skip(xml);
            }
        }
        if (id != null) {
            keys.declare(id, domain, name, byDefault);
        }
    }

    private Loaded readTopGraph(XMLStreamReader xml) throws XMLStreamException {
        Edges edges = new Edges(input, options);
        Nodes nodes = new Nodes(input);
        keys.choose(edges.weightNames("weight").get(0));
        readGraph(xml, nodes, edges);
        List<String> ids = nodes.ids();
        return edges.finish(Format.GRAPHML, ids.size(), Names.listed(ids));
    }

    private void readGraph(XMLStreamReader xml, Nodes nodes, Edges edges) throws XMLStreamException {
        boolean directed = !"undirected".equals(xml.getAttributeValue(null, "edgedefault"));
        while (nextChild(xml)) {
            switch (xml.getLocalName()) {
                case "node" -> {
                    nodes.declare(attribute(xml, "id"), line(xml));
                    while (nextChild(xml)) {
                        readNested(xml, nodes, edges);
                    }
                }
                case "edge" -> readEdge(xml, nodes, edges, directed);
                case "hyperedge" -> throw fault(xml, "a hyperedge cannot be part of a graph");
                default -> readNested(xml, nodes, edges);
            }
        }
    }

    private void readNested(XMLStreamReader xml, Nodes nodes, Edges edges) throws XMLStreamException {
        if (xml.getLocalName().equals("locator")) {
            throw fault(xml, "a <locator> points to another document, which is not read");
        }
        if (!dataNoted && xml.getLocalName().equals("data")) {
            dataNoted = true;
            input.note(line(xml), "left out all <data> but edge weights; vertices are named by their ids");
        }
        if (xml.getLocalName().equals("graph")) {
            readGraph(xml, nodes, edges);
        } else {
            skip(xml);
        }
    }

    private void readEdge(XMLStreamReader xml, Nodes nodes, Edges edges, boolean byDefault) throws XMLStreamException {
        long line = line(xml);
        int from = nodes.use(attribute(xml, "source"), line);
        int to = nodes.use(attribute(xml, "target"), line);
        String directed = xml.getAttributeValue(null, "directed");
        List<String> weights = new ArrayList<>();
        while (nextChild(xml)) {
            if (xml.getLocalName().equals("data") && keys.isWeight(xml.getAttributeValue(null, "key"))) {
                line = line(xml);
                if (edges.weighted() && keys.areMisdeclared()) {
                    input.noteOnce(
                            line, "took the weight from the edge's own data, whose key is not declared for edges");
                }
                weights.add(content(xml));
            } else {
                readNested(xml, nodes, edges);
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

    /** Moves into the current element's next child, or returns false at its end. */
    private boolean nextChild(XMLStreamReader xml) throws XMLStreamException {
        while (xml.hasNext()) {
            int event = xml.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                if (++depth > Nodes.MAX_NESTING) {
                    throw input.limit(line(xml), "elements nest beyond the limit of " + Nodes.MAX_NESTING);
                }
                return true;
            }
            if (event == XMLStreamConstants.END_ELEMENT) {
                depth--;
                return false;
            }
            if (event == XMLStreamConstants.ENTITY_REFERENCE
                    || (event == XMLStreamConstants.DTD && text.declaresEntities())) {
                throw fault(xml, "the document declares or uses entities of its own, which are never expanded");
            }
        }
        return false;
    }

    private void skip(XMLStreamReader xml) throws XMLStreamException {
        while (nextChild(xml)) {
            skip(xml);
        }
    }

    /** Returns an element's text without that of its children, which a default for drawing may have. */
    private String ownText(XMLStreamReader xml) throws XMLStreamException {
        StringBuilder own = new StringBuilder();
        for (int event = xml.next(); event != XMLStreamConstants.END_ELEMENT; event = xml.next()) {
            if (event == XMLStreamConstants.START_ELEMENT) {
                depth++;
                skip(xml);
            } else if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
                own.append(xml.getText());
            }
        }
        depth--;
        return own.toString();
    }

    private String content(XMLStreamReader xml) throws XMLStreamException {
        depth--;
        return xml.getElementText();
    }

    private String attribute(XMLStreamReader xml, String name) {
        String value = xml.getAttributeValue(null, name);
        if (value == null) {
            throw fault(xml, "<" + xml.getLocalName() + "> has no " + name);
        }
        return value;
    }

    private long line(XMLStreamReader xml) {
        return text.lineOf(xml.getLocation().getLineNumber());
    }

    private BadInputException fault(XMLStreamReader xml, String reason) {
        return input.fault(line(xml), reason);
    }
}
