package dev.lockstep.spectrum.internal;

import dev.lockstep.core.ResourceLimitException;
import dev.lockstep.internal.steps.spectrum.Bins;
import dev.lockstep.internal.steps.spectrum.DegreesSteps;
import dev.lockstep.steps.Bytes;
import dev.lockstep.steps.DeviceGraph;
import dev.lockstep.steps.Ints;
import dev.lockstep.steps.Machine;

/** The degrees that a cycle's variable nodes can have, which decide how many bins each length needs. */
record AceRange(Bytes isVariable, int leastDegree, int greatestDegree) {
    private static final int MOST_BINS = 1 << 26;

    /** Gives each length one bin. */
    static AceRange ignored(Machine machine) {
        return new AceRange(machine.bytes(0), 2, 2);
    }

    static AceRange of(Machine machine, DeviceGraph graph, byte[] variableNodes) {
        Bytes isVariable = machine.upload(variableNodes);
        try (Ints degrees = machine.ints(2)) {
            degrees.write(0, new int[] {Integer.MAX_VALUE, 0});
            DegreesSteps.boundDegrees(machine, graph.vertices(), graph, isVariable, degrees);
            int[] range = degrees.toArray();
            return new AceRange(isVariable, Math.min(range[0], range[1]), range[1]);
        }
    }

    Bins bins(int shortest, int longest) {
        long aces = 1 + (long) (longest / 2) * (greatestDegree - leastDegree);
        if (aces > MOST_BINS / (longest - shortest + 1)) {
            throw new ResourceLimitException(
                    "the cycles up to length " + longest + " need more than " + MOST_BINS + " separate counts");
        }
        return new Bins(shortest, longest, (int) aces, leastDegree, isVariable);
    }

    /** Returns the ACE of the cycles in the first bin of a length. */
    int firstAce(int length) {
        return length / 2 * (leastDegree - 2);
    }
}
