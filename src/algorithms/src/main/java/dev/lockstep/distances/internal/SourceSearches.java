package dev.lockstep.distances.internal;

import dev.lockstep.core.Tuning;
import dev.lockstep.core.internal.Sizes;
import dev.lockstep.core.internal.machine.Backend;
import dev.lockstep.internal.primitives.Buffers;
import dev.lockstep.internal.search.PausingLaunches;
import dev.lockstep.internal.steps.distances.BreadthMemory;
import dev.lockstep.internal.steps.distances.BreadthResults;
import dev.lockstep.internal.steps.distances.BreadthSteps;
import dev.lockstep.internal.steps.search.DijkstraSteps;
import dev.lockstep.internal.steps.search.Handover;
import dev.lockstep.internal.steps.search.Heaps;
import dev.lockstep.internal.steps.search.Sources;
import dev.lockstep.internal.steps.search.WeightedGraph;
import dev.lockstep.steps.Ints;
import dev.lockstep.steps.Longs;
import dev.lockstep.steps.Machine;
import dev.lockstep.steps.Scope;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * Searches from each of the listed sources, side by side, each worker in memory of its own. Progress counts every search
 * as the graph's vertices.
 */
public record SourceSearches(Machine machine, WeightedGraph out, WeightedGraph in, Ints sources) {
    public static final int BREADTH_BYTES_PER_VERTEX =
            (BreadthSteps.WORDS_A_VERTEX + 1) * Long.BYTES + BreadthSteps.LISTS * Integer.BYTES;

    private static final int DIJKSTRA_BYTES_PER_VERTEX = Long.BYTES + 2 * Integer.BYTES;
    private static final int ROW_CELLS_ON_A_CPU = 1 << 23;
    private static final int ROW_CELLS_ON_A_GPU = 1 << 27;

    /** Receives a buffer that starts with the rows of the sources at some places of the list. */
    interface RowConsumer {
        void accept(Roots places, Longs rows);
    }

    /** Returns the largest finite distance from each source. */
    public Longs eccentricities() {
        Longs eccentricity = machine.longs(sources.length());
        try (Scope scope = machine.scope()) {
            if (out.hasWeights()) {
                byWeight((places, rows) -> RowTally.longestOfEach(machine, rows, vertices(), places, eccentricity));
            } else {
                breadthFirst(eccentricity, null);
            }
        }
        return eccentricity;
    }

    Histogram histogram(@Nullable RowConsumer consumer) {
        if (!out.hasWeights()) {
            return pairsByLevel(breadthFirst(machine.longs(sources.length()), consumer));
        }
        Histogram[] histogram = {Histogram.EMPTY};
        byWeight((places, rows) -> {
            histogram[0] = RowTally.add(machine, histogram[0], rows, places.size(), vertices());
            if (consumer != null) {
                consumer.accept(places, rows);
            }
        });
        return histogram[0];
    }

    /** Returns each worker's pairs at each level. */
    private Longs breadthFirst(Longs eccentricity, @Nullable RowConsumer consumer) {
        int n = vertices();
        int workers = ScratchWorkers.fitting(
                machine,
                Math.min(ScratchWorkers.wantedGroups(machine), Sizes.ceilDiv(sources.length(), BreadthSteps.LANES)),
                (long) (BREADTH_BYTES_PER_VERTEX + (consumer == null ? 0 : RowTally.BYTES_PER_CELL)) * n,
                BreadthSteps.LISTS * (n + 1L));
        Longs words = Buffers.longs(machine, (long) workers * BreadthSteps.WORDS_A_VERTEX * n, 0);
        Ints lists = Buffers.ints(machine, (long) workers * BreadthSteps.LISTS * (n + 1L), 0);
        Longs pairs = Buffers.longs(machine, (long) workers * n, 0);

        int lanes = consumer == null ? BreadthSteps.LANES : Math.min(BreadthSteps.LANES, rowsEach(workers));
        int atOnce = consumer == null ? sources.length() : Math.min(sources.length(), workers * lanes);
        Longs rows = machine.longs(consumer == null ? 0 : (long) atOnce * n);
        BreadthMemory memory = new BreadthMemory(n, lanes, words, lists);
        BreadthResults results = new BreadthResults(pairs, eccentricity, consumer != null, rows);
        PausingLaunches launches = new PausingLaunches(machine, workers);
        for (Roots places : new Roots(0, sources.length()).split(atOnce)) {
            machine.round();
            Sources dealt = new Sources(sources, places.first(), places.size(), workers);
            launches.untilDone(
                    pause -> BreadthSteps.searchBreadthFirst(
                            machine, workers, out.graph(), in.graph(), dealt, memory, results, pause),
                    left -> report(places, left));
            if (consumer != null) {
                consumer.accept(places, rows);
            }
        }
        return pairs;
    }

    private Histogram pairsByLevel(Longs pairs) {
        new LoopSlices(1, pairs.length() / vertices()).sum(machine, pairs, vertices());
        long[] counts = pairs.toArray(0, vertices());
        counts[0] = 0;
        long longest = LongStream.of(counts).filter(count -> count > 0).count();
        return Histogram.EMPTY.merge(Histogram.ofAllBins(longest, 0, counts));
    }

    private void byWeight(RowConsumer consumer) {
        int n = vertices();
        long bytesEach = (long) (DIJKSTRA_BYTES_PER_VERTEX + Long.BYTES + RowTally.BYTES_PER_CELL) * n;
        int wanted = Math.min(ScratchWorkers.wantedGroups(machine), sources.length());
        int workers = ScratchWorkers.fitting(machine, wanted, bytesEach, n);
        long cells = (long) workers * n;
        Heaps heaps = new Heaps(machine.longs(cells), machine.ints(cells), machine.ints(cells));
        Handover never = new Handover(Integer.MAX_VALUE, 0);

        int atOnce = Math.min(sources.length(), workers * rowsEach(workers));
        Longs rows = machine.longs((long) atOnce * n);
        PausingLaunches launches = new PausingLaunches(machine, workers);
        for (Roots places : new Roots(0, sources.length()).split(atOnce)) {
            machine.round();
            Sources dealt = new Sources(sources, places.first(), places.size(), workers);
            launches.untilDone(
                    pause -> DijkstraSteps.searchByWeight(machine, workers, out, dealt, heaps, never, pause, rows),
                    left -> report(places, left));
            consumer.accept(places, rows);
        }
    }

    private void report(Roots places, long left) {
        long n = vertices();
        Backend.of(machine).progress(Math.max(places.first() * n, places.end() * n - left), sources.length() * n);
    }

    private int vertices() {
        return out.graph().vertices();
    }

    /** Returns how many rows each worker may fill at once, leaving room to tally them or find their parents. */
    private int rowsEach(int workers) {
        long cells = Backend.of(machine).tuning() == Tuning.CPU ? ROW_CELLS_ON_A_CPU : ROW_CELLS_ON_A_GPU;
        cells = Math.min(cells, Backend.of(machine).freeBytes() / 2 / (Long.BYTES + RowTally.BYTES_PER_CELL));
        return (int) Math.max(1, Math.min(cells, ScratchWorkers.mostLongs(machine)) / vertices() / workers);
    }
}
