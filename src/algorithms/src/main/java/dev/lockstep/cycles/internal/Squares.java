package dev.lockstep.cycles.internal;

import dev.lockstep.core.Tuning;
import dev.lockstep.core.internal.machine.Backend;
import dev.lockstep.distances.internal.Roots;
import dev.lockstep.internal.primitives.Buffers;
import dev.lockstep.internal.primitives.Scan;
import dev.lockstep.internal.steps.cycles.RankedGraph;
import dev.lockstep.internal.steps.cycles.RanksSteps;
import dev.lockstep.internal.steps.cycles.SquaresSteps;
import dev.lockstep.internal.steps.cycles.WedgeCounters;
import dev.lockstep.steps.Ints;
import dev.lockstep.steps.Longs;
import dev.lockstep.steps.Machine;
import dev.lockstep.steps.Scope;
import org.jspecify.annotations.Nullable;

/**
 * 4-cycles by degree order, as pairs of wedges with the same ends. A CPU counts wedges in an array for each worker, and
 * a GPU in a hash table for each root. Listing sorts them.
 */
record Squares(Machine machine, RankedGraph order, int batch) implements CycleSearch {
    @Override
    public long count(Roots roots, @Nullable Longs through) {
        try (Scope scope = machine.scope()) {
            return Backend.of(machine).tuning() == Tuning.GPU
                    ? countInTables(roots, through)
                    : countInArrays(roots, through);
        }
    }

    @Override
    public void list(Roots roots, CycleOutput output) {
        try (Scope scope = machine.scope()) {
            WedgeBatches wedges = new WedgeBatches(machine, order, roots, batch);
            while (!output.isFull() && wedges.advance()) {
                try (Scope ofBatch = machine.scope()) {
                    output.covering(wedges.roots(), order.graph().vertices());
                    wedges.sorted().list(output);
                }
            }
        }
    }

    private long countInArrays(Roots roots, @Nullable Longs through) {
        machine.round();
        int n = order.graph().vertices();
        HubSquares hubs = through == null ? HubSquares.of(machine, order, roots) : HubSquares.none(order);
        int workers = DegreeRanking.workers(machine, n, roots, Integer.BYTES + (through == null ? 0 : Long.BYTES));
        Ints counters = Buffers.ints(machine, (long) workers * n, 0);
        Longs credit = Buffers.longs(machine, through == null ? 0 : counters.length(), 0);
        WedgeCounters scratch = new WedgeCounters(workers, counters, through != null, credit);
        Longs totals = machine.longs(workers);
        long total = RootSlices.sum(machine, order.graph(), roots, slice -> {
            SquaresSteps.countSquares(
                    machine, workers, order, hubs.left(), slice.first(), slice.end(), scratch, totals);
            return hubs.count(machine, order, slice) + Scan.reduce(machine, totals, workers, Scan.Operation.SUM);
        });
        if (through != null) {
            RanksSteps.gatherCredits(machine, n, credit, order.rank(), n, workers, 1, through);
        }
        return total;
    }

    private long countInTables(Roots roots, @Nullable Longs through) {
        long total = 0;
        WedgeBatches wedges = new WedgeBatches(machine, order, roots, batch);
        while (wedges.advance()) {
            total += wedges.countCycles(through);
            Backend.of(machine).progress(wedges.roots().end(), order.graph().vertices());
        }
        return total;
    }
}
