package dev.lockstep.girth.internal;

import dev.lockstep.core.internal.graph.CsrGraph;
import dev.lockstep.core.internal.graph.SidedNames;
import dev.lockstep.steps.Machine;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;

/**
 * Roots from which all cycles can be counted, and what their finds stand for.
 *
 * @param copies how many vertices each root stands for
 * @param spacing every so many vertices of a cycle are among those, or 0 if a cycle is found from its first root only
 */
public record CountingRoots(SearchRoots roots, int copies, int spacing) {
    /** Returns roots with an order, which find each cycle once. */
    public static CountingRoots ordered(SearchRoots roots) {
        return new CountingRoots(roots, 1, 0);
    }

    /** Returns the first vertex of each circulant, which is every vertex unless the graph is a quasi-cyclic code. */
    public static CountingRoots ofEveryBlock(Machine machine, CsrGraph graph) {
        int size = graph.circulantSize();
        return new CountingRoots(SearchRoots.spaced(machine, 0, graph.vertexCount() / size, size), size, 1);
    }

    /** Returns the first check node of each circulant, if the graph is the Tanner graph of a quasi-cyclic code. */
    static Optional<CountingRoots> ofCheckBlocks(Machine machine, CsrGraph graph) {
        int size = graph.circulantSize();
        if (size == 1 || graph.isDirected() || graph.isWeighted() || !(graph.names() instanceof SidedNames sides)) {
            return Optional.empty();
        }
        int blocks = (graph.vertexCount() - sides.leftCount()) / size;
        return Optional.of(new CountingRoots(SearchRoots.spaced(machine, sides.leftCount(), blocks, size), size, 2));
    }

    /**
     * Returns how many cycles of a length the graph has, if the roots found so many. This counts pairs of a cycle and a
     * vertex on it, so it holds also for cycles that a shift of the circulants maps to themselves.
     */
    public BigInteger cycles(BigInteger found, int length) {
        return spacing == 0
                ? found
                : found.multiply(BigInteger.valueOf(copies)).divide(BigInteger.valueOf(length / spacing));
    }

    /** Gives each vertex the value at the first of its block, in place. */
    public long[] spread(long[] byRoot) {
        Arrays.setAll(byRoot, vertex -> byRoot[vertex - vertex % copies]);
        return byRoot;
    }
}
