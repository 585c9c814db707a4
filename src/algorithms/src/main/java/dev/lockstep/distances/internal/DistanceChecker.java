package dev.lockstep.distances.internal;

import dev.lockstep.core.CheckFailedException;
import dev.lockstep.core.internal.Interrupts;
import dev.lockstep.core.internal.graph.Csr;
import dev.lockstep.core.internal.graph.CsrGraph;
import dev.lockstep.distances.DistanceRow;
import dev.lockstep.distances.DistanceSummary;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.PriorityQueue;

/** Checks distances on the host, with none of the steps' logic. */
public final class DistanceChecker {
    private DistanceChecker() {}

    /** Checks a row in linear time. */
    public static void check(CsrGraph graph, DistanceRow row) {
        new RowChecker(graph, row).check();
    }

    /** Checks a summary by a plain search from every vertex. */
    public static void check(CsrGraph graph, DistanceSummary summary) {
        int n = graph.vertexCount();
        long[] starts = summary.distances();
        long[] pairs = new long[starts.length];
        long width = summary.binWidth();
        BitSet halvesInUse = new BitSet();
        long diameter = 0;
        long unreachable = (long) n * (n - 1) / (graph.isDirected() ? 1 : 2);
        long[] distance = new long[n];
        Arrays.fill(distance, Long.MAX_VALUE);
        int[] reached = new int[n];
        for (int source = 0; source < n; source++) {
            Interrupts.check();
            int count = search(graph.out(), source, distance, reached);
            for (int i = 0; i < count; i++) {
                long found = distance[reached[i]];
                distance[reached[i]] = Long.MAX_VALUE;
                if (graph.isDirected() ? reached[i] != source : reached[i] > source) {
                    int bin = Arrays.binarySearch(starts, found - found % width);
                    if (bin < 0) {
                        throw new CheckFailedException("the histogram lacks the distance " + graph.decimal(found)
                                + " from " + graph.name(source) + " to " + graph.name(reached[i]));
                    }
                    pairs[bin]++;
                    halvesInUse.set(2 * bin + (found % width < width / 2 ? 0 : 1));
                    unreachable--;
                    diameter = Math.max(diameter, found);
                }
            }
        }
        expect("the diameter", graph.decimal(summary.diameter()), graph.decimal(diameter));
        expect("the number of pairs without a path", summary.unreachablePairs(), unreachable);
        if (Arrays.stream(pairs).anyMatch(count -> count == 0)) {
            throw new CheckFailedException("the histogram has a bin that no pair is in");
        }
        boolean couldBeHalved = width > 1 && halvesInUse.cardinality() <= Histogram.MOST_BINS;
        if (Long.bitCount(width) != 1 || starts.length > Histogram.MOST_BINS || couldBeHalved) {
            throw new CheckFailedException(
                    "the histogram's bin width is not the least power of two that leaves at most " + Histogram.MOST_BINS
                            + " bins");
        }
        long[] claimed = summary.pairs();
        int wrong = Arrays.mismatch(claimed, pairs);
        if (wrong >= 0) {
            expect("the number of pairs at distance " + graph.decimal(starts[wrong]), claimed[wrong], pairs[wrong]);
        }
    }

    private record Offer(long distance, int vertex) {}

    /** Sets the distances of the vertices that a source reaches, lists them, and returns their number. */
    private static int search(Csr out, int source, long[] distance, int[] reached) {
        long[] weights = out.weights();
        PriorityQueue<Offer> offers = new PriorityQueue<>(Comparator.comparingLong(Offer::distance));
        distance[source] = 0;
        reached[0] = source;
        int count = 1;
        for (int done = 0; done < count; done++) {
            Interrupts.check();
            // Without weights, the vertices are reached in order of distance.
            int vertex = weights == null || done == 0 ? reached[done] : nearest(offers, distance);
            for (int arc = out.offsets()[vertex]; arc < out.offsets()[vertex + 1]; arc++) {
                int head = out.targets()[arc];
                long offer = distance[vertex] + (weights == null ? 1 : weights[arc]);
                if (distance[head] == Long.MAX_VALUE) {
                    reached[count++] = head;
                }
                if (offer < distance[head]) {
                    distance[head] = offer;
                    if (weights != null) {
                        offers.add(new Offer(offer, head));
                    }
                }
            }
        }
        return count;
    }

    private static int nearest(PriorityQueue<Offer> offers, long[] distance) {
        Offer offer = offers.remove();
        while (offer.distance() > distance[offer.vertex()]) {
            offer = offers.remove();
        }
        return offer.vertex();
    }

    private static void expect(String what, Number claimed, Number actual) {
        if (!claimed.equals(actual)) {
            throw new CheckFailedException(what + " is " + actual + ", not " + claimed);
        }
    }
}
