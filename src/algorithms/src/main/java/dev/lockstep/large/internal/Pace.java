package dev.lockstep.large.internal;

import dev.lockstep.steps.DeviceGraph;

/**
 * How many words of the queue bid in a round. Few bids imitate the sequential loop well, and many take few rounds.
 *
 * <p>The start is slow, because a mesh is best served by a few fronts that spread from its corners.
 *
 * @param urgent the degree up to which a vertex has no real choice, and always bids
 * @param freshPenalty what is added to the degree of a vertex that has lost no neighbour, so that fronts go first
 * @param growth how many more bid with each round, until they are {@code fewest}
 * @param fewest how many bid even if that takes vertices above the least degree
 * @param most how many bid if so many have the least degree
 * @param wholeClasses whether the least degree bids with all its vertices, not one a word, while fewer than {@code most}
 *     words have it
 */
public record Pace(int urgent, int freshPenalty, int growth, int fewest, int most, boolean wholeClasses) {
    /** No mesh has fewer arcs a vertex, so a graph that has need not wait for fronts. */
    private static final double LEAST_MESH_DEGREE = 2.9;

    /** Lets every vertex of the least degree bid from the first round on. */
    public static Pace hasty(int urgent, DeviceGraph graph) {
        return new Pace(urgent, 0, graph.vertices(), graph.vertices() / 32, graph.vertices(), true);
    }

    /** Takes a bid a round for so many arcs, as a vertex with many edges can afford a worse choice. */
    public static Pace byDensity(int urgent, DeviceGraph graph, int arcsPerBid, int roundsToFullPace) {
        int vertices = graph.vertices();
        int fewest = Math.min(vertices / 64, graph.arcs() / arcsPerBid);
        return isSparse(graph)
                ? whereSparse(urgent, vertices)
                : new Pace(urgent, 0, 1 + fewest / roundsToFullPace, fewest, vertices / 32, true);
    }

    /** Slower, for an answer whose patterns on a mesh do not fit together where two fronts meet. */
    public static Pace byFronts(int urgent, DeviceGraph graph) {
        int vertices = graph.vertices();
        return isSparse(graph)
                ? whereSparse(urgent, vertices)
                : new Pace(urgent, 1, 1, vertices / 512, vertices / 64, false);
    }

    private static boolean isSparse(DeviceGraph graph) {
        return graph.arcs() < LEAST_MESH_DEGREE * graph.vertices();
    }

    private static Pace whereSparse(int urgent, int vertices) {
        return new Pace(urgent, 0, 1 + vertices / 32_768, vertices / 128, vertices / 32, false);
    }

    int fewestIn(int round) {
        return (int) Math.max(1, Math.min(fewest, (long) growth * round));
    }

    int mostIn(int round) {
        return (int) Math.max(fewestIn(round), Math.min(most, (double) growth * round * round));
    }
}
