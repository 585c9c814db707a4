package dev.lockstep.distances.internal;

import dev.lockstep.distances.DistanceSummary;
import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.LongStream;

/**
 * The ordered pairs of different vertices at each finite distance from some sources. Bin {@code b} holds the distances {@code d}
 * with {@code d >> shift == b}; only bins in use are listed, in increasing order. However the sources are split, the
 * parts merge to the same histogram.
 */
public record Histogram(long longest, int shift, long[] bins, long[] counts) implements Serializable {
    public static final Histogram EMPTY = new Histogram(0, 0, new long[0], new long[0]);

    static final int MOST_BINS = 1 << 20;

    private static final long serialVersionUID = 1L;

    /** Takes a count for every bin from 0 on. */
    static Histogram ofAllBins(long longest, int shift, long[] counts) {
        long[] used = LongStream.range(0, counts.length)
                .filter(bin -> counts[(int) bin] > 0)
                .toArray();
        return new Histogram(
                longest,
                shift,
                used,
                LongStream.of(counts).filter(count -> count > 0).toArray());
    }

    /** Returns this histogram with so many of its pairs at distance 0 left out. */
    Histogram withoutZeros(int pairs) {
        long[] fewer = counts.clone();
        fewer[0] -= pairs;
        int from = fewer[0] == 0 ? 1 : 0;
        return new Histogram(
                longest,
                shift,
                Arrays.copyOfRange(bins, from, bins.length),
                Arrays.copyOfRange(fewer, from, bins.length));
    }

    public Histogram merge(Histogram other) {
        Histogram merged = merge(other, Math.max(shift, other.shift));
        while (merged.bins.length > MOST_BINS) {
            merged = merged.merge(EMPTY, merged.shift + 1);
        }
        return merged;
    }

    /** Returns the figures of a graph, all of whose sources this histogram covers. */
    public DistanceSummary summary(int vertices, boolean directed) {
        int timesCounted = directed ? 1 : 2;
        long unreachable =
                (long) vertices * (vertices - 1) - LongStream.of(counts).sum();
        return DistanceSummary.of(
                longest,
                1L << shift,
                LongStream.of(bins).map(bin -> bin << shift).toArray(),
                LongStream.of(counts).map(count -> count / timesCounted).toArray(),
                unreachable / timesCounted);
    }

    private Histogram merge(Histogram other, int commonShift) {
        long[] mergedBins = new long[bins.length + other.bins.length];
        long[] mergedCounts = new long[mergedBins.length];
        int size = 0;
        for (int i = 0, j = 0; i + j < mergedBins.length; ) {
            long own = binAt(i, commonShift);
            long others = other.binAt(j, commonShift);
            long bin = Math.min(own, others);
            if (size == 0 || mergedBins[size - 1] != bin) {
                mergedBins[size++] = bin;
            }
            mergedCounts[size - 1] += own <= others ? counts[i++] : other.counts[j++];
        }
        return new Histogram(
                Math.max(longest, other.longest),
                commonShift,
                Arrays.copyOf(mergedBins, size),
                Arrays.copyOf(mergedCounts, size));
    }

    private long binAt(int index, int widerShift) {
        return index < bins.length ? bins[index] >> (widerShift - shift) : Long.MAX_VALUE;
    }
}
