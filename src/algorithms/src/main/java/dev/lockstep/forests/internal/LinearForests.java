package dev.lockstep.forests.internal;

import dev.lockstep.core.internal.cost.Accounting;
import dev.lockstep.core.internal.graph.CsrGraph;
import dev.lockstep.forests.LinearForest;
import dev.lockstep.forests.LinearForestAlgorithm;
import dev.lockstep.independent.internal.Adjacencies;
import dev.lockstep.independent.internal.BlockGreedy;
import dev.lockstep.independent.internal.GroupBound;
import dev.lockstep.independent.internal.Luby;
import dev.lockstep.independent.internal.ReserveCommitRounds;
import dev.lockstep.internal.primitives.Buffers;
import dev.lockstep.internal.steps.independent.Adjacency;
import dev.lockstep.internal.steps.independent.MembersSteps;
import dev.lockstep.large.UpperBound;
import dev.lockstep.large.internal.LeastDegreeRounds;
import dev.lockstep.paths.internal.PathList;
import dev.lockstep.steps.Ints;
import dev.lockstep.steps.Machine;
import dev.lockstep.steps.Scope;
import java.util.function.Supplier;

/** Maximal induced linear forests, of graphs and digraphs. */
public final class LinearForests {
    private static final String JOB = "a linear forest";

    private LinearForests() {}

    public static LinearForest find(Machine machine, CsrGraph graph, LinearForestAlgorithm algorithm, long seed) {
        if (algorithm == LinearForestAlgorithm.LARGE) {
            return large(machine, graph, seed);
        }
        Supplier<PathList> ordering;
        if (algorithm == LinearForestAlgorithm.FAST) {
            Adjacency rows = Adjacencies.upload(machine, graph, JOB, 48, 0, "use a device with more memory");
            GrowingForest forest = GrowingForest.of(machine, rows, BlockGreedy.run(machine, rows, seed));
            Ints size = ReserveCommitRounds.completeLinearForest(machine, rows, forest.cells(), seed);
            ordering = () -> ForestOrdering.byWalking(forest, size);
        } else {
            GrowingForest forest = byThePaper(machine, graph, algorithm, seed);
            ordering = () -> ForestOrdering.byRanking(forest);
        }
        return LinearForest.of(Accounting.apart(machine, "ordering", ordering));
    }

    private static LinearForest large(Machine machine, CsrGraph graph, long seed) {
        Adjacency rows = Adjacencies.upload(
                machine, graph, JOB, LeastDegreeRounds.BYTES_PER_VERTEX + 35, 0, "use the algorithm fast");
        UpperBound bound = GroupBound.onLinearForests(machine, rows, seed);
        GrowingForest forest =
                GrowingForest.of(machine, rows, Buffers.bytes(machine, rows.vertices(), MembersSteps.UNDECIDED));
        Ints size = LargeForests.grow(forest, seed);
        return LinearForest.of(Accounting.apart(machine, "ordering", () -> ForestOrdering.byWalking(forest, size)))
                .withUpperBound(bound);
    }

    private static GrowingForest byThePaper(
            Machine machine, CsrGraph graph, LinearForestAlgorithm algorithm, long seed) {
        boolean random = algorithm == LinearForestAlgorithm.RANDOM;
        Adjacency rows = Adjacencies.upload(machine, graph, JOB, random ? 60 : 110, 28, "use the algorithm fast");
        Ints rowOf = Adjacencies.rowOfEach(machine, rows);
        Luby luby = random ? Luby.byRanks(machine, rows.vertices(), seed) : Luby.derandomized(machine);
        GrowingForest forest = UeharaChen.reduce(machine, rows, rowOf, luby);
        try (rowOf;
                Scope scope = machine.scope()) {
            switch (algorithm) {
                case RANDOM -> UeharaChen.completeAtRandom(forest, rowOf, luby, seed);
                case DERANDOMIZED -> UeharaChen.completeBySearch(forest, rowOf, luby);
                default -> new HypergraphForest(forest, rowOf, luby).complete();
            }
        }
        return forest;
    }
}
