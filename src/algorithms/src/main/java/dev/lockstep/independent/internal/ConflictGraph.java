package dev.lockstep.independent.internal;

import dev.lockstep.core.Cost.WriteRule;
import dev.lockstep.core.internal.machine.Backend;
import dev.lockstep.core.internal.machine.RoundState;
import dev.lockstep.internal.primitives.Buffers;
import dev.lockstep.internal.primitives.Compaction;
import dev.lockstep.internal.primitives.Groups;
import dev.lockstep.internal.primitives.Scan;
import dev.lockstep.internal.steps.independent.Adjacency;
import dev.lockstep.internal.steps.independent.ConflictsSteps;
import dev.lockstep.internal.steps.independent.EdgeList;
import dev.lockstep.internal.steps.independent.GainsSteps;
import dev.lockstep.internal.steps.independent.GroupedSteps;
import dev.lockstep.steps.Ints;
import dev.lockstep.steps.Longs;
import dev.lockstep.steps.Machine;
import java.util.Set;
import org.jspecify.annotations.Nullable;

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

    /** A search on a PRAM goes through these. */
    private @Nullable ConflictGroups groups;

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

    @Nullable
    ConflictGroups groups() {
        return groups;
    }

    /** Returns whether any vertex is live. Call it in the scope that made the graph. */
    boolean startRound(boolean searching, boolean pruning) {
        if (!anyLive(machine, live)) {
            return false;
        }
        if (groups == null && searching && Backend.of(machine).isPram()) {
            groups = ConflictGroups.of(machine, edges, live, anchors);
        }
        if (pruning && PRUNING_ROUNDS.contains(rounds++)) {
            prune();
        }
        return true;
    }

    /** Only the degrees of live vertices mean anything. */
    void countDegrees() {
        if (groups != null) {
            groups.countDegrees(live, degree);
        } else {
            sumOverNeighbours(0, live, degree);
        }
    }

    /** Weighs by the degrees that were last counted. */
    public SettlingWeights weights() {
        return SettlingWeights.of(machine, live, degree);
    }

    /** Returns each vertex's two ports, grouped by their anchors. It is for a graph with anchors, during its rounds. */
    public Groups byAnchor() {
        return groups != null ? groups.byAnchor() : byAnchor(machine, live, anchors);
    }

    /** Groups the ports of the live vertices, for spreading. */
    public static Groups byAnchor(Machine machine, Ints live, Ints anchors) {
        Ints listed = machine.ints(anchors.length());
        GroupedSteps.listAnchors(machine, live.length(), live, anchors, listed);
        return Groups.of(machine, listed, live.length(), WriteRule.EXCLUSIVE);
    }

    /** Returns, lane by lane, the chosen vertices and all that conflict with one. */
    public Ints around(Ints chosen, int lanes) {
        if (groups != null) {
            return groups.spread(chosen, true);
        }
        Ints reached = Buffers.copy(machine, chosen);
        ConflictsSteps.spreadOverEdges(machine, edges.count(), edges, chosen, lanes, reached);
        if (anchors.length() > 0) {
            try (Ints taken = Buffers.ints(machine, vertices, 0)) {
                ConflictsSteps.spreadToAnchors(machine, anchors.length(), anchors, chosen, lanes, taken);
                ConflictsSteps.spreadFromAnchors(machine, vertices, anchors, live, taken, reached);
            }
        }
        return reached;
    }

    /** Returns the vertices chosen in one lane, and those that an edge joins to one. */
    public Ints alongEdges(Ints chosen) {
        if (groups != null) {
            return groups.spread(chosen, false);
        }
        Ints reached = Buffers.copy(machine, chosen);
        ConflictsSteps.spreadOverEdges(machine, edges.count(), edges, chosen, 1, reached);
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

    /** Returns whether any cell is not -1, in constant time where writes may meet. */
    public static boolean anyLive(Machine machine, Ints live) {
        if (!Backend.of(machine).shares(WriteRule.PRIORITY)) {
            return Compaction.count(machine, live, live.length()) > 0;
        }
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
        if (groups != null) {
            groups = groups.pruned(live);
            edges = groups.edges();
            return;
        }
        try (Ints listed = machine.ints(edges.count())) {
            ConflictsSteps.markLivePairs(machine, edges.count(), edges, live, listed);
            try (Ints kept = Compaction.positions(machine, listed, edges.count())) {
                edges = EdgeLists.narrowed(machine, edges, kept);
            }
        }
    }
}
