package dev.lockstep.paths.internal;

import dev.lockstep.core.internal.Sizes;
import dev.lockstep.core.internal.machine.Backend;
import dev.lockstep.internal.primitives.Buffers;
import dev.lockstep.internal.steps.paths.BarredGraph;
import dev.lockstep.internal.steps.paths.BarrierSteps;
import dev.lockstep.internal.steps.paths.ComponentLabels;
import dev.lockstep.large.UpperBound;
import dev.lockstep.steps.Bytes;
import dev.lockstep.steps.DeviceGraph;
import dev.lockstep.steps.Ints;
import dev.lockstep.steps.Longs;
import dev.lockstep.steps.Machine;
import dev.lockstep.steps.Scope;

/** Turns a rough barrier into a bound on every path set, as in {@code barrier.cl}. */
final class BarrierBound {
    /** The barrier of a matching comes from a search, and needs less mending. */
    private static final int REVISIONS_AFTER_SEARCH = 1;

    private static final int MOST_REVISIONS = 6;

    private BarrierBound() {}

    static UpperBound of(Machine machine, BarredGraph cut, int limit) {
        int nodes = cut.graph().vertices();
        try (Bytes starved = machine.bytes(nodes)) {
            for (int left = cut.room() == 1 ? REVISIONS_AFTER_SEARCH : revisions(cut.graph()); left > 0; left--) {
                BarrierSteps.markStarved(machine, nodes, cut, starved);
                BarrierSteps.reviseBarrier(machine, nodes, cut, starved);
            }
        }
        int vertices = nodes >> cut.ported();
        long bound = evaluate(machine, cut, limit);
        // Where nearly every vertex is served, the best barrier is none.
        long fewestPaths = limit == PathStates.UNLIMITED ? 1 : (vertices + (long) limit) / (limit + 1L);
        if (bound > vertices - fewestPaths) {
            BarredGraph whole = cut.withBarred(Buffers.bytes(machine, nodes, 0));
            return UpperBound.of((int) evaluate(machine, whole, limit), new int[vertices]);
        }
        return UpperBound.of((int) bound, marks(cut.barred().toArray(), cut.ported()));
    }

    /** The denser the graph, the more of the first guess is wrong. */
    private static int revisions(DeviceGraph graph) {
        return Math.max(2, Math.min(MOST_REVISIONS, graph.arcs() / Math.max(1, graph.vertices())));
    }

    private static long evaluate(Machine machine, BarredGraph cut, int limit) {
        try (Scope scope = machine.scope()) {
            ComponentLabels parts = components(machine, cut);
            int blocks = Sizes.ceilDiv(parts.vertices(), parts.grain());
            Ints size = Buffers.ints(machine, parts.vertices(), 0);
            Ints idlePorts = Buffers.ints(machine, parts.vertices(), 0);
            Longs bound = Buffers.longs(machine, 1, 0);
            BarrierSteps.measureComponents(machine, blocks, parts, size, idlePorts);
            BarrierSteps.sumBound(machine, blocks, cut, parts, size, idlePorts, limit, bound);
            return bound.get(0);
        }
    }

    private static ComponentLabels components(Machine machine, BarredGraph cut) {
        int vertices = cut.graph().vertices() >> cut.ported();
        int grain = Backend.of(machine).grain(vertices);
        Ints label = machine.ints(vertices);
        Ints parent = machine.ints(vertices);
        ComponentLabels parts =
                new ComponentLabels(vertices, grain, label, parent, machine.bytes(vertices), machine.bytes(vertices));
        Ints lastBusy = Buffers.ints(machine, 1, 0);
        BarrierSteps.labelWithinBlocks(machine, Sizes.ceilDiv(vertices, grain), cut, parts);
        for (int turn = 1; ; turn++) {
            BarrierSteps.hookComponents(machine, vertices, cut, parts, turn, lastBusy);
            if (lastBusy.get(0) < turn) {
                return parts;
            }
            do {
                turn++;
                BarrierSteps.climbToRoots(machine, vertices, parent, label, turn, lastBusy);
                Buffers.copy(machine, label, parent, vertices);
            } while (lastBusy.get(0) == turn);
        }
    }

    private static int[] marks(byte[] barred, int ported) {
        int[] marks = new int[barred.length >> ported];
        for (int vertex = 0; vertex < marks.length; vertex++) {
            int node = vertex << ported;
            marks[vertex] = UpperBound.ENTERING * barred[node] + UpperBound.LEAVING * barred[node + ported];
        }
        return marks;
    }
}
