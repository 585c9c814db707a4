package dev.lockstep.distances.internal;

import dev.lockstep.core.Tuning;
import dev.lockstep.core.internal.Sizes;
import dev.lockstep.core.internal.machine.Backend;
import dev.lockstep.core.internal.machine.Program;
import dev.lockstep.steps.Machine;

/** Chooses how many processors get scratch memory of their own. */
public final class ScratchWorkers {
    private ScratchWorkers() {}

    /**
     * Returns as many as wanted, or fewer but at least one, so that together they take at most half the free memory and
     * no array of theirs outgrows a buffer.
     */
    public static int fitting(Machine machine, long wanted, long bytesEach, long cellsOfLongestArray) {
        long byMemory = Backend.of(machine).freeBytes() / 2 / Math.max(1, bytesEach);
        long byBuffer = mostLongs(machine) / Math.max(1, cellsOfLongestArray);
        return (int) Math.max(1, Math.min(wanted, Math.min(byMemory, byBuffer)));
    }

    /** Returns how many workers of a step with a group form fill the machine. On a GPU each is a whole group. */
    static int wantedGroups(Machine machine) {
        return Backend.of(machine).tuning() == Tuning.CPU
                ? Backend.of(machine).width()
                : Sizes.ceilDiv(Backend.of(machine).width(), Program.USUAL_GROUP_SIZE);
    }

    /** Returns the most 64-bit cells that one buffer may have. */
    public static long mostLongs(Machine machine) {
        return Math.min(Backend.MAX_LENGTH, Backend.of(machine).bufferLimit() / Long.BYTES);
    }
}
