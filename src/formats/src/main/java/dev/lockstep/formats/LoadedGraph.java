package dev.lockstep.formats;

import dev.lockstep.core.Graph;
import java.util.List;

/** A graph, with an account of what reading it left out. Programs do not implement this interface. */
public interface LoadedGraph {
    /** Returns the graph. */
    Graph graph();

    /** Returns the format that it was read from. */
    Format format();

    /** Returns how many listed edges joined a vertex to itself. */
    long loopsDropped();

    /** Returns how many listed edges repeated an earlier one. Without direction, so does the reverse of an arc. */
    long repeatsMerged();

    /** Returns whether the file declares arcs, which were read as undirected edges. */
    boolean directionIgnored();

    /** Returns whether the file has edge weights, which were not read. */
    boolean weightsIgnored();

    /** Returns what the reader assumed or skipped, a line each, fit to show to a user. */
    List<String> notes();
}
