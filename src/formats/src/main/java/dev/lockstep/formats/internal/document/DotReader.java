package dev.lockstep.formats.internal.document;

import dev.lockstep.formats.Format;
import dev.lockstep.formats.ReadOptions;
import dev.lockstep.formats.internal.io.Input;
import dev.lockstep.formats.internal.lists.NamedGraph;
import dev.lockstep.formats.internal.read.Edges;
import dev.lockstep.formats.internal.read.GraphSequence;
import dev.lockstep.formats.internal.read.Nodes;
import dev.lockstep.formats.internal.read.ReadResult;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Graphviz's DOT. Vertices are named by their ids, and subgraphs are part of the graph. JGraphT's importer is not used,
 * because it drops the edges of {@code a -> {b c}} without a word if b and c were named before.
 */
public final class DotReader implements GraphSequence {
    private final Input input;
    private final ReadOptions options;
    private final DotTokens tokens;
    private boolean found;

    public DotReader(Input input, ReadOptions options) {
        this.input = input;
        this.options = options;
        this.tokens = new DotTokens(input.lines());
    }

    @Override
    public @Nullable ReadResult next() {
        if (found && tokens.atEnd()) {
            return null;
        }
        found = true;
        tokens.take("strict");
        boolean directed = tokens.take("digraph");
        if (!directed) {
            tokens.expect("graph");
        }
        if (tokens.atId()) {
            tokens.id();
        }
        Body body = new Body(directed);
        body.readBlock(new LinkedHashSet<>(), Map.of(), 1);
        tokens.take(";");
        return body.graph.finish(Format.DOT);
    }

    private final class Body {
        private final NamedGraph graph = new NamedGraph(input, options);
        private final Edges edges = graph.edges();
        private final String weightName = edges.weightNames("weight").get(0);
        private final Map<String, Set<Integer>> subgraphs = new HashMap<>();
        private final boolean directed;
        private long listed;

        Body(boolean directed) {
            this.directed = directed;
        }

        /** Reads the statements between braces, and adds the vertices that they name to the members. */
        void readBlock(Set<Integer> members, Map<String, String> inherited, int depth) {
            if (depth > Nodes.MAX_NESTING) {
                throw input.limit(tokens.line(), "subgraphs nest beyond the limit of " + Nodes.MAX_NESTING);
            }
            tokens.expect("{");
            Map<String, String> defaults = inherited;
            while (!tokens.take("}")) {
                if (tokens.take("edge")) {
                    defaults = attributes(defaults);
                } else if (tokens.take("node") || tokens.take("graph")) {
                    attributes(Map.of());
                } else if (!tokens.take(";")) {
                    readStatement(members, defaults, depth);
                }
            }
        }

        private void readStatement(Set<Integer> members, Map<String, String> defaults, int depth) {
            long line = tokens.line();
            List<List<Integer>> chain = new ArrayList<>();
            do {
                chain.add(readEnds(defaults, depth));
                if (depth > 1) {
                    members.addAll(chain.get(chain.size() - 1));
                }
            } while (tokens.take(directed ? "->" : "--"));
            if (tokens.at("->") || tokens.at("--")) {
                throw tokens.unexpected(directed ? "'->' in a digraph" : "'--' in an undirected graph");
            }
            Map<String, String> attributes = attributes(defaults);
            for (int link = 1; link < chain.size(); link++) {
                join(chain.get(link - 1), chain.get(link), attributes, line);
            }
        }

        private void join(List<Integer> tails, List<Integer> heads, Map<String, String> attributes, long line) {
            listed = Edges.declaredEdges(input, line, listed + (long) tails.size() * heads.size());
            String text = attributes.get(weightName);
            if (text == null && edges.weighted()) {
                throw edges.noWeight(line, attributes.keySet());
            }
            long weight = text == null ? 1 : edges.weight(text, line);
            for (int tail : tails) {
                for (int head : heads) {
                    if (directed) {
                        edges.arc(tail, head, weight);
                    } else {
                        edges.edge(tail, head, weight);
                    }
                }
            }
        }

        /** Reads a subgraph or a list of vertices. A setting such as rankdir=LR has no vertex. */
        private List<Integer> readEnds(Map<String, String> defaults, int depth) {
            if (tokens.take("subgraph") || tokens.at("{")) {
                Set<Integer> members = tokens.atId()
                        ? subgraphs.computeIfAbsent(tokens.id(), name -> new LinkedHashSet<>())
                        : new LinkedHashSet<>();
                if (tokens.at("{")) {
                    readBlock(members, defaults, depth + 1);
                }
                return List.copyOf(members);
            }
            List<Integer> vertices = new ArrayList<>();
            do {
                String id = tokens.id();
                if (tokens.take("=")) {
                    tokens.id();
                    break;
                }
                vertices.add(graph.source(id));
                while (tokens.take(":")) {
                    tokens.id();
                }
            } while (tokens.take(","));
            return vertices;
        }

        private Map<String, String> attributes(Map<String, String> defaults) {
            Map<String, String> all = tokens.at("[") ? new LinkedHashMap<>(defaults) : defaults;
            while (tokens.take("[")) {
                while (!tokens.take("]")) {
                    all.put(tokens.id(), tokens.take("=") ? tokens.id() : "true");
                    if (!tokens.take(",")) {
                        tokens.take(";");
                    }
                }
            }
            return all;
        }
    }
}
