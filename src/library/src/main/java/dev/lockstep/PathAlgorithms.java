package dev.lockstep;

import dev.lockstep.core.Graph;
import dev.lockstep.core.internal.graph.CsrGraph;
import dev.lockstep.core.internal.machine.Workload;
import dev.lockstep.internal.runtime.Runner;
import dev.lockstep.paths.Matching;
import dev.lockstep.paths.MatchingAlgorithm;
import dev.lockstep.paths.PathOptions;
import dev.lockstep.paths.PathSet;
import dev.lockstep.paths.internal.PathSetChecker;
import dev.lockstep.paths.internal.PathSets;
import dev.lockstep.paths.internal.PathStates;
import dev.lockstep.paths.internal.PathWorkloads;
import dev.lockstep.steps.Machine;
import java.util.Locale;
import java.util.function.BiFunction;

/**
 * The methods of {@link Lockstep} for maximal path sets and matchings. Their answers are maximal, not necessarily
 * largest: no edge of the graph can be added. The algorithm {@code LARGE} finds large ones, with a proved upper bound
 * that {@code verify} checks too.
 *
 * <p>The algorithms are from R. Uehara, Z.-Z. Chen and X. He, <cite>Fast RNC and NC Algorithms for Finding a Maximal Set
 * of Paths with an Application</cite>, and Z.-Z. Chen, <cite>NC Algorithms for Finding a Maximal Set of Paths with
 * Application to Compressing Strings</cite>. All need memory linear in the graph, and ignore weights.
 */
public sealed interface PathAlgorithms permits Lockstep {
    /** Finds a maximal path set with the {@linkplain PathOptions#defaults default} options. */
    default PathSet maximalPathSet(Graph graph) {
        return maximalPathSet(graph, PathOptions.defaults());
    }

    /**
     * Finds edges that form vertex-disjoint paths, to which no other edge can be added. In a digraph the paths follow
     * the arcs. A graph without edges has the empty path set.
     *
     * @throws IllegalArgumentException if the path set to extend is invalid, or the algorithm cannot limit lengths
     */
    default PathSet maximalPathSet(Graph graph, PathOptions options) {
        return run(
                options.algorithm(),
                PathWorkloads.of(graph, options.algorithm()),
                (machine, seed) ->
                        PathSets.ordered(machine, PathSets.choose(machine, CsrGraph.of(graph), options, seed)));
    }

    /** Returns the size of {@link #maximalPathSet(Graph, PathOptions)}, without putting its edges in order. */
    default int maximalPathSetSize(Graph graph, PathOptions options) {
        return run(
                options.algorithm(),
                PathWorkloads.of(graph, options.algorithm()),
                (machine, seed) -> PathStates.size(
                        machine,
                        PathSets.choose(machine, CsrGraph.of(graph), options, seed)
                                .state()));
    }

    /** Finds a maximal matching with {@link MatchingAlgorithm#FAST}. */
    default Matching maximalMatching(Graph graph) {
        return maximalMatching(graph, MatchingAlgorithm.FAST);
    }

    /**
     * Finds edges without a common vertex, such that every other edge touches one of them.
     *
     * @throws IllegalArgumentException if the graph is directed
     */
    default Matching maximalMatching(Graph graph, MatchingAlgorithm algorithm) {
        return run(
                algorithm,
                PathWorkloads.of(graph, algorithm),
                (machine, seed) -> PathSets.match(machine, CsrGraph.of(graph), algorithm, seed));
    }

    /**
     * Checks that a path set is valid and maximal.
     *
     * @throws dev.lockstep.core.CheckFailedException naming an edge at fault
     */
    default void verify(Graph graph, PathSet paths) {
        verify(graph, paths, PathOptions.defaults());
    }

    /** Checks that a path set is valid and maximal under a length limit, and contains the set it was to extend. */
    default void verify(Graph graph, PathSet paths, PathOptions options) {
        PathSetChecker.check(CsrGraph.of(graph), paths, options);
    }

    /** Checks that a matching is valid and maximal. */
    default void verify(Graph graph, Matching matching) {
        PathSetChecker.check(CsrGraph.of(graph), matching);
    }

    private <R> R run(Enum<?> algorithm, Workload workload, BiFunction<Machine, Long, R> job) {
        Runner runner = Lockstep.runner(this);
        String name = algorithm.name().toLowerCase(Locale.ROOT);
        return runner.run(name, workload, machine -> job.apply(machine, runner.seed()));
    }
}
