package dev.lockstep.cli.internal;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.lockstep.core.Graph;
import dev.lockstep.formats.ReadOptions;
import java.io.IOException;
import picocli.CommandLine.Mixin;

/** A problem command whose inputs are graphs. */
public abstract class GraphCommand<R> extends ProblemCommand<Graph, R> {
    @Mixin
    private final GraphOptions graphOptions = new GraphOptions();

    /** Returns whether to keep the direction of arcs. */
    protected boolean directed() {
        return false;
    }

    /** Returns whether to keep weights. */
    protected boolean weighted() {
        return false;
    }

    protected final ReadOptions readOptions() {
        return graphOptions
                .readOptions()
                .withDirected(directed())
                .withWeighted(weighted())
                .withThreads(devices().threads());
    }

    @Override
    final void validateReading() {
        readOptions();
    }

    @Override
    protected Inputs<Graph> read(Source source) {
        return new GraphInputs(source, readOptions());
    }

    @Override
    protected void writeSize(Graph graph, JsonGenerator json) throws IOException {
        json.writeNumberField("vertices", graph.vertexCount());
        json.writeNumberField("edges", graph.edgeCount());
    }

    @Override
    protected String describe(Graph graph) {
        return Words.size(graph);
    }
}
