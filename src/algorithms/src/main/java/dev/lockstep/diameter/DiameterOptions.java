package dev.lockstep.diameter;

/** What to find beside the diameter and the radius. Options are immutable. */
public final class DiameterOptions {
    private static final DiameterOptions DEFAULTS = new DiameterOptions(false, false);

    private final boolean perVertex;
    private final boolean path;

    private DiameterOptions(boolean perVertex, boolean path) {
        this.perVertex = perVertex;
        this.path = path;
    }

    /** Returns the options that ask for nothing more. */
    public static DiameterOptions defaults() {
        return DEFAULTS;
    }

    /** Asks for every vertex's eccentricity, which takes many more searches. */
    public DiameterOptions withPerVertex(boolean wanted) {
        return new DiameterOptions(wanted, path);
    }

    /** Asks for a shortest path between the diameter's ends. */
    public DiameterOptions withPath(boolean wanted) {
        return new DiameterOptions(perVertex, wanted);
    }

    /** Returns whether every vertex's eccentricity is wanted. */
    public boolean perVertex() {
        return perVertex;
    }

    /** Returns whether a path between the ends is wanted. */
    public boolean path() {
        return path;
    }
}
