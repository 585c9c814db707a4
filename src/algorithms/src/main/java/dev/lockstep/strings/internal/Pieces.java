package dev.lockstep.strings.internal;

import dev.lockstep.core.internal.machine.Ints;
import dev.lockstep.core.internal.machine.Machine;
import dev.lockstep.core.internal.machine.Scope;
import dev.lockstep.internal.primitives.Buffers;
import dev.lockstep.internal.primitives.Scan;
import dev.lockstep.internal.steps.strings.PackSteps;

/** Strings as runs of a text, in the text's order. String v has the ports 2v, its start, and 2v + 1, its end. */
record Pieces(Text text, Ints start, Ints length) {
    int count() {
        return length.length();
    }

    int ports() {
        return 2 * count();
    }

    Pieces keep(Machine machine, Ints kept) {
        return new Pieces(text, Buffers.gather(machine, start, kept), Buffers.gather(machine, length, kept));
    }

    int reduceLengths(Machine machine, Scan.Operation operation) {
        return Scan.reduce(machine, length, count(), operation);
    }

    /** Returns the length of the second longest string, or 0 if there is only one. */
    int secondLongest(Machine machine) {
        try (Scope scope = machine.scope()) {
            Ints longest = Buffers.copy(machine, length);
            Scan.inclusive(machine, longest, count(), Scan.Operation.GREATEST);
            Ints runnerUp = machine.ints(count());
            PackSteps.compareWithEarlier(machine, count(), length, longest, runnerUp);
            return Scan.reduce(machine, runnerUp, count(), Scan.Operation.GREATEST);
        }
    }
}
