package dev.lockstep.paths.internal;

import dev.lockstep.core.Graph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The definition of a maximal path set, tried edge by edge on small graphs. */
final class BruteForce {
    private BruteForce() {}

    static boolean isMaximalPathSet(Graph graph, List<int[]> paths, int limit) {
        List<int[]> edges = new ArrayList<>();
        for (int[] path : paths) {
            for (int i = 1; i < path.length; i++) {
                edges.add(new int[] {path[i - 1], path[i]});
            }
        }
        if (!isPathSet(graph, edges, limit)) {
            return false;
        }
        for (int from = 0; from < graph.vertexCount(); from++) {
            for (int to : graph.neighbours(from)) {
                List<int[]> more = new ArrayList<>(edges);
                more.add(new int[] {from, to});
                if (isPathSet(graph, more, limit)) {
                    return false;
                }
            }
        }
        return true;
    }

    private static boolean isPathSet(Graph graph, List<int[]> edges, int limit) {
        int[] component = IntStream.range(0, graph.vertexCount()).toArray();
        int[] out = new int[component.length];
        int[] in = graph.isDirected() ? new int[component.length] : out;
        int most = graph.isDirected() ? 1 : 2;
        for (int[] edge : edges) {
            int kept = component[edge[0]];
            int merged = component[edge[1]];
            if (!graph.hasEdge(edge[0], edge[1]) || kept == merged || ++out[edge[0]] > most || ++in[edge[1]] > most) {
                return false;
            }
            Arrays.setAll(component, vertex -> component[vertex] == merged ? kept : component[vertex]);
            if (Arrays.stream(component).filter(label -> label == kept).count() - 1 > limit) {
                return false;
            }
        }
        return true;
    }
}
