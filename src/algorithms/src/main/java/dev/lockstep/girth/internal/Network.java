package dev.lockstep.girth.internal;

import dev.lockstep.core.internal.graph.Csr;
import dev.lockstep.core.internal.graph.DeviceGraph;
import dev.lockstep.core.internal.machine.Ints;
import dev.lockstep.core.internal.machine.Longs;
import dev.lockstep.core.internal.machine.Machine;

/** Arcs and their weights in a machine's memory. Without weights, that buffer is empty. */
record Network(Machine machine, DeviceGraph rows, Longs weights, boolean weighted, boolean directed) {
    static Network upload(Machine machine, Csr csr, boolean directed) {
        long[] weights = csr.weights();
        return new Network(
                machine,
                DeviceGraph.upload(machine, csr),
                weights == null ? machine.longs(0) : machine.upload(weights, csr.arcs()),
                weights != null,
                directed);
    }

    /** Steps take no {@code bool}. */
    static int flag(boolean value) {
        return value ? 1 : 0;
    }

    int vertices() {
        return rows.vertices();
    }

    int arcs() {
        return rows.arcs();
    }

    Ints offsets() {
        return rows.offsets();
    }

    Ints targets() {
        return rows.targets();
    }
}
