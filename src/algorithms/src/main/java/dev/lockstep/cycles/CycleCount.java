package dev.lockstep.cycles;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The exact number of cycles of one length in a graph, and optionally through each vertex. */
public final class CycleCount {
    private final int length;
    private final long total;
    private final long @Nullable [] perVertex;

    private CycleCount(int length, long total, long @Nullable [] perVertex) {
        this.length = CycleOptions.ofLength(length).length();
        this.total = total;
        this.perVertex = perVertex;
    }

    /**
     * Returns a count of cycles, to be verified.
     *
     * @throws IllegalArgumentException if the length is below 3
     */
    public static CycleCount of(int length, long total) {
        return new CycleCount(length, total, null);
    }

    /** Returns a count with the cycles through each vertex, to be verified. */
    public static CycleCount of(int length, long total, long[] perVertex) {
        return new CycleCount(length, total, perVertex.clone());
    }

    /** Returns the number of edges of a cycle. */
    public int length() {
        return length;
    }

    /** Returns the number of cycles. */
    public long total() {
        return total;
    }

    /** Returns a fresh array of the cycles through each vertex, if they were counted. */
    public Optional<long[]> perVertex() {
        return Optional.ofNullable(perVertex).map(long[]::clone);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof CycleCount count
                && length == count.length
                && total == count.total
                && Arrays.equals(perVertex, count.perVertex);
    }

    @Override
    public int hashCode() {
        return Objects.hash(length, total, Arrays.hashCode(perVertex));
    }

    @Override
    public String toString() {
        return total + " cycles of length " + length;
    }
}
