package dev.lockstep.diameter.internal.check;

import dev.lockstep.core.internal.Interrupts;
import dev.lockstep.core.internal.graph.Csr;
import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.function.IntPredicate;

/** Breadth-first search, or Dijkstra's algorithm, on the host. A search costs only as much as it reaches. */
final class PlainSearch {
    static final long NO_PATH = Long.MAX_VALUE;

    private final Csr arcs;
    private final long[] distance;
    private final int[] reached;
    private int count;

    private record Offer(long distance, int vertex) {}

    PlainSearch(Csr arcs) {
        this.arcs = arcs;
        distance = new long[arcs.rows()];
        reached = new int[arcs.rows()];
        Arrays.fill(distance, NO_PATH);
    }

    /** Searches through the vertices that are allowed, and returns the largest distance. */
    long run(int source, IntPredicate allowed) {
        Interrupts.check();
        for (int i = 0; i < count; i++) {
            distance[reached[i]] = NO_PATH;
        }
        distance[source] = 0;
        reached[0] = source;
        count = 1;
        long[] weights = arcs.weights();
        return weights == null ? byLevel(allowed) : byWeight(weights, allowed);
    }

    int count() {
        return count;
    }

    int reached(int index) {
        return reached[index];
    }

    long distance(int vertex) {
        return distance[vertex];
    }

    private long byLevel(IntPredicate allowed) {
        for (int done = 0; done < count; done++) {
            int vertex = reached[done];
            for (int arc = arcs.offsets()[vertex]; arc < arcs.offsets()[vertex + 1]; arc++) {
                int head = arcs.targets()[arc];
                if (distance[head] == NO_PATH && allowed.test(head)) {
                    distance[head] = distance[vertex] + 1;
                    reached[count++] = head;
                }
            }
        }
        return distance[reached[count - 1]];
    }

    private long byWeight(long[] weights, IntPredicate allowed) {
        PriorityQueue<Offer> offers = new PriorityQueue<>(Comparator.comparingLong(Offer::distance));
        long largest = 0;
        for (Offer offer = new Offer(0, reached[0]); offer != null; offer = offers.poll()) {
            if (offer.distance() > distance[offer.vertex()]) {
                continue;
            }
            largest = offer.distance();
            for (int arc = arcs.offsets()[offer.vertex()]; arc < arcs.offsets()[offer.vertex() + 1]; arc++) {
                int head = arcs.targets()[arc];
                if (largest + weights[arc] < distance[head] && allowed.test(head)) {
                    if (distance[head] == NO_PATH) {
                        reached[count++] = head;
                    }
                    distance[head] = largest + weights[arc];
                    offers.add(new Offer(distance[head], head));
                }
            }
        }
        return largest;
    }
}
