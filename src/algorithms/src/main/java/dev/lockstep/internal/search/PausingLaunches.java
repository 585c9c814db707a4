package dev.lockstep.internal.search;

import dev.lockstep.core.internal.machine.Backend;
import dev.lockstep.internal.steps.search.DijkstraSteps;
import dev.lockstep.internal.steps.search.Pause;
import dev.lockstep.steps.Longs;
import dev.lockstep.steps.Machine;
import java.util.function.Consumer;
import java.util.function.LongConsumer;

/** Launches a step whose workers pause when their quota is spent, again and again until all are done. */
public final class PausingLaunches {
    private final int workers;
    private final Pause start;

    /** The step must have a group form, for which the quota is sized. */
    public PausingLaunches(Machine machine, int workers) {
        this.workers = workers;
        Longs saved = machine.longs((long) workers * DijkstraSteps.SAVED_CELLS);
        start = new Pause(Backend.of(machine).groupQuota(workers), false, saved, machine.longs(workers));
    }

    /** Tells {@code workLeft} after each launch how much the workers have left, in the step's own unit. */
    public void untilDone(Consumer<Pause> launch, LongConsumer workLeft) {
        long left = 1;
        for (Pause pause = start; left > 0; pause = start.withResuming(true)) {
            launch.accept(pause);
            left = 0;
            for (long own : start.left().toArray(0, workers)) {
                left += own;
            }
            workLeft.accept(left);
        }
    }

    /** Returns a cell of the state in which the first worker stopped. */
    long saved(int cell) {
        return start.saved().get(cell);
    }
}
