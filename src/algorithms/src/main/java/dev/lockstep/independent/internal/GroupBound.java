package dev.lockstep.independent.internal;

import dev.lockstep.core.internal.cost.Accounting;
import dev.lockstep.internal.primitives.Buffers;
import dev.lockstep.internal.steps.independent.Adjacency;
import dev.lockstep.internal.steps.independent.GroupsSteps;
import dev.lockstep.large.UpperBound;
import dev.lockstep.large.internal.LeastDegreeRounds;
import dev.lockstep.large.internal.Pace;
import dev.lockstep.steps.DeviceGraph;
import dev.lockstep.steps.Ints;
import dev.lockstep.steps.Machine;
import dev.lockstep.steps.Scope;

/** Bounds every independent set or linear forest by cliques and claws, as in {@code groups.cl}. */
public final class GroupBound {
    private GroupBound() {}

    static UpperBound onIndependentSets(Machine machine, Adjacency rows, long seed) {
        Pace pace = new Pace(1, 0, 16, rows.vertices() / 128, rows.vertices() / 32, false);
        return Accounting.apart(machine, "bound", () -> of(machine, Adjacencies.undirected(rows), 1, pace, seed));
    }

    /** Claws prove so little that more care would not show. */
    public static UpperBound onLinearForests(Machine machine, Adjacency rows, long seed) {
        DeviceGraph graph = Adjacencies.undirected(rows);
        return Accounting.apart(machine, "bound", () -> of(machine, graph, 2, Pace.hasty(2, graph), seed));
    }

    private static UpperBound of(Machine machine, DeviceGraph graph, int perClique, Pace pace, long seed) {
        int vertices = graph.vertices();
        try (Scope scope = machine.scope()) {
            Ints group = Buffers.ints(machine, vertices, UpperBound.NO_GROUP);
            Ints outside = Buffers.ints(machine, 1, 0);
            LeastDegreeRounds rounds = new LeastDegreeRounds(machine, graph, pace, seed);
            rounds.run(round -> {
                GroupsSteps.bidForGroups(machine, rounds.tiles(), rounds.queue(), round, perClique);
                GroupsSteps.formGroups(machine, rounds.tiles(), rounds.queue(), round, group, outside);
            });
            return UpperBound.of(vertices - outside.get(0), group.toArray());
        }
    }
}
