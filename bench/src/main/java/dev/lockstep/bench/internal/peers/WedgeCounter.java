package dev.lockstep.bench.internal.peers;

import dev.lockstep.core.internal.graph.Csr;
import java.util.Arrays;

/**
 * A tuned sequential count of 4-cycles. Vertices are renumbered by rising degree, with sorted rows; each counts
 * the wedges to every lower vertex through a lower one, upwards from its own offset, so that no counter is ever cleared.
 */
public final class WedgeCounter {
    private WedgeCounter() {}

    public static long count(Csr graph) {
        Csr ordered = byDegree(graph);
        int[] offsets = ordered.offsets();
        int[] targets = ordered.targets();
        int[] wedges = new int[ordered.rows()];
        // Where each row reaches the current vertex, so that the inner loop needs no test.
        int[] ends = offsets.clone();
        long total = 0;
        for (int top = 0; top < ordered.rows(); top++) {
            int zero = offsets[top];
            for (int arc = zero; arc < offsets[top + 1]; arc++) {
                int middle = targets[arc];
                int end = ends[middle]++;
                if (middle > top) {
                    continue;
                }
                for (int i = offsets[middle]; i < end; i++) {
                    int far = targets[i];
                    int before = Math.max(wedges[far] - zero, 0);
                    wedges[far] = zero + before + 1;
                    total += before;
                }
            }
        }
        return total;
    }

    private static Csr byDegree(Csr graph) {
        int n = graph.rows();
        long[] order = new long[n];
        Arrays.setAll(order, vertex -> (long) graph.degree(vertex) << 32 | vertex);
        Arrays.sort(order);
        int[] rank = new int[n];
        int[] offsets = new int[n + 1];
        for (int i = 0; i < n; i++) {
            rank[(int) order[i]] = i;
            offsets[i + 1] = offsets[i] + (int) (order[i] >> 32);
        }
        int[] next = offsets.clone();
        int[] targets = new int[graph.arcs()];
        for (int i = 0; i < n; i++) {
            int vertex = (int) order[i];
            for (int arc = graph.offsets()[vertex]; arc < graph.offsets()[vertex + 1]; arc++) {
                targets[next[rank[graph.targets()[arc]]]++] = i;
            }
        }
        return new Csr(offsets, targets, null);
    }
}
