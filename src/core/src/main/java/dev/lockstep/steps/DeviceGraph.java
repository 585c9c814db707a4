package dev.lockstep.steps;

import dev.lockstep.core.Graph;
import dev.lockstep.core.internal.graph.CsrGraph;

/**
 * A graph in a machine's memory, which a step takes as a {@code graph_t} with the same four fields. The arcs that leave
 * vertex {@code v} are numbered from {@code offsets[v]} to just below {@code offsets[v + 1]}, in increasing order of
 * their heads. An undirected edge is two arcs.
 *
 * @param vertices the number of vertices
 * @param arcs the number of arcs
 * @param offsets each vertex's first arc, followed by the number of arcs
 * @param targets each arc's head
 */
public record DeviceGraph(int vertices, int arcs, Ints offsets, Ints targets) {
    /** Puts a graph, without its weights, in read-only buffers of the innermost scope. */
    public static DeviceGraph upload(Machine machine, Graph graph) {
        return ((CsrGraph) graph).out().upload(machine);
    }
}
