package dev.lockstep.questions.internal.forests;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.lockstep.Lockstep;
import dev.lockstep.core.Graph;
import dev.lockstep.forests.LinearForest;
import dev.lockstep.forests.LinearForestAlgorithm;
import dev.lockstep.formats.internal.write.Text;
import dev.lockstep.questions.internal.GraphQuestion;
import dev.lockstep.questions.internal.Painter;
import dev.lockstep.questions.internal.Plurals;
import dev.lockstep.questions.internal.records.SavedJson;
import dev.lockstep.questions.internal.records.UpperBounds;
import dev.lockstep.questions.internal.records.VertexNames;
import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "Find vertices that induce disjoint paths: maximal, not necessarily largest.")
public final class LinearForestQuestion extends GraphQuestion<LinearForest> {
    @Option(
            names = "--algorithm",
            paramLabel = "fast|large|random|derandomized|hypergraph",
            description =
                    "Default: fast. large finds more, and proves an upper bound. The others are Uehara and Chen's,"
                            + " and the last two ignore the seed.")
    private LinearForestAlgorithm algorithm = LinearForestAlgorithm.FAST;

    @Option(names = "--directed", description = "Keep the direction of arcs, which the paths then follow.")
    private boolean directed;

    @Override
    protected boolean directed() {
        return directed;
    }

    @Override
    public LinearForest solve(Lockstep lockstep, Graph graph) {
        return lockstep.maximalLinearForest(graph, algorithm);
    }

    @Override
    public void check(Lockstep lockstep, Graph graph, LinearForest forest) {
        lockstep.verify(graph, forest);
    }

    @Override
    protected void writeJson(Graph graph, LinearForest forest, JsonGenerator json) throws IOException {
        json.writeNumberField("size", forest.size());
        if (!summaryOnly()) {
            json.writeArrayFieldStart("paths");
            for (int[] path : forest.paths()) {
                VertexNames.write(json, graph, path);
            }
            json.writeEndArray();
        }
        UpperBounds.BY_GROUPS.write(json, graph, forest.upperBound(), summaryOnly());
    }

    @Override
    protected void writeText(Graph graph, LinearForest forest, Text out) throws IOException {
        VertexNames.writeLines(out, graph, forest.paths());
    }

    @Override
    protected String summary(Graph graph, LinearForest forest) {
        return figures(forest)
                + UpperBounds.remark(forest.size(), forest.upperBound(), algorithm == LinearForestAlgorithm.FAST);
    }

    @Override
    protected LinearForest parse(Graph graph, SavedJson result) {
        LinearForest forest = LinearForest.of(List.of(result.get("paths").asVertexLists(graph)));
        return algorithm == LinearForestAlgorithm.LARGE
                ? forest.withUpperBound(UpperBounds.BY_GROUPS.read(result, graph))
                : forest;
    }

    @Override
    protected String draw(Painter painter, Graph graph, LinearForest forest) {
        return painter.paths(graph, forest.paths(), "Maximal linear forest: " + figures(forest));
    }

    private static String figures(LinearForest forest) {
        return Plurals.count(forest.size(), "vertex", "vertices") + " in "
                + Plurals.count(forest.paths().size(), "induced path");
    }
}
