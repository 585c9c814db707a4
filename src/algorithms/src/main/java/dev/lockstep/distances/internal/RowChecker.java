package dev.lockstep.distances.internal;

import dev.lockstep.core.CheckFailedException;
import dev.lockstep.core.internal.Interrupts;
import dev.lockstep.core.internal.graph.Csr;
import dev.lockstep.core.internal.graph.CsrGraph;
import dev.lockstep.distances.DistanceRow;

/**
 * Checks a row of distances in linear time. It is right exactly if no arc offers a shortcut, and every finite distance
 * is reached from the source along arcs that account for it. Only arcs of weight 0 can account for each other in a
 * circle, so only they are followed.
 */
final class RowChecker {
    private static final int NOT_JOINED = Integer.MAX_VALUE;

    private final CsrGraph graph;
    private final DistanceRow row;
    private final int[] parent;

    /** The fewest arcs of weight 0 in which a shortest path ends. */
    private final int[] zeros;

    RowChecker(CsrGraph graph, DistanceRow row) {
        this.graph = graph;
        this.row = row;
        parent = new int[graph.vertexCount()];
        zeros = new int[graph.vertexCount()];
    }

    void check() {
        Interrupts.check();
        Csr in = graph.in();
        boolean allJoined = true;
        for (int vertex = 0; vertex < parent.length; vertex++) {
            checkNeighbours(in, vertex);
            allJoined &= zeros[vertex] == 0 || row.distance(vertex) < 0;
        }
        if (!allJoined) {
            followZeroArcs();
        }
        for (int vertex = 0; vertex < parent.length; vertex++) {
            if (row.distance(vertex) >= 0 && zeros[vertex] == NOT_JOINED) {
                throw wrongDistance(vertex, "no path is that short");
            }
        }
        for (int vertex = 0; row.hasParents() && vertex < parent.length; vertex++) {
            if (row.parent(vertex) != parent[vertex]) {
                throw new CheckFailedException("the path " + between(vertex) + " has the wrong parent");
            }
        }
    }

    private void checkNeighbours(Csr in, int vertex) {
        long[] weights = in.weights();
        long given = row.distance(vertex);
        long best = vertex == row.source() ? 0 : DistanceRow.UNREACHABLE;
        parent[vertex] = vertex == row.source() ? vertex : DistanceRow.UNREACHABLE;
        for (int arc = in.offsets()[vertex]; arc < in.offsets()[vertex + 1]; arc++) {
            long before = row.distance(in.targets()[arc]);
            long offer = before + (weights == null ? 1 : weights[arc]);
            if (before >= 0 && (best < 0 || offer < best)) {
                best = offer;
            }
            if (before >= 0 && before < offer && offer == given && parent[vertex] < 0) {
                parent[vertex] = in.targets()[arc];
            }
        }
        if (given != best) {
            throw wrongDistance(vertex, "its neighbours' distances make it " + spelled(best));
        }
        zeros[vertex] = parent[vertex] < 0 ? NOT_JOINED : 0;
    }

    private void followZeroArcs() {
        Csr out = graph.out();
        long[] weights = out.weights();
        int[] queue = new int[parent.length];
        int size = 0;
        for (int vertex = 0; vertex < parent.length; vertex++) {
            if (zeros[vertex] == 0) {
                queue[size++] = vertex;
            }
        }
        for (int done = 0; weights != null && done < size; done++) {
            int tail = queue[done];
            for (int arc = out.offsets()[tail]; arc < out.offsets()[tail + 1]; arc++) {
                int head = out.targets()[arc];
                if (weights[arc] != 0 || row.distance(head) != row.distance(tail)) {
                    continue;
                }
                if (zeros[head] == NOT_JOINED) {
                    zeros[head] = zeros[tail] + 1;
                    parent[head] = tail;
                    queue[size++] = head;
                } else if (zeros[head] == zeros[tail] + 1) {
                    parent[head] = Math.min(parent[head], tail);
                }
            }
        }
    }

    private CheckFailedException wrongDistance(int vertex, String reason) {
        return new CheckFailedException("the distance " + between(vertex) + " is given as "
                + spelled(row.distance(vertex)) + ", but " + reason);
    }

    private String spelled(long distance) {
        return distance < 0 ? Long.toString(distance) : graph.decimal(distance).toPlainString();
    }

    private String between(int vertex) {
        return "from " + graph.name(row.source()) + " to " + graph.name(vertex);
    }
}
