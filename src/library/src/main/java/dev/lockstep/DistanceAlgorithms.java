package dev.lockstep;

import dev.lockstep.core.Graph;
import dev.lockstep.core.internal.graph.CsrGraph;
import dev.lockstep.distances.DistanceAlgorithm;
import dev.lockstep.distances.DistanceRow;
import dev.lockstep.distances.DistanceSummary;
import dev.lockstep.distances.internal.AllDistances;
import dev.lockstep.distances.internal.DistanceChecker;
import dev.lockstep.distances.internal.DistanceWorkloads;
import dev.lockstep.distances.internal.Histogram;
import dev.lockstep.distances.internal.Roots;
import dev.lockstep.internal.cluster.RootJobs;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * The methods of {@link Lockstep} for all-pairs distances. A distance is the least sum of weights along a path, which
 * follows the arcs in a digraph. Edges without weights count 1.
 *
 * <p>{@code FAST} takes O(nm) work, or O(n(n + m) log n) with weights, and never holds the whole matrix. It follows
 * M. Then and others, <cite>The More the Merrier: Efficient Multi-Source Graph Traversal</cite>. {@code MATRIX} is the
 * first stage of J. Ma, K. Iwama and S. Ma, <cite>Parallel Algorithms for Finding Cycles in Undirected Graphs</cite>.
 */
public sealed interface DistanceAlgorithms permits Lockstep {
    /** Finds the diameter and the histogram of distances with {@link DistanceAlgorithm#FAST}. */
    default DistanceSummary distances(Graph graph) {
        return distances(graph, DistanceAlgorithm.FAST);
    }

    /**
     * Finds the diameter and the histogram of distances.
     *
     * @throws dev.lockstep.core.ResourceLimitException if the matrices of {@code MATRIX} do not fit the device
     */
    default DistanceSummary distances(Graph graph, DistanceAlgorithm algorithm) {
        return RootJobs.haveCluster() && algorithm == DistanceAlgorithm.FAST
                ? RootJobs.distances(Lockstep.runner(this), CsrGraph.of(graph))
                : summarise(graph, algorithm, job -> job.histogram(Roots.all(graph)));
    }

    /** Also shows the distances from each vertex in turn to a consumer, on the calling thread. */
    default DistanceSummary distances(Graph graph, DistanceAlgorithm algorithm, Consumer<DistanceRow> rows) {
        return summarise(graph, algorithm, job -> job.rows(Roots.all(graph), false, rows));
    }

    /** Like {@link #distances(Graph, DistanceAlgorithm, Consumer)}, with each vertex's parent in every row. */
    default DistanceSummary shortestPathTrees(Graph graph, DistanceAlgorithm algorithm, Consumer<DistanceRow> rows) {
        return summarise(graph, algorithm, job -> job.rows(Roots.all(graph), true, rows));
    }

    /**
     * Checks a summary by a sequential search from every vertex, which takes longer than finding it did.
     *
     * @throws dev.lockstep.core.CheckFailedException naming a wrong figure
     */
    default void verify(Graph graph, DistanceSummary summary) {
        DistanceChecker.check(CsrGraph.of(graph), summary);
    }

    /** Checks a row's distances, and its parents if it has them, in linear time. A row's consumer may call this. */
    default void verify(Graph graph, DistanceRow row) {
        DistanceChecker.check(CsrGraph.of(graph), row);
    }

    private DistanceSummary summarise(Graph graph, DistanceAlgorithm algorithm, Function<AllDistances, Histogram> job) {
        return Lockstep.runner(this)
                .run(
                        algorithm.name().toLowerCase(Locale.ROOT),
                        DistanceWorkloads.of(graph, algorithm),
                        machine -> job.apply(new AllDistances(machine, CsrGraph.of(graph), algorithm))
                                .summary(graph.vertexCount(), graph.isDirected()));
    }
}
