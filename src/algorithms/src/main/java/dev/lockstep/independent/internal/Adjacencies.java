package dev.lockstep.independent.internal;

import dev.lockstep.core.internal.graph.CsrGraph;
import dev.lockstep.core.internal.machine.Backend;
import dev.lockstep.core.internal.machine.RoundState;
import dev.lockstep.internal.primitives.Buffers;
import dev.lockstep.internal.primitives.Compaction;
import dev.lockstep.internal.primitives.Scan;
import dev.lockstep.internal.steps.independent.Adjacency;
import dev.lockstep.internal.steps.independent.AdjacencySteps;
import dev.lockstep.internal.steps.independent.MembersSteps;
import dev.lockstep.steps.DeviceGraph;
import dev.lockstep.steps.Ints;
import dev.lockstep.steps.Machine;
import dev.lockstep.steps.Scope;

/** Brings a graph or digraph onto a machine as the {@link Adjacency} of {@code adjacency.h}. */
public final class Adjacencies {
    private Adjacencies() {}

    /** Refuses a job at once unless the rows fit, with so many more bytes for each vertex and each edge. */
    public static Adjacency upload(
            Machine machine, CsrGraph graph, String job, int bytesPerVertex, int bytesPerEdge, String alternative) {
        int rowBytes = graph.isDirected() ? 22 : 8;
        Backend.of(machine)
                .require(
                        (4.0 + bytesPerVertex) * graph.vertexCount()
                                + (double) (rowBytes + bytesPerEdge) * graph.edgeCount(),
                        job,
                        alternative);
        if (graph.isDirected()) {
            return merged(machine, graph);
        }
        DeviceGraph rows = graph.out().upload(machine);
        return new Adjacency(rows.vertices(), rows.arcs(), rows.offsets(), rows.targets(), machine.bytes(0), 0);
    }

    /** Returns the rows without their directions. */
    public static DeviceGraph undirected(Adjacency rows) {
        return new DeviceGraph(rows.vertices(), rows.arcs(), rows.offsets(), rows.targets());
    }

    /** Returns the vertex that each entry belongs to. */
    public static Ints rowOfEach(Machine machine, Adjacency rows) {
        return Buffers.rowOfEach(machine, rows.offsets(), rows.vertices(), rows.arcs());
    }

    /** Counts the vertices that are not negative in {@code live}, and the edges among them. */
    static RoundState census(Machine machine, Adjacency rows, Ints live) {
        int vertices = rows.vertices();
        try (Ints edges = machine.ints(vertices)) {
            MembersSteps.countLiveEdges(machine, vertices, rows, live, edges);
            return new RoundState(
                    Compaction.count(machine, live, vertices),
                    Scan.reduce(machine, edges, vertices, Scan.Operation.SUM),
                    RoundState.NONE);
        }
    }

    private static Adjacency merged(Machine machine, CsrGraph graph) {
        int vertices = graph.vertexCount();
        Ints offsets = machine.ints(vertices + 1L);
        Ints targets = machine.ints(2 * graph.edgeCount());
        Adjacency rows =
                new Adjacency(vertices, targets.length(), offsets, targets, machine.bytes(targets.length()), 1);
        try (Scope scope = machine.scope()) {
            DeviceGraph out = graph.out().upload(machine);
            DeviceGraph in = graph.in().upload(machine);
            AdjacencySteps.addOffsets(machine, vertices + 1, out.offsets(), in.offsets(), offsets);
            place(machine, rows, out, 1, in);
            place(machine, rows, in, 0, out);
        }
        return rows;
    }

    private static void place(Machine machine, Adjacency rows, DeviceGraph own, int leaves, DeviceGraph other) {
        try (Ints rowOf = Buffers.rowOfEach(machine, own.offsets(), own.vertices(), own.arcs())) {
            AdjacencySteps.mergeArcs(machine, own.arcs(), own, other, rowOf, leaves, rows.targets(), rows.leaving());
        }
    }
}
