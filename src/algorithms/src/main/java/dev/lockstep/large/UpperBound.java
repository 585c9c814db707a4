package dev.lockstep.large;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A proved limit on the size of the largest answer, which the {@code LARGE} algorithms attach to theirs. {@code verify}
 * confirms it from its certificate, in linear time. The certificate has a number for each vertex.
 *
 * <p>For an independent set or a linear forest that number is the vertex's group, from 0 up to the number of vertices,
 * or {@link #NO_GROUP}. A clique holds at most one vertex of an independent set and two of a linear forest, and a
 * linear forest misses a vertex of every group in which one vertex has three neighbours.
 *
 * <p>For a path set or a matching it marks a barrier: it is 0, or {@link #ENTERING}, {@link #LEAVING} or their sum, which
 * is the only mark in an undirected graph. The barrier can take only so many edges, and each component of the rest needs
 * so many paths. For a matching this is the formula of Tutte and Berge.
 */
public final class UpperBound {
    /** The number of a vertex that is in no group. */
    public static final int NO_GROUP = -1;

    /** The mark of a vertex whose entering arcs are barred. */
    public static final int ENTERING = 1;

    /** The mark of a vertex whose leaving arcs are barred. */
    public static final int LEAVING = 2;

    private final int value;
    private final int[] certificate;

    private UpperBound(int value, int[] certificate) {
        this.value = value;
        this.certificate = certificate;
    }

    /** Returns the claim that this certificate proves this limit, to be verified. */
    public static UpperBound of(int value, int[] certificate) {
        return new UpperBound(value, certificate.clone());
    }

    /** Returns the size that no answer exceeds. */
    public int value() {
        return value;
    }

    /** Returns each vertex's number, in a fresh array. */
    public int[] certificate() {
        return certificate.clone();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof UpperBound bound
                && value == bound.value
                && Arrays.equals(certificate, bound.certificate);
    }

    @Override
    public int hashCode() {
        return 31 * value + Arrays.hashCode(certificate);
    }

    @Override
    public String toString() {
        return "at most " + value;
    }
}
