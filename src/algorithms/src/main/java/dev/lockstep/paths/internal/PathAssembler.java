package dev.lockstep.paths.internal;

import dev.lockstep.core.Graph;
import dev.lockstep.paths.PathSet;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Strings a user's edges, in any order, into paths, and says which edge spoils them. */
public final class PathAssembler {
    private final Graph graph;
    private final int maxLength;
    /** Two neighbours a vertex; in a digraph, first the one before and then the one after. */
    private final int[] neighbours;

    private final int[] otherEnd;
    private final int[] length;

    public PathAssembler(Graph graph, int maxLength) {
        this.graph = graph;
        this.maxLength = maxLength;
        neighbours = new int[2 * graph.vertexCount()];
        Arrays.fill(neighbours, -1);
        otherEnd = IntStream.range(0, graph.vertexCount()).toArray();
        length = new int[graph.vertexCount()];
    }

    /** Adds an edge, unless it is there already, and returns null; or returns why it cannot be added. */
    public @Nullable String add(int from, int to) {
        boolean directed = graph.isDirected();
        if (neighbours[2 * from + 1] == to || (!directed && neighbours[2 * from] == to)) {
            return null;
        }
        int leaving = directed || neighbours[2 * from] >= 0 ? 2 * from + 1 : 2 * from;
        int entering = directed || neighbours[2 * to] < 0 ? 2 * to : 2 * to + 1;
        String reason = null;
        if (!graph.hasEdge(from, to)) {
            reason = "is not in the graph";
        } else if (neighbours[leaving] >= 0 || neighbours[entering] >= 0) {
            reason = "makes the paths branch at " + graph.name(neighbours[leaving] >= 0 ? from : to);
        } else if (otherEnd[from] == to) {
            reason = "closes a cycle";
        } else if (length[from] + length[to] >= maxLength) {
            reason = "makes its path longer than " + maxLength;
        }
        if (reason != null) {
            return PathSetChecker.edgeName(graph, from, to) + " " + reason;
        }
        neighbours[leaving] = to;
        neighbours[entering] = from;
        int first = otherEnd[from];
        int last = otherEnd[to];
        int joined = length[from] + length[to] + 1;
        otherEnd[first] = last;
        otherEnd[last] = first;
        length[first] = joined;
        length[last] = joined;
        return null;
    }

    public PathSet paths() {
        IntArrayList starts = IntArrayList.of(0);
        IntArrayList vertices = new IntArrayList();
        for (int first = 0; first < otherEnd.length; first++) {
            if (startsAPath(first)) {
                for (int previous = -1, vertex = first; vertex >= 0; ) {
                    vertices.add(vertex);
                    int next = neighbours[2 * vertex + (neighbours[2 * vertex] == previous ? 1 : 0)];
                    previous = vertex;
                    vertex = next;
                }
                starts.add(vertices.size());
            }
        }
        return PathSet.of(new PathList(starts.toIntArray(), vertices.toIntArray()));
    }

    private boolean startsAPath(int vertex) {
        return graph.isDirected()
                ? neighbours[2 * vertex] < 0 && neighbours[2 * vertex + 1] >= 0
                : neighbours[2 * vertex + 1] < 0 && vertex < otherEnd[vertex];
    }
}
