package dev.lockstep.diameter.internal;

import dev.lockstep.core.internal.Sizes;
import dev.lockstep.internal.search.Grains;
import dev.lockstep.internal.steps.diameter.Blocks;
import dev.lockstep.internal.steps.diameter.BoundsSteps;
import dev.lockstep.steps.Longs;
import dev.lockstep.steps.Machine;
import dev.lockstep.steps.Scope;

/** The best of {@code count} candidates, as kernels/diameter/choice.h defines it. Without any, the rest means nothing. */
record Choice(int vertex, long key, int count) {
    /** Launches a step that chooses within each block. */
    interface BlockStep {
        void launch(int processors, Blocks blocks);
    }

    /** Chooses among at least one item: EREW, O(log n) time. */
    static Choice among(Machine machine, int items, BlockStep step) {
        try (Scope scope = machine.scope()) {
            Longs chosen = byBlock(machine, items, Grains.of(machine, items), step);
            while (chosen.length() > BoundsSteps.CHOICE_CELLS) {
                Longs below = chosen;
                chosen = byBlock(
                        machine,
                        below.length() / BoundsSteps.CHOICE_CELLS,
                        Grains.of(machine, 2),
                        (processors, blocks) -> BoundsSteps.joinChoices(machine, processors, below, blocks));
            }
            long[] cells = chosen.toArray();
            return new Choice((int) cells[BoundsSteps.VERTEX_CELL], cells[BoundsSteps.KEY_CELL], (int)
                    cells[BoundsSteps.COUNT_CELL]);
        }
    }

    private static Longs byBlock(Machine machine, int items, int grain, BlockStep step) {
        int processors = Sizes.ceilDiv(items, grain);
        Longs chosen = machine.longs((long) processors * BoundsSteps.CHOICE_CELLS);
        step.launch(processors, new Blocks(items, grain, chosen));
        return chosen;
    }
}
