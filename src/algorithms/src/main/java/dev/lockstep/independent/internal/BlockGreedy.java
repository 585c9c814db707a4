package dev.lockstep.independent.internal;

import dev.lockstep.core.internal.Sizes;
import dev.lockstep.core.internal.machine.Backend;
import dev.lockstep.core.internal.machine.RoundState;
import dev.lockstep.internal.primitives.Buffers;
import dev.lockstep.internal.steps.independent.Adjacency;
import dev.lockstep.internal.steps.independent.BlockGreedySteps;
import dev.lockstep.internal.steps.independent.MembersSteps;
import dev.lockstep.steps.Bytes;
import dev.lockstep.steps.Ints;
import dev.lockstep.steps.Machine;

/** The first phase of both {@code fast} algorithms: an independent set that is nearly maximal. */
public final class BlockGreedy {
    /** Blocks grow only once a window has this many, so that it always has work for many processors. */
    private static final int BLOCKS_PER_WINDOW = 64;

    private static final int LEAST_SHIFT = 2;
    private static final long GOLDEN_RATIO = 0x9e3779b97f4a7c15L;

    private BlockGreedy() {}

    /** Returns the state of each vertex, as in {@code state.h}. */
    public static Bytes run(Machine machine, Adjacency rows, long seed) {
        int vertices = rows.vertices();
        int spread = Sizes.ceilLog2(Sizes.ceilDiv(vertices, BlockGreedySteps.WINDOWS * BLOCKS_PER_WINDOW));
        int shift = Math.max(LEAST_SHIFT, Math.min(BlockGreedySteps.MOST_SHIFT, spread));
        int blocks = Sizes.ceilDiv(vertices, 1 << shift);
        int stripes = Sizes.ceilDiv(blocks, BlockGreedySteps.WINDOWS);
        int salt = (int) ((seed + 1) * GOLDEN_RATIO >>> Integer.SIZE) | 1;

        Bytes state = Buffers.bytes(machine, vertices, BlockGreedySteps.UNDECIDED);
        for (int window = 0; window < Math.min(blocks, BlockGreedySteps.WINDOWS); window++) {
            Backend.of(machine).round(() -> observe(machine, rows, state));
            BlockGreedySteps.sweepWindow(machine, stripes, rows, window, shift, salt, state);
        }
        return state;
    }

    private static RoundState observe(Machine machine, Adjacency rows, Bytes state) {
        try (Ints live = machine.ints(rows.vertices())) {
            MembersSteps.markUndecided(machine, rows.vertices(), state, live);
            return Adjacencies.census(machine, rows, live);
        }
    }
}
