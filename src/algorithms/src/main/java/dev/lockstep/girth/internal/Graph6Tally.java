package dev.lockstep.girth.internal;

import dev.lockstep.core.internal.Sizes;
import dev.lockstep.core.internal.machine.Ints;
import dev.lockstep.core.internal.machine.Machine;
import dev.lockstep.core.internal.machine.Scope;
import dev.lockstep.girth.Parity;
import dev.lockstep.internal.primitives.Buffers;
import dev.lockstep.internal.steps.girth.Graph6Steps;
import java.util.Optional;

/** Tallies the girths of small graphs straight from their graph6 text. */
public final class Graph6Tally {
    private Graph6Tally() {}

    /**
     * Returns how many lines have each girth, with those without a cycle under 0. It returns nothing, and leaves the
     * text to a reader, if a line is anything but plain graph6 of up to 62 vertices or the cycles are to be even.
     */
    public static Optional<int[]> of(Machine machine, byte[] text, int size, Parity parity) {
        if (parity == Parity.EVEN || size == 0 || text[size - 1] != '\n') {
            return Optional.empty();
        }
        try (Scope scope = machine.scope()) {
            Ints tally = Buffers.ints(machine, Graph6Steps.KINDS, 0);
            int grain = machine.grain(size);
            machine.round();
            Graph6Steps.tallyLines(
                    machine,
                    Sizes.ceilDiv(size, grain),
                    machine.upload(text, size),
                    size,
                    grain,
                    Network.flag(parity == Parity.ODD),
                    tally);
            int[] graphs = tally.toArray();
            return graphs[Graph6Steps.UNREAD] == 0 ? Optional.of(graphs) : Optional.empty();
        }
    }
}
