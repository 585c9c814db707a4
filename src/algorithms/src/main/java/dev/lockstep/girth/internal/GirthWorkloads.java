package dev.lockstep.girth.internal;

import dev.lockstep.core.Graph;
import dev.lockstep.core.internal.machine.Workload;
import dev.lockstep.girth.GirthAlgorithm;
import dev.lockstep.girth.GirthOptions;

/** What shortest cycles ask of a device. */
public final class GirthWorkloads {
    private GirthWorkloads() {}

    public static Workload of(Graph graph, GirthOptions options) {
        double n = graph.vertexCount();
        double rounds = Workload.halvings(graph.vertexCount());
        if (options.algorithm() == GirthAlgorithm.MATRIX) {
            return Workload.onGraph(graph, true, n * n * n, n * n, rounds);
        }
        double size = n + (graph.isDirected() ? 1.0 : 2.0) * (double) graph.edgeCount();
        // A plain search mostly ends within one pass over the graph.
        double passes = options.count() || options.localGirths() ? 100 : 1;
        return Workload.onGraph(graph, true, passes * size, n, 2 * rounds);
    }

    /** Describes the tally of a graph6 text, in which a graph takes about 16 bytes. */
    public static Workload ofGraph6(int bytes) {
        return new Workload(2.0 * bytes, bytes, bytes / 16.0, 2);
    }
}
