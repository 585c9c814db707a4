package dev.lockstep;

import dev.lockstep.core.Graph;
import dev.lockstep.core.internal.graph.CsrGraph;
import dev.lockstep.core.internal.machine.Workload;
import dev.lockstep.girth.Cycle;
import dev.lockstep.girth.Girth;
import dev.lockstep.girth.GirthAlgorithm;
import dev.lockstep.girth.GirthOptions;
import dev.lockstep.girth.Parity;
import dev.lockstep.girth.internal.GirthWeights;
import dev.lockstep.girth.internal.GirthWorkloads;
import dev.lockstep.girth.internal.Girths;
import dev.lockstep.girth.internal.Graph6Tally;
import dev.lockstep.girth.internal.check.GirthChecker;
import dev.lockstep.internal.cluster.RootJobs;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;

/**
 * The methods of {@link Lockstep} for shortest cycles. A cycle is simple, follows the arcs of a digraph, and is as long
 * as the sum of its weights. Two opposite arcs are a cycle, and one undirected edge is not.
 *
 * <p>{@code FAST} takes O(nm) work at worst, times logarithmic factors with weights, direction or even parity. Only an
 * even cycle of a digraph, and an odd one through a given vertex of a digraph, need a search that may take exponential
 * time. {@code MATRIX} is from J. Ma, K. Iwama and S. Ma, <cite>Parallel Algorithms for Finding Cycles in Undirected
 * Graphs</cite>.
 */
public sealed interface GirthAlgorithms permits Lockstep {
    /** Finds a shortest cycle, whose length is the girth. A forest, or a digraph without a cycle, has none. */
    default Optional<Cycle> shortestCycle(Graph graph) {
        return shortestCycle(graph, GirthOptions.defaults());
    }

    /**
     * Finds a shortest cycle of the kind that the options describe. It starts at the vertex it must pass, or else at
     * its lowest.
     *
     * @throws dev.lockstep.core.ResourceLimitException if the matrices do not fit, or if an exact search uses up its
     *     budget; the message then states the bounds proved
     * @throws IllegalArgumentException if the vertex to pass is not in the graph, if an edge weighs 0, or if a parity
     *     is asked of decimal weights
     */
    default Optional<Cycle> shortestCycle(Graph graph, GirthOptions options) {
        return girth(graph, options.withCount(false).withLocalGirths(false)).cycle();
    }

    /**
     * Finds what {@link #shortestCycle(Graph, GirthOptions)} does, and the count and the local girths if the options ask
     * for them. Counting is under the budget too, unless it is of all shortest cycles of a plain undirected graph.
     *
     * @throws IllegalArgumentException also if the options ask for something that their algorithm does not do
     */
    default Girth girth(Graph graph, GirthOptions options) {
        return girths(List.of(graph), options).get(0);
    }

    /** Returns {@link #girth} of each graph, in order, as one run in which small graphs share launches. */
    default List<Girth> girths(List<? extends Graph> graphs, GirthOptions options) {
        for (Graph graph : graphs) {
            GirthWeights.require(CsrGraph.of(graph), options);
        }
        if (RootJobs.haveCluster()
                && graphs.size() == 1
                && options.algorithm() == GirthAlgorithm.FAST
                && !options.localGirths()) {
            return List.of(RootJobs.girth(Lockstep.runner(this), CsrGraph.of(graphs.get(0)), options));
        }
        List<CsrGraph> inputs = new ArrayList<>();
        Workload workload = Workload.NONE;
        for (Graph graph : graphs) {
            inputs.add(CsrGraph.of(graph));
            workload = workload.beside(GirthWorkloads.of(graph, options));
        }
        String algorithm = options.algorithm().name().toLowerCase(Locale.ROOT);
        return Lockstep.runner(this).run(algorithm, workload, machine -> Girths.ofEach(machine, inputs, options));
    }

    /**
     * Counts the graphs of each girth in the first bytes of a graph6 text, such as nauty's {@code geng} writes, without
     * building them. Graphs with no cycle of the parity are counted under 0.
     *
     * @throws IllegalArgumentException unless each line is a graph of 1 to 62 vertices, with no header, and ends in a
     *     line feed; {@link #girths} takes all others
     */
    default SortedMap<Long, Long> tallyGirths(byte[] graph6, int length, Parity parity) {
        Objects.checkFromToIndex(0, length, graph6.length);
        return Lockstep.runner(this)
                .run(
                        "fast",
                        GirthWorkloads.ofGraph6(length),
                        machine -> Graph6Tally.of(machine, graph6, length, parity));
    }

    /** Checks a shortest cycle found with the default options, as {@link #verify(Graph, Girth, GirthOptions)} does. */
    default boolean verify(Graph graph, Cycle cycle) {
        return verify(graph, Girth.of(Optional.of(cycle)), GirthOptions.defaults());
    }

    /**
     * Checks the cycle edge by edge. Then an independent sequential search looks for a shorter one, and repeats the
     * count and the local girths, for some seconds at most.
     *
     * @return whether that search finished, so that the whole answer is proved
     * @throws dev.lockstep.core.CheckFailedException naming what is wrong
     */
    default boolean verify(Graph graph, Girth girth, GirthOptions options) {
        GirthWeights.require(CsrGraph.of(graph), options);
        return GirthChecker.check(CsrGraph.of(graph), girth, options);
    }
}
