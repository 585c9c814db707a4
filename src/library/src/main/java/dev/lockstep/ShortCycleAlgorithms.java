package dev.lockstep;

import dev.lockstep.core.Graph;
import dev.lockstep.core.internal.graph.CsrGraph;
import dev.lockstep.cycles.CycleAlgorithm;
import dev.lockstep.cycles.CycleCount;
import dev.lockstep.cycles.CycleOptions;
import dev.lockstep.cycles.internal.CycleChecker;
import dev.lockstep.cycles.internal.CycleWorkloads;
import dev.lockstep.cycles.internal.ShortCycles;
import dev.lockstep.distances.internal.Roots;
import dev.lockstep.internal.cluster.RootJobs;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * The methods of {@link Lockstep} for triangles and 4-cycles. A cycle is a set of edges, so it counts once whatever its
 * start and direction, and a 4-cycle may have chords. Weights are ignored, and a digraph is an {@link
 * IllegalArgumentException}. A cycle is given as its vertices in order, from the least one towards the lesser of that
 * one's two neighbours.
 *
 * <p>{@code STAR} is Algorithms 4 and 5 of J. Ma, K. Iwama and S. Ma, <cite>Parallel Algorithms for Finding Cycles in
 * Undirected Graphs</cite>, with the latter corrected. Memory is linear in the graph, however many cycles there are.
 */
public sealed interface ShortCycleAlgorithms permits Lockstep {
    /** Counts the cycles of length 3 or 4 with {@code FAST}. */
    default long countCycles(Graph graph, int length) {
        return countCycles(graph, CycleOptions.ofLength(length)).total();
    }

    /** Counts the cycles. */
    default CycleCount countCycles(Graph graph, CycleOptions options) {
        return count(graph, options, false);
    }

    /** Counts the cycles, in total and through each vertex. */
    default CycleCount countCyclesPerVertex(Graph graph, CycleOptions options) {
        return count(graph, options, true);
    }

    /** Finds the cycle that {@link #listCycles} would give first, and looks no further. */
    default Optional<int[]> findCycle(Graph graph, CycleOptions options) {
        return search(graph, options, cycles -> cycles.find(Roots.all(graph)));
    }

    /**
     * Gives each cycle once to a consumer, on the calling thread, and returns their number. The consumer may keep the
     * array. The order depends only on the graph and the algorithm.
     */
    default long listCycles(Graph graph, CycleOptions options, Consumer<int[]> consumer) {
        return search(graph, options, cycles -> cycles.list(Roots.all(graph), consumer));
    }

    /**
     * Checks a count by a sequential recount, which takes longer than the count did.
     *
     * @throws dev.lockstep.core.CheckFailedException naming a wrong figure
     */
    default void verify(Graph graph, CycleCount count) {
        CycleChecker.check(CsrGraph.of(graph), count);
    }

    /** Checks edge by edge that these are cycles of the length, and by a recount that each cycle is there once. */
    default void verify(Graph graph, CycleOptions options, Iterable<int[]> allCycles) {
        CycleChecker checker = new CycleChecker(CsrGraph.of(graph), options.length());
        allCycles.forEach(checker::accept);
        checker.finish();
    }

    private CycleCount count(Graph graph, CycleOptions options, boolean perVertex) {
        return RootJobs.haveCluster() && options.algorithm() == CycleAlgorithm.FAST
                ? RootJobs.countCycles(Lockstep.runner(this), CsrGraph.of(graph), options, perVertex)
                : search(graph, options, cycles -> cycles.count(Roots.all(graph), perVertex));
    }

    private <R> R search(Graph graph, CycleOptions options, Function<ShortCycles, R> job) {
        return Lockstep.runner(this)
                .run(
                        options.algorithm().name().toLowerCase(Locale.ROOT),
                        CycleWorkloads.of(graph, options),
                        machine -> job.apply(new ShortCycles(machine, CsrGraph.of(graph), options)));
    }
}
