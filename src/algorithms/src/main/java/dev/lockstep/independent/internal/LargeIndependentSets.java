package dev.lockstep.independent.internal;

import dev.lockstep.internal.primitives.Buffers;
import dev.lockstep.internal.steps.independent.Adjacency;
import dev.lockstep.internal.steps.independent.LeastDegreeSteps;
import dev.lockstep.large.internal.LeastDegreeRounds;
import dev.lockstep.large.internal.Pace;
import dev.lockstep.large.internal.Tickets;
import dev.lockstep.steps.Bytes;
import dev.lockstep.steps.DeviceGraph;
import dev.lockstep.steps.Ints;
import dev.lockstep.steps.Machine;
import dev.lockstep.steps.Scope;

/** The algorithm {@code large} for independent sets, as in {@code independent/least_degree.cl}. */
final class LargeIndependentSets {
    private static final int MOST_SWAP_BOUTS = 12;

    /** The first round of a bout frees the vertices that the second lets in. */
    private static final int ROUNDS_PER_BOUT = 2;

    /** A bout that gains no more than a member for so many of Turán's lower bound is the last. */
    private static final int MEMBERS_PER_GAIN = 500;

    private LargeIndependentSets() {}

    /** Returns the state of each vertex, as in {@code state.h}. */
    static Bytes find(Machine machine, Adjacency rows, long seed) {
        DeviceGraph graph = Adjacencies.undirected(rows);
        Bytes state = Buffers.bytes(machine, graph.vertices(), LeastDegreeSteps.UNDECIDED);
        chooseByDegree(machine, graph, state, seed);
        swap(machine, graph, state, seed);
        ReserveCommitRounds.completeIndependentSet(machine, rows, state, seed);
        return state;
    }

    private static void chooseByDegree(Machine machine, DeviceGraph graph, Bytes state, long seed) {
        try (Scope scope = machine.scope()) {
            LeastDegreeRounds rounds = new LeastDegreeRounds(machine, graph, Pace.byFronts(1, graph), seed);
            rounds.run(round -> {
                LeastDegreeSteps.bidToJoin(machine, rounds.tiles(), rounds.queue(), round);
                LeastDegreeSteps.joinSet(machine, rounds.tiles(), rounds.queue(), state);
            });
        }
    }

    /** The set never shrinks, but the last round may leave room for more. */
    private static void swap(Machine machine, DeviceGraph graph, Bytes state, long seed) {
        try (Scope scope = machine.scope()) {
            Tickets tickets = new Tickets(machine, graph.vertices(), seed);
            Ints displaced = machine.ints(graph.vertices());
            Ints gained = machine.ints(1);
            int vertices = graph.vertices();
            double negligible = vertices / (1 + (double) graph.arcs() / vertices) / MEMBERS_PER_GAIN;
            for (int bout = 0; bout == 0 || (bout < MOST_SWAP_BOUTS && gained.get(0) > negligible); bout++) {
                Buffers.fill(machine, gained, 0);
                for (int round = 0; round < ROUNDS_PER_BOUT; round++) {
                    machine.round();
                    LeastDegreeSteps.offerSwaps(
                            machine, vertices, graph, tickets.next(), state, displaced, tickets.claim());
                    LeastDegreeSteps.makeSwaps(machine, vertices, graph, displaced, tickets.claim(), state, gained);
                }
            }
        }
    }
}
