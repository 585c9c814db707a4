package dev.lockstep.independent.internal;

import dev.lockstep.core.internal.machine.Ints;
import dev.lockstep.core.internal.machine.Longs;
import dev.lockstep.core.internal.machine.Machine;
import dev.lockstep.core.internal.machine.RoundState;
import dev.lockstep.internal.primitives.Buffers;
import dev.lockstep.internal.primitives.Compaction;
import dev.lockstep.internal.primitives.Scan;
import dev.lockstep.internal.steps.independent.Adjacency;
import dev.lockstep.internal.steps.independent.ConflictsSteps;
import dev.lockstep.internal.steps.independent.EdgeList;
import dev.lockstep.internal.steps.independent.GainsSteps;
import java.util.Set;

/**
 * The graph on which Luby's rounds run. Two live vertices conflict if an edge joins them or they share an anchor. The
 * cliques around anchors stay implicit, so memory is linear however many vertices share one.
 */
public final class ConflictGraph {
    /** Dropping dead edges takes O(log n) time, so a run of O(log n) rounds may do it only a few times. */
    private static final Set<Integer> PRUNING_ROUNDS = Set.of(2, 4, 7, 12);

    private final Machine machine;
    private final int vertices;
    private final Ints live;
    private final Ints anchors;
    private final Ints degree;
    private EdgeList edges;
    private int rounds;

    /** {@code live} holds 0 or -1 for each vertex. {@code anchors} has two cells a vertex, or none at all. */
    public ConflictGraph(Machine machine, Adjacency rows, Ints rowOf, Ints live, Ints anchors) {
        this.machine = machine;
        this.vertices = rows.vertices();
        this.live = live;
        this.anchors = anchors;
        this.degree = machine.ints(vertices);
        this.edges = EdgeLists.among(machine, rows, rowOf, live);
    }

    /** Returns the whole graph, with no anchors. */
    public static ConflictGraph of(Machine machine, Adjacency rows, Ints rowOf) {
        return new ConflictGraph(machine, rows, rowOf, Buffers.ints(machine, rows.vertices(), 0), machine.ints(0));
    }

    public Ints live() {
        return live;
    }

    public Ints anchors() {
        return anchors;
    }

    Ints degree() {
        return degree;
    }

    EdgeList edges() {
        return edges;
    }

    /** Returns whether any vertex is live, and if so counts the degrees. Call it in the scope that made the graph. */
    public boolean startRound() {
        if (!anyLive(machine, live)) {
            return false;
        }
        if (PRUNING_ROUNDS.contains(rounds++)) {
            prune();
        }
        sumOverNeighbours(0, live, degree);
        return true;
    }

    public SettlingWeights weights() {
        return SettlingWeights.of(machine, live, degree);
    }

    /** Returns, lane by lane, the chosen vertices and all that conflict with one. */
    public Ints around(Ints chosen) {
        Ints reached = alongEdges(chosen);
        if (anchors.length() > 0) {
            try (Ints taken = Buffers.ints(machine, vertices, 0)) {
                ConflictsSteps.spreadToAnchors(machine, anchors.length(), anchors, chosen, taken);
                ConflictsSteps.spreadFromAnchors(machine, vertices, anchors, live, taken, reached);
            }
        }
        return reached;
    }

    /** Returns the chosen vertices and those that an edge joins to one. */
    public Ints alongEdges(Ints chosen) {
        Ints reached = Buffers.copy(machine, chosen);
        ConflictsSteps.spreadOverEdges(machine, edges.count(), edges, chosen, reached);
        return reached;
    }

    public void remove(Ints settled) {
        GainsSteps.removeSettled(machine, vertices, settled, live);
    }

    /** Returns the sum, over the conflicts, of the product of their two vertices' values. */
    public long sumOverConflicts(Ints value) {
        try (Ints sum = machine.ints(vertices);
                Longs product = machine.longs(vertices)) {
            sumOverNeighbours(1, value, sum);
            ConflictsSteps.multiply(machine, vertices, live, value, sum, product);
            return Scan.reduce(machine, product, vertices, Scan.Operation.SUM) / 2;
        }
    }

    public RoundState observe(long potential) {
        try (Ints ones = Buffers.ints(machine, vertices, 1)) {
            return new RoundState(Compaction.count(machine, live, vertices), sumOverConflicts(ones), potential);
        }
    }

    /** Returns whether any cell is not -1, in constant time. */
    public static boolean anyLive(Machine machine, Ints live) {
        try (Ints found = Buffers.ints(machine, 1, 0)) {
            ConflictsSteps.findLive(machine, live.length(), live, found);
            return found.get(0) != 0;
        }
    }

    private void sumOverNeighbours(int valued, Ints value, Ints sum) {
        Buffers.fill(machine, sum, 0);
        ConflictsSteps.sumOverEdges(machine, edges.count(), edges, live, valued, value, sum);
        if (anchors.length() > 0) {
            try (Ints crowd = Buffers.ints(machine, vertices, 0)) {
                ConflictsSteps.sumAtAnchors(machine, anchors.length(), anchors, live, valued, value, crowd);
                ConflictsSteps.sumOverCliques(machine, vertices, anchors, live, crowd, valued, value, sum);
            }
        }
    }

    private void prune() {
        try (Ints listed = machine.ints(edges.count())) {
            ConflictsSteps.markLivePairs(machine, edges.count(), edges, live, listed);
            try (Ints kept = Compaction.positions(machine, listed, edges.count())) {
                edges = EdgeLists.narrowed(machine, edges, kept);
            }
        }
    }
}
