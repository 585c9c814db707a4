package dev.lockstep.diameter.internal;

import dev.lockstep.core.internal.machine.Backend;
import dev.lockstep.internal.primitives.Buffers;
import dev.lockstep.internal.primitives.Scan;
import dev.lockstep.internal.search.Grains;
import dev.lockstep.internal.steps.diameter.NarrowQueue;
import dev.lockstep.internal.steps.diameter.NarrowSteps;
import dev.lockstep.steps.Ints;
import dev.lockstep.steps.Machine;
import dev.lockstep.steps.Scope;
import java.util.function.Consumer;

/** The vertices that have something to pass on, as a bit for each. At most {@code capacity} ever have. */
record Frontier(Machine machine, Ints bits, int capacity) {
    /** Most frontiers are narrow only just before they end, where listing them would not repay. */
    private static final int NARROW_ROUNDS_BEFORE_A_WALK = 8;

    /**
     * Advances until it is empty: by rounds of all processors, each of which adds the new frontier's size to a counter, or
     * while it is narrow by the walks of {@code kernels/diameter/narrow.cl}.
     */
    void exhaust(Consumer<Ints> round, Consumer<NarrowQueue> walk) {
        int narrow = Grains.of(machine, capacity);
        Ints counter = Buffers.ints(machine, 1, 0);
        int counted = 0;
        int narrowRounds = 0;
        int size;
        do {
            round.accept(counter);
            size = counter.get(0) - counted; // The counter may wrap, and so does this.
            counted += size;
            narrowRounds = size <= narrow ? narrowRounds + 1 : 0;
            if (size > 0 && narrowRounds > NARROW_ROUNDS_BEFORE_A_WALK) {
                size = walkWhileNarrow(size, 2 * narrow, walk);
                narrowRounds = 0;
            }
        } while (size > 0);
    }

    /** Returns the size at which the walks stop. */
    private int walkWhileNarrow(int size, int widest, Consumer<NarrowQueue> walk) {
        try (Scope scope = machine.scope()) {
            Ints bounds = machine.ints(NarrowSteps.QUEUE_CELLS);
            bounds.write(0, new int[] {0, size});
            NarrowQueue queue = new NarrowQueue(
                    machine.ints(capacity),
                    capacity,
                    bounds,
                    widest,
                    Backend.of(machine).quota(1));
            Ints before = machine.ints(bits.length());
            NarrowSteps.countFrontier(machine, bits.length(), bits, before);
            Scan.exclusive(machine, before, bits.length());
            NarrowSteps.listFrontier(machine, bits.length(), bits, before, queue);
            int left;
            do {
                walk.accept(queue);
                left = bounds.get(NarrowSteps.SIZE_CELL);
            } while (left > 0 && left <= widest);
            return left;
        }
    }
}
