package dev.lockstep.formats.internal.read;

import dev.lockstep.core.Graph;
import dev.lockstep.formats.Format;
import dev.lockstep.formats.LoadedGraph;
import java.util.List;

/** The one implementation of {@link LoadedGraph}. */
public record Loaded(
        Graph graph,
        Format format,
        long loopsDropped,
        long repeatsMerged,
        boolean directionIgnored,
        boolean weightsIgnored,
        List<String> notes)
        implements LoadedGraph {
    Loaded withRepeats(long repeats) {
        return new Loaded(graph, format, loopsDropped, repeats, directionIgnored, weightsIgnored, notes);
    }

    /** Returns the same account of another form of the graph. */
    public Loaded with(Graph other) {
        return new Loaded(other, format, loopsDropped, repeatsMerged, directionIgnored, weightsIgnored, notes);
    }
}
