package dev.lockstep.forests.internal;

import dev.lockstep.independent.internal.Adjacencies;
import dev.lockstep.internal.primitives.Buffers;
import dev.lockstep.internal.steps.forests.LeastDegreeSteps;
import dev.lockstep.internal.steps.large.DegreeQueue;
import dev.lockstep.large.internal.LeastDegreeRounds;
import dev.lockstep.large.internal.Pace;
import dev.lockstep.steps.DeviceGraph;
import dev.lockstep.steps.Ints;
import dev.lockstep.steps.Machine;
import dev.lockstep.steps.Scope;

/** The algorithm {@code large} for linear forests, as in {@code forests/least_degree.cl}. */
final class LargeForests {
    private static final int ARCS_PER_BID = 4096;
    private static final int ROUNDS_TO_FULL_PACE = 512;

    private LargeForests() {}

    /** Grows an empty forest until it is maximal. Returns the number of vertices of each path, at its lower end. */
    static Ints grow(GrowingForest forest, long seed) {
        Machine machine = forest.machine();
        int vertices = forest.vertices();
        DeviceGraph graph = Adjacencies.undirected(forest.rows());
        Ints size = machine.ints(vertices);
        try (Scope scope = machine.scope()) {
            Ints load = Buffers.ints(machine, vertices, 0);
            LeastDegreeRounds rounds = new LeastDegreeRounds(
                    machine, graph, Pace.byDensity(1, graph, ARCS_PER_BID, ROUNDS_TO_FULL_PACE), seed);
            DegreeQueue queue = rounds.queue();
            rounds.run(round -> {
                LeastDegreeSteps.bidToJoin(machine, rounds.tiles(), queue, round, forest.rows(), forest.cells());
                LeastDegreeSteps.joinForest(machine, rounds.tiles(), queue, forest.cells(), size, load);
                LeastDegreeSteps.crowdOut(machine, rounds.tiles(), queue, forest.cells(), load);
            });
        }
        return size;
    }
}
