package dev.lockstep.paths.internal;

import dev.lockstep.core.Graph;
import dev.lockstep.core.internal.machine.Workload;
import dev.lockstep.large.internal.LargeWorkloads;
import dev.lockstep.paths.MatchingAlgorithm;
import dev.lockstep.paths.PathAlgorithm;

/** What path sets and matchings ask of a device. */
public final class PathWorkloads {
    private PathWorkloads() {}

    public static Workload of(Graph graph, PathAlgorithm algorithm) {
        if (algorithm == PathAlgorithm.LARGE) {
            return LargeWorkloads.of(graph);
        }
        return algorithm == PathAlgorithm.FAST ? inWindows(graph) : inRounds(graph);
    }

    public static Workload of(Graph graph, MatchingAlgorithm algorithm) {
        if (algorithm == MatchingAlgorithm.LARGE) {
            return LargeWorkloads.of(graph);
        }
        return algorithm == MatchingAlgorithm.FAST ? inWindows(graph) : inRounds(graph);
    }

    private static Workload inWindows(Graph graph) {
        int vertices = graph.vertexCount();
        return Workload.onGraph(
                graph, false, 45.0 * (double) graph.edgeCount(), vertices / 16.0, 2 * Workload.halvings(vertices));
    }

    private static Workload inRounds(Graph graph) {
        double edges = (double) graph.edgeCount();
        return Workload.onGraph(graph, false, 200 * edges, edges, 8 * Workload.halvings(graph.vertexCount()));
    }
}
