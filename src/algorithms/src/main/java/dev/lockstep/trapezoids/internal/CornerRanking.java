package dev.lockstep.trapezoids.internal;

import dev.lockstep.core.internal.cost.Accounting;
import dev.lockstep.core.internal.machine.Backend;
import dev.lockstep.core.internal.trapezoids.Channels;
import dev.lockstep.internal.primitives.Compaction;
import dev.lockstep.internal.primitives.RadixSort;
import dev.lockstep.internal.primitives.Scan;
import dev.lockstep.internal.steps.trapezoids.RankedCorners;
import dev.lockstep.internal.steps.trapezoids.RankingSteps;
import dev.lockstep.steps.Ints;
import dev.lockstep.steps.Longs;
import dev.lockstep.steps.Machine;
import dev.lockstep.steps.Scope;

/** Brings a diagram into the form of the paper's Table 2: corners ranked from 1, trapezoids in the order of b. */
final class CornerRanking {
    /** A sort for each line. What follows them takes little time. */
    static final int STAGES = 2;

    private CornerRanking() {}

    /** Sorts the corners unless they are ranked already. That is EREW too, and is accounted apart. */
    static RankedCorners of(Machine machine, Channels diagram) {
        if (diagram.top() instanceof Channels.Ranks top && diagram.bottom() instanceof Channels.Ranks bottom) {
            return new RankedCorners(
                    diagram.size(),
                    machine.upload(top.corners()),
                    machine.upload(bottom.corners()),
                    false,
                    machine.ints(0));
        }
        return Accounting.apart(machine, "ranking", () -> rank(machine, diagram));
    }

    private static RankedCorners rank(Machine machine, Channels diagram) {
        int n = diagram.size();
        try (Scope scope = machine.scope()) {
            Backend.of(machine).progress(0, STAGES);
            Ints topOrder = sortedCorners(machine, diagram.top());
            Ints scratch = machine.ints(2L * n);
            RankingSteps.rightCorners(machine, 2 * n, topOrder, n, scratch);
            Ints row = Compaction.values(machine, scratch, 2 * n);
            scratch.close();
            Backend.of(machine).progress(1, STAGES);
            Ints top = ranks(machine, topOrder, row);
            Ints bottom = ranks(machine, sortedCorners(machine, diagram.bottom()), row);
            return new RankedCorners(n, scope.keep(top), scope.keep(bottom), true, scope.keep(row));
        }
    }

    private static Ints sortedCorners(Machine machine, Channels.Channel channel) {
        long[] corners = ((Channels.Coordinates) channel).corners();
        Ints order = machine.ints(corners.length);
        try (Scope scope = machine.scope()) {
            Longs coordinates = machine.upload(corners);
            long least = Scan.reduce(machine, coordinates, corners.length, Scan.Operation.LEAST);
            long greatest = Scan.reduce(machine, coordinates, corners.length, Scan.Operation.GREATEST);
            Longs keys = machine.longs(corners.length);
            RankingSteps.cornerKeys(machine, corners.length, coordinates, least, keys, order);
            coordinates.close();
            RadixSort.sort(
                    machine, keys, order, corners.length, Long.SIZE - Long.numberOfLeadingZeros(greatest - least));
        }
        return order;
    }

    /** Overwrites the sorted corners with the channel's ranks, in the order of the rows. */
    private static Ints ranks(Machine machine, Ints sortedCorners, Ints row) {
        try (Ints rank = machine.ints(sortedCorners.length())) {
            RankingSteps.placeCorners(machine, sortedCorners.length(), sortedCorners, rank);
            RankingSteps.reorderRanks(machine, row.length(), rank, row, row.length(), sortedCorners);
        }
        return sortedCorners;
    }
}
