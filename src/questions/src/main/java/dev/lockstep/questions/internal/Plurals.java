package dev.lockstep.questions.internal;

import dev.lockstep.core.Graph;

/** Counts in plain English. */
public final class Plurals {
    private Plurals() {}

    public static String count(long count, String noun) {
        return count(count, noun, noun + "s");
    }

    public static String count(long count, String one, String many) {
        return count + " " + (count == 1 ? one : many);
    }

    public static String size(Graph graph) {
        return count(graph.vertexCount(), "vertex", "vertices") + ", "
                + count(graph.edgeCount(), graph.isDirected() ? "arc" : "edge");
    }
}
