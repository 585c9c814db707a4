package dev.lockstep.formats.internal.document;

import dev.lockstep.formats.Format;
import dev.lockstep.formats.ReadOptions;
import dev.lockstep.formats.internal.io.Input;
import dev.lockstep.formats.internal.read.Edges;
import dev.lockstep.formats.internal.read.GraphSequence;
import dev.lockstep.formats.internal.read.Nodes;
import dev.lockstep.formats.internal.read.ReadResult;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * GML. Vertices are named by their labels if those differ, and otherwise by their ids. An edge's weight is its {@code
 * weight}, or else its {@code value}, unless the user names another key.
 */
public final class GmlReader implements GraphSequence {
    private static final List<String> NODE_KEYS = List.of("id", "label", "name");

    /** A scalar, and its line. */
    private record Value(String text, long line) {}

    private final Input input;
    private final ReadOptions options;
    private final GmlTokens tokens;

    /** The keys of the last node or edge that were not wanted. */
    private final List<String> passedOver = new ArrayList<>();

    private boolean found;

    public GmlReader(Input input, ReadOptions options) {
        this.input = input;
        this.options = options;
        this.tokens = new GmlTokens(input.lines());
    }

    @Override
    public @Nullable ReadResult next() {
        for (String key = tokens.key(); key != null; key = tokens.key()) {
            if (key.equalsIgnoreCase("graph")) {
                found = true;
                return readGraph();
            }
            tokens.skipValue(key);
        }
        if (!found) {
            throw input.fault(tokens.line(), "the file ends before 'graph ['");
        }
        return null;
    }

    private ReadResult readGraph() {
        Edges edges = new Edges(input, options);
        Nodes nodes = new Nodes(input);
        boolean directed = false;
        tokens.open("graph");
        for (String key = tokens.key(); key != null; key = tokens.key()) {
            switch (key) {
                case "directed" -> directed = flag(tokens.scalar(key));
                case "node" -> readNode(nodes);
                case "edge" -> readEdge(nodes, edges);
                default -> tokens.skipValue(key);
            }
        }
        // The direction may be declared after the edges.
        if (directed) {
            edges.declare(true, false);
        } else {
            edges.pairsAreEdges();
        }
        return nodes.finish(edges, Format.GML);
    }

    private boolean flag(String value) {
        if (!value.equals("0") && !value.equals("1")) {
            throw input.fault(tokens.line(), "expected 0 or 1 after 'directed', found " + Input.quote(value));
        }
        return value.equals("1");
    }

    private void readNode(Nodes nodes) {
        Map<String, Value> values = readValues("node", NODE_KEYS);
        Value id = required(values, "node", "id");
        int vertex = nodes.declare(id.text(), id.line());
        Value label = values.getOrDefault("label", values.get("name"));
        if (label != null) {
            nodes.label(vertex, label.text());
        }
    }

    private void readEdge(Nodes nodes, Edges edges) {
        List<String> weightKeys = edges.weightNames("weight", "value");
        List<String> wanted = new ArrayList<>(weightKeys);
        wanted.addAll(List.of("source", "target"));
        Map<String, Value> values = readValues("edge", wanted);
        Value source = required(values, "edge", "source");
        Value target = required(values, "edge", "target");
        Value weight = values.getOrDefault(weightKeys.get(0), values.get(weightKeys.get(weightKeys.size() - 1)));
        if (weight == null && edges.weighted()) {
            throw edges.noWeight(source.line(), passedOver);
        }
        edges.pair(
                nodes.use(source.text(), source.line()),
                nodes.use(target.text(), target.line()),
                weight == null ? 1 : edges.weight(weight.text(), weight.line()));
    }

    private Map<String, Value> readValues(String list, List<String> wanted) {
        Map<String, Value> values = new HashMap<>();
        passedOver.clear();
        tokens.open(list);
        for (String key = tokens.key(); key != null; key = tokens.key()) {
            if (!wanted.contains(key)) {
                passedOver.add(key);
                tokens.skipValue(key);
            } else if (values.put(key, new Value(tokens.scalar(key), tokens.line())) != null) {
                throw input.fault(tokens.line(), "the " + list + " has a second " + key);
            }
        }
        return values;
    }

    private Value required(Map<String, Value> values, String list, String key) {
        Value value = values.get(key);
        if (value == null) {
            throw input.fault(tokens.line(), "the " + list + " has no " + key);
        }
        return value;
    }
}
