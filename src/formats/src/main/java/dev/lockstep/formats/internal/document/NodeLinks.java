package dev.lockstep.formats.internal.document;

import dev.lockstep.formats.Format;
import dev.lockstep.formats.ReadOptions;
import dev.lockstep.formats.internal.io.Input;
import dev.lockstep.formats.internal.lists.NamedGraph;
import dev.lockstep.formats.internal.read.Edges;
import dev.lockstep.formats.internal.read.Mirror;
import dev.lockstep.formats.internal.read.Nodes;
import dev.lockstep.formats.internal.read.ReadResult;
import dev.lockstep.formats.internal.read.Sample;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a JSON document says of a graph. Only at its end is it known how the links refer to the nodes. */
final class NodeLinks {
    private static final List<String> IDS = List.of("id", "key", "name", "label");
    private static final List<List<String>> ENDS = List.of(
            List.of("source", "target"),
            List.of("from", "to"),
            List.of("src", "dst"),
            List.of("u", "v"),
            List.of("v", "w"));

    /** A link from a node that is known by its place has that as its {@code source}, and is {@code placed}. */
    private record Link(
            String source,
            boolean placed,
            String target,
            @Nullable String weight,
            Collection<String> otherwise,
            long line) {}

    private final Input input;
    private final ReadOptions options;
    private final List<String> weightNames;
    private final List<Map<String, String>> nodes = new ArrayList<>();
    private final List<Long> nodeLines = new ArrayList<>();
    private final List<Link> links = new ArrayList<>();
    private final List<String> keys = new ArrayList<>();
    private final List<Link> keyed = new ArrayList<>();
    private final Map<String, String> shared = new HashMap<>();
    private @Nullable Boolean directed;
    private boolean listsNodes;
    private boolean listsLinks;
    private boolean onlyNeighbours = true;

    NodeLinks(Input input, ReadOptions options) {
        this.input = input;
        this.options = options;
        this.weightNames = new Edges(input, options).weightNames("weight", "value");
    }

    static boolean isLink(Map<String, String> element) {
        return ENDS.stream().anyMatch(element.keySet()::containsAll);
    }

    void directed(boolean arcs) {
        directed = arcs;
    }

    void expectNodes(long line) {
        requireFirst(listsNodes, line);
        listsNodes = true;
    }

    void expectLinks(long line) {
        requireFirst(!links.isEmpty(), line);
        listsLinks = true;
    }

    private void requireFirst(boolean seen, long line) {
        if (seen) {
            throw input.fault(line, "has a second list of nodes or links; keep one graph in a file");
        }
    }

    void node(Map<String, String> attributes, long line) {
        attributes.keySet().retainAll(IDS);
        nodes.add(Map.copyOf(attributes));
        nodeLines.add(line);
    }

    void link(Map<String, String> attributes, long line) {
        for (List<String> ends : ENDS) {
            if (attributes.keySet().containsAll(ends)) {
                String source = String.valueOf(attributes.remove(ends.get(0)));
                links.add(link(source, false, String.valueOf(attributes.remove(ends.get(1))), attributes, line));
                return;
            }
        }
        throw input.fault(line, "the link has no source and target, nor from and to");
    }

    void neighbour(int node, Map<String, String> attributes, long line) {
        String id = attributes.remove("id");
        if (id == null) {
            throw input.fault(line, "the neighbour has no id");
        }
        links.add(link(Integer.toString(node), true, id, attributes, line));
    }

    /** Records a key of the top object, which is a vertex if the document holds nothing but lists of neighbours. */
    void mayBeVertex(String key) {
        keys.add(key);
    }

    void mayBeEdge(String key, String neighbour, Map<String, String> attributes, long line) {
        keyed.add(link(key, false, neighbour, attributes, line));
    }

    /** Records a value that is no list of neighbours. */
    void passOver() {
        onlyNeighbours = false;
    }

    private Link link(String source, boolean placed, String target, Map<String, String> attributes, long line) {
        String weight = first(attributes, weightNames);
        Collection<String> otherwise =
                weight == null && options.weighted() ? List.copyOf(attributes.keySet()) : List.of();
        return new Link(share(source), placed, share(target), weight, otherwise, line);
    }

    private String share(String name) {
        return shared.computeIfAbsent(name, same -> same);
    }

    ReadResult finish() {
        if (listsLinks || !links.isEmpty()) {
            return nodes.isEmpty() ? byNames(List.of(), links) : byNodes();
        }
        Set<String> vertices = new HashSet<>(keys);
        long known =
                keyed.stream().filter(link -> vertices.contains(link.target())).count();
        if (!onlyNeighbours || listsNodes || known == 0 || 4 * known < Math.min(keyed.size(), keys.size())) {
            throw input.fault(
                    0, "is JSON, but no graph: it needs a list \"links\" or \"edges\" of sources and targets");
        }
        input.note(0, "took each key for a vertex, and its value for the neighbours");
        return byNames(keys, keyed);
    }

    private ReadResult byNames(List<String> vertices, List<Link> listed) {
        NamedGraph graph = new NamedGraph(input, options);
        vertices.forEach(graph::source);
        Mirror mirror = new Mirror();
        graph.edges().weightNames();
        for (Link link : listed) {
            if (link.placed()) {
                throw input.fault(link.line(), "has lists of neighbours, but no nodes");
            }
            add(graph.edges(), graph.source(link.source()), graph.target(link.target()), link, mirror);
        }
        return mirror.withoutReverses(graph.finish(Format.JSON));
    }

    private ReadResult byNodes() {
        Nodes declared = new Nodes(input);
        Set<String> ids = new HashSet<>();
        nodes.forEach(node -> ids.add(first(node, IDS)));
        boolean identified = ids.size() == nodes.size() && !ids.contains(null);
        boolean named = links.stream()
                .allMatch(link -> (link.placed() || ids.contains(link.source())) && ids.contains(link.target()));
        boolean hasIds = nodes.get(0).containsKey("id") || nodes.get(0).containsKey("key");
        // Older D3 and NetworkX refer to a node by its place in the list.
        boolean byPlace =
                !(named && hasIds) && links.stream().allMatch(link -> isPlace(link.source()) && isPlace(link.target()));
        if (byPlace && hasIds) {
            input.note(0, "took the links' ends for places in the list of nodes, since they are not its ids");
        }
        for (int node = 0; node < nodes.size(); node++) {
            String id = byPlace && !identified ? Integer.toString(node) : first(nodes.get(node), IDS);
            if (id == null) {
                throw input.fault(nodeLines.get(node), "the node has no id or name");
            }
            declared.declare(id, nodeLines.get(node));
        }
        Edges edges = new Edges(input, options);
        edges.weightNames();
        Mirror mirror = new Mirror();
        for (Link link : links) {
            if (link.placed() && !isPlace(link.source())) {
                throw input.fault(link.line(), "has more lists of neighbours than nodes");
            }
            int from = byPlace || link.placed()
                    ? Integer.parseInt(link.source())
                    : declared.use(link.source(), link.line());
            int to = byPlace ? Integer.parseInt(link.target()) : declared.use(link.target(), link.line());
            add(edges, from, to, link, mirror);
        }
        return mirror.withoutReverses(declared.finish(edges, Format.JSON));
    }

    private boolean isPlace(String end) {
        return Sample.isDigits(end) && Long.parseLong(end) < nodes.size();
    }

    private void add(Edges edges, int from, int to, Link link, Mirror mirror) {
        String text = link.weight();
        if (text == null && edges.weighted()) {
            throw edges.noWeight(link.line(), link.otherwise());
        }
        long weight = text == null ? 1 : edges.weight(text, link.line());
        mirror.add(from, to);
        if (directed == null) {
            edges.pair(from, to, weight);
        } else if (directed) {
            edges.arc(from, to, weight);
        } else {
            edges.edge(from, to, weight);
        }
    }

    private static @Nullable String first(Map<String, String> attributes, List<String> names) {
        for (String name : names) {
            if (attributes.containsKey(name)) {
                return attributes.get(name);
            }
        }
        return null;
    }
}
