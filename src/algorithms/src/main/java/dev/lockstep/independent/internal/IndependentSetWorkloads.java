package dev.lockstep.independent.internal;

import dev.lockstep.core.Graph;
import dev.lockstep.core.Hypergraph;
import dev.lockstep.core.internal.machine.Workload;
import dev.lockstep.independent.IndependentSetAlgorithm;
import dev.lockstep.large.internal.LargeWorkloads;

/** What independent sets ask of a device. */
public final class IndependentSetWorkloads {
    private IndependentSetWorkloads() {}

    public static Workload of(Graph graph, IndependentSetAlgorithm algorithm) {
        if (algorithm == IndependentSetAlgorithm.LARGE) {
            return LargeWorkloads.of(graph);
        }
        double size = (double) (graph.vertexCount() + graph.edgeCount());
        double rounds = Workload.halvings(graph.vertexCount());
        return algorithm == IndependentSetAlgorithm.FAST
                ? Workload.onePass(graph, graph.vertexCount(), rounds)
                : Workload.onGraph(graph, false, 100 * size, size, 4 * rounds);
    }

    public static Workload of(Hypergraph hypergraph) {
        double size = (double) hypergraph.vertexCount() + hypergraph.edgeCount();
        return new Workload(100 * size, 16 * size, size, 4 * Workload.halvings(hypergraph.vertexCount()));
    }
}
