package dev.lockstep.diameter.internal.check;

import dev.lockstep.core.internal.graph.Csr;
import dev.lockstep.core.internal.graph.CsrGraph;
import java.util.Arrays;
import java.util.function.IntConsumer;

/** The bounds on eccentricities that follow from searches, by the triangle inequality. docs/diameter.md has the rules. */
final class ProvedBounds {
    /** Above every distance, and small enough that three add up. */
    private static final long UNBOUNDED = 1L << 61;

    final long[] lower;
    final long[] upper;

    /** Lower bounds on the eccentricity within a vertex's own component. */
    final long[] innerLower;

    /** In an undirected graph, the distance from the first source in a vertex's component. */
    final long[] fromFirst;

    private final CsrGraph graph;
    private final PlainComponents components;
    private final PlainSearch forward;
    private final PlainSearch backward;

    ProvedBounds(CsrGraph graph, PlainComponents components) {
        this.graph = graph;
        this.components = components;
        forward = new PlainSearch(graph.out());
        backward = graph.isDirected() ? new PlainSearch(graph.in()) : forward;
        int n = graph.vertexCount();
        lower = new long[n];
        innerLower = new long[n];
        upper = new long[n];
        fromFirst = new long[n];
        Arrays.fill(upper, UNBOUNDED);
        Arrays.fill(fromFirst, UNBOUNDED);
    }

    /** Searches from a source, and to it within its component. Its own bounds are then exact. */
    void addSource(int source) {
        long eccentricity = forward.run(source, vertex -> true);
        if (graph.isDirected()) {
            backward.run(source, components.around(source));
        }
        long inner = 0;
        for (int i = 0; i < backward.count(); i++) {
            inner = Math.max(inner, forward.distance(backward.reached(i)));
        }
        boolean first = !graph.isDirected() && fromFirst[source] == UNBOUNDED;
        for (int i = 0; i < backward.count(); i++) {
            int vertex = backward.reached(i);
            long to = backward.distance(vertex);
            long from = forward.distance(vertex);
            lower[vertex] = Math.max(lower[vertex], Math.max(to, eccentricity - from));
            innerLower[vertex] = Math.max(innerLower[vertex], Math.max(to, inner - from));
            upper[vertex] = Math.min(upper[vertex], to + eccentricity);
            if (first) {
                fromFirst[vertex] = from;
            }
        }
    }

    /** Returns a distance from the source that was added last. */
    long distanceFromLast(int vertex) {
        return forward.distance(vertex);
    }

    /** Searches to a source from outside its component too, and shows each vertex whose lower bound that raises. */
    void addPathsTo(int source, IntConsumer raised) {
        backward.run(source, vertex -> true);
        for (int i = 0; i < backward.count(); i++) {
            int vertex = backward.reached(i);
            if (backward.distance(vertex) > lower[vertex]) {
                lower[vertex] = backward.distance(vertex);
                raised.accept(vertex);
            }
        }
    }

    /** Bounds each component by way of its least vertex, after those that it leads to. That reads the graph twice. */
    void addComponents() {
        Csr out = graph.out();
        long[] weights = out.weights();
        for (int component = 0; component < components.count(); component++) {
            int root = components.root(component);
            long reach = forward.run(root, components.around(root));
            for (int i = 0; graph.isDirected() && i < forward.count(); i++) {
                int tail = forward.reached(i);
                for (int arc = out.offsets()[tail]; arc < out.offsets()[tail + 1]; arc++) {
                    int head = out.targets()[arc];
                    if (components.of(head) != component) {
                        long leaving = forward.distance(tail) + (weights == null ? 1 : weights[arc]);
                        reach = Math.max(reach, leaving + upper[head]);
                    }
                }
            }
            if (graph.isDirected()) {
                backward.run(root, components.around(root));
            }
            for (int i = 0; i < backward.count(); i++) {
                int vertex = backward.reached(i);
                upper[vertex] = Math.min(upper[vertex], backward.distance(vertex) + reach);
            }
        }
    }
}
