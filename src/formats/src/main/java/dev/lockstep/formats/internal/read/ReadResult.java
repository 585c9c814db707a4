package dev.lockstep.formats.internal.read;

import dev.lockstep.core.Graph;
import dev.lockstep.formats.Format;
import dev.lockstep.formats.LoadedGraph;
import java.util.List;

/** The one implementation of {@link LoadedGraph}. */
public record ReadResult(
        Graph graph,
        Format format,
        long loopsDropped,
        long repeatsMerged,
        boolean directionIgnored,
        boolean weightsIgnored,
        List<String> notes)
        implements LoadedGraph {
    ReadResult withRepeats(long repeats) {
        return new ReadResult(graph, format, loopsDropped, repeats, directionIgnored, weightsIgnored, notes);
    }

    /** Returns the same account of another form of the graph. */
    public ReadResult with(Graph other) {
        return new ReadResult(other, format, loopsDropped, repeatsMerged, directionIgnored, weightsIgnored, notes);
    }
}
