package dev.lockstep.girth.internal;

import dev.lockstep.core.Tuning;
import dev.lockstep.core.internal.graph.CsrGraph;
import dev.lockstep.core.internal.machine.Backend;
import dev.lockstep.steps.Machine;

/**
 * The sizes at which {@code fast} changes its method. Tests lower them to reach every method with small graphs.
 *
 * @param smallVertices up to so many vertices every one is a root, and the graph can share a launch with others
 * @param probes how many vertices are tried for a cycle of the least possible length before anything else
 * @param manyRoots from so many roots on it pays to peel the graph, and to make roots of hubs
 * @param firstRoom how many vertices a search has room for at first, which does not affect the answer
 */
record Thresholds(int smallVertices, int probes, int manyRoots, int firstRoom) {
    static final int SMALL_VERTICES = 256;

    private static final int SMALL_ARCS = 8192;

    static Thresholds of(Machine machine) {
        return new Thresholds(SMALL_VERTICES, 64, 256, Backend.of(machine).tuning() == Tuning.CPU ? 2048 : 128);
    }

    static boolean isSmall(CsrGraph graph, int mostVertices) {
        return graph.vertexCount() <= mostVertices && graph.out().arcs() <= SMALL_ARCS;
    }
}
