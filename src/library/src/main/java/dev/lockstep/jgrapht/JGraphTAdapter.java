package dev.lockstep.jgrapht;

import dev.lockstep.core.Graph;
import dev.lockstep.core.internal.graph.ListedWeight;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.builder.GraphTypeBuilder;

/**
 * A copy of a JGraphT graph that Lockstep can work on, with the way back from its answers to the original vertices.
 * Copying takes time and memory linear in the graph. JGraphT is an optional dependency, which a program that uses this
 * class declares itself.
 *
 * <pre>{@code
 * JGraphTAdapter<City> roads = JGraphTAdapter.of(map);
 * for (int[] path : lockstep.maximalPathSet(roads.graph()).paths()) {
 *     List<City> tour = roads.vertices(path);
 * }
 * }</pre>
 *
 * @param <V> the type of the original vertices
 */
public final class JGraphTAdapter<V> {
    /** Doubles hold every whole number up to here. */
    private static final long LARGEST_WEIGHT = 1L << 53;

    private final List<V> vertices;
    private final Map<V, Integer> numbers = new HashMap<>();
    private final Graph graph;

    private <E> JGraphTAdapter(org.jgrapht.Graph<V, E> source, boolean weighted, int places) {
        if (source.getType().isMixed()) {
            throw new IllegalArgumentException("a graph cannot mix directed and undirected edges");
        }
        vertices = new ArrayList<>(source.vertexSet());
        vertices.forEach(vertex -> numbers.put(vertex, numbers.size()));
        Graph.Builder builder = source.getType().isDirected() ? Graph.directed() : Graph.undirected();
        List<String> names = vertices.stream().map(String::valueOf).toList();
        if (new HashSet<>(names).size() == names.size()) {
            names.forEach(builder::vertex);
        } else {
            builder.vertices(vertices.size());
        }
        for (E edge : source.edgeSet()) {
            int from = number(source.getEdgeSource(edge));
            int to = number(source.getEdgeTarget(edge));
            if (places > 0) {
                builder.edge(from, to, decimalWeight(source.getEdgeWeight(edge), places, edge));
            } else if (weighted) {
                builder.edge(from, to, wholeWeight(source.getEdgeWeight(edge), edge));
            } else {
                builder.edge(from, to);
            }
        }
        graph = builder.build();
    }

    /**
     * Copies a graph with its direction and without its weights. Loops are dropped and parallel edges merged. Vertices
     * are numbered in the order of {@code vertexSet()}, and named by {@code toString()} if that tells them apart.
     */
    public static <V, E> JGraphTAdapter<V> of(org.jgrapht.Graph<V, E> source) {
        return new JGraphTAdapter<>(source, false, 0);
    }

    /**
     * Copies a graph like {@link #of}, with its weights. Of parallel edges the lightest stays.
     *
     * @throws IllegalArgumentException unless every weight is a whole number from 0 to 2^53
     */
    public static <V, E> JGraphTAdapter<V> weighted(org.jgrapht.Graph<V, E> source) {
        return new JGraphTAdapter<>(source, true, 0);
    }

    /**
     * Copies a graph like {@link #of}, with its weights rounded to so many decimal places, a half to the even digit.
     * {@link Graph#decimal} gives the value of a length in the copy.
     *
     * @throws IllegalArgumentException unless the places are from 1 to 63, and the weights are finite, not negative, and
     *     small enough to be added up exactly at so many places
     */
    public static <V, E> JGraphTAdapter<V> weighted(org.jgrapht.Graph<V, E> source, int places) {
        if (places < 1 || places > ListedWeight.MOST_PLACES) {
            throw new IllegalArgumentException(
                    "decimal places must be from 1 to " + ListedWeight.MOST_PLACES + ", not " + places);
        }
        return new JGraphTAdapter<>(source, true, places);
    }

    /** Copies a Lockstep graph, such as one read from a file, to a simple JGraphT graph on the vertices' names. */
    public static org.jgrapht.Graph<String, DefaultWeightedEdge> toJGraphT(Graph graph) {
        GraphTypeBuilder<String, DefaultWeightedEdge> type =
                graph.isDirected() ? GraphTypeBuilder.directed() : GraphTypeBuilder.undirected();
        org.jgrapht.Graph<String, DefaultWeightedEdge> copy = type.edgeClass(DefaultWeightedEdge.class)
                .weighted(graph.isWeighted())
                .buildGraph();
        String[] names = new String[graph.vertexCount()];
        Arrays.setAll(names, graph::name);
        Arrays.stream(names).forEach(copy::addVertex);
        for (int from = 0; from < names.length; from++) {
            for (int to : graph.neighbours(from)) {
                if (graph.isDirected() || from < to) {
                    DefaultWeightedEdge edge = copy.addEdge(names[from], names[to]);
                    if (graph.isWeighted()) {
                        copy.setEdgeWeight(
                                edge, graph.decimal(graph.weight(from, to)).doubleValue());
                    }
                }
            }
        }
        return copy;
    }

    /** Returns the copy, which later changes to the original do not reach. */
    public Graph graph() {
        return graph;
    }

    /** Returns the original vertices that have these numbers in the copy. */
    public List<V> vertices(int... vertexNumbers) {
        return Arrays.stream(vertexNumbers).mapToObj(vertices::get).toList();
    }

    /**
     * Returns an original vertex's number in the copy.
     *
     * @throws IllegalArgumentException if the graph had no such vertex
     */
    public int number(V vertex) {
        Integer number = numbers.get(vertex);
        if (number == null) {
            throw new IllegalArgumentException("the graph has no vertex " + vertex);
        }
        return number;
    }

    private static BigDecimal decimalWeight(double weight, int places, Object edge) {
        if (weight < 0 || !Double.isFinite(weight)) {
            throw new IllegalArgumentException(edge + " weighs " + weight + ", not a finite number of 0 or more");
        }
        return BigDecimal.valueOf(weight).setScale(places, RoundingMode.HALF_EVEN);
    }

    private static long wholeWeight(double weight, Object edge) {
        if (weight < 0 || weight > (double) LARGEST_WEIGHT || weight != Math.rint(weight)) {
            throw new IllegalArgumentException(edge + " weighs " + weight + ", not a whole number from 0 to 2^53");
        }
        return (long) weight;
    }
}
