package dev.lockstep.cycles.internal;

import dev.lockstep.core.Graph;
import dev.lockstep.core.internal.machine.Workload;
import dev.lockstep.cycles.CycleAlgorithm;
import dev.lockstep.cycles.CycleOptions;

/** What triangles and 4-cycles ask of a device. */
public final class CycleWorkloads {
    private CycleWorkloads() {}

    public static Workload of(Graph graph, CycleOptions options) {
        double edges = (double) graph.edgeCount();
        double degree = 2 * edges / Math.max(1, graph.vertexCount());
        return options.algorithm() == CycleAlgorithm.STAR
                ? Workload.onGraph(graph, false, 8 * edges * graph.vertexCount(), edges, graph.vertexCount())
                : Workload.onGraph(graph, false, edges * degree * (options.length() == 3 ? 2 : 8), edges, 16);
    }
}
