package dev.lockstep.questions.internal.paths;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.lockstep.Lockstep;
import dev.lockstep.core.CheckFailedException;
import dev.lockstep.core.Graph;
import dev.lockstep.formats.internal.write.Text;
import dev.lockstep.paths.Matching;
import dev.lockstep.paths.MatchingAlgorithm;
import dev.lockstep.questions.internal.GraphQuestion;
import dev.lockstep.questions.internal.Painter;
import dev.lockstep.questions.internal.Plurals;
import dev.lockstep.questions.internal.records.SavedJson;
import dev.lockstep.questions.internal.records.UpperBounds;
import dev.lockstep.questions.internal.records.VertexNames;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        description =
                "Find edges without a common vertex to which none can be added: maximal, not necessarily largest.")
public final class MatchingQuestion extends GraphQuestion<Matching> {
    @Option(
            names = "--algorithm",
            paramLabel = "fast|large|random|derandomized",
            description = "Default: fast. large finds more, and proves an upper bound.")
    private MatchingAlgorithm algorithm = MatchingAlgorithm.FAST;

    @Override
    public Matching solve(Lockstep lockstep, Graph graph) {
        return lockstep.maximalMatching(graph, algorithm);
    }

    @Override
    public void check(Lockstep lockstep, Graph graph, Matching matching) {
        lockstep.verify(graph, matching);
    }

    @Override
    protected void writeJson(Graph graph, Matching matching, JsonGenerator json) throws IOException {
        json.writeNumberField("size", matching.size());
        if (!summaryOnly()) {
            json.writeArrayFieldStart("pairs");
            for (int[] pair : matching.pairs()) {
                VertexNames.write(json, graph, pair);
            }
            json.writeEndArray();
        }
        UpperBounds.BY_BARRIER.write(json, graph, matching.upperBound(), summaryOnly());
    }

    @Override
    protected void writeText(Graph graph, Matching matching, Text out) throws IOException {
        VertexNames.writeLines(out, graph, matching.pairs());
    }

    @Override
    protected String summary(Graph graph, Matching matching) {
        return figures(matching, algorithm == MatchingAlgorithm.FAST);
    }

    @Override
    protected Matching parse(Graph graph, SavedJson result) {
        List<int[]> pairs = List.of(result.get("pairs").asVertexLists(graph));
        if (pairs.stream().anyMatch(pair -> pair.length != 2)) {
            throw new CheckFailedException("a pair does not have two vertices");
        }
        Matching matching = Matching.of(pairs);
        return algorithm == MatchingAlgorithm.LARGE
                ? matching.withUpperBound(UpperBounds.BY_BARRIER.read(result, graph))
                : matching;
    }

    @Override
    protected String draw(Painter painter, Graph graph, Matching matching) {
        int[] ends = matching.pairs().stream().flatMapToInt(Arrays::stream).toArray();
        return painter.edges(graph, ends, "A " + figures(matching, false));
    }

    private static String figures(Matching matching, boolean suggestLarge) {
        return "matching of " + Plurals.count(matching.size(), "edge")
                + UpperBounds.remark(matching.size(), matching.upperBound(), suggestLarge);
    }
}
