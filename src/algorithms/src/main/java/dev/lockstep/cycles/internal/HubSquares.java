package dev.lockstep.cycles.internal;

import dev.lockstep.core.internal.Sizes;
import dev.lockstep.core.internal.machine.Backend;
import dev.lockstep.distances.internal.Roots;
import dev.lockstep.distances.internal.ScratchWorkers;
import dev.lockstep.internal.primitives.Scan;
import dev.lockstep.internal.steps.cycles.FarEnds;
import dev.lockstep.internal.steps.cycles.HubSquaresSteps;
import dev.lockstep.internal.steps.cycles.RankedGraph;
import dev.lockstep.steps.DeviceGraph;
import dev.lockstep.steps.Ints;
import dev.lockstep.steps.Longs;
import dev.lockstep.steps.Machine;
import dev.lockstep.steps.Scope;
import org.jspecify.annotations.Nullable;

/** The 4-cycles whose far end is a hub, counted 64 far ends at a time, and the far ends that are left. */
record HubSquares(FarEnds left, @Nullable Longs rows) {
    static HubSquares none(RankedGraph order) {
        return new HubSquares(new FarEnds(order.starts(), 0), null);
    }

    /** Takes as many hubs as fit a word for each arc, or none unless they save more wedges than they cost words. */
    static HubSquares of(Machine machine, RankedGraph order, Roots roots) {
        DeviceGraph graph = order.graph();
        int n = graph.vertices();
        int rootArcs = graph.offsets().get(roots.end()) - graph.offsets().get(roots.first());
        long room =
                Math.min(ScratchWorkers.mostLongs(machine), Backend.of(machine).freeBytes() / 4 / Long.BYTES);
        long fitting = Math.min(room, Math.min(graph.arcs(), 16L * rootArcs)) / (n + 1);
        int words = (int) Math.min(fitting, Math.min(HubSquaresSteps.MOST_HUB_WORDS, n / Long.SIZE));
        if (words == 0) {
            return none(order);
        }
        Ints pastHubs = machine.ints(n);
        try (Scope scope = machine.scope()) {
            Longs saved = machine.longs(n);
            HubSquaresSteps.skipHubs(machine, n, order, words, pastHubs, saved);
            if (Scan.reduce(machine, saved, n, Scan.Operation.SUM) < (long) words * graph.arcs()) {
                return none(order);
            }
        }
        Longs rows = machine.longs((n + 1L) * words);
        HubSquaresSteps.packHubs(machine, n + 1, order, pastHubs, words, rows);
        return new HubSquares(new FarEnds(pastHubs, Long.SIZE * words), rows);
    }

    long count(Machine machine, RankedGraph order, Roots roots) {
        if (rows == null) {
            return 0;
        }
        try (Longs totals = machine.longs(Sizes.ceilDiv(roots.size(), HubSquaresSteps.ROOTS_A_TURN))) {
            int words = left.hubs() / Long.SIZE;
            int blocks = totals.length();
            DeviceGraph graph = order.graph();
            Ints rank = order.rank();
            HubSquaresSteps.countHubSquares(
                    machine, blocks, graph, rank, rows, words, roots.first(), roots.size(), totals);
            return Scan.reduce(machine, totals, totals.length(), Scan.Operation.SUM);
        }
    }
}
