package dev.lockstep.independent.internal;

import dev.lockstep.core.internal.Sizes;
import dev.lockstep.core.internal.machine.Backend;
import dev.lockstep.core.internal.machine.RoundState;
import dev.lockstep.internal.primitives.Buffers;
import dev.lockstep.internal.primitives.Copies;
import dev.lockstep.internal.primitives.RankOrders;
import dev.lockstep.internal.primitives.SampleSpace;
import dev.lockstep.internal.primitives.Scan;
import dev.lockstep.internal.steps.independent.EdgeList;
import dev.lockstep.internal.steps.independent.GainsSteps;
import dev.lockstep.internal.steps.independent.LubySteps;
import dev.lockstep.internal.steps.primitives.SampleRun;
import dev.lockstep.steps.Ints;
import dev.lockstep.steps.Longs;
import dev.lockstep.steps.Machine;
import dev.lockstep.steps.Scope;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Luby's algorithm, with marks drawn at random or found by a search, or with random ranks. One instance serves one job. */
public final class Luby {
    /** The search stops at a batch whose best point settles this part of the weight. The average point settles more. */
    private static final int GOAL_DIVISOR = 128;

    /** With q this many times the greatest degree d, rounding q / 2d down loses at most a fifth. */
    private static final int RESOLUTION = 8;

    /** Up to five points in six mark nobody in a clique of conflicts, but hardly ever so many batches. */
    private static final int LIKELY_BATCHES = 8;

    private final Machine machine;
    private final Form form;
    private final long seed;
    private final @Nullable RankOrders orders;
    private int round;

    private enum Form {
        MARKS,
        RANKS,
        SEARCH
    }

    private Luby(Machine machine, Form form, long seed, @Nullable RankOrders orders) {
        this.machine = machine;
        this.form = form;
        this.seed = seed;
        this.orders = orders;
    }

    /** A round takes constant time, but counts degrees by summing writes. */
    public static Luby random(Machine machine, long seed) {
        return new Luby(machine, Form.MARKS, seed, null);
    }

    /** A round takes constant time with priority writes, on graphs of so many vertices. */
    public static Luby byRanks(Machine machine, int vertices, long seed) {
        int rounds = Math.max(1, Sizes.ceilLog2(vertices));
        RankOrders orders = Backend.of(machine).isPram()
                ? new RankOrders(machine, vertices, rounds, seed, LubySteps.RANK_DRAW)
                : null;
        return new Luby(machine, Form.RANKS, seed, orders);
    }

    /** A round takes O(log n) time, on any model. */
    public static Luby derandomized(Machine machine) {
        return new Luby(machine, Form.SEARCH, 0, null);
    }

    /** Empties the graph, and hands each round's new members of a maximal independent set to {@code admit}. */
    public void findMaximalSet(ConflictGraph graph, Consumer<Ints> admit) {
        while (startRound(graph)) {
            Backend.of(machine).round(() -> graph.observe(RoundState.NONE));
            try (Scope scope = machine.scope()) {
                Ints chosen = choose(graph);
                admit.accept(chosen);
                graph.remove(graph.around(chosen, 1));
            }
        }
    }

    /** Returns whether any vertex is live, or else ends the rounds. Call it in the scope that made the graph. */
    public boolean startRound(ConflictGraph graph) {
        // As in the paper, a PRAM keeps a processor for each dead edge, so that every round by ranks takes constant
        // time.
        boolean live = graph.startRound(
                form == Form.SEARCH, form != Form.RANKS || !Backend.of(machine).isPram());
        if (!live) {
            machine.endRounds();
        }
        return live;
    }

    /** Returns 1 for each vertex of an independent set that borders on a constant share of the edges, or else 0. */
    public Ints choose(ConflictGraph graph) {
        return switch (form) {
            case MARKS -> markAtRandom(graph);
            case RANKS -> rankAtRandom(graph);
            case SEARCH -> search(graph);
        };
    }

    private Ints markAtRandom(ConflictGraph graph) {
        graph.countDegrees();
        Ints marked = machine.ints(graph.live().length());
        LubySteps.markAtRandom(machine, marked.length(), graph.live(), graph.degree(), seed, round++, marked);
        resolve(graph, marked, 1);
        return marked;
    }

    private Ints rankAtRandom(ConflictGraph graph) {
        int vertices = graph.live().length();
        Ints chosen = machine.ints(vertices);
        try (Scope scope = machine.scope()) {
            Ints rank = machine.ints(vertices);
            LubySteps.drawRanks(machine, vertices, graph.live(), seed, round, rank, chosen);
            LubySteps.loseOnEdges(machine, graph.edges().count(), graph.edges(), rank, chosen);
            Ints anchors = graph.anchors();
            if (anchors.length() > 0) {
                Ints least = Buffers.ints(machine, vertices, Integer.MAX_VALUE);
                if (orders == null) {
                    LubySteps.bidAtAnchors(machine, anchors.length(), anchors, rank, least);
                } else {
                    int start = orders.startOf(round);
                    LubySteps.bidInOrder(machine, anchors.length(), orders.order(), start, anchors, rank, least);
                }
                LubySteps.loseAtAnchors(machine, vertices, anchors, rank, least, chosen);
            }
        }
        round++;
        return chosen;
    }

    private Ints search(ConflictGraph graph) {
        graph.countDegrees();
        try (Scope scope = machine.scope()) {
            SettlingWeights weights = graph.weights();
            long heaviest = weights.reduce(Scan.Operation.GREATEST);
            SampleSpace space = SettlingWeights.space(Math.max(graph.live().length(), RESOLUTION * heaviest), round++);
            long goal = 1 + weights.reduce(Scan.Operation.SUM) / GOAL_DIVISOR;
            ConflictGroups groups = graph.groups();
            SampleSpace.Scorer scorer = groups == null
                    ? points -> weights.gains(graph.around(chooseBy(graph, points), points.count()), points.count())
                    : points -> gainsAtOnce(graph, groups, points);
            // It takes about d points to mark a given vertex of degree d.
            int likelyBatches = Math.toIntExact(LIKELY_BATCHES + heaviest / SettlingWeights.BATCH);
            double bytesPerPoint = groups == null ? 0 : groups.bytesPerPoint();
            SampleSpace.Choice best =
                    space.search(machine, SettlingWeights.BATCH, likelyBatches, goal, bytesPerPoint, scorer);
            return scope.keep(chooseBy(graph, best.point()));
        }
    }

    private Longs gainsAtOnce(ConflictGraph graph, ConflictGroups groups, SampleRun points) {
        int words = Sizes.ceilDiv(points.count(), GainsSteps.MOST_LANES);
        Ints live = Copies.tiled(machine, graph.live(), words);
        Ints degree = Copies.tiled(machine, graph.degree(), words);
        ConflictGroups copies = groups.tiled(words);
        Ints marked = machine.ints(live.length());
        LubySteps.markBySample(machine, marked.length(), live, degree, groups.vertices(), points, marked);
        copies.resolve(groups, degree, marked, points.count());
        return SettlingWeights.of(machine, live, degree).gains(copies.spread(marked, true), points.count());
    }

    /** Takes at most a word of points. */
    private Ints chooseBy(ConflictGraph graph, SampleRun points) {
        Ints marked = machine.ints(graph.live().length());
        LubySteps.markBySample(machine, marked.length(), graph.live(), graph.degree(), marked.length(), points, marked);
        ConflictGroups groups = graph.groups();
        if (groups != null) {
            groups.resolve(groups, graph.degree(), marked, points.count());
        } else {
            resolve(graph, marked, points.count());
        }
        return marked;
    }

    private void resolve(ConflictGraph graph, Ints marked, int lanes) {
        try (Scope scope = machine.scope()) {
            Ints yielded = Buffers.ints(machine, marked.length(), 0);
            EdgeList edges = graph.edges();
            LubySteps.yieldOnEdges(machine, edges.count(), edges, graph.degree(), marked, yielded);
            Ints anchors = graph.anchors();
            Ints topDegree = machine.ints(anchors.length() / 2L * lanes);
            Ints topVertex = machine.ints(topDegree.length());
            for (int pass = LubySteps.CLEAR; pass <= LubySteps.YIELD; pass++) {
                LubySteps.yieldInCliques(
                        machine,
                        anchors.length(),
                        anchors,
                        graph.degree(),
                        marked,
                        lanes,
                        pass,
                        topDegree,
                        topVertex,
                        yielded);
            }
            LubySteps.unmarkYielded(machine, marked.length(), yielded, marked);
        }
    }
}
