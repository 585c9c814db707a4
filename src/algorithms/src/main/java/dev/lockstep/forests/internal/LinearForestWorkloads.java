package dev.lockstep.forests.internal;

import dev.lockstep.core.Graph;
import dev.lockstep.core.internal.machine.Workload;
import dev.lockstep.forests.LinearForestAlgorithm;
import dev.lockstep.large.internal.LargeWorkloads;

/** What linear forests ask of a device. */
public final class LinearForestWorkloads {
    private LinearForestWorkloads() {}

    public static Workload of(Graph graph, LinearForestAlgorithm algorithm) {
        if (algorithm == LinearForestAlgorithm.LARGE) {
            return LargeWorkloads.of(graph);
        }
        double size = (double) (graph.vertexCount() + graph.edgeCount());
        double rounds = Workload.halvings(graph.vertexCount());
        return algorithm == LinearForestAlgorithm.FAST
                ? Workload.onePass(graph, graph.vertexCount(), 2 * rounds)
                : Workload.onGraph(graph, false, 100 * size, size, rounds * rounds);
    }
}
