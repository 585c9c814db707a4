package dev.lockstep.girth.internal;

import dev.lockstep.core.internal.graph.CsrGraph;
import dev.lockstep.distances.internal.DistanceMatrix;
import dev.lockstep.distances.internal.LoopSlices;
import dev.lockstep.distances.internal.ShortestPathTrees;
import dev.lockstep.girth.GirthOptions;
import dev.lockstep.girth.Parity;
import dev.lockstep.internal.primitives.Buffers;
import dev.lockstep.internal.primitives.Scan;
import dev.lockstep.internal.steps.girth.MatrixSteps;
import dev.lockstep.internal.steps.girth.RootTrees;
import dev.lockstep.internal.steps.girth.RowSlices;
import dev.lockstep.internal.steps.primitives.ArraysSteps;
import dev.lockstep.internal.steps.search.WeightedGraph;
import dev.lockstep.steps.DeviceGraph;
import dev.lockstep.steps.Ints;
import dev.lockstep.steps.Longs;
import dev.lockstep.steps.Machine;
import java.util.Arrays;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** The algorithms of Ma, Iwama and Ma: CREW, O(log² n) time with O(n³ / log n) processors. */
final class MatrixGirth {
    /** The lengths, and the five neighbours and ancestors that the even cycle needs. */
    private static final int BYTES_PER_CELL = Long.BYTES + 5 * Integer.BYTES;

    private final Machine machine;
    private final UploadedGraph uploaded;
    private final int n;
    private final int longestRow;
    private final Longs depth;
    private final ShortestPathTrees trees;
    private final LoopSlices slices;

    /** The least length of some cells, and the first that has it. */
    private record Winner(long length, int root, int vertex, int cell) {
        boolean exists() {
            return length < DistanceMatrix.UNREACHABLE;
        }
    }

    /** Step 1: a shortest-path tree from every root. */
    private MatrixGirth(Machine machine, UploadedGraph uploaded, int longestRow) {
        this.machine = machine;
        this.longestRow = longestRow;
        this.uploaded = uploaded;
        n = uploaded.rows().vertices();
        DistanceMatrix matrix = DistanceMatrix.of(
                machine,
                uploaded.rows(),
                uploaded.directed(),
                uploaded.weighted() ? uploaded.network().weights() : null);
        depth = matrix.distance();
        trees = ShortestPathTrees.of(machine, matrix);
        slices = LoopSlices.of(machine, n);
    }

    static GirthPart of(Machine machine, CsrGraph graph, GirthOptions options) {
        Parity parity = options.parity();
        OptionalInt through = options.through();
        boolean plain = !graph.isDirected() && !graph.isWeighted();
        boolean onCover = graph.isDirected() && parity != Parity.ANY;
        DistanceMatrix.require(
                machine, (onCover ? 2L : 1L) * graph.vertexCount(), plain, BYTES_PER_CELL, "girth by matrices");
        if (graph.edgeCount() == 0) {
            return GirthPart.NOTHING;
        }
        UploadedGraph uploaded = UploadedGraph.of(machine, graph.out(), graph.isDirected());
        MatrixGirth matrix = new MatrixGirth(
                machine,
                onCover ? doubleCover(machine, uploaded) : uploaded,
                graph.out().maxDegree());
        if (plain && parity == Parity.EVEN && through.isEmpty()) {
            return matrix.evenCycle();
        }

        boolean isCycle = parity == Parity.ANY || (parity == Parity.ODD && through.isEmpty());
        GirthPart shortest = graph.isDirected()
                ? matrix.closedWalk(onCover ? 2 : 1, parity == Parity.ODD, through)
                : matrix.cycleOfOneEdge(isCycle && parity == Parity.ODD, through);
        if (isCycle || !shortest.best().exists()) {
            return shortest;
        }
        UploadedGraph reversed = uploaded.reversed(machine, graph);
        SearchRoots roots = through.isPresent()
                ? SearchRoots.spaced(machine, through.getAsInt(), 1, 1)
                : SearchRoots.byNumber(machine, 0, graph.vertexCount());
        ExactSearch exact = new ExactSearch(
                machine,
                uploaded,
                reversed,
                roots,
                options,
                Thresholds.of(machine).firstRoom());
        BestCycle found = exact.shortest(shortest.best().length());
        return found.exists() ? new GirthPart(found, exact.trace(found), 0) : GirthPart.NOTHING;
    }

    /** Algorithms 1 and 2, and the odd form of Algorithm 3: two tree paths and the edge between their ends. */
    private GirthPart cycleOfOneEdge(boolean oddOnly, OptionalInt through) {
        RootTrees rootTrees = new RootTrees(depth, trees.parent(), trees.branches());
        Longs lengths = machine.longs((long) slices.count() * n * n);
        leastInRows(
                lengths,
                part -> MatrixSteps.measureEdges(
                        machine, lengths.length(), uploaded.network(), rootTrees, oddOnly ? 1 : 0, part, lengths));
        Winner best = least(lengths, through.orElse(-1));
        if (!best.exists()) {
            return GirthPart.NOTHING;
        }
        int[] row = uploaded.rows().offsets().toArray(best.vertex(), 2);
        int degree = row[1] - row[0];
        Ints partners = machine.ints(degree);
        MatrixSteps.namePartners(machine, degree, uploaded.network(), rootTrees, best.cell(), best.length(), partners);
        return close(best, best.vertex(), new int[0], Scan.reduce(machine, partners, degree, Scan.Operation.LEAST));
    }

    /** Algorithm 3, repaired. The least of all roots' cycles passes its root, so nothing need be cut off the paths. */
    private GirthPart evenCycle() {
        Ints otherParent = neighbours(MatrixSteps.OTHER_PARENT, trees.parent());
        Ints level = neighbours(MatrixSteps.LEVEL, trees.parent());
        Ints otherLevel = neighbours(MatrixSteps.OTHER_LEVEL, level);
        Ints top;
        try (Ints hasLevelEdge = machine.ints((long) n * n)) {
            MatrixSteps.markPresent(machine, n * n, level, hasLevelEdge);
            top = trees.highestMarkedAncestors(hasLevelEdge);
        }
        Ints otherTop = neighbours(MatrixSteps.LEVEL_OTHER_TOP, top);
        Longs lengths = machine.longs((long) n * n);
        MatrixSteps.measureEven(machine, n * n, depth, otherParent, otherLevel, otherTop, lengths);
        Winner best = least(lengths, -1);
        if (!best.exists()) {
            return GirthPart.NOTHING;
        }

        int cell = best.cell();
        if (otherParent.get(cell) >= 0) {
            return close(best, best.vertex(), new int[0], otherParent.get(cell));
        }
        if (otherLevel.get(cell) >= 0) {
            return close(best, level.get(cell), new int[] {best.vertex()}, otherLevel.get(cell));
        }
        // The cycle crosses the level edge of the higher top, and descends from there.
        int row = best.root() * n;
        int[] ends = {best.vertex(), otherTop.get(cell)};
        int[] tops = {top.get(row + ends[0]), top.get(row + ends[1])};
        int higher = tops[0] < 0 || (tops[1] >= 0 && depth.get(row + tops[1]) < depth.get(row + tops[0])) ? 1 : 0;
        int[] descent = trees.path(best.root(), ends[higher]).toArray();
        int[] belowTop = Arrays.copyOfRange(descent, (int) depth.get(row + tops[higher]), descent.length);
        return close(best, level.get(row + tops[higher]), belowTop, ends[1 - higher]);
    }

    /** The paper's closing remark, on a digraph or on its cover, which has two copies of each vertex. */
    private GirthPart closedWalk(int copies, boolean odd, OptionalInt through) {
        Longs lengths = machine.longs((long) n * n);
        MatrixSteps.measureReturns(machine, n * n, uploaded.network(), depth, odd ? 1 : 0, lengths);
        Winner best = least(lengths, copies * through.orElse(-1));
        if (!best.exists()) {
            return GirthPart.NOTHING;
        }
        int[] walk = trees.path(best.root(), best.vertex()).toArray();
        Arrays.setAll(walk, i -> walk[i] / copies);
        return new GirthPart(new BestCycle(best.length(), walk[0]), walk, 0);
    }

    private static UploadedGraph doubleCover(Machine machine, UploadedGraph uploaded) {
        DeviceGraph rows = uploaded.rows();
        Ints offsets = machine.ints(2L * rows.vertices() + 1);
        Ints targets = machine.ints(2L * rows.arcs());
        Longs weights = machine.longs(targets.length());
        Ints tails = Buffers.rowOfEach(machine, rows.offsets(), rows.vertices(), rows.arcs());
        MatrixSteps.coverRows(machine, offsets.length(), rows, offsets);
        MatrixSteps.coverArcs(machine, targets.length(), uploaded.network(), tails, targets, weights);
        DeviceGraph cover = new DeviceGraph(offsets.length() - 1, targets.length(), offsets, targets);
        return new UploadedGraph(new WeightedGraph(cover, true, weights), true);
    }

    /** Runs a step over the rows' slices, as much of each at a time as the quota allows, and folds its results. */
    private void leastInRows(Longs partial, Consumer<RowSlices> step) {
        int span = PausingRootLaunches.arcsPerLaunch(machine, partial.length());
        for (int skipped = 0; skipped < Math.min(slices.length(), longestRow); skipped += span) {
            step.accept(new RowSlices(slices.length(), skipped, span));
        }
        slices.least(machine, partial, n * n);
    }

    private Ints neighbours(int kind, Ints given) {
        Ints neighbour = machine.ints((long) n * n);
        try (Longs partial = machine.longs((long) slices.count() * n * n)) {
            leastInRows(
                    partial,
                    part -> MatrixSteps.findNeighbours(
                            machine, partial.length(), uploaded.rows(), depth, given, kind, part, partial));
            MatrixSteps.keepNeighbours(machine, n * n, partial, neighbour);
        }
        return neighbour;
    }

    /** Step 3 of Algorithm 1 for one root, or step 2 of Algorithm 2 if {@code root} is negative. */
    private Winner least(Longs lengths, int root) {
        int cells = root < 0 ? n * n : n;
        Longs candidates = lengths;
        if (root >= 0) {
            candidates = machine.longs(n);
            ArraysSteps.copyLongs(machine, n, lengths, root * n, candidates, 0);
        }
        long length = Scan.reduce(machine, candidates, cells, Scan.Operation.LEAST);
        try (Ints places = machine.ints(cells)) {
            MatrixSteps.placeMatches(machine, cells, candidates, length, places);
            int cell = Math.max(0, root) * n + Scan.reduce(machine, places, cells, Scan.Operation.LEAST);
            return new Winner(length, cell / n, cell % n, cell);
        }
    }

    /** Step 4: down the tree to one vertex, along {@code between}, and up the tree from the other. */
    private GirthPart close(Winner best, int one, int[] between, int other) {
        int[] down = trees.path(best.root(), one).toArray();
        int[] back = trees.path(best.root(), other).toArray();
        IntStream up = IntStream.range(1, back.length).map(i -> back[back.length - i]);
        int[] cycle = IntStream.concat(IntStream.concat(Arrays.stream(down), Arrays.stream(between)), up)
                .toArray();
        return new GirthPart(new BestCycle(best.length(), best.root()), cycle, 0);
    }
}
