package dev.lockstep.girth.internal;

import dev.lockstep.core.ResourceLimitException;
import dev.lockstep.core.Tuning;
import dev.lockstep.core.internal.Sizes;
import dev.lockstep.core.internal.machine.Backend;
import dev.lockstep.core.internal.machine.Program;
import dev.lockstep.distances.internal.ScratchWorkers;
import dev.lockstep.internal.steps.girth.BlossomSteps;
import dev.lockstep.internal.steps.girth.BreadthSteps;
import dev.lockstep.internal.steps.girth.Scratch;
import dev.lockstep.internal.steps.girth.ScratchSteps;
import dev.lockstep.internal.steps.primitives.ArraysSteps;
import dev.lockstep.steps.DeviceGraph;
import dev.lockstep.steps.Longs;
import dev.lockstep.steps.Machine;

/**
 * What a kind of search keeps in its scratch memory, which kernels/girth/deal.h describes. A search's <em>room</em> is
 * the number of records, and of pairs of events, that it may use.
 *
 * @param mostRecords a number of records that no search outgrows
 * @param mostEvents the same for pairs of events, or 0 if it has no heap
 * @param cellsBeside the cells at the end of a stretch that the search uses as it likes
 * @param mostRoomAlone beyond this room a GPU gives the search a whole work-group
 */
public record ScratchLayout(
        int vertices, int recordSize, long mostRecords, long mostEvents, int cellsBeside, long mostRoomAlone) {
    private static final int GOLDEN_RATIO = 0x9e3779b1;

    /** Twice as many groups as fill the device, since they often wait at barriers. */
    private static final int ITEMS_PER_GROUP_WORKER = Program.USUAL_GROUP_SIZE / 2;

    /** Two events of two cells. */
    private static final int HEAP_CELLS = 4;

    /** So many cells, 32 MB, are mapped too quickly to make a launch long. */
    private static final int MAPPED_AT_ONCE = 1 << 22;

    /** The cells that a worker's first write may have mapped. */
    private static final int HUGE_PAGE = 1 << 18;

    public static ScratchLayout ofRecords(DeviceGraph graph, int recordSize, long mostRecords) {
        return new ScratchLayout(graph.vertices(), recordSize, mostRecords, 0, 0, Long.MAX_VALUE);
    }

    static ScratchLayout queue(DeviceGraph graph) {
        return ofRecords(graph, 1, graph.vertices());
    }

    static ScratchLayout events(DeviceGraph graph) {
        long events = enoughRoom(graph.vertices(), graph.arcs());
        return new ScratchLayout(
                graph.vertices(), BlossomSteps.RECORD_SIZE, graph.vertices(), events, 0, Long.MAX_VALUE);
    }

    /** Returns a room that no search outgrows: each of a vertex's two states makes at most an event an arc. */
    static long enoughRoom(int vertices, int arcs) {
        return Math.max(vertices, arcs) + 2L;
    }

    public ScratchLayout withCellsBeside(int cells) {
        return new ScratchLayout(vertices, recordSize, mostRecords, mostEvents, cells, mostRoomAlone);
    }

    ScratchLayout inGroupsBeyond(long room) {
        return new ScratchLayout(vertices, recordSize, mostRecords, mostEvents, cellsBeside, room);
    }

    /** Makes that room for as many workers as keep the machine busy and its memory allows. */
    Scratch allocate(Machine machine, long room, int roots) {
        long records = Math.min(room, Math.max(2, mostRecords));
        int slotBits = Sizes.ceilLog2(Math.max(2, Math.min(2 * records, vertices)));
        long slots = 1L << slotBits;
        long stretch = recordSize * records + HEAP_CELLS * Math.min(room, mostEvents) + cellsBeside;
        if (slots + stretch > Backend.MAX_LENGTH) {
            throw new ResourceLimitException("the search from one root needs "
                    + Sizes.format((double) (slots + stretch) * Long.BYTES) + " in one buffer, which is too much");
        }

        boolean forGroups = Backend.of(machine).tuning() == Tuning.GPU && room > mostRoomAlone;
        int wanted = Math.min(roots, Backend.of(machine).width() / (forGroups ? ITEMS_PER_GROUP_WORKER : 1));
        long size = slots + stretch;
        int workers = ScratchWorkers.fitting(machine, wanted, size * Long.BYTES, size);
        Longs cells = machine.longs(workers * size);
        ArraysSteps.fillLongs(machine, (int) (workers * slots), cells, BreadthSteps.EMPTY);

        int shift = Integer.SIZE - slotBits;
        // With a slot for every vertex, this factor maps each to its own.
        int scatter = slots >= vertices ? 1 << shift : GOLDEN_RATIO;
        Scratch scratch = new Scratch(
                cells, workers, (int) slots, scatter, shift, (int) records, recordSize, (int) stretch, forGroups);
        if (Backend.of(machine).tuning() == Tuning.GPU && workers * stretch > MAPPED_AT_ONCE) {
            int pages = Sizes.ceilDiv((int) Math.min(stretch, HUGE_PAGE), ScratchSteps.CELLS_A_PAGE);
            ScratchSteps.touchStretches(machine, workers * pages, scratch, pages);
        }
        return scratch;
    }
}
