package dev.lockstep.cli.internal.picture;

import dev.lockstep.core.Graph;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;

/** The part of a graph that a picture shows: a few vertices, each at a place from 0, and all edges among them. */
final class Excerpt {
    /** A graph of up to so many vertices is drawn whole. */
    static final int WHOLE = 150;

    /** Neighbours that would bring more edges are passed over, or the excerpt of a dense graph is all ink. */
    private static final int MOST_EDGES_EACH = 3;

    private final Graph graph;
    private final IntList vertices = new IntArrayList();
    private final IntList reachedFrom = new IntArrayList();
    private final Int2IntMap places = new Int2IntOpenHashMap();

    Excerpt(Graph graph) {
        this.graph = graph;
    }

    static Excerpt whole(Graph graph) {
        Excerpt excerpt = new Excerpt(graph);
        for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
            excerpt.add(vertex);
        }
        return excerpt;
    }

    void add(int vertex) {
        add(vertex, -1);
    }

    /** Adds up to {@code each} new neighbours of the vertex at each place of a range, until there are {@code most}. */
    void grow(int fromPlace, int toPlace, int each, int most) {
        for (int place = fromPlace; place < Math.min(toPlace, size()); place++) {
            int limit = Math.min(most, size() + each);
            for (int neighbour : graph.neighbours(vertex(place))) {
                if (size() < limit && edgesInto(neighbour) <= MOST_EDGES_EACH) {
                    add(neighbour, place);
                }
            }
        }
    }

    Graph graph() {
        return graph;
    }

    int size() {
        return vertices.size();
    }

    int vertex(int place) {
        return vertices.getInt(place);
    }

    /** Returns the place whose neighbour this one was added as, or -1. */
    int reachedFrom(int place) {
        return reachedFrom.getInt(place);
    }

    /** Returns a vertex's place, or -1 if it is not shown. */
    int place(int vertex) {
        return places.getOrDefault(vertex, -1);
    }

    /** Returns each edge or arc once, as two places. */
    List<int[]> edges() {
        List<int[]> edges = new ArrayList<>();
        for (int from = 0; from < size(); from++) {
            for (int to = graph.isDirected() ? 0 : from + 1; to < size(); to++) {
                if (from != to && graph.hasEdge(vertex(from), vertex(to))) {
                    edges.add(new int[] {from, to});
                }
            }
        }
        return edges;
    }

    private long edgesInto(int vertex) {
        return vertices.intStream()
                .filter(shown -> graph.hasEdge(shown, vertex))
                .count();
    }

    private void add(int vertex, int from) {
        if (!places.containsKey(vertex)) {
            places.put(vertex, size());
            vertices.add(vertex);
            reachedFrom.add(from);
        }
    }
}
