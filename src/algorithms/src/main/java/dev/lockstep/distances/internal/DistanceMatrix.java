package dev.lockstep.distances.internal;

import dev.lockstep.core.ResourceLimitException;
import dev.lockstep.core.internal.Sizes;
import dev.lockstep.core.internal.machine.Backend;
import dev.lockstep.internal.search.WeightedGraphs;
import dev.lockstep.internal.steps.distances.MatrixSteps;
import dev.lockstep.steps.DeviceGraph;
import dev.lockstep.steps.Longs;
import dev.lockstep.steps.Machine;
import dev.lockstep.steps.Scope;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All distances of a graph by O(log n) matrix products: CREW, O(log² n) time with O(n³ / log n) processors. The
 * distance from one vertex to another is in cell {@code from * vertices() + to}.
 */
public record DistanceMatrix(
        DeviceGraph graph, boolean directed, @Nullable Longs weights, Longs distance) {
    public static final long UNREACHABLE = MatrixSteps.UNREACHABLE;

    /** The parents, and two copies each of the pointers and labels that jump. */
    private static final int TREE_BYTES_PER_CELL = 5 * Integer.BYTES;

    private static final String ALTERNATIVE = "use the algorithm fast, whose memory is linear";

    /** Takes the arcs by tail, with their weights in the same order. */
    public static DistanceMatrix of(Machine machine, DeviceGraph graph, boolean directed, @Nullable Longs weights) {
        boolean bitPacked = !directed && weights == null;
        require(machine, graph.vertices(), bitPacked, 0, "the distance matrix");
        try (Scope scope = machine.scope()) {
            Longs distance = bitPacked ? byBooleanProducts(machine, graph) : byMinPlusProducts(machine, graph, weights);
            return new DistanceMatrix(graph, directed, weights, scope.keep(distance));
        }
    }

    /** Refuses a job unless the matrix, its trees and so many more bytes for each cell will fit. */
    public static void require(Machine machine, long vertices, boolean bitPacked, int extraBytesPerCell, String job) {
        double cells = (double) vertices * (double) vertices;
        int slices = LoopSlices.of(machine, (int) Math.min(vertices, Backend.MAX_LENGTH))
                .count();
        double largest = cells * slices;
        double products = bitPacked ? cells * (Sizes.ceilLog2(vertices) + 7) / Byte.SIZE : Long.BYTES * largest;
        double trees = Math.max(Long.BYTES * largest + Integer.BYTES * cells, TREE_BYTES_PER_CELL * cells);
        double bytes = (Long.BYTES + extraBytesPerCell) * cells + Math.max(products, trees);
        String sized = job + " for " + vertices + " vertices";
        Backend.of(machine).require(bytes, sized, ALTERNATIVE);
        double mostCells = (double) ScratchWorkers.mostLongs(machine);
        if (largest > mostCells) {
            throw new ResourceLimitException(sized + " needs " + Sizes.format(largest * Long.BYTES)
                    + " in one buffer, but " + Backend.of(machine).name() + " allows "
                    + Sizes.format(mostCells * Long.BYTES)
                    + "; " + ALTERNATIVE);
        }
    }

    public int vertices() {
        return graph.vertices();
    }

    /** Squares the graph until each component is a clique, then recovers one bit of every distance from each square. */
    private static Longs byBooleanProducts(Machine machine, DeviceGraph graph) {
        int n = graph.vertices();
        MatrixProducts product = MatrixProducts.bitPacked(machine, n);
        int words = product.columns();
        Longs adjacency = machine.longs((long) n * words);
        MatrixSteps.packAdjacency(machine, n * words, graph, words, adjacency);
        List<Longs> squares = new ArrayList<>();
        for (Longs square = adjacency; square != null; square = product.squareIfDifferent(square)) {
            squares.add(square);
        }

        Longs distance = machine.longs((long) n * n);
        Longs residues = machine.longs(3L * n * words);
        MatrixSteps.startFromClosure(machine, n * n, squares.get(squares.size() - 1), n, words, distance);
        for (int level = squares.size() - 2; level >= 0; level--) {
            machine.round();
            MatrixSteps.splitByResidue(machine, n * words, distance, n, words, residues);
            try (Longs beside = product.multiply(residues, 3 * n, squares.get(level))) {
                MatrixSteps.undoSquare(machine, n * n, beside, n, words, distance);
            }
        }
        return distance;
    }

    /** Each squaring doubles the number of arcs that a path may have. */
    private static Longs byMinPlusProducts(Machine machine, DeviceGraph graph, @Nullable Longs weights) {
        int n = graph.vertices();
        MatrixProducts product = MatrixProducts.minPlus(machine, n);
        Longs distance = machine.longs((long) n * n);
        MatrixSteps.startFromArcs(machine, n * n, WeightedGraphs.of(machine, graph, weights), distance);
        for (long arcs = 1; arcs < n - 1; arcs *= 2) {
            Longs square = product.squareIfDifferent(distance);
            if (square == null) {
                break;
            }
            distance.close();
            distance = square;
        }
        return distance;
    }
}
