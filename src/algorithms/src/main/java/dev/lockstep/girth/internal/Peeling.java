package dev.lockstep.girth.internal;

import dev.lockstep.core.internal.machine.Ints;
import dev.lockstep.core.internal.machine.Machine;
import dev.lockstep.core.internal.machine.Scope;
import dev.lockstep.internal.primitives.Buffers;
import dev.lockstep.internal.primitives.Compaction;
import dev.lockstep.internal.primitives.Scan;
import dev.lockstep.internal.steps.girth.TrimSteps;

/**
 * Takes away hanging trees, and the parts of a digraph that no cycle leads to or from. Trees are left once their layers
 * are narrow, as a launch for each would cost more than the searches there do. A digraph is peeled to the end, because
 * without a cycle nothing would bound its searches.
 */
final class Peeling {
    private Peeling() {}

    /** Ranks those vertices as trimmed. Layers of leaves only shrink, so the first below {@code narrow} is the last. */
    static void trim(Network network, Network reversed, Ints rank, int narrow) {
        if (network.directed()) {
            peel(network, reversed, rank, 0, 1);
            peel(reversed, network, rank, 0, 1);
        } else {
            peel(network, network, rank, 1, narrow);
        }
    }

    private static void peel(Network network, Network reversed, Ints rank, int spare, int narrow) {
        Machine machine = network.machine();
        int n = network.vertices();
        Ints offsets = network.offsets();
        Ints targets = network.targets();
        try (Scope scope = machine.scope()) {
            Ints waiting = machine.ints(n);
            Ints peeled = machine.ints(n);
            Ints freed = machine.ints(n);
            Ints left = machine.ints(2);
            Ints lastIn = Buffers.ints(machine, n, -1);
            TrimSteps.countArcsIn(machine, n, reversed.offsets(), spare, waiting, freed);
            Ints sources = Compaction.values(machine, freed, n);
            Buffers.copy(machine, sources, peeled, sources.length());

            int from = 0;
            int to = sources.length();
            while (to - from >= narrow) {
                int size = to - from;
                if (network.directed() && size < TrimSteps.NARROW_LAYER) {
                    TrimSteps.removeNarrowLayers(machine, 1, offsets, targets, peeled, from, to, rank, waiting, left);
                    int[] range = left.toArray();
                    from = range[0];
                    to = range[1];
                    continue;
                }
                TrimSteps.removeLayer(machine, size, offsets, targets, peeled, from, rank, waiting, lastIn);
                TrimSteps.countFreed(machine, size, offsets, targets, peeled, from, rank, waiting, lastIn, freed);
                int added = Scan.offsets(machine, freed, size);
                TrimSteps.appendFreed(machine, size, offsets, targets, peeled, from, to, rank, waiting, lastIn, freed);
                from = to;
                to += added;
            }
        }
    }
}
