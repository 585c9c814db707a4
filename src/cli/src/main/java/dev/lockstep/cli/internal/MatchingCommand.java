package dev.lockstep.cli.internal;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.lockstep.Lockstep;
import dev.lockstep.cli.internal.picture.Pictures;
import dev.lockstep.core.CheckFailedException;
import dev.lockstep.core.Graph;
import dev.lockstep.paths.Matching;
import dev.lockstep.paths.MatchingAlgorithm;
import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        description =
                "Finds edges without a common vertex to which none can be added: maximal, not necessarily largest.")
final class MatchingCommand extends GraphCommand<Matching> {
    @Option(names = "--algorithm", paramLabel = "fast|random|derandomized", description = "Default: fast.")
    private MatchingAlgorithm algorithm = MatchingAlgorithm.FAST;

    @Override
    protected Matching solve(Lockstep lockstep, Graph graph) {
        return lockstep.maximalMatching(graph, algorithm);
    }

    @Override
    protected void check(Lockstep lockstep, Graph graph, Matching matching) {
        lockstep.verify(graph, matching);
    }

    @Override
    protected void writeJson(Graph graph, Matching matching, JsonGenerator json) throws IOException {
        json.writeNumberField("size", matching.size());
        if (!summaryOnly()) {
            json.writeArrayFieldStart("pairs");
            for (int[] pair : matching.pairs()) {
                Vertices.write(json, graph, pair);
            }
            json.writeEndArray();
        }
    }

    @Override
    protected void writeText(Graph graph, Matching matching, Writer out) throws IOException {
        for (int[] pair : matching.pairs()) {
            Vertices.writeLine(out, graph, pair);
        }
    }

    @Override
    protected String summary(Graph graph, Matching matching) {
        return "matching of " + Words.count(matching.size(), "edge") + " (maximal, not necessarily largest)";
    }

    @Override
    protected Matching parse(Graph graph, Saved result) {
        List<int[]> pairs = List.of(result.get("pairs").asVertexLists(graph));
        if (pairs.stream().anyMatch(pair -> pair.length != 2)) {
            throw new CheckFailedException("a pair does not have two vertices");
        }
        return Matching.of(pairs);
    }

    @Override
    protected String draw(Graph graph, Matching matching) {
        int[] ends = matching.pairs().stream().flatMapToInt(Arrays::stream).toArray();
        return Pictures.edges(graph, ends, "A " + summary(graph, matching));
    }
}
