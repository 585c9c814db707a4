package dev.lockstep.distances.internal;

import dev.lockstep.core.internal.Sizes;
import dev.lockstep.core.internal.machine.Backend;
import dev.lockstep.internal.primitives.Scan;
import dev.lockstep.internal.steps.distances.Factors;
import dev.lockstep.internal.steps.distances.ProductSteps;
import dev.lockstep.internal.steps.distances.Stretch;
import dev.lockstep.internal.steps.primitives.ArraysSteps;
import dev.lockstep.steps.Ints;
import dev.lockstep.steps.Longs;
import dev.lockstep.steps.Machine;
import org.jspecify.annotations.Nullable;

/** A series of products by square matrices: each is CREW, O(log n) time with O(n³ / log n) processors. */
final class MatrixProducts {
    private final Machine machine;
    private final int semiring;
    private final int order;
    private final int columns;

    /** Progress counts each row of a left factor once for each row of the right one. */
    private final long mostWork;

    private long workDone;

    private MatrixProducts(Machine machine, int semiring, int order, int columns, int mostSquares) {
        this.machine = machine;
        this.semiring = semiring;
        this.order = order;
        this.columns = columns;
        mostWork = (long) mostSquares * order * order;
    }

    /** For matrices with 64 columns in a cell. Undoing a square takes a product three times its size. */
    static MatrixProducts bitPacked(Machine machine, int order) {
        int words = Sizes.ceilDiv(order, Long.SIZE);
        return new MatrixProducts(machine, ProductSteps.BOOLEAN, order, words, 4 * Sizes.ceilLog2(order) + 1);
    }

    static MatrixProducts minPlus(Machine machine, int order) {
        return new MatrixProducts(machine, ProductSteps.MIN_PLUS, order, order, Sizes.ceilLog2(order));
    }

    int columns() {
        return columns;
    }

    Longs multiply(Longs left, int rows, Longs right) {
        LoopSlices slices = LoopSlices.of(machine, order);
        int cells = rows * columns;
        Longs partial = machine.longs((long) slices.count() * cells);
        multiplySlices(new Factors(semiring, left, right, rows, order, columns), slices, partial);
        if (slices.count() == 1) {
            return partial;
        }
        try (partial) {
            slices.fold(machine, semiring, partial, cells);
            Longs product = machine.longs(cells);
            ArraysSteps.copyLongs(machine, cells, partial, 0, product, 0);
            return product;
        }
    }

    /** Returns the square of a matrix, or null if that is the same matrix. */
    @Nullable
    Longs squareIfDifferent(Longs matrix) {
        machine.round();
        Longs square = multiply(matrix, order, matrix);
        int cells = square.length();
        int grain = Backend.of(machine).grain(cells);
        try (Ints differs = machine.ints(Sizes.ceilDiv(cells, grain))) {
            ProductSteps.findDifferences(machine, differs.length(), matrix, square, cells, grain, differs);
            if (Scan.reduce(machine, differs, differs.length(), Scan.Operation.SUM) > 0) {
                return square;
            }
        }
        square.close();
        return null;
    }

    /** The machine cuts a launch of many tiles, so the quota need only keep a device full of them short. */
    private void multiplySlices(Factors factors, LoopSlices slices, Longs partial) {
        int tile = Backend.of(machine).isPram() ? 1 : ProductSteps.WIDEST_TILE;
        int tiles = slices.count() * Sizes.ceilDiv(factors.rows(), tile) * Sizes.ceilDiv(columns, tile);
        int most = Math.max(1, Backend.of(machine).groupQuota(ScratchWorkers.wantedGroups(machine)) / (tile * tile));
        for (int from = 0; from < slices.length(); from += most) {
            Stretch stretch = new Stretch(slices.length(), from, Math.min(most, slices.length() - from));
            ProductSteps.multiplyTiles(machine, tiles, factors, tile, stretch, partial);
            Backend.of(machine).finish();
            workDone += (long) factors.rows() * stretch.length() * slices.count();
            Backend.of(machine).progress(workDone, mostWork);
        }
    }
}
