package dev.lockstep.internal.primitives;

import dev.lockstep.core.Cost.WriteRule;
import dev.lockstep.core.internal.Sizes;
import dev.lockstep.core.internal.machine.Backend;
import dev.lockstep.internal.steps.primitives.CrowdsSteps;
import dev.lockstep.internal.steps.primitives.Segments;
import dev.lockstep.internal.steps.primitives.SegmentsSteps;
import dev.lockstep.steps.Ints;
import dev.lockstep.steps.Longs;
import dev.lockstep.steps.Machine;
import org.jspecify.annotations.Nullable;

/**
 * Items that each belong to a cell, as arcs do to their tails, or to none if their key is -1. Values go from a cell to
 * its items and back. That takes constant time where the machine lets processors meet, and otherwise a segmented scan:
 * EREW, O(log n) time and O(n) work. New buffers belong to the caller's scope.
 */
public final class Groups {
    public enum Operation {
        SUM(SegmentsSteps.SUM),
        LEAST(SegmentsSteps.LEAST),
        GREATEST(SegmentsSteps.GREATEST),
        OR(SegmentsSteps.OR);

        private final int code;

        Operation(int code) {
            this.code = code;
        }
    }

    private final Machine machine;
    private final Ints keys;
    private final @Nullable Segments segments;

    private Groups(Machine machine, Ints keys, @Nullable Segments segments) {
        this.machine = machine;
        this.keys = keys;
        this.segments = segments;
    }

    /**
     * Groups items by keys below {@code cells}. {@code needs} is the write rule of the operations to come, or {@code
     * EXCLUSIVE} if values are only spread. {@code PRIORITY} does for the least or greatest of values that never fall from one item of a
     * cell to the next, leaving out those that are the int's maximum or minimum respectively. A machine without the rule sorts the items, in O(log² n) time.
     */
    public static Groups of(Machine machine, Ints keys, int cells, WriteRule needs) {
        return Backend.of(machine).shares(needs)
                ? new Groups(machine, keys, null)
                : inOrder(machine, keys, order(machine, keys, cells));
    }

    /** Like {@link #of} without the sort, for items that all have a cell and stand together with the others of it. */
    public static Groups ofRuns(Machine machine, Ints keys, WriteRule needs) {
        int items = keys.length();
        return new Groups(
                machine,
                keys,
                Backend.of(machine).shares(needs) ? null : new Segments(items, Buffers.numbered(machine, items), keys));
    }

    /**
     * Lists the items that have a cell, by cell and then by number. For the heads of a symmetric graph's sorted arcs,
     * that is each arc's twin.
     */
    public static Ints order(Machine machine, Ints keys, int cells) {
        Ints order = Compaction.positions(machine, keys, keys.length());
        try (Longs wide = machine.longs(order.length())) {
            SegmentsSteps.widenKeys(machine, order.length(), keys, order, wide);
            RadixSort.sort(machine, wide, order, order.length(), Sizes.ceilLog2(cells));
        }
        return order;
    }

    /** Like {@link #order(Machine, Ints, int)}, at no cost if the items were sorted when they were grouped. */
    public Ints order(int cells) {
        return segments != null ? segments.order() : order(machine, keys, cells);
    }

    private static Groups inOrder(Machine machine, Ints keys, Ints order) {
        return new Groups(machine, keys, new Segments(order.length(), order, Buffers.gather(machine, keys, order)));
    }

    public Ints keys() {
        return keys;
    }

    /** Returns the same groups on cells that have been given other numbers. */
    public Groups renamed(Ints newKeys) {
        return segments == null ? new Groups(machine, newKeys, null) : inOrder(machine, newKeys, segments.order());
    }

    /** Returns the groups of the items at some positions, in O(log n) time. */
    public Groups narrowed(Ints kept) {
        Ints keptKeys = Buffers.gather(machine, keys, kept);
        if (segments == null) {
            return new Groups(machine, keptKeys, null);
        }
        try (Ints number = Buffers.ints(machine, keys.length(), -1)) {
            Buffers.invert(machine, kept, number);
            try (Ints order = Buffers.gather(machine, number, segments.order())) {
                return inOrder(machine, keptKeys, Compaction.values(machine, order, order.length()));
            }
        }
    }

    /** Returns the groups of so many copies of the items and of the {@code cells}, one copy after another. */
    public Groups tiled(int copies, int cells) {
        Ints allKeys = Copies.tiled(machine, keys, copies, cells);
        if (segments == null) {
            return new Groups(machine, allKeys, null);
        }
        return inOrder(machine, allKeys, Copies.tiled(machine, segments.order(), copies, keys.length()));
    }

    /** Frees the keys and the order, which nothing else may share. */
    public void free() {
        keys.close();
        if (segments != null) {
            segments.order().close();
            segments.keys().close();
        }
    }

    /** Returns for each item the value in its cell, or -1 if it has none. */
    public Ints spread(Ints cells) {
        Ints items = machine.ints(keys.length());
        if (segments == null) {
            CrowdsSteps.readCells(machine, keys.length(), keys, cells, items);
            return items;
        }
        if (segments.length() < keys.length()) {
            Buffers.fill(machine, items, -1);
        }
        try (Longs links = machine.longs(segments.length())) {
            SegmentsSteps.loadCells(machine, links.length(), segments, cells, links);
            scan(links, Backend.of(machine).grain(links.length()), Operation.OR);
            SegmentsSteps.storeItems(machine, links.length(), segments, links, items);
        }
        return items;
    }

    /** Joins the items' values into their cells, and returns the cells. */
    public Ints collect(Ints items, Operation operation, Ints cells) {
        if (segments == null) {
            CrowdsSteps.writeCells(machine, keys.length(), keys, items, keys.length(), operation.code, cells);
            return cells;
        }
        try (Longs links = machine.longs(segments.length())) {
            SegmentsSteps.loadItems(machine, links.length(), segments, items, links);
            scan(links, Backend.of(machine).grain(links.length()), operation);
            SegmentsSteps.storeCells(machine, links.length(), segments, links, operation.code, cells);
        }
        return cells;
    }

    private void scan(Longs links, int grain, Operation operation) {
        int blocks = Sizes.ceilDiv(links.length(), grain);
        try (Longs totals = machine.longs(blocks)) {
            if (blocks > 1) {
                SegmentsSteps.reduceLinks(machine, blocks, links, links.length(), grain, operation.code, totals);
                scan(totals, Backend.of(machine).fanIn(), operation);
            }
            SegmentsSteps.scanLinks(machine, blocks, links, links.length(), grain, operation.code, totals);
        }
    }
}
