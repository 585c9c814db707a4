package dev.lockstep.questions.internal.planar;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.lockstep.Lockstep;
import dev.lockstep.core.Graph;
import dev.lockstep.formats.internal.write.Text;
import dev.lockstep.planar.PlanarSubgraph;
import dev.lockstep.questions.internal.GraphQuestion;
import dev.lockstep.questions.internal.Painter;
import dev.lockstep.questions.internal.Plurals;
import dev.lockstep.questions.internal.records.SavedJson;
import dev.lockstep.questions.internal.records.VertexNames;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import picocli.CommandLine.Command;

@Command(
        description = {
            "Find a planar subgraph with at least 7/18 of the edges of the largest.",
            "It is a triangular cactus (maximal, not necessarily largest) joined by a spanning forest."
        })
public final class PlanarSubgraphQuestion extends GraphQuestion<PlanarSubgraph> {
    @Override
    public PlanarSubgraph solve(Lockstep lockstep, Graph graph) {
        return lockstep.planarSubgraph(graph);
    }

    @Override
    public void check(Lockstep lockstep, Graph graph, PlanarSubgraph subgraph) {
        lockstep.verify(graph, subgraph);
    }

    @Override
    protected void writeJson(Graph graph, PlanarSubgraph subgraph, JsonGenerator json) throws IOException {
        json.writeNumberField("size", subgraph.size());
        if (!summaryOnly()) {
            writeLists(json, "edges", graph, subgraph.edges());
            writeLists(json, "triangles", graph, subgraph.triangles());
        }
    }

    @Override
    protected void writeText(Graph graph, PlanarSubgraph subgraph, Text out) throws IOException {
        VertexNames.writeLines(out, graph, subgraph.edges());
    }

    @Override
    protected String summary(Graph graph, PlanarSubgraph subgraph) {
        return figures(subgraph) + " (the cactus is maximal, not necessarily largest)";
    }

    @Override
    protected PlanarSubgraph parse(Graph graph, SavedJson result) {
        return PlanarSubgraph.of(
                List.of(result.get("edges").asVertexLists(graph)),
                List.of(result.get("triangles").asVertexLists(graph)));
    }

    @Override
    protected String draw(Painter painter, Graph graph, PlanarSubgraph subgraph) {
        int[] ends = subgraph.edges().stream().flatMapToInt(Arrays::stream).toArray();
        return painter.edges(graph, ends, "Planar subgraph: " + figures(subgraph));
    }

    private static String figures(PlanarSubgraph subgraph) {
        return Plurals.count(subgraph.size(), "edge") + " with "
                + Plurals.count(subgraph.triangles().size(), "triangle");
    }

    private static void writeLists(JsonGenerator json, String field, Graph graph, List<int[]> lists)
            throws IOException {
        json.writeArrayFieldStart(field);
        for (int[] list : lists) {
            VertexNames.write(json, graph, list);
        }
        json.writeEndArray();
    }
}
