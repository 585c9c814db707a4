package dev.lockstep.distances.internal;

import dev.lockstep.core.Graph;
import dev.lockstep.core.internal.machine.Program;
import dev.lockstep.core.internal.machine.Workload;
import dev.lockstep.distances.DistanceAlgorithm;

/** What distances ask of a device. */
public final class DistanceWorkloads {
    private DistanceWorkloads() {}

    public static Workload of(Graph graph, DistanceAlgorithm algorithm) {
        double n = graph.vertexCount();
        double rounds = Workload.halvings(graph.vertexCount());
        if (algorithm == DistanceAlgorithm.MATRIX) {
            return Workload.onGraph(graph, true, n * n * n, n * n, rounds);
        }
        double search = n + (double) graph.edgeCount();
        // A work-group takes one source with weights, and a word of sources without.
        return graph.isWeighted()
                ? Workload.onGraph(graph, true, 20 * n * search, n * Program.USUAL_GROUP_SIZE, rounds)
                : Workload.onGraph(graph, false, n * search / 8, n, rounds);
    }
}
