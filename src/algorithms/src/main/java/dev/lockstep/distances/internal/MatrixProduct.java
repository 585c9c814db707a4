package dev.lockstep.distances.internal;

import dev.lockstep.core.internal.Sizes;
import dev.lockstep.core.internal.machine.Ints;
import dev.lockstep.core.internal.machine.Longs;
import dev.lockstep.core.internal.machine.Machine;
import dev.lockstep.internal.primitives.Scan;
import dev.lockstep.internal.steps.distances.Factors;
import dev.lockstep.internal.steps.distances.ProductSteps;
import dev.lockstep.internal.steps.primitives.ArraysSteps;
import org.jspecify.annotations.Nullable;

/** Products by a square matrix: CREW, O(log n) time with O(n³ / log n) processors. */
record MatrixProduct(Machine machine, int semiring, int order, int columns) {
    /** For matrices with 64 columns in a cell. */
    static MatrixProduct bitPacked(Machine machine, int order) {
        return new MatrixProduct(machine, ProductSteps.BOOLEAN, order, Sizes.ceilDiv(order, Long.SIZE));
    }

    static MatrixProduct minPlus(Machine machine, int order) {
        return new MatrixProduct(machine, ProductSteps.MIN_PLUS, order, order);
    }

    Longs multiply(Longs left, int rows, Longs right) {
        LoopSlices slices = LoopSlices.of(machine, order);
        int tile = machine.isPram() ? 1 : ProductSteps.WIDEST_TILE;
        int cells = rows * columns;
        Longs partial = machine.longs((long) slices.count() * cells);
        int tiles = slices.count() * Sizes.ceilDiv(rows, tile) * Sizes.ceilDiv(columns, tile);
        Factors factors = new Factors(semiring, left, right, rows, order, columns);
        ProductSteps.multiplyTiles(machine, tiles, factors, tile, slices.length(), partial);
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
        int grain = machine.grain(cells);
        try (Ints differs = machine.ints(Sizes.ceilDiv(cells, grain))) {
            ProductSteps.findDifferences(machine, differs.length(), matrix, square, cells, grain, differs);
            if (Scan.reduce(machine, differs, differs.length(), Scan.Operation.SUM) > 0) {
                return square;
            }
        }
        square.close();
        return null;
    }
}
