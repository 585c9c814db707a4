package dev.lockstep.diameter;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * A graph's diameter and radius, with the sources whose searches prove them. A vertex's eccentricity is its largest
 * finite distance to another. Lengths are in the graph's {@linkplain dev.lockstep.core.Graph#weightScale units}. A graph
 * without vertices has diameter and radius 0, no ends and no centre.
 */
public final class DiameterResult {
    private final long diameter;
    private final int[] ends;
    private final long radius;
    private final OptionalInt centre;
    private final int[] sources;
    private final long @Nullable [] eccentricities;
    private final int @Nullable [] path;

    private DiameterResult(
            long diameter,
            int[] ends,
            long radius,
            OptionalInt centre,
            int[] sources,
            long @Nullable [] eccentricities,
            int @Nullable [] path) {
        this.diameter = diameter;
        this.ends = ends;
        this.radius = radius;
        this.centre = centre;
        this.sources = sources;
        this.eccentricities = eccentricities;
        this.path = path;
    }

    /** Returns the result with these figures, to be verified. */
    public static DiameterResult of(long diameter, int[] ends, long radius, OptionalInt centre, int[] sources) {
        return new DiameterResult(diameter, ends.clone(), radius, centre, sources.clone(), null, null);
    }

    /** Returns the same result with an eccentricity for each vertex. */
    public DiameterResult withEccentricities(long[] perVertex) {
        return new DiameterResult(diameter, ends, radius, centre, sources, perVertex.clone(), path);
    }

    /** Returns the same result with a path between its ends. */
    public DiameterResult withPath(int[] vertices) {
        return new DiameterResult(diameter, ends, radius, centre, sources, eccentricities, vertices.clone());
    }

    /** Returns the largest finite distance, which is 0 in a graph without edges. */
    public long diameter() {
        return diameter;
    }

    /** Returns two vertices such that the distance from the first to the second is the diameter. If that is 0, they may be one. */
    public int[] ends() {
        return ends.clone();
    }

    /**
     * Returns the least eccentricity in the largest component, taken as a graph by itself. In a digraph that is a
     * strongly connected component. Of equally large ones, it is the one with the least vertex.
     */
    public long radius() {
        return radius;
    }

    /** Returns a vertex that has the radius. */
    public OptionalInt centre() {
        return centre;
    }

    /** Returns the number of {@link #sources}. */
    public int searches() {
        return sources.length;
    }

    /** Returns the certificate: the vertices whose searches, both ways in a digraph, prove this result. Their order matters. */
    public int[] sources() {
        return sources.clone();
    }

    /** Returns each vertex's eccentricity within all that it reaches, if that was asked for. */
    public Optional<long[]> eccentricities() {
        return eccentricities == null ? Optional.empty() : Optional.of(eccentricities.clone());
    }

    /** Returns the vertices of a shortest path from one end to the other, if that was asked for. */
    public Optional<int[]> path() {
        return path == null ? Optional.empty() : Optional.of(path.clone());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof DiameterResult result
                && diameter == result.diameter
                && radius == result.radius
                && centre.equals(result.centre)
                && Arrays.equals(ends, result.ends)
                && Arrays.equals(sources, result.sources)
                && Arrays.equals(eccentricities, result.eccentricities)
                && Arrays.equals(path, result.path);
    }

    @Override
    public int hashCode() {
        return Objects.hash(diameter, radius, centre, Arrays.hashCode(ends), Arrays.hashCode(sources));
    }

    @Override
    public String toString() {
        return "diameter " + diameter + ", radius " + radius + ", from " + sources.length + " sources";
    }
}
