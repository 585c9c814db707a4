package dev.lockstep.internal.search;

import dev.lockstep.core.internal.graph.Csr;
import dev.lockstep.core.internal.graph.DeviceGraph;
import dev.lockstep.core.internal.machine.Longs;
import dev.lockstep.core.internal.machine.Machine;
import dev.lockstep.internal.steps.search.WeightedGraph;
import org.jspecify.annotations.Nullable;

/** Puts graphs on a machine together with their weights, if they have any. */
public final class WeightedGraphs {
    private WeightedGraphs() {}

    public static WeightedGraph upload(Machine machine, Csr arcs) {
        long[] weights = arcs.weights();
        return of(
                machine,
                DeviceGraph.upload(machine, arcs),
                weights == null ? null : machine.upload(weights, arcs.arcs()));
    }

    public static WeightedGraph of(Machine machine, DeviceGraph graph, @Nullable Longs weights) {
        return new WeightedGraph(graph, weights != null, weights == null ? machine.longs(0) : weights);
    }
}
