package dev.lockstep.questions.internal.info;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.lockstep.Lockstep;
import dev.lockstep.core.CheckFailedException;
import dev.lockstep.core.Graph;
import dev.lockstep.core.internal.graph.Csr;
import dev.lockstep.core.internal.graph.CsrGraph;
import dev.lockstep.formats.LoadedGraph;
import dev.lockstep.formats.internal.write.Text;
import dev.lockstep.questions.internal.Plurals;
import dev.lockstep.questions.internal.Question;
import dev.lockstep.questions.internal.input.GraphInputs;
import dev.lockstep.questions.internal.input.GraphOptions;
import dev.lockstep.questions.internal.input.Inputs;
import dev.lockstep.questions.internal.input.Source;
import dev.lockstep.questions.internal.input.WeightOptions;
import dev.lockstep.questions.internal.records.Lengths;
import dev.lockstep.questions.internal.records.SavedJson;
import java.io.IOException;
import java.util.Arrays;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Its answer is the largest degree; the other figures come with the input. */
@Command(description = "Show a graph's format and size, and what reading it left out.")
public final class InfoQuestion extends Question<LoadedGraph, Integer> {
    @Mixin
    private final GraphOptions graphOptions = new GraphOptions();

    @Option(names = "--directed", description = "Count arcs, and the most that leave one vertex.")
    private boolean directed;

    @Mixin
    private final WeightOptions weights = new WeightOptions(/* zeros= */ true);

    @Override
    public Inputs<LoadedGraph> read(Source source) {
        GraphInputs graphs = new GraphInputs(
                source,
                weights.addTo(graphOptions.readOptions())
                        .withDirected(directed)
                        .withThreads(devices().threads()));
        return new Inputs<>() {
            @Override
            public @Nullable LoadedGraph next() {
                return graphs.nextLoaded();
            }

            @Override
            public void close() {
                graphs.close();
            }
        };
    }

    @Override
    public Optional<WeightOptions> weights() {
        return Optional.of(weights);
    }

    @Override
    public Integer solve(Lockstep lockstep, LoadedGraph input) {
        return CsrGraph.of(input.graph()).out().maxDegree();
    }

    @Override
    public void check(Lockstep lockstep, LoadedGraph input, Integer maxDegree) {
        Graph graph = input.graph();
        boolean reached = graph.vertexCount() == 0 && maxDegree == 0;
        for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
            if (graph.degree(vertex) > maxDegree) {
                throw new CheckFailedException(graph.name(vertex) + " has a degree above " + maxDegree);
            }
            reached |= graph.degree(vertex) == maxDegree;
        }
        if (!reached) {
            throw new CheckFailedException("no vertex has degree " + maxDegree);
        }
    }

    @Override
    public void writeSize(LoadedGraph input, JsonGenerator json) throws IOException {
        json.writeNumberField("vertices", input.graph().vertexCount());
        json.writeNumberField("edges", input.graph().edgeCount());
    }

    @Override
    protected void writeJson(LoadedGraph input, Integer maxDegree, JsonGenerator json) throws IOException {
        json.writeStringField("format", input.format().id());
        json.writeNumberField("loopsDropped", input.loopsDropped());
        json.writeNumberField("repeatsMerged", input.repeatsMerged());
        json.writeNumberField("maxDegree", maxDegree);
        if (input.graph().weightScale() > 0) {
            json.writeNumberField("decimalPlaces", input.graph().weightScale());
        }
    }

    @Override
    protected void writeText(LoadedGraph input, Integer maxDegree, Text out) throws IOException {
        out.add("format          " + input.format() + "\n"
                + "vertices        " + input.graph().vertexCount() + "\n"
                + (directed ? "arcs            " : "edges           ")
                + input.graph().edgeCount() + "\n"
                + "largest degree  " + maxDegree + "\n"
                + "loops dropped   " + input.loopsDropped() + "\n"
                + "repeats merged  " + input.repeatsMerged() + "\n");
        Csr csr = CsrGraph.of(input.graph()).out();
        long[] listed = csr.weights();
        if (listed != null && csr.arcs() > 0) {
            LongSummaryStatistics range = Arrays.stream(listed, 0, csr.arcs()).summaryStatistics();
            out.add("weights         " + Lengths.spelled(input.graph(), range.getMin()) + " to "
                    + Lengths.spelled(input.graph(), range.getMax()) + "\n");
        }
    }

    @Override
    public String describe(LoadedGraph input) {
        return Plurals.size(input.graph());
    }

    @Override
    protected String summary(LoadedGraph input, Integer maxDegree) {
        return input.format() + (summaryOnly() ? ", " + describe(input) : "") + ", largest degree " + maxDegree;
    }

    @Override
    protected Integer parse(LoadedGraph input, SavedJson result) {
        return result.get("maxDegree").asInt();
    }
}
