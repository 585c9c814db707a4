package dev.lockstep.independent.internal;

import dev.lockstep.core.internal.machine.Ints;
import dev.lockstep.core.internal.machine.Longs;
import dev.lockstep.core.internal.machine.Machine;
import dev.lockstep.core.internal.machine.RoundState;
import dev.lockstep.core.internal.machine.Scope;
import dev.lockstep.internal.primitives.Buffers;
import dev.lockstep.internal.primitives.SampleSpace;
import dev.lockstep.internal.primitives.Scan;
import dev.lockstep.internal.steps.independent.EdgeList;
import dev.lockstep.internal.steps.independent.LubySteps;
import java.util.OptionalLong;
import java.util.function.Consumer;

/** Luby's algorithm, with its marks drawn at random or found by a search. One instance serves one job. */
public final class Luby {
    /** The search stops at a batch whose best point settles this part of the weight. The average point settles more. */
    private static final int GOAL_DIVISOR = 128;

    /** With q this many times the greatest degree d, rounding q / 2d down loses at most a fifth. */
    private static final int RESOLUTION = 8;

    private final Machine machine;
    private final OptionalLong seed;
    private int round;

    private Luby(Machine machine, OptionalLong seed) {
        this.machine = machine;
        this.seed = seed;
    }

    public static Luby random(Machine machine, long seed) {
        return new Luby(machine, OptionalLong.of(seed));
    }

    public static Luby derandomized(Machine machine) {
        return new Luby(machine, OptionalLong.empty());
    }

    /** Empties the graph, and hands each round's new members of a maximal independent set to {@code admit}. */
    public void findMaximalSet(ConflictGraph graph, Consumer<Ints> admit) {
        while (graph.startRound()) {
            machine.round(() -> graph.observe(RoundState.NONE));
            try (Scope scope = machine.scope()) {
                Ints chosen = choose(graph);
                admit.accept(chosen);
                graph.remove(graph.around(chosen));
            }
        }
    }

    /** Returns 1 for each vertex of an independent set that borders on a constant share of the edges, or else 0. */
    public Ints choose(ConflictGraph graph) {
        if (seed.isEmpty()) {
            return search(graph);
        }
        Ints marked = machine.ints(graph.live().length());
        LubySteps.markAtRandom(
                machine, marked.length(), graph.live(), graph.degree(), seed.getAsLong(), round++, marked);
        resolve(graph, marked, 1);
        return marked;
    }

    private Ints search(ConflictGraph graph) {
        try (Scope scope = machine.scope()) {
            SettlingWeights weights = graph.weights();
            SampleSpace space = SettlingWeights.space(
                    Math.max(graph.live().length(), RESOLUTION * weights.reduce(Scan.Operation.GREATEST)), round++);
            long goal = 1 + weights.reduce(Scan.Operation.SUM) / GOAL_DIVISOR;
            SampleSpace.Choice best = space.search(SettlingWeights.BATCH, goal, points -> {
                try (Scope batch = machine.scope()) {
                    return weights.gains(graph.around(chooseBy(graph, space, points)), points.length);
                }
            });
            return scope.keep(chooseBy(graph, space, best.point()));
        }
    }

    private Ints chooseBy(ConflictGraph graph, SampleSpace space, long... points) {
        Ints marked = machine.ints(graph.live().length());
        try (Longs sample = machine.longs(points.length)) {
            sample.write(0, points);
            LubySteps.markBySample(
                    machine,
                    marked.length(),
                    graph.live(),
                    graph.degree(),
                    sample,
                    points.length,
                    space.prime(),
                    marked);
        }
        resolve(graph, marked, points.length);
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
