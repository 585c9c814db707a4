package dev.lockstep.spectrum.internal;

import dev.lockstep.core.internal.machine.Backend;
import dev.lockstep.girth.internal.CountingRoots;
import dev.lockstep.girth.internal.CycleRoots;
import dev.lockstep.girth.internal.RootDealer;
import dev.lockstep.girth.internal.ScratchLayout;
import dev.lockstep.internal.steps.girth.RootOrder;
import dev.lockstep.internal.steps.spectrum.AceSteps;
import dev.lockstep.internal.steps.spectrum.BinCounts;
import dev.lockstep.internal.steps.spectrum.Bins;
import dev.lockstep.internal.steps.spectrum.WalksSteps;
import dev.lockstep.steps.DeviceGraph;
import dev.lockstep.steps.Longs;
import dev.lockstep.steps.Machine;
import dev.lockstep.steps.Scope;

/** Counts the cycles that are shorter than twice the girth, in a time that does not follow their number. */
final class WalkPairs {
    /** Walks go twice as far as the search for the girth did. */
    private static final int ROOM_FACTOR = 2;

    private WalkPairs() {}

    /** The bins must start at the girth. {@code byRoot} is as in {@link BinTotals#allocate}. */
    static BinTotals count(Machine machine, CycleRoots graph, CountingRoots roots, Bins bins, Longs byRoot) {
        DeviceGraph rows = graph.graph();
        RootOrder order = roots.roots().order();
        try (Scope scope = machine.scope()) {
            BinCounts counts = BinTotals.allocate(machine, bins, byRoot);
            try (RootDealer dealer = new RootDealer(
                    machine, layout(rows, bins), roots.roots().list(), (long) ROOM_FACTOR * graph.firstRoom())) {
                if (bins.aces() == 1) {
                    dealer.searchAll(
                            (workers, deal) -> WalksSteps.pairWalks(machine, workers, rows, order, deal, bins, counts));
                } else {
                    dealer.searchAll(
                            (workers, deal) -> AceSteps.pairWalks(machine, workers, rows, order, deal, bins, counts));
                }
            }
            return new BinTotals(machine, roots, bins, counts);
        }
    }

    /** A level has a record for each vertex, or with ACE for each arc and ACE. */
    private static ScratchLayout layout(DeviceGraph rows, Bins bins) {
        boolean plain = bins.aces() == 1;
        long aLevel = plain ? rows.vertices() : (long) rows.arcs() * bins.aces();
        long records = Math.min(aLevel, Backend.MAX_LENGTH) * (1 + (bins.longest() - 1) / 2);
        return ScratchLayout.ofRecords(rows, plain ? WalksSteps.RECORD_SIZE : AceSteps.RECORD_SIZE, records)
                .withCellsBeside(WalksSteps.TALLY_CELLS * BinTotals.size(bins));
    }
}
