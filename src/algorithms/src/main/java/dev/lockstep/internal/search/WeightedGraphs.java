package dev.lockstep.internal.search;

import dev.lockstep.core.internal.graph.Csr;
import dev.lockstep.internal.steps.search.WeightedGraph;
import dev.lockstep.steps.DeviceGraph;
import dev.lockstep.steps.Longs;
import dev.lockstep.steps.Machine;
import org.jspecify.annotations.Nullable;

/** Puts graphs on a machine together with their weights, if they have any. */
public final class WeightedGraphs {
    private WeightedGraphs() {}

    public static WeightedGraph upload(Machine machine, Csr arcs) {
        long[] weights = arcs.weights();
        return of(machine, arcs.upload(machine), weights == null ? null : machine.upload(weights, arcs.arcs()));
    }

    public static WeightedGraph of(Machine machine, DeviceGraph graph, @Nullable Longs weights) {
        return new WeightedGraph(graph, weights != null, weights == null ? machine.longs(0) : weights);
    }
}
