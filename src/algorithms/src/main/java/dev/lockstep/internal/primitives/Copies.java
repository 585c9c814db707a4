package dev.lockstep.internal.primitives;

import dev.lockstep.internal.steps.primitives.CopiesSteps;
import dev.lockstep.internal.steps.primitives.CopyLayout;
import dev.lockstep.steps.Ints;
import dev.lockstep.steps.Machine;

/** Gives each of several processors its own copy of a cell: EREW, O(log copies) time and linear work. */
public final class Copies {
    private Copies() {}

    /** Returns the whole buffer so many times, or the buffer itself if once. */
    public static Ints tiled(Machine machine, Ints source, int copies) {
        return tiled(machine, source, copies, 0);
    }

    /** Like {@link #tiled(Machine, Ints, int)}, adding k times {@code step} to the items of copy k that are not -1. */
    public static Ints tiled(Machine machine, Ints source, int copies, int step) {
        return copy(machine, source, copies, source.length(), 1, step);
    }

    /** Returns each item so many times in a row. */
    public static Ints stretched(Machine machine, Ints source, int copies) {
        return copy(machine, source, copies, 1, copies, 0);
    }

    private static Ints copy(Machine machine, Ints source, int copies, int copyStride, int itemStride, int step) {
        if (copies == 1) {
            return source;
        }
        int items = source.length();
        CopyLayout layout = new CopyLayout(items, copyStride, itemStride, machine.ints((long) items * copies));
        CopiesSteps.placeOriginal(machine, items, layout, source);
        for (int made = 1; made < copies; made += Math.min(made, copies - made)) {
            CopiesSteps.doubleCopies(machine, items * Math.min(made, copies - made), layout, made, made * step);
        }
        return layout.cells();
    }
}
