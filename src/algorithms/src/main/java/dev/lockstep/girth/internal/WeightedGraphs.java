package dev.lockstep.girth.internal;

import dev.lockstep.core.internal.graph.Csr;
import dev.lockstep.core.internal.graph.CsrGraph;
import dev.lockstep.core.internal.graph.DeviceGraph;
import dev.lockstep.core.internal.machine.Machine;
import dev.lockstep.internal.steps.girth.WeightedGraph;

/** Puts arcs and their weights into a machine's memory. */
final class WeightedGraphs {
    private WeightedGraphs() {}

    static WeightedGraph upload(Machine machine, Csr csr, boolean directed) {
        long[] weights = csr.weights();
        return new WeightedGraph(
                DeviceGraph.upload(machine, csr),
                weights == null ? machine.longs(0) : machine.upload(weights, csr.arcs()),
                weights != null,
                directed);
    }

    /** Returns the graph with its arcs turned round, given the uploaded one. */
    static WeightedGraph reversed(Machine machine, CsrGraph graph, WeightedGraph uploaded) {
        return graph.isDirected() ? upload(machine, graph.in(), true) : uploaded;
    }
}
