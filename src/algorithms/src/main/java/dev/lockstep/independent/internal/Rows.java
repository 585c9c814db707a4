package dev.lockstep.independent.internal;

import dev.lockstep.core.internal.graph.CsrGraph;
import dev.lockstep.core.internal.graph.DeviceGraph;
import dev.lockstep.core.internal.machine.Bytes;
import dev.lockstep.core.internal.machine.Ints;
import dev.lockstep.core.internal.machine.Machine;
import dev.lockstep.core.internal.machine.RoundState;
import dev.lockstep.core.internal.machine.Scope;
import dev.lockstep.internal.primitives.Buffers;
import dev.lockstep.internal.primitives.Compaction;
import dev.lockstep.internal.primitives.Scan;
import dev.lockstep.internal.steps.forests.MembersSteps;
import dev.lockstep.internal.steps.forests.RowsSteps;

/**
 * Each vertex's neighbours in increasing order, whichever way their arcs point. In a digraph {@code leaving} tells the
 * arcs apart, and two opposite arcs are two entries.
 */
public record Rows(int vertices, int arcs, Ints offsets, Ints targets, Bytes leaving, int directed) {
    /** Refuses a job at once unless the rows fit, with so many more bytes for each vertex and each edge. */
    public static Rows upload(
            Machine machine, CsrGraph graph, String job, int bytesPerVertex, int bytesPerEdge, String alternative) {
        int rowBytes = graph.isDirected() ? 22 : 8;
        machine.require(
                (4.0 + bytesPerVertex) * graph.vertexCount() + (double) (rowBytes + bytesPerEdge) * graph.edgeCount(),
                job,
                alternative);
        if (graph.isDirected()) {
            return merged(machine, graph);
        }
        DeviceGraph rows = DeviceGraph.upload(machine, graph.out());
        return new Rows(rows.vertices(), rows.arcs(), rows.offsets(), rows.targets(), machine.bytes(0), 0);
    }

    /** Returns the vertex that each entry belongs to. */
    public Ints rowOfEach(Machine machine) {
        return Buffers.rowOfEach(machine, offsets, vertices, arcs);
    }

    /** Counts the vertices that are not negative in {@code live}, and the edges among them. */
    RoundState census(Machine machine, Ints live) {
        try (Ints edges = machine.ints(vertices)) {
            MembersSteps.countLiveEdges(machine, vertices, offsets, targets, live, edges);
            return new RoundState(
                    Compaction.count(machine, live, vertices),
                    Scan.reduce(machine, edges, vertices, Scan.Operation.SUM),
                    RoundState.NONE);
        }
    }

    private static Rows merged(Machine machine, CsrGraph graph) {
        int vertices = graph.vertexCount();
        Ints offsets = machine.ints(vertices + 1L);
        Ints targets = machine.ints(2 * graph.edgeCount());
        Rows rows = new Rows(vertices, targets.length(), offsets, targets, machine.bytes(targets.length()), 1);
        try (Scope scope = machine.scope()) {
            DeviceGraph out = DeviceGraph.upload(machine, graph.out());
            DeviceGraph in = DeviceGraph.upload(machine, graph.in());
            RowsSteps.addOffsets(machine, vertices + 1, out.offsets(), in.offsets(), offsets);
            rows.place(machine, out, 1, in);
            rows.place(machine, in, 0, out);
        }
        return rows;
    }

    private void place(Machine machine, DeviceGraph own, int leaves, DeviceGraph other) {
        try (Ints rowOf = Buffers.rowOfEach(machine, own.offsets(), vertices, own.arcs())) {
            RowsSteps.mergeArcs(
                    machine,
                    own.arcs(),
                    rowOf,
                    own.targets(),
                    leaves,
                    other.offsets(),
                    other.targets(),
                    targets,
                    leaving);
        }
    }
}
