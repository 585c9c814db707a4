package dev.lockstep.distances.internal;

import dev.lockstep.core.internal.Sizes;
import dev.lockstep.core.internal.machine.Backend;
import dev.lockstep.internal.steps.distances.ProductSteps;
import dev.lockstep.steps.Longs;
import dev.lockstep.steps.Machine;

/**
 * An inner loop cut into {@code count} slices of {@code length} items. Partial results lie slice after slice, and a
 * fold joins them into the first: EREW, O(log count) time.
 */
public record LoopSlices(int length, int count) {
    /** Gives a PRAM logarithmic slices. A matrix's cells alone keep a real machine busy, so it gets one slice. */
    public static LoopSlices of(Machine machine, int items) {
        int length = Backend.of(machine).isPram() ? Backend.of(machine).grain(items) : Math.max(1, items);
        return new LoopSlices(length, Math.max(1, Sizes.ceilDiv(items, length)));
    }

    public void least(Machine machine, Longs partial, int cells) {
        fold(machine, ProductSteps.MIN_PLUS, partial, cells);
    }

    public void sum(Machine machine, Longs partial, int cells) {
        fold(machine, ProductSteps.COUNTING, partial, cells);
    }

    void fold(Machine machine, int semiring, Longs partial, int cells) {
        for (int left = count; left > 1; left -= left / 2) {
            ProductSteps.foldSlices(machine, left / 2 * cells, semiring, partial, (left - left / 2) * cells);
        }
    }
}
