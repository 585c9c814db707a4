package dev.lockstep.forests.internal;

import dev.lockstep.core.internal.cost.Accounting;
import dev.lockstep.core.internal.graph.CsrGraph;
import dev.lockstep.core.internal.machine.Ints;
import dev.lockstep.core.internal.machine.Machine;
import dev.lockstep.core.internal.machine.Scope;
import dev.lockstep.forests.LinearForest;
import dev.lockstep.forests.LinearForestAlgorithm;
import dev.lockstep.independent.internal.Contest;
import dev.lockstep.independent.internal.Luby;
import dev.lockstep.independent.internal.Rows;
import dev.lockstep.independent.internal.Sweep;
import dev.lockstep.paths.internal.PathList;
import java.util.function.Supplier;

/** Maximal induced linear forests, of graphs and digraphs. */
public final class LinearForests {
    private static final String JOB = "a linear forest";

    private LinearForests() {}

    public static LinearForest find(Machine machine, CsrGraph graph, LinearForestAlgorithm algorithm, long seed) {
        Supplier<PathList> ordering;
        if (algorithm == LinearForestAlgorithm.FAST) {
            Rows rows = Rows.upload(machine, graph, JOB, 48, 0, "use a device with more memory");
            Forest forest = Forest.of(machine, rows, Sweep.run(machine, rows, seed));
            Ints size = Contest.completeLinearForest(machine, rows, forest.state(), forest.link(), forest.end(), seed);
            ordering = () -> Listing.byWalking(forest, size);
        } else {
            Forest forest = byThePaper(machine, graph, algorithm, seed);
            ordering = () -> Listing.byRanking(forest);
        }
        return LinearForest.of(Accounting.apart(machine, "ordering", ordering));
    }

    private static Forest byThePaper(Machine machine, CsrGraph graph, LinearForestAlgorithm algorithm, long seed) {
        boolean random = algorithm == LinearForestAlgorithm.RANDOM;
        Rows rows = Rows.upload(machine, graph, JOB, random ? 60 : 110, 28, "use the algorithm fast");
        Ints rowOf = rows.rowOfEach(machine);
        Luby luby = random ? Luby.random(machine, seed) : Luby.derandomized(machine);
        Forest forest = UeharaChen.reduce(machine, rows, rowOf, luby);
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
