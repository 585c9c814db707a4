package dev.lockstep.girth.internal;

import dev.lockstep.core.Tuning;
import dev.lockstep.core.internal.Sizes;
import dev.lockstep.core.internal.machine.Backend;
import dev.lockstep.girth.Parity;
import dev.lockstep.internal.primitives.Buffers;
import dev.lockstep.internal.steps.girth.Graph6Steps;
import dev.lockstep.steps.Bytes;
import dev.lockstep.steps.Ints;
import dev.lockstep.steps.Machine;
import dev.lockstep.steps.Scope;
import java.util.SortedMap;
import java.util.TreeMap;

/** Tallies the girths of small graphs straight from their graph6 text. */
public final class Graph6Tally {
    private static final int GPU_GRAIN = 128;

    private Graph6Tally() {}

    /** Returns how many lines have each girth, with those that have no cycle under 0. */
    public static SortedMap<Long, Long> of(Machine machine, byte[] text, int size, Parity parity) {
        if (size > 0 && text[size - 1] != '\n') {
            throw new IllegalArgumentException("the graph6 text does not end with a line feed");
        }
        int[] graphs;
        try (Scope scope = machine.scope()) {
            Bytes lines = machine.upload(text, size);
            Ints counts = Buffers.ints(machine, Graph6Steps.KINDS, 0);
            int grain = Backend.of(machine).tuning() == Tuning.GPU
                    ? GPU_GRAIN
                    : Backend.of(machine).grain(size);
            machine.round();
            Graph6Steps.tallyLines(
                    machine, Sizes.ceilDiv(size, grain), lines, size, grain, SearchGoals.code(parity), counts);
            graphs = counts.toArray();
        }
        if (graphs[Graph6Steps.UNREAD] > 0) {
            throw new IllegalArgumentException(
                    "a line is not plain graph6 of 1 to " + Graph6Steps.MOST_VERTICES + " vertices");
        }
        SortedMap<Long, Long> tally = new TreeMap<>();
        for (int girth = 0; girth < graphs.length; girth++) {
            if (graphs[girth] > 0) {
                tally.put((long) girth, (long) graphs[girth]);
            }
        }
        return tally;
    }
}
