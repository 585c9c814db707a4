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

/** Maximal induced linear forests, of graphs and digraphs. */
public final class LinearForests {
    private static final String JOB = "a linear forest";

    private LinearForests() {}

    public static LinearForest find(Machine machine, CsrGraph graph, LinearForestAlgorithm algorithm, long seed) {
        Forest forest = choose(machine, graph, algorithm, seed);
        return LinearForest.of(Accounting.apart(
                machine,
                "ordering",
                () -> algorithm == LinearForestAlgorithm.FAST ? Listing.byWalking(forest) : Listing.byRanking(forest)));
    }

    /** Chooses the vertices, without putting their paths in order. */
    public static Forest choose(Machine machine, CsrGraph graph, LinearForestAlgorithm algorithm, long seed) {
        if (algorithm == LinearForestAlgorithm.FAST) {
            Rows rows = Rows.upload(machine, graph, JOB, 40, 0, "use a device with more memory");
            Forest forest = Forest.of(machine, rows, Sweep.run(machine, rows, seed));
            Contest.completeLinearForest(machine, rows, forest.state(), forest.link(), forest.end(), seed);
            return forest;
        }
        boolean random = algorithm == LinearForestAlgorithm.RANDOM;
        Rows rows = Rows.upload(machine, graph, JOB, random ? 60 : 110, 28, "use the algorithm fast");
        Ints rowOf = rows.rowOfEach(machine);
        Luby luby = random ? Luby.random(machine, seed) : Luby.derandomized(machine);
        Forest forest = UeharaChen.reduce(machine, rows, rowOf, luby);
        try (Scope scope = machine.scope()) {
            switch (algorithm) {
                case RANDOM -> UeharaChen.completeAtRandom(forest, rowOf, luby, seed);
                case DERANDOMIZED -> UeharaChen.completeBySearch(forest, rowOf, luby);
                default -> new HypergraphForest(forest, rowOf, luby).complete();
            }
        }
        return forest;
    }
}
