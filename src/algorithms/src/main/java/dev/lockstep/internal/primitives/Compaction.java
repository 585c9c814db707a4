package dev.lockstep.internal.primitives;

import dev.lockstep.core.internal.Sizes;
import dev.lockstep.core.internal.machine.Backend;
import dev.lockstep.internal.steps.primitives.CompactSteps;
import dev.lockstep.steps.Ints;
import dev.lockstep.steps.Machine;
import dev.lockstep.steps.Scope;

/** Keeps the items that are not negative, in order: EREW, O(log n) time and O(n) work. */
public final class Compaction {
    private Compaction() {}

    /** Returns those items, in a buffer of just their number. */
    public static Ints values(Machine machine, Ints items, int length) {
        return compact(machine, items, length, 0);
    }

    /** Returns where those items are, in a buffer of just their number. */
    public static Ints positions(Machine machine, Ints items, int length) {
        return compact(machine, items, length, 1);
    }

    public static int count(Machine machine, Ints items, int length) {
        try (Scope scope = machine.scope()) {
            return Scan.blockOffsets(machine, countByBlock(machine, items, length));
        }
    }

    private static Ints compact(Machine machine, Ints items, int length, int positions) {
        try (Scope scope = machine.scope()) {
            Ints starts = countByBlock(machine, items, length);
            Ints kept = machine.ints(Scan.blockOffsets(machine, starts));
            CompactSteps.moveKept(
                    machine,
                    starts.length(),
                    items,
                    length,
                    Backend.of(machine).grain(length),
                    starts,
                    positions,
                    kept);
            return scope.keep(kept);
        }
    }

    private static Ints countByBlock(Machine machine, Ints items, int length) {
        int grain = Backend.of(machine).grain(length);
        Ints counts = machine.ints(Sizes.ceilDiv(length, grain));
        CompactSteps.countKept(machine, counts.length(), items, length, grain, counts);
        return counts;
    }
}
