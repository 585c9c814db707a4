package dev.lockstep.internal.search;

import dev.lockstep.internal.steps.search.Distances;
import dev.lockstep.internal.steps.search.WeightedGraph;
import dev.lockstep.steps.DeviceGraph;
import dev.lockstep.steps.Machine;

/**
 * Finds the distances from one source at a time, with all processors at work on that source. Its buffers belong to the
 * scope in which it was made.
 */
public sealed interface SourceSearch permits BreadthFirstSearch, WeightedSearch {
    /** Takes the arcs by tail and by head, of a graph that has a vertex. */
    static SourceSearch of(Machine machine, WeightedGraph out, WeightedGraph in) {
        return out.hasWeights()
                ? new WeightedSearch(machine, out)
                : new BreadthFirstSearch(machine, out.graph(), in.graph());
    }

    /** Searches by levels without the arcs by head, and so never pulls. */
    static SourceSearch alongArcs(Machine machine, DeviceGraph out) {
        return new BreadthFirstSearch(machine, out, null);
    }

    /** Returns the distances, which the next search overwrites. */
    Distances from(int source);
}
