package dev.lockstep.primitives;

import dev.lockstep.core.Cost.WriteRule;
import dev.lockstep.core.internal.machine.Backend;
import dev.lockstep.internal.primitives.Buffers;
import dev.lockstep.internal.primitives.Compaction;
import dev.lockstep.internal.primitives.Groups;
import dev.lockstep.internal.primitives.ListRanking;
import dev.lockstep.internal.primitives.PointerJumping;
import dev.lockstep.internal.primitives.RadixSort;
import dev.lockstep.internal.primitives.Scan;
import dev.lockstep.internal.search.SourceSearch;
import dev.lockstep.internal.steps.primitives.ExclusiveSteps;
import dev.lockstep.steps.DeviceGraph;
import dev.lockstep.steps.Ints;
import dev.lockstep.steps.Longs;
import dev.lockstep.steps.Machine;
import dev.lockstep.steps.Scope;

/**
 * The building blocks of PRAM algorithms, for drivers of your own steps. Each works on whole buffers, whose length is n
 * below, and a buffer that it returns belongs to the caller's scope.
 *
 * <p>All run under every PRAM model, with the same results. The costs are what the simulator counts. A real machine
 * may take other steps, and a later release may lower a count.
 */
public final class Primitives {
    private Primitives() {}

    /**
     * Replaces each cell by the sum of those before it, and returns the sum of all. The sums must fit an {@code int}.
     * EREW, O(log n) time and O(n) work.
     */
    public static int scan(Machine machine, Ints cells) {
        return Scan.offsets(machine, cells, cells.length());
    }

    /** Like {@link #scan(Machine, Ints)}, for {@code long} cells. */
    public static long scan(Machine machine, Longs cells) {
        return Scan.offsets(machine, cells, cells.length());
    }

    /**
     * Sorts keys in place by their lowest bits, taken as an unsigned number, and moves each value with its key. Equal
     * keys keep their order. EREW, O(log n) time and O(n) work for each bit.
     *
     * @param bits how many bits count, from 0 to 64
     * @throws IllegalArgumentException if that is out of range, or the buffers differ in length
     */
    public static void sort(Machine machine, Longs keys, Ints values, int bits) {
        if (bits < 0 || bits > Long.SIZE) {
            throw new IllegalArgumentException("a key has from 0 to 64 bits, not " + bits);
        }
        if (keys.length() != values.length()) {
            throw new IllegalArgumentException(
                    "there are " + keys.length() + " keys but " + values.length() + " values");
        }
        RadixSort.sort(machine, keys, values, keys.length(), bits);
    }

    /**
     * Returns the items that are not negative, in order, in a buffer of just their number. EREW, O(log n) time and O(n)
     * work.
     */
    public static Ints compact(Machine machine, Ints items) {
        return Compaction.values(machine, items, items.length());
    }

    /**
     * Replaces each node's parent by the root of its tree, by pointer jumping, and returns each node's depth. A root is
     * its own parent, and there must be no other cycle. CREW, O(log n) time and O(n log n) work. Held to EREW, it sorts
     * the nodes before each jump, in O(log³ n) time and O(n log² n) work in all.
     *
     * @throws IllegalArgumentException on the simulator, which alone checks it, if the parents make no forest
     */
    public static Ints jumpToRoots(Machine machine, Ints parent) {
        if (Backend.of(machine).isPram()) {
            Links.requireForest(parent.toArray());
        }
        int nodes = parent.length();
        Ints depth = machine.ints(nodes);
        ExclusiveSteps.startDepths(machine, nodes, parent, depth);
        if (Backend.of(machine).shares(WriteRule.EXCLUSIVE)) {
            PointerJumping.toRoots(machine, parent, depth, nodes);
            return depth;
        }
        for (long reach = 1; reach < nodes; reach *= 2) {
            try (Scope scope = machine.scope()) {
                Groups children = Groups.of(machine, parent, nodes, WriteRule.EXCLUSIVE);
                ExclusiveSteps.takeJump(machine, nodes, children.spread(parent), children.spread(depth), parent, depth);
            }
        }
        return depth;
    }

    /**
     * Returns the number of links from each node to the end of its list. {@code next} holds each node's successor, or
     * -1 at an end; the lists must share no node and hold no cycle. EREW, O(log n) time and O(n log n) work.
     *
     * @throws IllegalArgumentException on the simulator, which alone checks it, if these are no such lists
     */
    public static Ints rankLists(Machine machine, Ints next) {
        if (Backend.of(machine).isPram()) {
            Links.requireLists(next.toArray());
        }
        try (Scope scope = machine.scope()) {
            return scope.keep(ListRanking.of(machine, next).distance());
        }
    }

    /**
     * Returns the fewest arcs from a source to each vertex, or -1 where no path leads. With n vertices, m arcs and d
     * levels it is CRCW, with combining writes, in O(d log n) time and O(dn + m) work. Held to any weaker model, down to
     * EREW, it takes O((d + log n) log n) time and O((d + log n)(n + m)) work.
     *
     * @throws IllegalArgumentException if the source is no vertex
     */
    public static Ints breadthFirstSearch(Machine machine, DeviceGraph graph, int source) {
        if (source < 0 || source >= graph.vertices()) {
            throw new IllegalArgumentException("a graph of " + graph.vertices() + " vertices has no vertex " + source);
        }
        try (Scope scope = machine.scope()) {
            return scope.keep(
                    Backend.of(machine).shares(WriteRule.COMBINING)
                            ? SourceSearch.alongArcs(machine, graph)
                                    .from(source)
                                    .level()
                            : searchByScans(machine, graph, source));
        }
    }

    /** In each level, every vertex tells its arcs whether it is in the frontier, and they tell their heads. */
    private static Ints searchByScans(Machine machine, DeviceGraph graph, int source) {
        int n = graph.vertices();
        Ints tailOf = Buffers.rowOfEach(machine, graph.offsets(), n, graph.arcs());
        Groups tails = Groups.ofRuns(machine, tailOf, WriteRule.EXCLUSIVE);
        Groups heads = Groups.of(machine, graph.targets(), n, WriteRule.COMBINING);
        Ints distance = Buffers.ints(machine, n, -1);
        Ints reached = Buffers.ints(machine, n, 0);
        reached.write(source, 1);
        for (int level = 0; ; level++) {
            ExclusiveSteps.admitLevel(machine, n, reached, distance, level);
            if (Scan.reduce(machine, reached, n, Scan.Operation.GREATEST) == 0) {
                return distance;
            }
            try (Ints offers = tails.spread(reached)) {
                heads.collect(offers, Groups.Operation.OR, reached);
            }
        }
    }
}
