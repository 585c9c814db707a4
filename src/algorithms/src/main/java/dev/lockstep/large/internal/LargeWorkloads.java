package dev.lockstep.large.internal;

import dev.lockstep.core.Graph;
import dev.lockstep.core.internal.machine.Workload;

/** What the algorithms {@code large} ask of a device: narrow rounds, each of which waits for a census. */
public final class LargeWorkloads {
    private static final double VERTICES_PER_BIDDER = 64;
    private static final double USUAL_ROUNDS = 250;

    private LargeWorkloads() {}

    public static Workload of(Graph graph) {
        double vertices = graph.vertexCount();
        double accesses = 100 * vertices + 20 * (double) graph.edgeCount();
        return Workload.onGraph(
                graph, false, accesses, vertices / VERTICES_PER_BIDDER, Math.min(vertices, USUAL_ROUNDS));
    }
}
