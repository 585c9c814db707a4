package dev.lockstep.diameter.internal;

import dev.lockstep.core.Graph;
import dev.lockstep.core.internal.graph.CsrGraph;
import dev.lockstep.core.internal.machine.Backend;
import dev.lockstep.core.internal.machine.Workload;
import dev.lockstep.diameter.DiameterOptions;
import dev.lockstep.diameter.DiameterResult;
import dev.lockstep.diameter.internal.BoundingSearches.Extreme;
import dev.lockstep.distances.internal.SourceSearches;
import dev.lockstep.internal.search.WeightedGraphs;
import dev.lockstep.internal.steps.search.WeightedGraph;
import dev.lockstep.steps.Machine;
import dev.lockstep.steps.Scope;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** Finds the diameter, then every eccentricity if that is wanted, then the radius, each with the bounds of the last. */
public final class DiameterSearch {
    /** The bounds, the components and a search each way, beside one worker of the searches side by side. */
    private static final int BYTES_PER_VERTEX = 120 + SourceSearches.BREADTH_BYTES_PER_VERTEX;

    /** Most real networks need about so many searches, and have about so many wide levels in each. */
    private static final int USUAL_SEARCHES = 10;

    private DiameterSearch() {}

    public static Workload workload(Graph graph, DiameterOptions options) {
        double searches = USUAL_SEARCHES + (options.perVertex() ? Math.sqrt(graph.vertexCount()) : 0);
        double each = (graph.isWeighted() ? 10 : 2) * (graph.vertexCount() + (double) graph.edgeCount());
        return Workload.onGraph(graph, true, searches * each, graph.vertexCount(), searches * USUAL_SEARCHES);
    }

    public static DiameterResult run(Machine machine, CsrGraph graph, DiameterOptions options) {
        return run(machine, graph, options, SingleSearchBudget.USUAL_WINDOW);
    }

    /** Takes the number of single searches between two decisions to give them up. */
    static DiameterResult run(Machine machine, CsrGraph graph, DiameterOptions options, int window) {
        if (graph.vertexCount() == 0) {
            DiameterResult none = DiameterResult.of(0, new int[0], 0, OptionalInt.empty(), new int[0]);
            return extended(none, options.perVertex() ? new long[0] : null, options.path() ? new int[0] : null);
        }
        double arcBytes = (graph.isWeighted() ? 12.0 : 4.0) * graph.out().arcs() * (graph.isDirected() ? 4 : 1);
        Backend.of(machine)
                .require(
                        arcBytes + (double) BYTES_PER_VERTEX * graph.vertexCount(),
                        "diameter",
                        "use a device with more memory");
        try (Scope scope = machine.scope()) {
            WeightedGraph out = WeightedGraphs.upload(machine, graph.out());
            WeightedGraph in = graph.isDirected() ? WeightedGraphs.upload(machine, graph.in()) : out;
            TwoWaySearch search = new TwoWaySearch(machine, out, in, graph.isDirected());
            Certificate certificate = new Certificate();
            BoundingSearches bounding = BoundingSearches.start(search, graph, certificate, window);
            Extreme longest = bounding.diameter();
            long[] eccentricities = options.perVertex() ? bounding.eccentricities() : null;
            Extreme shortest = bounding.radius();
            int[] ends = {longest.source(), longest.farthest()};
            DiameterResult result = DiameterResult.of(
                    longest.length(),
                    ends,
                    shortest.length(),
                    OptionalInt.of(shortest.source()),
                    certificate.sources());
            return extended(result, eccentricities, options.path() ? search.path(ends[0], ends[1]) : null);
        }
    }

    private static DiameterResult extended(
            DiameterResult result, long @Nullable [] eccentricities, int @Nullable [] path) {
        DiameterResult measured = eccentricities == null ? result : result.withEccentricities(eccentricities);
        return path == null ? measured : measured.withPath(path);
    }
}
