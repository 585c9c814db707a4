package dev.lockstep.distances;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * How far apart a graph's vertices are. A pair is two different vertices: ordered in a digraph, unordered otherwise.
 *
 * <p>The histogram is exact while there are at most 2²⁰ different distances. Beyond that, its bins are as wide as the
 * least power of two that leaves no more than 2²⁰ of them in use. The diameter is always exact.
 */
public final class DistanceSummary {
    private final long diameter;
    private final long binWidth;
    private final long[] distances;
    private final long[] pairs;
    private final long unreachablePairs;

    private DistanceSummary(long diameter, long binWidth, long[] distances, long[] pairs, long unreachablePairs) {
        this.diameter = diameter;
        this.binWidth = binWidth;
        this.distances = distances;
        this.pairs = pairs;
        this.unreachablePairs = unreachablePairs;
    }

    /**
     * Returns the summary with these figures, to be verified.
     *
     * @throws IllegalArgumentException if the arrays differ in length, or the width is not positive
     */
    public static DistanceSummary of(
            long diameter, long binWidth, long[] distances, long[] pairs, long unreachablePairs) {
        if (distances.length != pairs.length || binWidth < 1) {
            throw new IllegalArgumentException("a histogram needs a positive bin width and a count for each distance");
        }
        return new DistanceSummary(diameter, binWidth, distances.clone(), pairs.clone(), unreachablePairs);
    }

    /** Returns the largest finite distance, which is 0 in a graph without edges. */
    public long diameter() {
        return diameter;
    }

    /** Returns how many consecutive distances a bin of the histogram covers: 1 if the histogram is exact. */
    public long binWidth() {
        return binWidth;
    }

    /** Returns the distance at which each bin in use starts, in increasing order. */
    public long[] distances() {
        return distances.clone();
    }

    /** Returns the number of pairs in each bin of {@link #distances}. */
    public long[] pairs() {
        return pairs.clone();
    }

    /** Returns the number of pairs without a path. */
    public long unreachablePairs() {
        return unreachablePairs;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof DistanceSummary summary
                && diameter == summary.diameter
                && binWidth == summary.binWidth
                && unreachablePairs == summary.unreachablePairs
                && Arrays.equals(distances, summary.distances)
                && Arrays.equals(pairs, summary.pairs);
    }

    @Override
    public int hashCode() {
        return Objects.hash(diameter, binWidth, unreachablePairs, Arrays.hashCode(distances), Arrays.hashCode(pairs));
    }

    @Override
    public String toString() {
        return "diameter " + diameter + ", " + LongStream.of(pairs).sum() + " pairs with a path, " + unreachablePairs
                + " without";
    }
}
