package dev.lockstep.planar.internal;

import dev.lockstep.core.Graph;
import dev.lockstep.core.internal.machine.Workload;

/** What planar subgraphs ask of a device. */
public final class PlanarWorkloads {
    private PlanarWorkloads() {}

    public static Workload of(Graph graph) {
        double size = (double) (graph.vertexCount() + graph.edgeCount());
        return Workload.onGraph(graph, false, 100 * size, size, 4 * Workload.halvings(graph.vertexCount()));
    }
}
