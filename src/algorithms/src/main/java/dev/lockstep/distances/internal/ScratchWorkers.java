package dev.lockstep.distances.internal;

import dev.lockstep.core.internal.machine.Machine;

/** Chooses how many processors get scratch memory of their own. */
public final class ScratchWorkers {
    private ScratchWorkers() {}

    /**
     * Returns as many as wanted, or fewer but at least one, so that together they take at most half the free memory and
     * no array of theirs outgrows a buffer.
     */
    public static int fitting(Machine machine, long wanted, long bytesEach, long cellsOfLongestArray) {
        long byMemory = machine.freeBytes() / 2 / Math.max(1, bytesEach);
        long byBuffer = mostLongs(machine) / Math.max(1, cellsOfLongestArray);
        return (int) Math.max(1, Math.min(wanted, Math.min(byMemory, byBuffer)));
    }

    /** Returns the most 64-bit cells that one buffer may have. */
    public static long mostLongs(Machine machine) {
        return Math.min(Machine.MAX_LENGTH, machine.bufferLimit() / Long.BYTES);
    }
}
