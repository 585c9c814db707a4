package dev.lockstep.girth.internal;

import dev.lockstep.core.internal.machine.Ints;
import dev.lockstep.core.internal.machine.Machine;
import dev.lockstep.core.internal.machine.Scope;
import dev.lockstep.internal.primitives.Buffers;
import dev.lockstep.internal.primitives.Compaction;
import dev.lockstep.internal.primitives.Scan;
import dev.lockstep.internal.steps.girth.RootsSteps;
import dev.lockstep.internal.steps.girth.TrimSteps;

/** Takes from a digraph the vertices that no cycle leads to. */
final class Peeling {
    private static final int LAYERS_PER_ROOT_OF_SIZE = 4;

    private Peeling() {}

    /**
     * Ranks them as trimmed. What is left after O(√n) layers is narrow, and there the searches end soon by themselves.
     */
    static void fromSources(Network network, Network reversed, Ints rank) {
        Machine machine = network.machine();
        int n = network.vertices();
        Ints offsets = network.offsets();
        Ints targets = network.targets();
        try (Scope scope = machine.scope()) {
            Ints waiting = machine.ints(n);
            Ints peeled = machine.ints(n);
            Ints freed = machine.ints(n);
            Ints lastIn = Buffers.ints(machine, n, -1);
            TrimSteps.countArcsIn(machine, n, reversed.offsets(), waiting, freed);
            Ints sources = Compaction.values(machine, freed, n);
            Buffers.copy(machine, sources, peeled, sources.length());

            int from = 0;
            int to = sources.length();
            for (int layers = LAYERS_PER_ROOT_OF_SIZE * (int) Math.sqrt(n); layers > 0 && from < to; layers--) {
                int size = to - from;
                TrimSteps.removeLayer(
                        machine, size, offsets, targets, peeled, from, RootsSteps.TRIMMED, rank, waiting, lastIn);
                TrimSteps.countFreed(machine, size, offsets, targets, peeled, from, waiting, lastIn, freed);
                int added = Scan.offsets(machine, freed, size);
                TrimSteps.appendFreed(machine, size, offsets, targets, peeled, from, to, waiting, lastIn, freed);
                from = to;
                to += added;
            }
        }
    }
}
