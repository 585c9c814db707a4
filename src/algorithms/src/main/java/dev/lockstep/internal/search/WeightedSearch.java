package dev.lockstep.internal.search;

import dev.lockstep.core.internal.Sizes;
import dev.lockstep.internal.primitives.Buffers;
import dev.lockstep.internal.primitives.Compaction;
import dev.lockstep.internal.primitives.Scan;
import dev.lockstep.internal.steps.search.ArcShares;
import dev.lockstep.internal.steps.search.DijkstraSteps;
import dev.lockstep.internal.steps.search.Distances;
import dev.lockstep.internal.steps.search.Handover;
import dev.lockstep.internal.steps.search.Heaps;
import dev.lockstep.internal.steps.search.Offers;
import dev.lockstep.internal.steps.search.Sources;
import dev.lockstep.internal.steps.search.WeightedGraph;
import dev.lockstep.internal.steps.search.WideWeightsSteps;
import dev.lockstep.steps.Ints;
import dev.lockstep.steps.Machine;
import dev.lockstep.steps.Scope;

/**
 * Shortest paths by weight from one source. While few vertices wait to pass their distance on, one worker of dijkstra.cl
 * takes them, many steps in a launch. While many do, the whole machine takes the nearer ones in rounds.
 */
final class WeightedSearch implements SourceSearch {
    private final Machine machine;
    private final WeightedGraph out;
    private final int vertices;
    private final int widest;
    private final Sources source;
    private final Heaps heap;
    private final Offers offers;
    private final Distances distances;
    private final PausingLaunches launches;

    WeightedSearch(Machine machine, WeightedGraph out) {
        this.machine = machine;
        this.out = out;
        vertices = out.graph().vertices();
        widest = Grains.widestNarrow(machine, vertices);
        source = new Sources(machine.ints(1), 0, 1, 1);
        heap = new Heaps(machine.longs(vertices), machine.ints(vertices), machine.ints(vertices));
        distances = new Distances(true, machine.ints(0), machine.longs(vertices));
        Ints high = Buffers.ints(machine, vertices, WideWeightsSteps.NO_OFFER);
        Ints low = Buffers.ints(machine, vertices, WideWeightsSteps.NO_OFFER);
        offers = new Offers(distances.length(), heap.place(), high, low, machine.longs(1));
        launches = new PausingLaunches(machine, 1);
    }

    @Override
    public Distances from(int vertex) {
        source.list().write(0, vertex);
        int waiting = whileNarrow(0);
        while (waiting > 0) {
            waiting = whileWide(waiting);
            waiting = waiting == 0 ? 0 : whileNarrow(waiting);
        }
        return distances;
    }

    /** Starts the search if none are waiting. Like the next method, it returns how many wait when it stops. */
    private int whileNarrow(int waiting) {
        Handover handover = new Handover(widest, waiting);
        launches.untilDone(
                pause -> DijkstraSteps.searchByWeight(machine, 1, out, source, heap, handover, pause, offers.length()),
                left -> {});
        return (int) launches.saved(DijkstraSteps.WAITING_CELL);
    }

    private int whileWide(int waiting) {
        Buffers.fill(machine, offers.isWaiting(), 0);
        WideWeightsSteps.markWaiting(machine, waiting, heap.vertices(), offers);
        int size = waiting;
        while (size > widest / 2) {
            size = relaxNearest(size);
        }
        return size;
    }

    private int relaxNearest(int size) {
        try (Scope scope = machine.scope()) {
            Ints waiting = heap.vertices();
            Ints starts = machine.ints(size + 1L);
            WideWeightsSteps.chooseLimit(machine, 1, waiting, size, offers);
            WideWeightsSteps.measureNear(machine, size + 1, out.graph(), waiting, size, offers, starts);
            int arcs = Scan.offsets(machine, starts, size + 1);
            ArcShares shares = new ArcShares(waiting, 0, size, starts, Grains.of(machine, arcs));
            for (int lowHalves = 0; lowHalves <= 1; lowHalves++) {
                WideWeightsSteps.makeOffers(
                        machine, Sizes.ceilDiv(arcs, shares.grain()), out, shares, offers, lowHalves);
            }
            WideWeightsSteps.takeOffers(machine, vertices, offers, waiting);
            Ints next = Compaction.values(machine, waiting, vertices);
            Buffers.copy(machine, next, waiting, next.length());
            return next.length();
        }
    }
}
