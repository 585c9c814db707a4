package dev.lockstep;

import dev.lockstep.core.Graph;
import dev.lockstep.core.Hypergraph;
import dev.lockstep.core.internal.graph.CsrGraph;
import dev.lockstep.core.internal.graph.PinnedHypergraph;
import dev.lockstep.core.internal.machine.Workload;
import dev.lockstep.forests.LinearForest;
import dev.lockstep.forests.LinearForestAlgorithm;
import dev.lockstep.forests.internal.LinearForestChecker;
import dev.lockstep.forests.internal.LinearForestWorkloads;
import dev.lockstep.forests.internal.LinearForests;
import dev.lockstep.independent.IndependentSet;
import dev.lockstep.independent.IndependentSetAlgorithm;
import dev.lockstep.independent.internal.IndependentSetChecker;
import dev.lockstep.independent.internal.IndependentSetWorkloads;
import dev.lockstep.independent.internal.IndependentSets;
import dev.lockstep.internal.runtime.Runner;
import dev.lockstep.planar.PlanarSubgraph;
import dev.lockstep.planar.internal.Cactus;
import dev.lockstep.planar.internal.PlanarSubgraphChecker;
import dev.lockstep.planar.internal.PlanarWorkloads;
import dev.lockstep.steps.Machine;
import java.util.Locale;
import java.util.function.BiFunction;

/**
 * The methods of {@link Lockstep} for independent sets, induced linear forests and planar subgraphs. Their answers are
 * maximal, not necessarily largest. All need memory linear in the input, and ignore weights. The algorithm
 * {@code LARGE} finds large sets and forests, with a proved upper bound that {@code verify} checks too.
 *
 * <p>The algorithms follow R. Uehara and Z.-Z. Chen, <cite>Parallel Algorithms for Maximal Linear Forests</cite>, and M.
 * Luby, <cite>A Simple Parallel Algorithm for the Maximal Independent Set Problem</cite>.
 */
public sealed interface ForestAlgorithms permits Lockstep {
    /** Finds a maximal independent set with {@link IndependentSetAlgorithm#FAST}. */
    default IndependentSet maximalIndependentSet(Graph graph) {
        return maximalIndependentSet(graph, IndependentSetAlgorithm.FAST);
    }

    /**
     * Finds vertices of which no two are neighbours, such that every other vertex has a neighbour among them. An arc
     * counts as an edge, and every isolated vertex is a member.
     */
    default IndependentSet maximalIndependentSet(Graph graph, IndependentSetAlgorithm algorithm) {
        return run(
                algorithm.name(),
                IndependentSetWorkloads.of(graph, algorithm),
                (machine, seed) -> IndependentSets.find(machine, CsrGraph.of(graph), algorithm, seed));
    }

    /** Finds a maximal independent set of a hypergraph with {@link IndependentSetAlgorithm#RANDOM}. */
    default IndependentSet maximalIndependentSet(Hypergraph hypergraph) {
        return maximalIndependentSet(hypergraph, IndependentSetAlgorithm.RANDOM);
    }

    /**
     * Finds vertices that contain no whole edge, such that every other vertex would complete one. A vertex that is an
     * edge by itself is never a member. Each round settles at least one vertex; that about log n rounds are enough is
     * measured, not proved.
     *
     * @throws IllegalArgumentException if the algorithm is {@code LARGE}
     */
    default IndependentSet maximalIndependentSet(Hypergraph hypergraph, IndependentSetAlgorithm algorithm) {
        IndependentSetAlgorithm used =
                algorithm == IndependentSetAlgorithm.FAST ? IndependentSetAlgorithm.RANDOM : algorithm;
        return run(
                used.name(),
                IndependentSetWorkloads.of(hypergraph),
                (machine, seed) -> IndependentSets.find(machine, PinnedHypergraph.of(hypergraph), used, seed));
    }

    /** Finds a maximal induced linear forest with {@link LinearForestAlgorithm#FAST}. */
    default LinearForest maximalLinearForest(Graph graph) {
        return maximalLinearForest(graph, LinearForestAlgorithm.FAST);
    }

    /**
     * Finds vertices that, with all the edges among them, form disjoint paths, and to which no vertex can be added. In a
     * digraph the paths follow the arcs, and two opposite arcs are a cycle.
     */
    default LinearForest maximalLinearForest(Graph graph, LinearForestAlgorithm algorithm) {
        return run(
                algorithm.name(),
                LinearForestWorkloads.of(graph, algorithm),
                (machine, seed) -> LinearForests.find(machine, CsrGraph.of(graph), algorithm, seed));
    }

    /**
     * Finds a planar subgraph with at least 7/18 of the edges of the largest: a maximal triangular cactus, joined by a
     * spanning forest (G. Călinescu, C. G. Fernandes, U. Finkler and H. Karloff, <cite>A Better Approximation Algorithm
     * for Finding Planar Subgraphs</cite>). An arc counts as an edge. Even a planar graph may lose edges. The search for
     * triangles takes O(m^1.5 log n) work.
     */
    default PlanarSubgraph planarSubgraph(Graph graph) {
        return run(
                "cactus", PlanarWorkloads.of(graph), (machine, seed) -> Cactus.find(machine, CsrGraph.of(graph), seed));
    }

    /**
     * Checks that a set is independent and maximal.
     *
     * @throws dev.lockstep.core.CheckFailedException naming an edge or vertex at fault
     */
    default void verify(Graph graph, IndependentSet set) {
        IndependentSetChecker.check(CsrGraph.of(graph), set);
    }

    /** Checks that a set is independent and maximal in a hypergraph. */
    default void verify(Hypergraph hypergraph, IndependentSet set) {
        IndependentSetChecker.check(hypergraph, set);
    }

    /** Checks that a linear forest is induced and maximal. */
    default void verify(Graph graph, LinearForest forest) {
        LinearForestChecker.check(CsrGraph.of(graph), forest);
    }

    /** Checks that the triangles are a maximal cactus and the other edges span it without a cycle, which is planar. */
    default void verify(Graph graph, PlanarSubgraph subgraph) {
        PlanarSubgraphChecker.check(CsrGraph.of(graph), subgraph);
    }

    private <R> R run(String algorithm, Workload workload, BiFunction<Machine, Long, R> job) {
        Runner runner = Lockstep.runner(this);
        String name = algorithm.toLowerCase(Locale.ROOT);
        return runner.run(name, workload, machine -> job.apply(machine, runner.seed()));
    }
}
