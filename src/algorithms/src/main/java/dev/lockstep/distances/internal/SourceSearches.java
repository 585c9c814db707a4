package dev.lockstep.distances.internal;

import dev.lockstep.core.Tuning;
import dev.lockstep.core.internal.Sizes;
import dev.lockstep.core.internal.machine.Ints;
import dev.lockstep.core.internal.machine.Longs;
import dev.lockstep.core.internal.machine.Machine;
import dev.lockstep.core.internal.machine.Program;
import dev.lockstep.internal.primitives.Buffers;
import dev.lockstep.internal.steps.distances.BreadthMemory;
import dev.lockstep.internal.steps.distances.BreadthSteps;
import dev.lockstep.internal.steps.distances.DijkstraSteps;
import dev.lockstep.internal.steps.distances.Heaps;
import dev.lockstep.internal.steps.distances.OptionalRows;
import dev.lockstep.internal.steps.distances.Sources;
import dev.lockstep.internal.steps.search.WeightedGraph;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** Searches from many sources side by side, each worker in memory of its own. */
record SourceSearches(Machine machine, WeightedGraph out, WeightedGraph in) {
    static final int BREADTH_BYTES_PER_VERTEX =
            (BreadthSteps.WORDS_A_VERTEX + 1) * Long.BYTES + BreadthSteps.LISTS * Integer.BYTES;
    static final int DIJKSTRA_BYTES_PER_VERTEX = Long.BYTES + 2 * Integer.BYTES;

    private static final int ROW_CELLS_ON_A_CPU = 1 << 23;
    private static final int ROW_CELLS_ON_A_GPU = 1 << 27;

    /** Keeps launches short on a large graph, and few on a small one. */
    private static final int VERTICES_A_WORKER_A_LAUNCH = 1 << 20;

    /** Receives a buffer that starts with the rows of some sources. */
    interface Batches {
        void accept(Roots sources, Longs rows);
    }

    Histogram breadthFirst(Roots sources, @Nullable Batches batches) {
        int n = out.graph().vertices();
        int workers = ScratchWorkers.fitting(
                machine,
                Math.min(wantedWorkers(), Sizes.ceilDiv(sources.size(), BreadthSteps.LANES)),
                (long) (BREADTH_BYTES_PER_VERTEX + (batches == null ? 0 : RowTally.BYTES_PER_CELL)) * n,
                BreadthSteps.LISTS * (n + 1L));
        Longs words = Buffers.longs(machine, (long) workers * BreadthSteps.WORDS_A_VERTEX * n, 0);
        Ints lists = Buffers.ints(machine, (long) workers * BreadthSteps.LISTS * (n + 1L), 0);
        Longs pairs = Buffers.longs(machine, (long) workers * n, 0);
        BreadthMemory memory = new BreadthMemory(words, lists, pairs);

        int lanes = batches == null ? BreadthSteps.LANES : Math.min(BreadthSteps.LANES, rowsEach(workers));
        int turns = batches == null ? Sizes.ceilDiv(VERTICES_A_WORKER_A_LAUNCH, n) : 1;
        int perLaunch = (int) Math.min(sources.size(), (long) workers * lanes * turns);
        Longs rows = machine.longs(batches == null ? 0 : (long) perLaunch * n);
        OptionalRows wanted = new OptionalRows(batches != null, rows);
        for (Roots part : sources.split(perLaunch)) {
            machine.round();
            Sources dealt = new Sources(part.first(), part.size(), workers);
            BreadthSteps.searchBreadthFirst(machine, workers, out.graph(), in.graph(), dealt, lanes, memory, wanted);
            if (batches != null) {
                batches.accept(part, rows);
            }
        }

        new LoopSlices(lanes, workers).sum(machine, pairs, n);
        long[] counts = pairs.toArray(0, n);
        counts[0] = 0;
        long longest = LongStream.of(counts).filter(count -> count > 0).count();
        return Histogram.EMPTY.merge(Histogram.ofAllBins(longest, 0, counts));
    }

    Histogram byWeight(Roots sources, @Nullable Batches batches) {
        int n = out.graph().vertices();
        int bytesPerVertex = DIJKSTRA_BYTES_PER_VERTEX + Long.BYTES + RowTally.BYTES_PER_CELL;
        int workers = ScratchWorkers.fitting(
                machine, Math.min(wantedWorkers(), sources.size()), (long) bytesPerVertex * n, n);
        long cells = (long) workers * n;
        Heaps heaps = new Heaps(machine.longs(cells), machine.ints(cells), machine.ints(cells));

        int perLaunch = Math.min(sources.size(), workers * rowsEach(workers));
        Longs rows = machine.longs((long) perLaunch * n);
        Histogram histogram = Histogram.EMPTY;
        for (Roots part : sources.split(perLaunch)) {
            machine.round();
            Sources dealt = new Sources(part.first(), part.size(), workers);
            DijkstraSteps.searchByWeight(machine, workers, out, dealt, heaps, rows);
            histogram = RowTally.add(machine, histogram, rows, part.size() * n);
            if (batches != null) {
                batches.accept(part, rows);
            }
        }
        return histogram;
    }

    /** A worker is a whole group on a GPU, so fewer fill the device. */
    private int wantedWorkers() {
        return machine.tuning() == Tuning.CPU
                ? machine.width()
                : Sizes.ceilDiv(machine.width(), Program.USUAL_GROUP_SIZE);
    }

    /** Returns how many rows each worker may fill in a launch, leaving room to tally them or find their parents. */
    private int rowsEach(int workers) {
        long cells = machine.tuning() == Tuning.CPU ? ROW_CELLS_ON_A_CPU : ROW_CELLS_ON_A_GPU;
        cells = Math.min(cells, machine.freeBytes() / 2 / (Long.BYTES + RowTally.BYTES_PER_CELL));
        return (int) Math.max(
                1,
                Math.min(cells, ScratchWorkers.mostLongs(machine)) / out.graph().vertices() / workers);
    }
}
