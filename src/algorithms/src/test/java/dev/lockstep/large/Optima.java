package dev.lockstep.large;

import dev.lockstep.core.Graph;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The sizes of the largest answers on tiny graphs, by trying every set of vertices. */
final class Optima {
    private Optima() {}

    static int independentSet(Graph graph) {
        int[] out = rows(graph);
        return largest(graph, set -> arcsWithin(out, set) == 0);
    }

    /** A set is a linear forest if paths that cover it use all its edges. */
    static int linearForest(Graph graph) {
        int[] out = rows(graph);
        int[] paths = fewestPaths(out, Integer.MAX_VALUE);
        int arcsPerEdge = graph.isDirected() ? 1 : 2;
        return largest(graph, set -> arcsWithin(out, set) == arcsPerEdge * (Integer.bitCount(set) - paths[set]));
    }

    static int pathSet(Graph graph, int maxLength) {
        int[] paths = fewestPaths(rows(graph), maxLength);
        return graph.vertexCount() - paths[paths.length - 1];
    }

    /** For each set of vertices, the fewest paths that cover just it. */
    private static int[] fewestPaths(int[] out, int maxLength) {
        int[] starts = new int[1 << out.length];
        int[] paths = new int[starts.length];
        for (int set = 1; set < starts.length; set++) {
            for (int v = 0; v < out.length; v++) {
                int rest = set & ~(1 << v);
                if (rest != set && (rest == 0 || (out[v] & starts[rest]) != 0)) {
                    starts[set] |= 1 << v;
                }
            }
            paths[set] = out.length;
            for (int part = set; part > 0; part = (part - 1) & set) {
                if (starts[part] != 0 && Integer.bitCount(part) - 1 <= maxLength) {
                    paths[set] = Math.min(paths[set], 1 + paths[set & ~part]);
                }
            }
        }
        return paths;
    }

    private static int largest(Graph graph, IntPredicate allowed) {
        return IntStream.range(0, 1 << graph.vertexCount())
                .filter(allowed)
                .map(Integer::bitCount)
                .max()
                .orElseThrow();
    }

    private static int arcsWithin(int[] out, int set) {
        return IntStream.range(0, out.length)
                .map(v -> (set >> v & 1) * Integer.bitCount(out[v] & set))
                .sum();
    }

    private static int[] rows(Graph graph) {
        return IntStream.range(0, graph.vertexCount())
                .map(v -> Arrays.stream(graph.neighbours(v)).map(u -> 1 << u).sum())
                .toArray();
    }
}
