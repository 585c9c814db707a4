package dev.lockstep.independent.internal;

import dev.lockstep.core.internal.graph.PinnedHypergraph;
import dev.lockstep.core.internal.machine.Backend;
import dev.lockstep.core.internal.machine.RoundState;
import dev.lockstep.internal.primitives.Buffers;
import dev.lockstep.internal.primitives.Compaction;
import dev.lockstep.internal.primitives.SampleSpace;
import dev.lockstep.internal.steps.independent.GainsSteps;
import dev.lockstep.internal.steps.independent.MembersSteps;
import dev.lockstep.internal.steps.independent.PermutationSteps;
import dev.lockstep.internal.steps.primitives.SampleRun;
import dev.lockstep.steps.Bytes;
import dev.lockstep.steps.Ints;
import dev.lockstep.steps.Machine;
import dev.lockstep.steps.Scope;
import java.util.OptionalLong;

/** Beame and Luby's permutation algorithm for a maximal independent set of a hypergraph, as in {@code permutation.cl}. */
final class PermutationRounds {
    private final Machine machine;
    private final int vertices;
    private final int edges;
    private final Ints pins;
    private final Bytes state;
    private final Ints live;
    private final Ints degree;
    private final Ints open;

    private PermutationRounds(Machine machine, PinnedHypergraph hypergraph) {
        this.machine = machine;
        vertices = hypergraph.vertexCount();
        edges = hypergraph.edgeCount();
        try (Ints input = machine.upload(hypergraph.pins())) {
            pins = Buffers.copy(machine, input);
        }
        state = Buffers.bytes(machine, vertices, PermutationSteps.UNDECIDED);
        live = Buffers.ints(machine, vertices, 0);
        degree = machine.ints(vertices);
        open = machine.ints(edges);
    }

    /** Returns the state of each vertex. Without a seed, each round's order is the best of a batch of sample points. */
    static Bytes run(Machine machine, PinnedHypergraph hypergraph, OptionalLong seed) {
        PermutationRounds rounds = new PermutationRounds(machine, hypergraph);
        // An edge of one vertex shuts it out before anything is chosen.
        try (Scope scope = machine.scope()) {
            rounds.commit(Buffers.ints(machine, rounds.vertices, 0));
        }
        for (int round = 0; ConflictGraph.anyLive(machine, rounds.live); round++) {
            rounds.shrinkEdges();
            Backend.of(machine).round(rounds::observe);
            try (Scope scope = machine.scope()) {
                rounds.commit(seed.isPresent() ? rounds.chooseAtRandom(seed.getAsLong(), round) : rounds.search(round));
            }
        }
        machine.endRounds();
        return rounds.state;
    }

    private void shrinkEdges() {
        Buffers.fill(machine, degree, 0);
        PermutationSteps.shrinkEdges(machine, edges, live, state, pins, degree, open);
    }

    private Ints chooseAtRandom(long seed, int round) {
        Ints rank = machine.ints(vertices);
        PermutationSteps.rankAtRandom(machine, vertices, live, seed, round, rank);
        return choose(rank, 1);
    }

    /** Any order settles its first vertex, so one batch will do. */
    private Ints search(int round) {
        SettlingWeights weights = SettlingWeights.of(machine, live, degree);
        SampleSpace space = SettlingWeights.space(vertices, round);
        SampleSpace.Choice best = space.tryBatches(
                        machine,
                        SettlingWeights.BATCH,
                        1,
                        1,
                        points -> weights.gains(settledBy(chooseBy(points), points.count()), points.count()))
                .orElseThrow();
        return chooseBy(best.point());
    }

    private Ints chooseBy(SampleRun points) {
        Ints rank = machine.ints((long) vertices * points.count());
        PermutationSteps.rankBySample(machine, vertices, live, points, rank);
        return choose(rank, points.count());
    }

    private Ints choose(Ints rank, int lanes) {
        Ints held = Buffers.ints(machine, vertices, 0);
        PermutationSteps.holdBackLast(machine, edges, pins, rank, lanes, held);
        Ints chosen = machine.ints(vertices);
        PermutationSteps.chooseUnheld(machine, vertices, live, held, lanes, chosen);
        return chosen;
    }

    private Ints settledBy(Ints chosen, int lanes) {
        Ints settled = Buffers.copy(machine, chosen);
        PermutationSteps.shutOut(machine, edges, pins, chosen, lanes, settled);
        return settled;
    }

    private void commit(Ints chosen) {
        MembersSteps.admitChosen(machine, vertices, chosen, state);
        GainsSteps.removeSettled(machine, vertices, settledBy(chosen, 1), live);
    }

    private RoundState observe() {
        return new RoundState(
                Compaction.count(machine, live, vertices), Compaction.count(machine, open, edges), RoundState.NONE);
    }
}
