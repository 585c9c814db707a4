package dev.lockstep.questions.internal;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.lockstep.core.Graph;
import dev.lockstep.formats.ReadOptions;
import dev.lockstep.questions.internal.input.GraphInputs;
import dev.lockstep.questions.internal.input.GraphOptions;
import dev.lockstep.questions.internal.input.Inputs;
import dev.lockstep.questions.internal.input.Source;
import java.io.IOException;
import picocli.CommandLine.Mixin;

/** A question whose inputs are graphs. */
public abstract class GraphQuestion<R> extends Question<Graph, R> {
    @Mixin
    private final GraphOptions graphOptions = new GraphOptions();

    /** Returns whether to keep the direction of arcs. */
    protected boolean directed() {
        return false;
    }

    protected final ReadOptions readOptions() {
        ReadOptions options = graphOptions
                .readOptions()
                .withDirected(directed())
                .withThreads(devices().threads());
        return weights().isPresent() ? weights().get().addTo(options) : options;
    }

    @Override
    final void validateReading() {
        readOptions();
    }

    @Override
    public Inputs<Graph> read(Source source) {
        return new GraphInputs(source, readOptions());
    }

    @Override
    public void writeSize(Graph graph, JsonGenerator json) throws IOException {
        json.writeNumberField("vertices", graph.vertexCount());
        json.writeNumberField("edges", graph.edgeCount());
    }

    @Override
    public String describe(Graph graph) {
        return Plurals.size(graph);
    }
}
