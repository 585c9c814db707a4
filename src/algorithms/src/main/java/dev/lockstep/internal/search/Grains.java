package dev.lockstep.internal.search;

import dev.lockstep.core.Tuning;
import dev.lockstep.core.internal.machine.Backend;
import dev.lockstep.steps.Machine;

/** How much one processor takes on in the steps of a search. None of it shapes an answer. */
public final class Grains {
    private static final int ON_A_CPU = 2048;
    private static final int ON_A_GPU = 8;

    /** A wide level sweeps over a word for every so many vertices, which a narrower one would not repay. */
    private static final int VERTICES_A_WORD = 32;

    /** Over the square of a CPU's width: half a million arcs on 2 threads, and 32,768 on 8. */
    private static final int ARCS_THAT_REPAY_A_PUSH = 1 << 25;

    private Grains() {}

    /** Returns the consecutive items, at least 2, for a processor of a step that has no group form. */
    public static int of(Machine machine, int items) {
        if (Backend.of(machine).isPram()) {
            return Backend.of(machine).grain(items);
        }
        return Backend.of(machine).tuning() == Tuning.CPU ? ON_A_CPU : ON_A_GPU;
    }

    /** Returns the most arcs that one thread walks sooner than all push them. A push needs atomics, and a walk none. */
    static int widestUnpushed(Machine machine) {
        boolean threads = Backend.of(machine).tuning() == Tuning.CPU
                && !Backend.of(machine).isPram();
        return threads
                ? Math.min(
                        Backend.of(machine).groupQuota(1),
                        ARCS_THAT_REPAY_A_PUSH
                                / Backend.of(machine).width()
                                / Backend.of(machine).width())
                : 0;
    }

    /** Returns the widest frontier that is left to a single processor, or work-group. */
    static int widestNarrow(Machine machine, int vertices) {
        int bySize = Backend.of(machine).isPram() ? 0 : vertices / VERTICES_A_WORD;
        return Math.min(
                Backend.of(machine).groupQuota(1), Math.max(Backend.of(machine).grain(vertices), bySize));
    }
}
