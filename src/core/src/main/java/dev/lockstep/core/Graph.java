package dev.lockstep.core;

import dev.lockstep.core.internal.graph.SimpleGraphBuilder;
import java.math.BigDecimal;
import java.util.OptionalInt;

/**
 * An immutable simple graph or digraph on the vertices {@code 0} to {@code vertexCount() - 1}, each with a name and
 * each edge optionally with a weight of 0 or more. Graphs come from a reader or a {@link Builder}; programs do not
 * implement this interface.
 */
public interface Graph {
    /** Starts an undirected graph. */
    static Builder undirected() {
        return new SimpleGraphBuilder(false);
    }

    /** Starts a directed graph. */
    static Builder directed() {
        return new SimpleGraphBuilder(true);
    }

    /** Returns the number of vertices. */
    int vertexCount();

    /** Returns the number of edges, or of arcs if the graph is directed. */
    long edgeCount();

    /** Returns whether edges have a direction. */
    boolean isDirected();

    /** Returns whether edges carry weights. */
    boolean isWeighted();

    /** Returns the number of neighbours, or of arcs that leave the vertex. */
    int degree(int vertex);

    /** Returns the neighbours, or the heads of the arcs that leave the vertex, in increasing order. */
    int[] neighbours(int vertex);

    /** Returns whether an edge joins the two, or an arc leads from the first to the second. */
    boolean hasEdge(int from, int to);

    /**
     * Returns an edge's weight, which is 1 in an unweighted graph. If decimal weights were asked for, it counts units
     * of 10^-{@link #weightScale}, as do the lengths of paths and cycles, and {@link #decimal} gives its value.
     *
     * @throws IllegalArgumentException if there is no such edge
     */
    long weight(int from, int to);

    /** Returns the most decimal places that a weight has, which is 0 if all are whole numbers. */
    int weightScale();

    /** Returns the exact value of a weight, or of a sum of weights, with no zeros at the end of its decimal places. */
    BigDecimal decimal(long units);

    /** Returns the name that the input gave a vertex. */
    String name(int vertex);

    /** Finds the vertex with a name. */
    OptionalInt vertex(String name);

    /** Collects edges. Loops are dropped, and repeats merged into the lightest. Programs do not implement it. */
    interface Builder {
        /**
         * Makes sure that the graph has at least this many vertices. New ones are named by their numbers, followed by
         * an apostrophe if that name is taken.
         */
        Builder vertices(int count);

        /** Returns the vertex with a name, adding it first if there is none. */
        int vertex(String name);

        /** Adds an edge, and any vertices up to its ends. */
        Builder edge(int from, int to);

        /** Adds an edge with a weight of 0 or more. This makes the graph weighted, and other edges weigh 1. */
        Builder edge(int from, int to, long weight);

        /**
         * Adds an edge with a decimal weight, which is kept exact: see {@link Graph#weightScale}.
         *
         * @throws IllegalArgumentException if it is negative, or has more digits than can be kept; 17 always can
         */
        Builder edge(int from, int to, BigDecimal weight);

        /** Adds an edge between named vertices. */
        Builder edge(String from, String to);

        /** Adds an edge between named vertices, with a weight as in {@link #edge(int, int, long)}. */
        Builder edge(String from, String to, long weight);

        /** Adds an edge between named vertices, with a weight as in {@link #edge(int, int, BigDecimal)}. */
        Builder edge(String from, String to, BigDecimal weight);

        /**
         * Returns the graph collected so far.
         *
         * @throws IllegalArgumentException if the weights are so large that a path could weigh 2^60 units or more
         */
        Graph build();
    }
}
