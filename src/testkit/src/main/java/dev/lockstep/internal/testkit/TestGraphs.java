package dev.lockstep.internal.testkit;

import dev.lockstep.core.Graph;
import dev.lockstep.core.internal.graph.CsrGraph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeSet;

/** Graphs for tests, named by their numbers from 0. */
public final class TestGraphs {
    private static final Map<Integer, List<Long>> CLASSES = new HashMap<>(Map.of(0, List.of(0L)));

    private TestGraphs() {}

    /** Takes the ends of each edge in turn. */
    public static CsrGraph of(int vertices, int... ends) {
        return build(Graph.undirected().vertices(vertices), ends);
    }

    public static CsrGraph directed(int vertices, int... ends) {
        return build(Graph.directed().vertices(vertices), ends);
    }

    public static CsrGraph path(int vertices) {
        int[] ends = new int[2 * Math.max(0, vertices - 1)];
        Arrays.setAll(ends, i -> (i + 1) / 2);
        return of(vertices, ends);
    }

    public static CsrGraph cycle(int vertices) {
        int[] ends = new int[2 * vertices];
        Arrays.setAll(ends, i -> (i + 1) / 2 % vertices);
        return of(vertices, ends);
    }

    /** The hub is vertex 0. */
    public static CsrGraph star(int leaves) {
        int[] ends = new int[2 * leaves];
        Arrays.setAll(ends, i -> i % 2 == 0 ? 0 : i / 2 + 1);
        return of(leaves + 1, ends);
    }

    public static CsrGraph clique(int vertices) {
        int[] ends = new int[2 * vertices * vertices];
        Arrays.setAll(ends, i -> i % 2 == 0 ? i / 2 / vertices : i / 2 % vertices);
        return of(vertices, ends);
    }

    /** Draws so many edges; loops and repeats leave fewer. */
    public static CsrGraph random(int vertices, int edges, long seed) {
        return of(vertices, new Random(seed).ints(2L * edges, 0, vertices).toArray());
    }

    public static CsrGraph randomDirected(int vertices, int arcs, long seed) {
        return directed(vertices, new Random(seed).ints(2L * arcs, 0, vertices).toArray());
    }

    /** Returns one graph of each isomorphism class on so many vertices, at most 8. */
    public static List<CsrGraph> all(int vertices) {
        List<CsrGraph> graphs = new ArrayList<>();
        for (long matrix : classes(vertices)) {
            Graph.Builder builder = Graph.undirected().vertices(vertices);
            for (long bits = matrix; bits != 0; bits &= bits - 1) {
                int bit = Long.numberOfTrailingZeros(bits);
                builder.edge(bit / 8, bit % 8);
            }
            graphs.add(CsrGraph.of(builder.build()));
        }
        return graphs;
    }

    /** Returns the graphs side by side as one, so that one run covers them all. */
    public static CsrGraph union(List<CsrGraph> parts) {
        Graph.Builder builder = parts.get(0).isDirected() ? Graph.directed() : Graph.undirected();
        int first = 0;
        for (CsrGraph part : parts) {
            for (int vertex = 0; vertex < part.vertexCount(); vertex++) {
                for (int neighbour : part.neighbours(vertex)) {
                    builder.edge(first + vertex, first + neighbour);
                }
            }
            first += part.vertexCount();
        }
        return CsrGraph.of(builder.vertices(first).build());
    }

    private static CsrGraph build(Graph.Builder builder, int[] ends) {
        for (int i = 0; i < ends.length; i += 2) {
            builder.edge(ends[i], ends[i + 1]);
        }
        return CsrGraph.of(builder.build());
    }

    /** Adjacency matrices with a byte a row, found by adding a vertex to each smaller class in every way. */
    private static synchronized List<Long> classes(int vertices) {
        List<Long> known = CLASSES.get(vertices);
        if (known != null) {
            return known;
        }
        TreeSet<Long> found = new TreeSet<>();
        int last = vertices - 1;
        for (long smaller : classes(last)) {
            for (long row = 0; row < 1 << last; row++) {
                long matrix = smaller | row << 8 * last;
                for (int vertex = 0; vertex < last; vertex++) {
                    matrix |= (row >> vertex & 1) << 8 * vertex + last;
                }
                found.add(canonical(matrix, new int[vertices], 0, 0));
            }
        }
        CLASSES.put(vertices, List.copyOf(found));
        return List.copyOf(found);
    }

    /** The least matrix among the orders that always place next a vertex with the greatest key. */
    private static long canonical(long matrix, int[] order, int placed, int used) {
        if (placed == order.length) {
            long relabelled = 0;
            for (int row = 0; row < placed; row++) {
                relabelled |= links(matrix, order, placed, order[row]) << 8 * row;
            }
            return relabelled;
        }
        long[] keys = new long[order.length];
        long greatest = -1;
        for (int vertex = 0; vertex < order.length; vertex++) {
            long degree = Long.bitCount(matrix >> 8 * vertex & 0xFF);
            keys[vertex] = (used >> vertex & 1) != 0 ? -1 : degree << 8 | links(matrix, order, placed, vertex);
            greatest = Math.max(greatest, keys[vertex]);
        }
        long least = Long.MAX_VALUE;
        for (int vertex = 0; vertex < order.length; vertex++) {
            if (keys[vertex] == greatest) {
                order[placed] = vertex;
                least = Math.min(least, canonical(matrix, order, placed + 1, used | 1 << vertex));
            }
        }
        return least;
    }

    private static long links(long matrix, int[] order, int placed, int vertex) {
        long links = 0;
        for (int i = 0; i < placed; i++) {
            links |= (matrix >> 8 * vertex + order[i] & 1) << i;
        }
        return links;
    }
}
