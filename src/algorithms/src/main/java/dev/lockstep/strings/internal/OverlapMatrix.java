package dev.lockstep.strings.internal;

import dev.lockstep.core.Cost.WriteRule;
import dev.lockstep.internal.primitives.Buffers;
import dev.lockstep.internal.primitives.Compaction;
import dev.lockstep.internal.primitives.Groups;
import dev.lockstep.internal.primitives.Scan;
import dev.lockstep.internal.steps.paths.PathState;
import dev.lockstep.internal.steps.strings.PairsSteps;
import dev.lockstep.steps.DeviceGraph;
import dev.lockstep.steps.Ints;
import dev.lockstep.steps.Machine;

/** The papers' overlap graph as a matrix of ports. A level takes no time that depends on the strings' lengths. */
final class OverlapMatrix {
    private final Machine machine;
    private final int ports;
    private final Ints matrix;

    /** The cells of the matrix that are not 0. */
    private final Ints pairs;

    OverlapMatrix(Machine machine, int strings, Ints matrix) {
        this.machine = machine;
        this.matrix = matrix;
        ports = 2 * strings;
        pairs = between(matrix, 1, Integer.MAX_VALUE);
    }

    int strings() {
        return ports / 2;
    }

    /** Step 4.1: returns the graph of the ports that can still be joined and overlap by so much. */
    DeviceGraph level(PathState paths, int low, int high) {
        Ints onLevel = Buffers.gather(machine, pairs, between(Buffers.gather(machine, matrix, pairs), low, high));
        int count = onLevel.length();
        if (count == 0) {
            return new DeviceGraph(ports, 0, onLevel, onLevel);
        }
        Ints tails = machine.ints(count);
        Ints heads = machine.ints(count);
        PairsSteps.splitPairs(machine, count, onLevel, ports, tails, heads);
        Ints tailEnd = Groups.ofRuns(machine, tails, WriteRule.EXCLUSIVE).spread(paths.end());
        Ints headEnd = Groups.of(machine, heads, ports, WriteRule.EXCLUSIVE).spread(paths.end());
        Ints marks = machine.ints(count);
        PairsSteps.markJoinable(machine, count, heads, tailEnd, headEnd, marks);
        Ints kept = Compaction.positions(machine, marks, count);
        Ints offsets = Groups.ofRuns(machine, Buffers.gather(machine, tails, kept), WriteRule.COMBINING)
                .collect(
                        Buffers.ints(machine, kept.length(), 1),
                        Groups.Operation.SUM,
                        Buffers.ints(machine, ports + 1L, 0));
        Scan.exclusive(machine, offsets, ports + 1);
        return new DeviceGraph(ports, kept.length(), offsets, Buffers.gather(machine, heads, kept));
    }

    Joins joins(PathState paths) {
        Ints overlap = Buffers.ints(machine, ports, 0);
        PairsSteps.lookUpJoins(machine, ports, paths.link(), matrix, ports, overlap);
        return new Joins(paths.link(), overlap);
    }

    private Ints between(Ints overlaps, int low, int high) {
        try (Ints marks = machine.ints(overlaps.length())) {
            PairsSteps.markBetweenOverlaps(machine, marks.length(), overlaps, low, high, marks);
            return Compaction.positions(machine, marks, marks.length());
        }
    }
}
