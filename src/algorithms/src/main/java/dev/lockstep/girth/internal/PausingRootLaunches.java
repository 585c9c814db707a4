package dev.lockstep.girth.internal;

import dev.lockstep.core.internal.machine.Backend;
import dev.lockstep.internal.steps.girth.BreadthSteps;
import dev.lockstep.internal.steps.girth.Deal;
import dev.lockstep.internal.steps.girth.RootWindow;
import dev.lockstep.internal.steps.girth.Scratch;
import dev.lockstep.internal.steps.girth.Turn;
import dev.lockstep.steps.Ints;
import dev.lockstep.steps.Longs;
import dev.lockstep.steps.Machine;

/** Launches workers again and again, each time for the machine's quota, until none of them has paused. */
public final class PausingRootLaunches {
    /** Launches the step of a search. */
    public interface Launch {
        void run(int workers, Deal deal);
    }

    private final Machine machine;
    private final int roots;
    private final Ints signals;
    private int number;

    /** Progress is reported as the part of so many roots that is finished. */
    PausingRootLaunches(Machine machine, int roots) {
        this.machine = machine;
        this.roots = roots;
        signals = machine.ints(BreadthSteps.SIGNALS);
        signals.write(0, new int[BreadthSteps.SIGNALS]);
    }

    /** Returns how many arcs, at least 1, each of so many processors may take in one launch. */
    static int arcsPerLaunch(Machine machine, int processors) {
        return 1 + Backend.of(machine).quota(processors) / BreadthSteps.ACCESSES_A_STEP;
    }

    /** Works through a window of roots. */
    void finish(Scratch scratch, RootWindow window, Launch launch) {
        try (Longs saved = machine.longs((long) window.workers() * BreadthSteps.SAVED_SIZE)) {
            int quota = scratch.forGroups()
                    ? Backend.of(machine).groupQuota(window.workers())
                    : Backend.of(machine).quota(window.workers());
            // Counting roots takes a concurrent write, which must not change the model that the simulator finds.
            boolean reporting = quota < Backend.NO_QUOTA;
            for (boolean resuming = false, paused = true; paused; resuming = true) {
                number++;
                Turn turn = new Turn(number, resuming, reporting, quota, saved, signals);
                launch.run(window.workers(), new Deal(scratch, window, turn));
                int[] signalled = signals.toArray();
                if (reporting) {
                    Backend.of(machine).progress(signalled[BreadthSteps.FINISHED], roots);
                }
                paused = signalled[BreadthSteps.PAUSED] == number;
            }
        }
    }
}
