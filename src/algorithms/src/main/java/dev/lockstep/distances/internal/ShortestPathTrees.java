package dev.lockstep.distances.internal;

import dev.lockstep.core.internal.Sizes;
import dev.lockstep.internal.primitives.Buffers;
import dev.lockstep.internal.primitives.Compaction;
import dev.lockstep.internal.primitives.RadixSort;
import dev.lockstep.internal.search.WeightedGraphs;
import dev.lockstep.internal.steps.distances.TreesSteps;
import dev.lockstep.internal.steps.primitives.ArraysSteps;
import dev.lockstep.internal.steps.search.WeightedGraph;
import dev.lockstep.steps.DeviceGraph;
import dev.lockstep.steps.Ints;
import dev.lockstep.steps.Longs;
import dev.lockstep.steps.Machine;
import dev.lockstep.steps.Scope;

/**
 * A shortest-path tree from every root. Cell {@code root * vertices + v} of {@code parent} comes just before {@code
 * v} on a shortest path, as {@link ParentSearch} chooses: the root itself for the root, and -1 if there is no path. Each
 * query is CREW and takes O(log n) time.
 */
public record ShortestPathTrees(Machine machine, int vertices, Ints parent) {
    public static ShortestPathTrees of(Machine machine, DistanceMatrix matrix) {
        int n = matrix.vertices();
        try (Scope scope = machine.scope()) {
            DeviceGraph byHead = matrix.graph();
            Longs weights = matrix.weights();
            if (matrix.directed()) {
                Ints order = arcsByHead(machine, byHead);
                byHead = transposed(machine, byHead, order);
                weights = weights == null ? null : Buffers.gather(machine, weights, order);
            }
            WeightedGraph in = WeightedGraphs.of(machine, byHead, weights);
            return new ShortestPathTrees(
                    machine, n, scope.keep(ParentSearch.parents(machine, in, new Roots(0, n), matrix.distance())));
        }
    }

    /**
     * Returns for each cell the root's child on the way to its vertex, or -1 for the root and outside the tree. The
     * root is the lowest common ancestor of two vertices exactly if their branches differ.
     */
    public Ints branches() {
        Ints label = machine.ints(parent.length());
        TreesSteps.labelRootChildren(machine, label.length(), parent, vertices, label);
        return highest(label);
    }

    /** Returns for each cell the highest proper ancestor whose cell is not 0 in {@code marked}, or -1. */
    public Ints highestMarkedAncestors(Ints marked) {
        Ints label = machine.ints(parent.length());
        TreesSteps.labelMarkedParents(machine, label.length(), parent, marked, vertices, label);
        return highest(label);
    }

    /** Returns the tree's path from the root to a vertex that it reaches. */
    public Ints path(int root, int vertex) {
        try (Scope scope = machine.scope()) {
            Ints[] up = {machine.ints(vertices), machine.ints(vertices)};
            ArraysSteps.copyInts(machine, vertices, parent, root * vertices, up[0], 0);
            Ints ancestors = Buffers.ints(machine, vertices, vertex);
            for (int known = 1, from = 0; known < vertices; known *= 2, from ^= 1) {
                TreesSteps.doubleAncestors(machine, vertices, up[from], known, vertices, ancestors, up[from ^ 1]);
            }
            Ints downwards = machine.ints(vertices);
            TreesSteps.reverseAncestors(machine, vertices, ancestors, vertices, downwards);
            return scope.keep(Compaction.values(machine, downwards, vertices));
        }
    }

    /** Returns the lowest common ancestor of two vertices that the root reaches. */
    public int commonAncestor(int root, int one, int other) {
        try (Scope scope = machine.scope()) {
            Ints toOne = path(root, one);
            Ints toOther = path(root, other);
            int shorter = Math.min(toOne.length(), toOther.length());
            Ints fork = machine.ints(1);
            TreesSteps.findFork(machine, shorter, toOne, toOther, shorter, fork);
            return fork.get(0);
        }
    }

    private Ints highest(Ints label) {
        int cells = label.length();
        try (Ints up = Buffers.copy(machine, parent);
                Ints otherUp = machine.ints(cells);
                Ints otherLabel = machine.ints(cells)) {
            for (long reach = 1; reach < vertices; reach *= 4) {
                TreesSteps.jumpForHighest(machine, cells, up, label, vertices, otherUp, otherLabel);
                TreesSteps.jumpForHighest(machine, cells, otherUp, otherLabel, vertices, up, label);
            }
        }
        return label;
    }

    private static Ints arcsByHead(Machine machine, DeviceGraph graph) {
        Ints order = Buffers.numbered(machine, graph.arcs());
        try (Longs keys = machine.longs(graph.arcs())) {
            TreesSteps.keyByHead(machine, graph.arcs(), graph.targets(), keys);
            RadixSort.sort(machine, keys, order, graph.arcs(), Sizes.ceilLog2(graph.vertices()));
        }
        return order;
    }

    private static DeviceGraph transposed(Machine machine, DeviceGraph graph, Ints order) {
        Ints heads = Buffers.gather(machine, graph.targets(), order);
        Ints offsets = machine.ints(graph.vertices() + 1L);
        TreesSteps.findRowStarts(machine, offsets.length(), heads, graph.arcs(), offsets);
        Ints tails = Buffers.rowOfEach(machine, graph.offsets(), graph.vertices(), graph.arcs());
        return new DeviceGraph(graph.vertices(), graph.arcs(), offsets, Buffers.gather(machine, tails, order));
    }
}
