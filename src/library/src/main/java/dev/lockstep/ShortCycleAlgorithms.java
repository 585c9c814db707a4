package dev.lockstep;

import dev.lockstep.core.Graph;
import dev.lockstep.core.ResourceLimitException;
import dev.lockstep.core.internal.graph.CsrGraph;
import dev.lockstep.cycles.CycleAlgorithm;
import dev.lockstep.cycles.CycleCount;
import dev.lockstep.cycles.CycleOptions;
import dev.lockstep.cycles.internal.CycleChecker;
import dev.lockstep.cycles.internal.CycleWorkloads;
import dev.lockstep.cycles.internal.ShortCycles;
import dev.lockstep.distances.internal.Roots;
import dev.lockstep.internal.cluster.RootJobs;
import dev.lockstep.spectrum.CycleSpectrum;
import dev.lockstep.spectrum.SpectrumOptions;
import dev.lockstep.spectrum.internal.LongCycles;
import dev.lockstep.spectrum.internal.Spectra;
import dev.lockstep.spectrum.internal.SpectrumChecker;
import dev.lockstep.spectrum.internal.SpectrumWorkloads;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * The methods of {@link Lockstep} for cycles of a given length. A cycle is a set of edges, so it counts once whatever its
 * start and direction, and it may have chords. Weights are ignored, and a digraph is an {@link
 * IllegalArgumentException}. A cycle is given as its vertices in order, from the least one towards the lesser of that
 * one's two neighbours.
 *
 * <p>{@code STAR} is Algorithms 4 and 5 of J. Ma, K. Iwama and S. Ma, <cite>Parallel Algorithms for Finding Cycles in
 * Undirected Graphs</cite>, with the latter corrected. Memory is linear in the graph, however many cycles there are.
 *
 * <p>Beyond length 4, cycles shorter than twice the girth are counted by non-backtracking walks, after M. Karimi and A.
 * H. Banihashemi, in a time that does not follow their number. Longer ones are enumerated under the options' budget. A
 * spent budget, and a count that does not fit 64 bits, are a {@link ResourceLimitException}.
 */
public sealed interface ShortCycleAlgorithms permits Lockstep {
    /** Counts the cycles of a length with {@code FAST}. */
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
        return isLong(options)
                ? searchLong(graph, options, LongCycles::find)
                : search(graph, options, cycles -> cycles.find(Roots.all(graph)));
    }

    /**
     * Gives each cycle once to a consumer, on the calling thread, and returns their number. The consumer may keep the
     * array. The order depends only on the graph and the algorithm.
     */
    default long listCycles(Graph graph, CycleOptions options, Consumer<int[]> consumer) {
        return isLong(options)
                ? searchLong(graph, options, cycles -> cycles.list(consumer))
                : search(graph, options, cycles -> cycles.list(Roots.all(graph), consumer));
    }

    /**
     * Counts the cycles of every length up to some length. A spent budget is no error here: the spectrum then has only
     * the shorter lengths, and is not {@linkplain CycleSpectrum#isComplete complete}.
     *
     * @throws IllegalArgumentException also if ACE is asked for, and the graph was not read from a parity-check matrix
     */
    default CycleSpectrum cycleSpectrum(Graph graph, SpectrumOptions options) {
        CsrGraph input = CsrGraph.of(graph);
        return Lockstep.runner(this)
                .run("fast", SpectrumWorkloads.of(input, options), machine -> Spectra.of(machine, input, options));
    }

    /**
     * Checks a spectrum by a sequential enumeration, shortest cycles first, for some seconds at most.
     *
     * @return whether that finished, so that every settled length is proved
     * @throws dev.lockstep.core.CheckFailedException naming a wrong figure
     */
    default boolean verify(Graph graph, CycleSpectrum spectrum, SpectrumOptions options) {
        return SpectrumChecker.check(CsrGraph.of(graph), spectrum, options) == spectrum.settled();
    }

    /**
     * Checks a count by a sequential recount, which takes longer than the count did.
     *
     * @throws dev.lockstep.core.CheckFailedException naming a wrong figure
     * @throws ResourceLimitException if the length is above 4, and some seconds were too few to enumerate the cycles
     */
    default void verify(Graph graph, CycleCount count) {
        requireFinished(CycleChecker.check(CsrGraph.of(graph), count));
    }

    /** Checks edge by edge that these are cycles of the length, and by a recount that each cycle is there once. */
    default void verify(Graph graph, CycleOptions options, Iterable<int[]> allCycles) {
        CycleChecker checker = new CycleChecker(CsrGraph.of(graph), options.length());
        allCycles.forEach(checker::accept);
        requireFinished(checker.finish());
    }

    private CycleCount count(Graph graph, CycleOptions options, boolean perVertex) {
        if (isLong(options)) {
            return searchLong(graph, options, perVertex ? LongCycles::countPerVertex : LongCycles::count);
        }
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

    private <R> R searchLong(Graph graph, CycleOptions options, Function<LongCycles, R> job) {
        CsrGraph input = CsrGraph.of(graph);
        return Lockstep.runner(this)
                .run(
                        "fast",
                        SpectrumWorkloads.of(input, options.length()),
                        machine -> LongCycles.answer(machine, input, options, job));
    }

    private static boolean isLong(CycleOptions options) {
        return options.length() > 4;
    }

    private static void requireFinished(boolean finished) {
        if (!finished) {
            throw new ResourceLimitException(
                    "the checker found no fault, but ran out of steps before it had all cycles");
        }
    }
}
