package dev.lockstep.paths;

import java.util.List;
import java.util.OptionalInt;

/** Which maximal path set to find. Immutable: each {@code with} method returns a changed copy. */
public final class PathOptions {
    private final PathAlgorithm algorithm;
    private final OptionalInt maxLength;
    private final PathSet start;

    private PathOptions(PathAlgorithm algorithm, OptionalInt maxLength, PathSet start) {
        this.algorithm = algorithm;
        this.maxLength = maxLength;
        this.start = start;
    }

    /** Returns {@code FAST}, with paths of any length, starting from no edges. */
    public static PathOptions defaults() {
        return new PathOptions(PathAlgorithm.FAST, OptionalInt.empty(), PathSet.of(List.of()));
    }

    /** Chooses the algorithm. */
    public PathOptions withAlgorithm(PathAlgorithm algorithm) {
        return new PathOptions(algorithm, maxLength, start);
    }

    /** Allows each path at most so many edges, with {@code FAST}, {@code LARGE} or {@code MATCHING}. 1 gives a matching. */
    public PathOptions withMaxLength(int edges) {
        if (edges < 1) {
            throw new IllegalArgumentException("the maximum length must be at least 1, not " + edges);
        }
        return new PathOptions(algorithm, OptionalInt.of(edges), start);
    }

    /** Makes the answer contain every edge of a path set. */
    public PathOptions extending(PathSet start) {
        return new PathOptions(algorithm, maxLength, start);
    }

    /** Returns the algorithm. */
    public PathAlgorithm algorithm() {
        return algorithm;
    }

    /** Returns the most edges that a path may have, if that is limited. */
    public OptionalInt maxLength() {
        return maxLength;
    }

    /** Returns the path set to extend. */
    public PathSet start() {
        return start;
    }
}
