package dev.lockstep.girth.internal;

import static dev.lockstep.girth.internal.Network.flag;

import dev.lockstep.core.internal.graph.CsrGraph;
import dev.lockstep.core.internal.graph.DeviceGraph;
import dev.lockstep.core.internal.machine.Ints;
import dev.lockstep.core.internal.machine.Longs;
import dev.lockstep.core.internal.machine.Machine;
import dev.lockstep.distances.internal.DistanceMatrix;
import dev.lockstep.distances.internal.LoopSlices;
import dev.lockstep.distances.internal.ShortestPathTrees;
import dev.lockstep.girth.GirthOptions;
import dev.lockstep.girth.Parity;
import dev.lockstep.internal.primitives.Buffers;
import dev.lockstep.internal.primitives.Scan;
import dev.lockstep.internal.steps.girth.MatrixSteps;
import dev.lockstep.internal.steps.primitives.ArraysSteps;
import java.util.Arrays;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** The algorithms of Ma, Iwama and Ma: CREW, O(log² n) time with O(n³ / log n) processors. */
final class MatrixGirth {
    /** The lengths, and the five neighbours and ancestors that the even cycle needs. */
    private static final int BYTES_PER_CELL = Long.BYTES + 5 * Integer.BYTES;

    private final Machine machine;
    private final Network network;
    private final int n;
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
    private MatrixGirth(Network network) {
        this.machine = network.machine();
        this.network = network;
        n = network.vertices();
        DistanceMatrix matrix = DistanceMatrix.of(
                machine, network.rows(), network.directed(), network.weighted() ? network.weights() : null);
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
        Network network = Network.upload(machine, graph.out(), graph.isDirected());
        MatrixGirth matrix = new MatrixGirth(onCover ? doubleCover(network) : network);
        if (plain && parity == Parity.EVEN && through.isEmpty()) {
            return matrix.evenCycle();
        }

        boolean isCycle = parity == Parity.ANY || (parity == Parity.ODD && through.isEmpty());
        GirthPart shortest = graph.isDirected()
                ? matrix.closedWalk(onCover ? 2 : 1, parity == Parity.ODD, through)
                : matrix.cycleOfOneEdge(isCycle && parity == Parity.ODD, through);
        if (isCycle || !shortest.found().exists()) {
            return shortest;
        }
        Network reversed = graph.isDirected() ? Network.upload(machine, graph.in(), true) : network;
        Roots roots = through.isPresent()
                ? Roots.spaced(machine, through.getAsInt(), 1, 1)
                : Roots.byNumber(machine, 0, graph.vertexCount());
        ExactSearch exact = new ExactSearch(
                network, reversed, roots, options, Thresholds.of(machine).firstRoom());
        Found found = exact.shortest(shortest.found().length());
        return found.exists() ? new GirthPart(found, exact.trace(found), 0) : GirthPart.NOTHING;
    }

    /** Algorithms 1 and 2, and the odd form of Algorithm 3: two tree paths and the edge between their ends. */
    private GirthPart cycleOfOneEdge(boolean oddOnly, OptionalInt through) {
        Ints branch = trees.branches();
        Longs lengths = machine.longs((long) slices.count() * n * n);
        MatrixSteps.measureEdges(
                machine,
                lengths.length(),
                network.offsets(),
                network.targets(),
                network.weights(),
                flag(network.weighted()),
                depth,
                trees.parent(),
                branch,
                n,
                flag(oddOnly),
                slices.length(),
                lengths);
        slices.least(machine, lengths, n * n);
        Winner best = least(lengths, through.orElse(-1));
        if (!best.exists()) {
            return GirthPart.NOTHING;
        }
        int degree =
                network.offsets().get(best.vertex() + 1) - network.offsets().get(best.vertex());
        Ints partners = machine.ints(degree);
        MatrixSteps.namePartners(
                machine,
                degree,
                network.offsets(),
                network.targets(),
                network.weights(),
                flag(network.weighted()),
                depth,
                trees.parent(),
                branch,
                best.root() * n,
                best.vertex(),
                best.length(),
                partners);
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
        MatrixSteps.measureReturns(
                machine,
                n * n,
                network.offsets(),
                network.targets(),
                network.weights(),
                flag(network.weighted()),
                depth,
                n,
                flag(odd),
                lengths);
        Winner best = least(lengths, copies * through.orElse(-1));
        if (!best.exists()) {
            return GirthPart.NOTHING;
        }
        int[] walk = trees.path(best.root(), best.vertex()).toArray();
        Arrays.setAll(walk, i -> walk[i] / copies);
        return new GirthPart(new Found(best.length(), walk[0]), walk, 0);
    }

    private static Network doubleCover(Network network) {
        Machine machine = network.machine();
        Ints offsets = machine.ints(2L * network.vertices() + 1);
        Ints targets = machine.ints(2L * network.arcs());
        Longs weights = machine.longs(targets.length());
        Ints tails = Buffers.rowOfEach(machine, network.offsets(), network.vertices(), network.arcs());
        MatrixSteps.coverRows(machine, offsets.length(), network.offsets(), network.vertices(), offsets);
        MatrixSteps.coverArcs(
                machine,
                targets.length(),
                network.offsets(),
                network.targets(),
                network.weights(),
                flag(network.weighted()),
                tails,
                targets,
                weights);
        DeviceGraph rows = new DeviceGraph(offsets.length() - 1, targets.length(), offsets, targets);
        return new Network(machine, rows, weights, true, true);
    }

    private Ints neighbours(int kind, Ints given) {
        Ints neighbour = machine.ints((long) n * n);
        try (Longs partial = machine.longs((long) slices.count() * n * n)) {
            MatrixSteps.findNeighbours(
                    machine,
                    partial.length(),
                    network.offsets(),
                    network.targets(),
                    depth,
                    given,
                    n,
                    kind,
                    slices.length(),
                    partial);
            slices.least(machine, partial, n * n);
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
        return new GirthPart(new Found(best.length(), best.root()), cycle, 0);
    }
}
