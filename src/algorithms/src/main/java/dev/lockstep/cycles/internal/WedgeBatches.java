package dev.lockstep.cycles.internal;

import dev.lockstep.core.internal.Sizes;
import dev.lockstep.core.internal.machine.Backend;
import dev.lockstep.distances.internal.Roots;
import dev.lockstep.internal.primitives.Buffers;
import dev.lockstep.internal.primitives.RadixSort;
import dev.lockstep.internal.primitives.Scan;
import dev.lockstep.internal.steps.cycles.RankedGraph;
import dev.lockstep.internal.steps.cycles.WedgeBatch;
import dev.lockstep.internal.steps.cycles.WedgesSteps;
import dev.lockstep.steps.Ints;
import dev.lockstep.steps.Longs;
import dev.lockstep.steps.Machine;
import dev.lockstep.steps.Scope;
import org.jspecify.annotations.Nullable;

/** A cursor over the wedges of some roots. A batch is bounded, or else is one root's, which has at most m wedges. */
final class WedgeBatches {
    private static final int WEDGES_A_GROUP = 1024;

    private final Machine machine;
    private final RankedGraph order;
    private final int endOfRange;
    private final int mostWedges;
    private final int firstArc;
    private final Longs before;
    private Roots roots;
    private long firstWedge;
    private int wedges;

    WedgeBatches(Machine machine, RankedGraph order, Roots range, int mostWedges) {
        this.machine = machine;
        this.order = order;
        this.mostWedges = mostWedges;
        Ints offsets = order.graph().offsets();
        endOfRange = range.end();
        roots = new Roots(range.first(), range.first());
        firstArc = offsets.get(range.first());
        int arcs = offsets.get(range.end()) - firstArc;
        before = Buffers.longs(machine, arcs + 1L, 0);
        WedgesSteps.countWedges(machine, arcs, order, firstArc, before);
        Scan.offsets(machine, before, before.length());
    }

    /** Moves to the next batch, and returns whether there is one. */
    boolean advance() {
        if (roots.end() == endOfRange) {
            return false;
        }
        machine.round();
        try (Longs found = machine.longs(2)) {
            WedgeBatch rest = batchOf(new Roots(roots.end(), endOfRange));
            WedgesSteps.endBatch(machine, 1, order.graph(), rest, mostWedges, found);
            long[] end = found.toArray();
            roots = new Roots(roots.end(), (int) end[0]);
            firstWedge += wedges;
            wedges = (int) (end[1] - firstWedge);
        }
        return true;
    }

    Roots roots() {
        return roots;
    }

    /** Counts the batch's cycles in hash tables, and adds to {@code through} those that each vertex is on. */
    long countCycles(@Nullable Longs through) {
        if (wedges == 0) {
            return 0;
        }
        try (Scope scope = machine.scope()) {
            Ints tables = Buffers.ints(machine, (long) WedgesSteps.CELLS_A_WEDGE * wedges, 0);
            int rootsEach = Sizes.ceilDiv(roots.size(), Sizes.ceilDiv(wedges, WEDGES_A_GROUP));
            WedgesSteps.hashWedges(
                    machine, Sizes.ceilDiv(roots.size(), rootsEach), order, batchOf(roots), rootsEach, tables);
            if (through != null) {
                WedgesSteps.creditHashed(machine, wedges, order, batchOf(roots), tables, through);
            }
            Longs totals = machine.longs(Math.min(wedges, Backend.of(machine).width()));
            WedgesSteps.sumSlots(machine, totals.length(), tables, tables.length() / 2, totals.length(), totals);
            return Scan.reduce(machine, totals, totals.length(), Scan.Operation.SUM);
        }
    }

    WedgeRuns sorted() {
        int n = order.graph().vertices();
        Longs ends = machine.longs(wedges);
        Ints middles = machine.ints(wedges);
        WedgesSteps.writeWedges(machine, wedges, order, batchOf(roots), ends, middles);
        RadixSort.sort(machine, ends, middles, wedges, Sizes.ceilLog2((long) roots.size() * n));
        return WedgeRuns.of(machine, ends, middles, roots.first(), n);
    }

    private WedgeBatch batchOf(Roots range) {
        return new WedgeBatch(before, firstArc, range.first(), range.end(), firstWedge);
    }
}
