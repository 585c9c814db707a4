package dev.lockstep.girth.internal;

import dev.lockstep.core.ResourceLimitException;
import dev.lockstep.core.internal.Sizes;
import dev.lockstep.core.internal.machine.Ints;
import dev.lockstep.core.internal.machine.Longs;
import dev.lockstep.core.internal.machine.Machine;
import dev.lockstep.girth.Parity;
import dev.lockstep.internal.primitives.Buffers;
import dev.lockstep.internal.steps.girth.BlossomSteps;
import dev.lockstep.internal.steps.girth.BreadthSteps;

/** Room for some workers to search in, laid out as kernels/girth/scratch.h says, and the plan that tells them so. */
record Scratch(Longs cells, Ints plan, int workers) {
    private static final int GOLDEN_RATIO = 0x9e3779b1;
    private static final long LEAST_BYTES = 1L << 27;
    private static final int BYTES_PER_ITEM = 32;

    /** Two events of two cells for each vertex. */
    private static final int HEAP_CELLS = 4;

    /** What the workers are to do. {@code withEvents} adds the records and the heap of events.h. */
    record Task(Network network, Parity parity, int order, int purpose, boolean withEvents) {}

    /** Makes room for searches that reach so many vertices, for as many workers as linear memory allows. */
    static Scratch of(Task task, long room, int mostWorkers) {
        Network network = task.network();
        Machine machine = network.machine();
        int vertices = Math.max(2, network.vertices());
        long records = Math.min(room, vertices);
        int slotBits = Sizes.ceilLog2(Math.min(2 * records, vertices));
        long slots = 1L << slotBits;
        long heap = HEAP_CELLS * Math.min(room, enoughRoom(vertices, network.arcs()));
        long stretch = slots + (task.withEvents() ? BlossomSteps.RECORD_SIZE * records + heap : records);
        if (stretch > Machine.MAX_LENGTH) {
            throw new ResourceLimitException("the search from one root needs "
                    + Sizes.format((double) stretch * Long.BYTES) + " in one buffer, which is too much");
        }

        long linear = Math.max(LEAST_BYTES, BYTES_PER_ITEM * ((long) vertices + network.arcs() / 8));
        long bytes = Math.min(linear, Math.min(machine.freeBytes() / 2, machine.bufferLimit()));
        long fitting = Math.min(bytes / Long.BYTES, Machine.MAX_LENGTH) / stretch;
        int workers = (int) Math.max(1, Math.min(fitting, Math.min(mostWorkers, machine.width())));

        int[] plan = new int[BreadthSteps.PLAN_SIZE];
        plan[BreadthSteps.SLOTS] = (int) slots;
        plan[BreadthSteps.SHIFT] = Integer.SIZE - slotBits;
        // With a slot for every vertex, this factor maps each to its own.
        plan[BreadthSteps.SCATTER] = slots >= vertices ? 1 << (Integer.SIZE - slotBits) : GOLDEN_RATIO;
        plan[BreadthSteps.RECORDS] = (int) records;
        plan[BreadthSteps.STRETCH] = (int) stretch;
        plan[BreadthSteps.PARITY] = code(task.parity());
        plan[BreadthSteps.ORDER] = task.order();
        plan[BreadthSteps.PURPOSE] = task.purpose();
        plan[BreadthSteps.WEIGHTED] = Network.flag(network.weighted());
        plan[BreadthSteps.DIRECTED] = Network.flag(network.directed());
        Ints planned = machine.ints(plan.length);
        planned.write(0, plan);
        return new Scratch(Buffers.longs(machine, workers * stretch, BreadthSteps.EMPTY), planned, workers);
    }

    /** Returns a room that no search outgrows: each of a vertex's two states makes at most an event an arc. */
    static long enoughRoom(int vertices, int arcs) {
        return Math.max(vertices, arcs) + 2L;
    }

    static int code(Parity parity) {
        if (parity == Parity.ANY) {
            return BreadthSteps.ANY;
        }
        return parity == Parity.ODD ? BreadthSteps.ODD : BreadthSteps.EVEN;
    }
}
