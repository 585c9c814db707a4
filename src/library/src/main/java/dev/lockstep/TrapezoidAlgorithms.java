package dev.lockstep;

import dev.lockstep.core.TrapezoidDiagram;
import dev.lockstep.trapezoids.TrapezoidForest;
import dev.lockstep.trapezoids.internal.Csf;
import dev.lockstep.trapezoids.internal.ForestChecker;
import dev.lockstep.trapezoids.internal.TrapezoidWorkloads;

/** The methods of {@link Lockstep} for trapezoid graphs. */
public sealed interface TrapezoidAlgorithms permits Lockstep {
    /**
     * Finds a spanning tree of each connected component of a trapezoid graph, without building the graph's edges. An
     * empty diagram has no components.
     *
     * <p>If the corners on each line are the numbers 1 to 2n and the trapezoids are in the order of their corners b,
     * this takes O(log n) time and O(n) work on an EREW PRAM. Any other diagram is ranked first, by two radix sorts,
     * which {@link RunReport#cost} leaves out.
     *
     * <p>The method is algorithm CSF of H. Honma, <i>An Optimal Parallel Algorithm for Constructing Spanning Forest of
     * a Trapezoid Graph</i>.
     */
    default TrapezoidForest spanningForest(TrapezoidDiagram diagram) {
        return Lockstep.runner(this)
                .run("csf", TrapezoidWorkloads.of(diagram), machine -> Csf.spanningForest(machine, diagram));
    }

    /**
     * Checks in O(n log n) time that a forest spans a diagram's graph, and that its components are the graph's.
     *
     * @throws dev.lockstep.core.CheckFailedException if not
     */
    default void verify(TrapezoidDiagram diagram, TrapezoidForest forest) {
        ForestChecker.check(diagram, forest);
    }
}
