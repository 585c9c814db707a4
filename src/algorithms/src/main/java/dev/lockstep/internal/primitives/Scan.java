package dev.lockstep.internal.primitives;

import dev.lockstep.core.internal.Sizes;
import dev.lockstep.core.internal.machine.Backend;
import dev.lockstep.internal.steps.primitives.IntScanSteps;
import dev.lockstep.internal.steps.primitives.LongScanSteps;
import dev.lockstep.internal.steps.primitives.ScoresSteps;
import dev.lockstep.steps.Buffer;
import dev.lockstep.steps.Ints;
import dev.lockstep.steps.Longs;
import dev.lockstep.steps.Machine;
import dev.lockstep.steps.Scope;

/** Reductions and in-place scans of a buffer's first cells: EREW, O(log n) time and O(n) work. */
public final class Scan {
    /** Sums must fit the cells' type. The least of nothing is the type's maximum, and the greatest its minimum. */
    public enum Operation {
        SUM(IntScanSteps.SUM),
        LEAST(IntScanSteps.LEAST),
        GREATEST(IntScanSteps.GREATEST);

        private final int code;

        Operation(int code) {
            this.code = code;
        }
    }

    private Scan() {}

    public static int reduce(Machine machine, Ints items, int length, Operation operation) {
        return (int) climb(machine, items, length, Backend.of(machine).grain(length), operation, Pass.REDUCE);
    }

    public static long reduce(Machine machine, Longs items, int length, Operation operation) {
        return climb(machine, items, length, Backend.of(machine).grain(length), operation, Pass.REDUCE);
    }

    /** Replaces each cell by the sum of those before it, and returns the total. */
    public static int offsets(Machine machine, Ints counts, int length) {
        return (int) climb(machine, counts, length, Backend.of(machine).grain(length), Operation.SUM, Pass.OFFSETS);
    }

    public static long offsets(Machine machine, Longs counts, int length) {
        return climb(machine, counts, length, Backend.of(machine).grain(length), Operation.SUM, Pass.OFFSETS);
    }

    /** Like {@link #offsets}, without waiting for the total. */
    public static void exclusive(Machine machine, Ints counts, int length) {
        climb(machine, counts, length, Backend.of(machine).grain(length), Operation.SUM, Pass.EXCLUSIVE);
    }

    /** Joins each cell with all before it. */
    public static void inclusive(Machine machine, Ints items, int length, Operation operation) {
        climb(machine, items, length, Backend.of(machine).grain(length), operation, Pass.INCLUSIVE);
    }

    public static void inclusive(Machine machine, Longs items, int length, Operation operation) {
        climb(machine, items, length, Backend.of(machine).grain(length), operation, Pass.INCLUSIVE);
    }

    /** Returns the sum of each of so many rows of one width, at least 1, and spoils the cells. */
    public static Longs rowSums(Machine machine, Longs cells, int rows) {
        inclusive(machine, cells, cells.length(), Operation.SUM);
        Longs sums = machine.longs(rows);
        ScoresSteps.sumRows(machine, rows, cells, cells.length() / rows, sums);
        return sums;
    }

    /** Like {@link #offsets} on counts that are already one a block, so that the depth stays logarithmic. */
    static int blockOffsets(Machine machine, Ints counts) {
        return (int) climb(machine, counts, counts.length(), Backend.of(machine).fanIn(), Operation.SUM, Pass.OFFSETS);
    }

    /** Only the first two read the total back, so only they wait for the machine. */
    private enum Pass {
        REDUCE,
        OFFSETS,
        EXCLUSIVE,
        INCLUSIVE
    }

    /** Reduces the blocks, handles their totals one level up, and scans the blocks on the way back. */
    private static long climb(Machine machine, Buffer items, int length, int grain, Operation operation, Pass pass) {
        try (Scope scope = machine.scope()) {
            int blocks = Math.max(1, Sizes.ceilDiv(length, grain));
            Buffer totals = items instanceof Ints ? machine.ints(blocks) : machine.longs(blocks);
            long total = 0;
            if (blocks > 1) {
                reduceBlocks(machine, items, length, grain, operation, totals);
                Pass above = pass == Pass.INCLUSIVE ? Pass.EXCLUSIVE : pass;
                total = climb(machine, totals, blocks, Backend.of(machine).fanIn(), operation, above);
            } else if (pass == Pass.REDUCE || pass == Pass.OFFSETS) {
                reduceBlocks(machine, items, length, grain, operation, totals);
                total = totals instanceof Ints ints ? ints.get(0) : ((Longs) totals).get(0);
            }
            if (pass != Pass.REDUCE) {
                scanBlocks(machine, items, length, grain, operation, pass == Pass.INCLUSIVE ? 1 : 0, totals);
            }
            return total;
        }
    }

    private static void reduceBlocks(
            Machine machine, Buffer items, int length, int grain, Operation operation, Buffer totals) {
        int blocks = totals.length();
        if (items instanceof Ints ints) {
            IntScanSteps.reduceBlocks(machine, blocks, ints, length, grain, operation.code, (Ints) totals);
        } else {
            LongScanSteps.reduceBlocks(machine, blocks, (Longs) items, length, grain, operation.code, (Longs) totals);
        }
    }

    private static void scanBlocks(
            Machine machine, Buffer items, int length, int grain, Operation operation, int inclusive, Buffer before) {
        int blocks = before.length();
        if (items instanceof Ints ints) {
            IntScanSteps.scanBlocks(machine, blocks, ints, length, grain, operation.code, inclusive, (Ints) before);
        } else {
            LongScanSteps.scanBlocks(
                    machine, blocks, (Longs) items, length, grain, operation.code, inclusive, (Longs) before);
        }
    }
}
