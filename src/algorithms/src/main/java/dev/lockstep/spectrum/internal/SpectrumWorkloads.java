package dev.lockstep.spectrum.internal;

import dev.lockstep.core.internal.graph.CsrGraph;
import dev.lockstep.core.internal.machine.Workload;
import dev.lockstep.spectrum.SpectrumOptions;

/** What counting longer cycles asks of a device. */
public final class SpectrumWorkloads {
    /** Twice the girth of most codes, less 2. */
    private static final int USUAL_LENGTH = 10;

    private SpectrumWorkloads() {}

    public static Workload of(CsrGraph graph, SpectrumOptions options) {
        return of(graph, options.longest().orElse(USUAL_LENGTH));
    }

    /** A root's walks multiply up to half the length, until each of its branches covers the graph. */
    public static Workload of(CsrGraph graph, int length) {
        double arcs = graph.out().arcs();
        double degree = arcs / Math.max(1, graph.vertexCount());
        double roots = (double) graph.vertexCount() / graph.circulantSize() / 2;
        double walks = degree * Math.min(arcs, Math.pow(Math.max(1, degree - 1), length / 2.0));
        return Workload.onGraph(graph, false, arcs + roots * walks, roots, 4 * Workload.halvings(graph.vertexCount()));
    }
}
