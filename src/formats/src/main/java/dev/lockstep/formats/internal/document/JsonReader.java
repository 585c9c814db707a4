package dev.lockstep.formats.internal.document;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.lockstep.core.BadInputException;
import dev.lockstep.formats.ReadOptions;
import dev.lockstep.formats.internal.io.Input;
import dev.lockstep.formats.internal.read.Nodes;
import dev.lockstep.formats.internal.read.ReadResult;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Graphs in JSON, streamed: the nodes and links of NetworkX, D3, Cytoscape, vis.js and the JSON Graph Format, a bare
 * list of links, or an object that gives each vertex a list of neighbours. {@link NodeLinks} makes the graph.
 */
public final class JsonReader {
    private static final List<String> NODES = List.of("nodes", "vertices");
    private static final List<String> LINKS = List.of("links", "edges");

    /** The objects that hold a graph's lists, and those that hold an element's attributes. */
    private static final List<String> WRAPPERS = List.of("graph", "graphs", "elements");

    private static final List<String> ATTRIBUTES = List.of("data", "attributes", "metadata", "properties");

    private final Input input;
    private final JsonParser json;
    private final NodeLinks graph;
    private int depth;

    private JsonReader(Input input, JsonParser json, ReadOptions options) {
        this.input = input;
        this.json = json;
        this.graph = new NodeLinks(input, options);
    }

    public static ReadResult read(Input input, ReadOptions options) {
        // Python writes NaN, and a dictionary that it prints differs in little else.
        JsonFactory factory = JsonFactory.builder()
                .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS, JsonReadFeature.ALLOW_SINGLE_QUOTES)
                .enable(JsonReadFeature.ALLOW_UNQUOTED_FIELD_NAMES)
                .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
                .build();
        DocumentText text = DocumentText.plain(input);
        try (JsonParser json = factory.createParser(text)) {
            return new JsonReader(input, json, options).read();
        } catch (JsonProcessingException e) {
            String cause = e.getOriginalMessage()
                    .split("[:(\\r\\n]", 2)[0]
                    .replaceAll("\\p{Cntrl}", " ")
                    .strip();
            long line =
                    text.lineOf(e.getLocation() == null ? 0 : e.getLocation().getLineNr());
            throw new BadInputException(
                    input.name(),
                    line,
                    "malformed or truncated JSON: " + cause.substring(0, Math.min(cause.length(), 100)),
                    e);
        } catch (IOException e) {
            throw new BadInputException(input.name(), 0, "cannot be read as JSON", e);
        }
    }

    private ReadResult read() throws IOException {
        JsonToken first = next();
        if (first == JsonToken.START_ARRAY) {
            readMixed();
        } else if (first == JsonToken.START_OBJECT) {
            readGraph(true);
        }
        if (next() != null) {
            throw input.fault(line(), "more JSON follows the first value; keep one graph in a file");
        }
        return graph.finish();
    }

    private void readGraph(boolean top) throws IOException {
        while (next() == JsonToken.FIELD_NAME) {
            String key = json.currentName();
            JsonToken value = next();
            boolean array = value == JsonToken.START_ARRAY;
            boolean nested = array || value == JsonToken.START_OBJECT;
            if (nested && NODES.contains(key)) {
                readNodes(array);
            } else if (nested && LINKS.contains(key)) {
                readLinks(array);
            } else if (array && key.equals("adjacency")) {
                readAdjacency();
            } else if (key.equals("hyperedges")) {
                throw input.fault(line(), "a hyperedge cannot be part of a graph");
            } else if (nested && WRAPPERS.contains(key)) {
                readWrapper(key, array);
            } else if (key.equals("directed") && !nested) {
                graph.directed(value == JsonToken.VALUE_TRUE);
            } else if (top && nested) {
                readNeighbours(key, array);
            } else {
                graph.passOver();
                skip();
            }
        }
    }

    private void readWrapper(String key, boolean array) throws IOException {
        if (!array) {
            readGraph(false);
        } else if (key.equals("elements")) {
            readMixed();
        } else {
            for (int graphs = 0; next() != JsonToken.END_ARRAY; ) {
                if (json.currentToken() != JsonToken.START_OBJECT) {
                    skip();
                } else if (++graphs > 1) {
                    throw input.fault(line(), "holds several graphs; keep one in a file");
                } else {
                    readGraph(false);
                }
            }
        }
    }

    /** Nodes and links in one list, as Cytoscape may have them, or links alone. */
    private void readMixed() throws IOException {
        while (next() != JsonToken.END_ARRAY) {
            long line = line();
            Map<String, String> element = element("source", "target", "weight");
            if (NodeLinks.isLink(element)) {
                graph.link(element, line);
            } else {
                graph.node(element, line);
            }
        }
    }

    private void readNodes(boolean array) throws IOException {
        graph.expectNodes(line());
        while (!closes(next())) {
            long line = line();
            String key = array ? null : json.currentName();
            if (key != null) {
                next();
            }
            Map<String, String> node = element("id");
            if (key != null) {
                node.put("id", key);
            }
            graph.node(node, line);
        }
    }

    private void readLinks(boolean array) throws IOException {
        graph.expectLinks(line());
        while (!closes(next())) {
            if (!array) {
                next();
            }
            long line = line();
            graph.link(element("source", "target", "weight"), line);
        }
    }

    /** NetworkX's adjacency_data has a list of neighbours for each node in turn. */
    private void readAdjacency() throws IOException {
        graph.expectLinks(line());
        for (int node = 0; next() != JsonToken.END_ARRAY; node++) {
            if (json.currentToken() != JsonToken.START_ARRAY) {
                throw input.fault(line(), "expected a list of neighbours");
            }
            while (next() != JsonToken.END_ARRAY) {
                long line = line();
                if (json.currentToken() != JsonToken.START_OBJECT) {
                    throw input.fault(line, "expected a neighbour as an object with an id");
                }
                graph.neighbour(node, element(), line);
            }
        }
    }

    /** The key may be a vertex, with a list of neighbours or an object of neighbours and their weights. */
    private void readNeighbours(String vertex, boolean array) throws IOException {
        graph.mayBeVertex(vertex);
        while (!closes(next())) {
            long line = line();
            String neighbour = json.currentToken().isStructStart() ? null : json.getText();
            Map<String, String> attributes = Map.of();
            if (!array) {
                JsonToken value = next();
                neighbour = value == JsonToken.START_OBJECT || (value != null && value.isNumeric()) ? neighbour : null;
                attributes = element("weight");
            } else {
                neighbour = json.currentToken() == JsonToken.VALUE_STRING
                                || json.currentToken() == JsonToken.VALUE_NUMBER_INT
                        ? neighbour
                        : null;
                skip();
            }
            if (neighbour == null) {
                graph.passOver();
            } else {
                graph.mayBeEdge(vertex, neighbour, attributes, line);
            }
        }
    }

    /** Returns the attributes of the value at hand. A scalar, or a list's items, get these names in turn. */
    private Map<String, String> element(String... byPlace) throws IOException {
        Map<String, String> attributes = new LinkedHashMap<>();
        if (json.currentToken() == JsonToken.START_OBJECT) {
            readAttributes(attributes, true);
        } else if (json.currentToken() == JsonToken.START_ARRAY && byPlace.length > 1) {
            for (int place = 0; next() != JsonToken.END_ARRAY; place++) {
                if (place > 1 && json.currentToken() == JsonToken.START_OBJECT) {
                    readAttributes(attributes, false);
                } else if (place < byPlace.length) {
                    attributes.put(byPlace[place], scalar());
                } else {
                    throw input.fault(line(), "expected a link as two ends and perhaps a weight, found a longer list");
                }
            }
        } else {
            attributes.put(byPlace[0], scalar());
        }
        return attributes;
    }

    /** An element's own attributes go before those that it nests. */
    private void readAttributes(Map<String, String> attributes, boolean own) throws IOException {
        while (next() == JsonToken.FIELD_NAME) {
            String key = json.currentName();
            JsonToken value = next();
            if (value == JsonToken.START_OBJECT && ATTRIBUTES.contains(key)) {
                readAttributes(attributes, false);
            } else if (value == JsonToken.START_OBJECT && (key.equals("source") || key.equals("target"))) {
                // D3 puts the nodes themselves into a link once it has laid them out.
                Map<String, String> node = element();
                attributes.put(key, node.getOrDefault("id", node.getOrDefault("index", "")));
            } else if (value == JsonToken.START_OBJECT) {
                skip();
            } else if (value != JsonToken.VALUE_NULL) {
                String text = scalar();
                attributes.put(key, own ? text : attributes.getOrDefault(key, text));
            }
        }
    }

    /** A list is spelled as the tuple that NetworkX had. */
    private String scalar() throws IOException {
        if (json.currentToken() != JsonToken.START_ARRAY) {
            String text = json.getText();
            skip();
            return text;
        }
        List<String> items = new ArrayList<>();
        while (next() != JsonToken.END_ARRAY) {
            items.add(scalar());
        }
        return "(" + String.join(", ", items) + ")";
    }

    private void skip() throws IOException {
        for (int outer = json.currentToken().isStructStart() ? depth - 1 : depth; depth > outer; ) {
            next();
        }
    }

    private static boolean closes(@Nullable JsonToken token) {
        return token == null || token.isStructEnd();
    }

    private @Nullable JsonToken next() throws IOException {
        JsonToken token = json.nextToken();
        depth += token == null ? 0 : token.isStructStart() ? 1 : token.isStructEnd() ? -1 : 0;
        if (depth > Nodes.MAX_NESTING) {
            throw input.limit(line(), "values nest beyond the limit of " + Nodes.MAX_NESTING);
        }
        return token;
    }

    private long line() {
        return json.currentTokenLocation().getLineNr();
    }
}
