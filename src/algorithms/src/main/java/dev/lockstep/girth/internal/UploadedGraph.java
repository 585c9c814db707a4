package dev.lockstep.girth.internal;

import dev.lockstep.core.internal.graph.Csr;
import dev.lockstep.core.internal.graph.CsrGraph;
import dev.lockstep.internal.search.WeightedGraphs;
import dev.lockstep.internal.steps.search.WeightedGraph;
import dev.lockstep.steps.DeviceGraph;
import dev.lockstep.steps.Machine;

/** A graph's arcs and weights in a machine's memory, and whether a cycle must follow their direction. */
record UploadedGraph(WeightedGraph network, boolean directed) {
    static UploadedGraph of(Machine machine, Csr arcs, boolean directed) {
        return new UploadedGraph(WeightedGraphs.upload(machine, arcs), directed);
    }

    /** Returns this graph with its arcs turned round, given the one that it was uploaded from. */
    UploadedGraph reversed(Machine machine, CsrGraph original) {
        return directed ? of(machine, original.in(), true) : this;
    }

    DeviceGraph rows() {
        return network.graph();
    }

    boolean weighted() {
        return network.hasWeights();
    }
}
