package dev.lockstep.paths.internal;

import dev.lockstep.core.internal.cost.Accounting;
import dev.lockstep.internal.primitives.Buffers;
import dev.lockstep.internal.steps.large.DegreeQueue;
import dev.lockstep.internal.steps.paths.AugmentingSteps;
import dev.lockstep.internal.steps.paths.BarredGraph;
import dev.lockstep.internal.steps.paths.BarrierSteps;
import dev.lockstep.internal.steps.paths.LeastDegreeSteps;
import dev.lockstep.internal.steps.paths.PathState;
import dev.lockstep.large.UpperBound;
import dev.lockstep.large.internal.LeastDegreeRounds;
import dev.lockstep.large.internal.Pace;
import dev.lockstep.steps.Bytes;
import dev.lockstep.steps.DeviceGraph;
import dev.lockstep.steps.Ints;
import dev.lockstep.steps.Machine;
import dev.lockstep.steps.Scope;

/** The algorithm {@code large} for path sets and matchings. */
final class LargePaths {
    static final int BYTES_PER_NODE = LeastDegreeRounds.BYTES_PER_VERTEX + 5;

    private static final int ARCS_PER_BID = 2048;
    private static final int ROUNDS_TO_FULL_PACE = 256;

    private LargePaths() {}

    /** Adds edges until none fits, and returns a bound on every path set. Afterwards only the links are of use. */
    static UpperBound extend(Machine machine, PathState state, DeviceGraph graph, long seed) {
        int nodes = graph.vertices();
        boolean oneEdgeEach = state.ported() == 1 || state.limit() == 1;
        Bytes barred = Buffers.bytes(machine, nodes, 0);
        BarredGraph cut = new BarredGraph(graph, state.ported(), oneEdgeEach ? 1 : 2, barred);
        try (Scope scope = machine.scope()) {
            Ints mate = machine.ints(oneEdgeEach ? nodes : 0);
            AugmentingSteps.markGiven(machine, mate.length(), state, mate);
            chooseByDegree(machine, state, graph, seed);
            AugmentingSteps.readMates(machine, mate.length(), state, mate);
            if (oneEdgeEach) {
                AugmentingSearch.improve(machine, graph, mate, barred, seed);
            } else {
                BarrierSteps.barNeighboursOfEnds(machine, nodes, cut, state);
            }
            // In a digraph augmenting could close a cycle, so there the search serves only to find the barrier.
            if (oneEdgeEach && state.ported() == 0) {
                AugmentingSteps.writeMates(machine, nodes, mate, state.link());
            }
        }
        return Accounting.apart(machine, "bound", () -> BarrierBound.of(machine, cut, state.limit()));
    }

    private static void chooseByDegree(Machine machine, PathState state, DeviceGraph graph, long seed) {
        try (Scope scope = machine.scope()) {
            LeastDegreeRounds rounds = new LeastDegreeRounds(machine, graph, pace(state, graph), seed);
            DegreeQueue queue = rounds.queue();
            LeastDegreeSteps.enterGivenPaths(machine, graph.vertices(), queue, state);
            rounds.run(round -> {
                LeastDegreeSteps.bidForEdges(machine, rounds.tiles(), queue, round, state);
                LeastDegreeSteps.takeEdges(machine, rounds.tiles(), queue, round, state);
            });
        }
    }

    /** Augmenting paths mend what haste costs a matching. */
    private static Pace pace(PathState state, DeviceGraph graph) {
        boolean matching = state.limit() == 1 && state.ported() == 0;
        return matching
                ? Pace.hasty(1, graph)
                : Pace.byDensity(2 - state.ported(), graph, ARCS_PER_BID, ROUNDS_TO_FULL_PACE);
    }
}
