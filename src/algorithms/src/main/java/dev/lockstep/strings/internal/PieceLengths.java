package dev.lockstep.strings.internal;

import dev.lockstep.internal.primitives.Buffers;
import dev.lockstep.internal.primitives.Scan;
import dev.lockstep.internal.steps.strings.PackSteps;
import dev.lockstep.internal.steps.strings.Pieces;
import dev.lockstep.steps.Ints;
import dev.lockstep.steps.Machine;
import dev.lockstep.steps.Scope;

/** Measures strings that are runs of a text. */
final class PieceLengths {
    private PieceLengths() {}

    static int reduce(Machine machine, Pieces pieces, Scan.Operation operation) {
        return Scan.reduce(machine, pieces.length(), pieces.count(), operation);
    }

    /** Returns the length of the second longest string, or 0 if there is only one. */
    static int secondLongest(Machine machine, Pieces pieces) {
        try (Scope scope = machine.scope()) {
            Ints longest = Buffers.copy(machine, pieces.length());
            Scan.inclusive(machine, longest, pieces.count(), Scan.Operation.GREATEST);
            Ints runnerUp = machine.ints(pieces.count());
            PackSteps.compareWithEarlier(machine, pieces.count(), pieces.length(), longest, runnerUp);
            return Scan.reduce(machine, runnerUp, pieces.count(), Scan.Operation.GREATEST);
        }
    }
}
