package dev.lockstep.distances.internal;

import dev.lockstep.core.internal.graph.Csr;
import dev.lockstep.core.internal.graph.CsrGraph;
import dev.lockstep.core.internal.machine.Backend;
import dev.lockstep.distances.DistanceAlgorithm;
import dev.lockstep.distances.DistanceRow;
import dev.lockstep.internal.search.WeightedGraphs;
import dev.lockstep.internal.steps.search.WeightedGraph;
import dev.lockstep.steps.Ints;
import dev.lockstep.steps.Longs;
import dev.lockstep.steps.Machine;
import dev.lockstep.steps.Scope;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** All distances from a range of sources. The histograms of ranges {@linkplain Histogram#merge merge} to the whole. */
public record AllDistances(Machine machine, CsrGraph graph, DistanceAlgorithm algorithm) {
    public Histogram histogram(Roots sources) {
        return run(sources.in(graph), null);
    }

    /** Also shows each source's row to a consumer, in order. */
    public Histogram rows(Roots sources, boolean withParents, Consumer<DistanceRow> consumer) {
        return run(sources.in(graph), new RowDelivery(machine, graph.vertexCount(), withParents, consumer));
    }

    private Histogram run(Roots sources, @Nullable RowDelivery delivery) {
        if (sources.size() == 0) {
            return Histogram.EMPTY;
        }
        try (Scope scope = machine.scope()) {
            return algorithm == DistanceAlgorithm.MATRIX ? byMatrix(sources, delivery) : bySearches(sources, delivery);
        }
    }

    private Histogram byMatrix(Roots sources, @Nullable RowDelivery delivery) {
        int n = graph.vertexCount();
        if (sources.size() < n) {
            throw new IllegalArgumentException("only the algorithm fast splits by sources");
        }
        boolean bitPacked = !graph.isDirected() && !graph.isWeighted();
        DistanceMatrix.require(machine, n, bitPacked, Long.BYTES, "the distance matrix");
        DistanceMatrix matrix =
                DistanceMatrix.of(machine, graph.out().upload(machine), graph.isDirected(), weights(graph.out()));
        Longs rows = matrix.distance();
        if (delivery != null) {
            Ints parents = delivery.hasParents()
                    ? ShortestPathTrees.of(machine, matrix).parent()
                    : null;
            delivery.deliver(sources, rows, parents);
            if (parents != null) {
                parents.close();
            }
        }
        return RowTally.add(machine, Histogram.EMPTY, rows, n, n);
    }

    private Histogram bySearches(Roots sources, @Nullable RowDelivery delivery) {
        int n = graph.vertexCount();
        boolean withParents = delivery != null && delivery.hasParents();
        boolean reversed = graph.isDirected() && (withParents || !graph.isWeighted());
        double graphBytes =
                4.0 * n + (graph.isWeighted() ? 12.0 : 4.0) * graph.out().arcs();
        // More workers start only if there is room for them.
        double oneWorker = 2.0 * SourceSearches.BREADTH_BYTES_PER_VERTEX * n;
        Backend.of(machine)
                .require((reversed ? 2 : 1) * graphBytes + oneWorker, "distances", "use a device with more memory");

        WeightedGraph out = WeightedGraphs.upload(machine, graph.out());
        WeightedGraph in = reversed ? WeightedGraphs.upload(machine, graph.in()) : out;
        Ints list =
                machine.upload(IntStream.range(sources.first(), sources.end()).toArray());
        SourceSearches searches = new SourceSearches(machine, out, in, list);
        if (delivery == null) {
            return searches.histogram(null);
        }
        return searches.histogram((places, rows) -> {
            try (Scope scope = machine.scope()) {
                Roots part = new Roots(sources.first() + places.first(), sources.first() + places.end());
                delivery.deliver(part, rows, withParents ? ParentSearch.parents(machine, in, part, rows) : null);
            }
        });
    }

    private @Nullable Longs weights(Csr arcs) {
        long[] weights = arcs.weights();
        return weights == null ? null : machine.upload(weights, arcs.arcs());
    }
}
