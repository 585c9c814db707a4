package dev.lockstep.spectrum.internal;

import dev.lockstep.core.internal.machine.Backend;
import dev.lockstep.girth.internal.CountingRoots;
import dev.lockstep.girth.internal.CycleRoots;
import dev.lockstep.girth.internal.RootDealer;
import dev.lockstep.girth.internal.ScratchLayout;
import dev.lockstep.girth.internal.SearchRoots;
import dev.lockstep.internal.primitives.Buffers;
import dev.lockstep.internal.primitives.Scan;
import dev.lockstep.internal.steps.girth.Deal;
import dev.lockstep.internal.steps.girth.RootOrder;
import dev.lockstep.internal.steps.spectrum.BinCounts;
import dev.lockstep.internal.steps.spectrum.Bins;
import dev.lockstep.internal.steps.spectrum.CycleWindow;
import dev.lockstep.internal.steps.spectrum.EnumerateSteps;
import dev.lockstep.internal.steps.spectrum.PathLimits;
import dev.lockstep.steps.DeviceGraph;
import dev.lockstep.steps.Longs;
import dev.lockstep.steps.Machine;
import dev.lockstep.steps.Scope;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;

/**
 * Counts or lists the cycles of one length at a time by backtracking. All calls of an instance share its budget. The
 * steps of a root do not depend on the others, so the budget runs out in the same call on every machine.
 */
final class Enumeration {
    static final long NO_BUDGET = Long.MAX_VALUE;

    /** How many vertices of listed cycles wait on the device at most. */
    private static final int WINDOW_CELLS = 1 << 20;

    private static final int LEAST_QUOTA = 1 << 10;

    /** Ends the launches of a call. */
    static final class BudgetSpent extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    private final Machine machine;
    private final DeviceGraph graph;
    private final long budget;
    private final PathLimits unlimited;
    private final CycleWindow noWindow;
    private final Longs noCounts;
    private long room;
    private long steps;

    Enumeration(Machine machine, CycleRoots graph, long budget) {
        this.machine = machine;
        this.graph = graph.graph();
        this.budget = budget;
        room = graph.firstRoom();
        noCounts = machine.longs(0);
        unlimited = new PathLimits(Long.MAX_VALUE, Integer.MAX_VALUE, Buffers.longs(machine, 1, 0));
        noWindow = new CycleWindow(0, 0, machine.ints(0), false, noCounts, machine.ints(EnumerateSteps.REASONS));
    }

    /** {@code byRoot} is as in {@link BinTotals#allocate}. */
    BinTotals count(CountingRoots roots, Bins bins, Longs byRoot) {
        return count(roots, bins, byRoot, unlimited);
    }

    /** Returns the first of some roots that has a cycle. Each looks no further than for one. */
    OptionalInt firstWithACycle(SearchRoots roots, Bins bins) {
        return count(CountingRoots.ordered(roots), bins, noCounts, unlimited.withMostCycles(1))
                .firstRoot(bins.longest(), 0);
    }

    /** Returns a root's first cycle whose ACE is at most that of a bin. It must have one. */
    int[] first(SearchRoots roots, int root, Bins bins, int mostAce) {
        List<int[]> found = new ArrayList<>();
        try (Scope scope = machine.scope()) {
            PathLimits limits = new PathLimits(1, mostAce, Buffers.longs(machine, 1, 0));
            write(roots.only(machine, root), bins, limits, noWindow, 1, found::add);
        }
        return found.get(0);
    }

    /** Counts under the budget, and only then gives all cycles to a consumer. Returns their number. */
    long list(SearchRoots roots, Bins bins, Consumer<int[]> consumer) {
        try (Scope scope = machine.scope()) {
            Longs starts = Buffers.longs(machine, graph.vertices(), 0);
            count(CountingRoots.ordered(roots), bins, starts);
            long total = Scan.offsets(machine, starts, starts.length());
            if (total > 0) {
                write(roots, bins, unlimited, noWindow.withNumbered(true).withStarts(starts), total, consumer);
            }
            return total;
        }
    }

    private BinTotals count(CountingRoots roots, Bins bins, Longs byRoot, PathLimits limits) {
        RootOrder order = roots.roots().order();
        try (Scope scope = machine.scope()) {
            BinCounts counts = BinTotals.allocate(machine, bins, byRoot);
            try (RootDealer dealer = dealer(roots.roots(), bins)) {
                dealer.searchAll((workers, deal) -> {
                    EnumerateSteps.enumerateCycles(
                            machine, workers, graph, order, withinBudget(deal), bins, limits, counts, noWindow);
                    steps = limits.steps().get(0);
                    if (steps > budget) {
                        throw new BudgetSpent();
                    }
                });
                room = dealer.room();
            }
            return new BinTotals(machine, roots, bins, counts);
        }
    }

    /** Several roots must have been counted first, so that they have room enough to be searched in their order. */
    private void write(
            SearchRoots roots,
            Bins bins,
            PathLimits limits,
            CycleWindow numbering,
            long total,
            Consumer<int[]> consumer) {
        int length = bins.longest();
        int capacity = (int) Math.min(total, Math.max(1, WINDOW_CELLS / length));
        CycleDelivery delivery = new CycleDelivery(
                machine,
                numbering
                        .withCapacity(capacity)
                        .withCycles(machine.ints((long) capacity * length))
                        .withWaiting(Buffers.ints(machine, EnumerateSteps.REASONS, 0)),
                length,
                consumer);
        BinCounts unused = BinTotals.allocate(machine, bins, noCounts);
        try (RootDealer dealer = dealer(roots, bins)) {
            dealer.searchAll((workers, deal) -> {
                EnumerateSteps.enumerateCycles(
                        machine, workers, graph, roots.order(), deal, bins, limits, unused, delivery.window());
                delivery.deliverIfFull(deal.turn());
            });
        }
        delivery.deliverUpTo(total);
    }

    private RootDealer dealer(SearchRoots roots, Bins bins) {
        ScratchLayout layout = ScratchLayout.ofRecords(graph, EnumerateSteps.RECORD_SIZE, graph.vertices())
                .withCellsBeside(EnumerateSteps.TALLY_CELLS * BinTotals.size(bins));
        return new RootDealer(machine, layout, roots.list(), room);
    }

    /** Keeps a launch from going far beyond the budget. */
    private Deal withinBudget(Deal deal) {
        long share = Math.min(Backend.NO_QUOTA, (budget - steps) / deal.window().workers());
        long quota = Math.min(deal.turn().quota(), LEAST_QUOTA + share * EnumerateSteps.ACCESSES_A_STEP);
        return deal.withTurn(deal.turn().withQuota((int) quota));
    }
}
