package dev.lockstep.diameter.internal;

import dev.lockstep.core.internal.Sizes;
import dev.lockstep.internal.primitives.Buffers;
import dev.lockstep.internal.steps.diameter.ComponentsSteps;
import dev.lockstep.internal.steps.diameter.NarrowSteps;
import dev.lockstep.internal.steps.diameter.Partition;
import dev.lockstep.internal.steps.diameter.RootBounds;
import dev.lockstep.internal.steps.diameter.SmallComponents;
import dev.lockstep.steps.Ints;
import dev.lockstep.steps.Longs;
import dev.lockstep.steps.Machine;
import dev.lockstep.steps.Scope;

/**
 * Bounds the eccentricities in all small components at once, by way of each one's root, as Borassi and others'
 * ExactSumSweep does. A component is bounded after all that its arcs lead to.
 */
final class SmallComponentBounds {
    /** A typical length gets this many bits, which leaves room for bounds some hundred times as long. */
    private static final int TYPICAL_BITS = 22;

    private final TwoWaySearch search;
    private final Machine machine;
    private final SmallComponents small;

    SmallComponentBounds(TwoWaySearch search, Partition partition, Ints list, long typicalLength) {
        this.search = search;
        machine = search.machine;
        int shift = search.out.hasWeights() ? Math.max(0, Sizes.ceilLog2(typicalLength + 1) - TYPICAL_BITS) : 0;
        Spreading spreading = new Spreading(machine, partition, list);
        Ints fromRoot = Buffers.ints(machine, search.vertices, Integer.MAX_VALUE);
        spreading.lengths(search.out, shift, fromRoot);
        Ints toRoot = search.directed ? machine.ints(search.vertices) : fromRoot;
        if (search.directed) {
            spreading.lengths(search.in, shift, toRoot);
        }
        small = new SmallComponents(list, partition.rootOf(), shift, fromRoot, toRoot);
    }

    void lower(Longs upper) {
        try (Scope scope = machine.scope()) {
            int words = Sizes.ceilDiv(search.vertices, Integer.SIZE);
            Ints reach = Buffers.ints(machine, search.vertices, 0);
            Ints pending = Buffers.ints(machine, search.vertices, 0);
            Ints taken = Buffers.ints(machine, words, 0);
            RootBounds roots = new RootBounds(reach, pending, Buffers.ints(machine, words, 0), taken);
            ComponentsSteps.startRootBounds(machine, small.list().length(), search.out, small, upper, roots);
            new Frontier(machine, taken, small.list().length())
                    .exhaust(
                            counter -> {
                                ComponentsSteps.passBoundsBack(machine, words, search.in, small, upper, roots);
                                ComponentsSteps.takeRootBounds(machine, words, small, roots, upper, counter);
                            },
                            queue -> NarrowSteps.walkRootBounds(machine, 1, search.in, small, roots, upper, queue));
        }
    }
}
