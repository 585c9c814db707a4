package dev.lockstep;

import dev.lockstep.core.Graph;
import dev.lockstep.core.internal.graph.CsrGraph;
import dev.lockstep.diameter.DiameterOptions;
import dev.lockstep.diameter.DiameterResult;
import dev.lockstep.diameter.internal.DiameterSearch;
import dev.lockstep.diameter.internal.check.DiameterChecker;

/**
 * The methods of {@link Lockstep} for the diameter, the radius and eccentricities. Paths follow the arcs in a digraph,
 * and add up weights if the graph has them.
 *
 * <p>The answers are exact. A real network mostly takes a handful of searches, each O(n + m) work without weights, and
 * one where bounds prune little about as long as {@link DistanceAlgorithms#distances(Graph) all its distances}. A
 * digraph's long chains of small components cost some launches for each link, which can be slower. The bounds follow F.
 * Takes and W. Kosters' BoundingDiameters, M. Borassi and others' ExactSumSweep, and C. Bradley and others' F-Diam.
 */
public sealed interface DiameterAlgorithms permits Lockstep {
    /** Finds the diameter and the radius, with a certificate. */
    default DiameterResult diameter(Graph graph) {
        return diameter(graph, DiameterOptions.defaults());
    }

    /** Finds the diameter, the radius and what the options ask for, with a certificate. */
    default DiameterResult diameter(Graph graph, DiameterOptions options) {
        return Lockstep.runner(this)
                .run(
                        "fast",
                        DiameterSearch.workload(graph, options),
                        machine -> DiameterSearch.run(machine, CsrGraph.of(graph), options));
    }

    /**
     * Checks a result by a sequential search from each of its sources.
     *
     * @throws dev.lockstep.core.CheckFailedException naming a figure that is wrong, or that the sources do not prove
     */
    default void verify(Graph graph, DiameterResult result) {
        DiameterChecker.check(CsrGraph.of(graph), result);
    }
}
