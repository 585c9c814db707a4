package dev.lockstep.diameter.internal;

import dev.lockstep.diameter.internal.TwoWaySearch.Visit;
import dev.lockstep.internal.primitives.Buffers;
import dev.lockstep.internal.primitives.Compaction;
import dev.lockstep.internal.steps.diameter.ComponentsSteps;
import dev.lockstep.internal.steps.diameter.Largest;
import dev.lockstep.internal.steps.diameter.Partition;
import dev.lockstep.steps.Ints;
import dev.lockstep.steps.Longs;
import dev.lockstep.steps.Machine;
import dev.lockstep.steps.Scope;
import org.jspecify.annotations.Nullable;

/** The strongly connected components of a graph, as components.cl finds them. */
final class Components {
    /** Searches take one component after another while the last, and what is left, hold this part of the graph. */
    private static final int LARGE_FROM_ONE_IN = 8;

    private final TwoWaySearch search;
    private final Machine machine;
    private @Nullable Partition partition;
    private @Nullable SmallComponentBounds small;
    private int largestRoot;
    private int largestSize;

    /** Starts from a visit, whose distances it may overwrite. */
    Components(TwoWaySearch search, Visit first) {
        this.search = search;
        machine = search.machine;
        int n = search.vertices;
        if (first.farthest().count() == n
                && (!search.directed || componentOf(first).count() == n)) {
            return;
        }
        Partition parts = new Partition(machine.ints(n), machine.longs(n));
        partition = parts;
        ComponentsSteps.startPartition(machine, n, parts);
        if (takeLarge(parts, first) > 0) {
            Ints rest = undecided(parts);
            findSmall(parts, rest);
            small = new SmallComponentBounds(search, parts, rest, first.eccentricity());
        }
    }

    boolean isConnected() {
        return partition == null;
    }

    Largest largest() {
        return new Largest(isConnected(), largestRoot, partition == null ? machine.ints(0) : partition.rootOf());
    }

    int rootOf(int vertex) {
        return partition == null ? 0 : partition.rootOf().get(vertex);
    }

    /** Lowers the upper bounds of the vertices whose components no search has taken. */
    void boundSmall(Longs upper) {
        if (small != null) {
            small.lower(upper);
        }
    }

    /** Returns how many vertices are left. */
    private int takeLarge(Partition parts, Visit first) {
        int left = search.vertices;
        for (Visit visit = first; ; visit = search.visit(search.hub(parts.rootOf()))) {
            Choice root = componentOf(visit);
            if (left < search.vertices && root.count() <= search.vertices / LARGE_FROM_ONE_IN) {
                return left; // It is bounded with the small ones, and so needs no visit of its own.
            }
            ComponentsSteps.takeComponent(machine, search.vertices, visit.finding(), root.vertex(), parts);
            offerAsLargest(root.vertex(), root.count());
            left -= root.count();
            if (Math.min(left, root.count()) <= Math.max(1, search.vertices / LARGE_FROM_ONE_IN)) {
                return left;
            }
        }
    }

    private Choice componentOf(Visit visit) {
        return search.choose(
                (processors, blocks) -> ComponentsSteps.chooseRoot(machine, processors, visit.finding(), blocks));
    }

    private Ints undecided(Partition parts) {
        try (Ints marks = machine.ints(search.vertices)) {
            ComponentsSteps.markUndecided(machine, search.vertices, parts, marks);
            return Compaction.values(machine, marks, search.vertices);
        }
    }

    private void findSmall(Partition parts, Ints rest) {
        try (Scope scope = machine.scope()) {
            Ints forward = machine.ints(search.vertices);
            Ints backward = search.directed ? machine.ints(search.vertices) : forward;
            Ints list = Buffers.copy(machine, rest);
            while (list.length() > 0) {
                try (Ints current = list;
                        Ints undecided = machine.ints(list.length())) {
                    Spreading spreading = new Spreading(machine, parts, current);
                    spreading.labels(search.out, forward);
                    if (search.directed) {
                        spreading.labels(search.in, backward);
                    }
                    ComponentsSteps.splitParts(machine, current.length(), current, forward, backward, parts, undecided);
                    list = Compaction.values(machine, undecided, undecided.length());
                }
            }
            nameRoots(parts, rest);
        }
    }

    private void nameRoots(Partition parts, Ints rest) {
        Ints least = Buffers.ints(machine, search.vertices, Integer.MAX_VALUE);
        Ints size = Buffers.ints(machine, search.vertices, 0);
        ComponentsSteps.measureComponents(machine, rest.length(), rest, parts, least, size);
        Choice largest = Choice.among(
                machine,
                rest.length(),
                (processors, blocks) ->
                        ComponentsSteps.chooseLargest(machine, processors, rest, parts, least, size, blocks));
        offerAsLargest(largest.vertex(), (int) largest.key());
    }

    private void offerAsLargest(int root, int size) {
        if (size > largestSize || (size == largestSize && root < largestRoot)) {
            largestRoot = root;
            largestSize = size;
        }
    }
}
