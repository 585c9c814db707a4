package dev.lockstep.core.internal.graph;

import dev.lockstep.core.internal.machine.Ints;
import dev.lockstep.core.internal.machine.Machine;

/** Sorted adjacency rows in a machine's memory, laid out as in {@link Csr}. */
public record DeviceGraph(int vertices, int arcs, Ints offsets, Ints targets) {
    public static DeviceGraph upload(Machine machine, Csr csr) {
        return new DeviceGraph(
                csr.rows(), csr.arcs(), machine.upload(csr.offsets()), machine.upload(csr.targets(), csr.arcs()));
    }
}
