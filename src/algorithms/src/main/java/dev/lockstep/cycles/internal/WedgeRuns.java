package dev.lockstep.cycles.internal;

import dev.lockstep.internal.primitives.Buffers;
import dev.lockstep.internal.primitives.Scan;
import dev.lockstep.internal.steps.cycles.SortedWedges;
import dev.lockstep.internal.steps.cycles.WedgeRunsSteps;
import dev.lockstep.steps.Ints;
import dev.lockstep.steps.Longs;
import dev.lockstep.steps.Machine;

/** Wedges sorted by their ends, with the 4-cycles that they close numbered: CREW, O(log n) time. */
record WedgeRuns(Machine machine, SortedWedges wedges, long cycles) {
    static WedgeRuns of(Machine machine, Longs ends, Ints middles, int firstRoot, int vertices) {
        Longs before = Buffers.longs(machine, ends.length() + 1L, 0);
        WedgeRunsSteps.countEarlier(machine, ends.length(), ends, before);
        long cycles = Scan.offsets(machine, before, before.length());
        return new WedgeRuns(
                machine, new SortedWedges(ends.length(), ends, middles, before, firstRoot, vertices), cycles);
    }

    void credit(Longs through) {
        WedgeRunsSteps.creditRuns(machine, wedges.count(), wedges, through);
    }

    void list(CycleOutput output) {
        output.write(
                cycles, (skipped, count, window) -> WedgeRunsSteps.writePairs(machine, count, wedges, skipped, window));
    }
}
