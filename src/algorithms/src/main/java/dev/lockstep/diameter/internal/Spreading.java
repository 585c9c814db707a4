package dev.lockstep.diameter.internal;

import dev.lockstep.core.internal.Sizes;
import dev.lockstep.internal.primitives.Buffers;
import dev.lockstep.internal.steps.diameter.ComponentsSteps;
import dev.lockstep.internal.steps.diameter.NarrowSteps;
import dev.lockstep.internal.steps.diameter.Partition;
import dev.lockstep.internal.steps.diameter.Spread;
import dev.lockstep.internal.steps.search.WeightedGraph;
import dev.lockstep.steps.Ints;
import dev.lockstep.steps.Machine;
import dev.lockstep.steps.Scope;

/** Spreads values along the arcs within each part of the listed vertices, until the least have won. */
record Spreading(Machine machine, Partition partition, Ints list) {
    /** Gives each vertex the least rank that reaches it. */
    void labels(WeightedGraph network, Ints label) {
        spread(network, false, 0, label);
    }

    /** Gives each vertex its distance from its root, with every weight rounded up to units of 2^shift. */
    void lengths(WeightedGraph network, int shift, Ints length) {
        spread(network, true, shift, length);
    }

    private void spread(WeightedGraph network, boolean byLength, int shift, Ints value) {
        try (Scope scope = machine.scope()) {
            int words = Sizes.ceilDiv(value.length(), Integer.SIZE);
            Ints offer = machine.ints(value.length());
            Ints changed = Buffers.ints(machine, words, 0);
            Ints offered = Buffers.ints(machine, words, 0);
            Spread spread = new Spread(partition.part(), byLength, shift, value, offer, changed, offered);
            ComponentsSteps.startSpreading(machine, list.length(), list, spread, partition.rootOf());
            new Frontier(machine, changed, list.length())
                    .exhaust(
                            counter -> {
                                ComponentsSteps.offerValues(machine, words, network, spread);
                                ComponentsSteps.takeValues(machine, words, spread, counter);
                            },
                            queue -> NarrowSteps.walkValues(machine, 1, network, spread, queue));
        }
    }
}
