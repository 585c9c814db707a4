package dev.lockstep.cli.internal;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.lockstep.Lockstep;
import dev.lockstep.cli.internal.picture.Pictures;
import dev.lockstep.core.Graph;
import dev.lockstep.planar.PlanarSubgraph;
import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import picocli.CommandLine.Command;

@Command(
        description = {
            "Find a planar subgraph with at least 7/18 of the edges of the largest.",
            "It is a triangular cactus (maximal, not necessarily largest) joined by a spanning forest."
        })
final class PlanarSubgraphCommand extends GraphCommand<PlanarSubgraph> {
    @Override
    protected PlanarSubgraph solve(Lockstep lockstep, Graph graph) {
        return lockstep.planarSubgraph(graph);
    }

    @Override
    protected void check(Lockstep lockstep, Graph graph, PlanarSubgraph subgraph) {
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
    protected void writeText(Graph graph, PlanarSubgraph subgraph, Writer out) throws IOException {
        for (int[] edge : subgraph.edges()) {
            Vertices.writeLine(out, graph, edge);
        }
    }

    @Override
    protected String summary(Graph graph, PlanarSubgraph subgraph) {
        return figures(subgraph) + " (the cactus is maximal, not necessarily largest)";
    }

    @Override
    protected PlanarSubgraph parse(Graph graph, Saved result) {
        return PlanarSubgraph.of(
                List.of(result.get("edges").asVertexLists(graph)),
                List.of(result.get("triangles").asVertexLists(graph)));
    }

    @Override
    protected String draw(Graph graph, PlanarSubgraph subgraph) {
        int[] ends = subgraph.edges().stream().flatMapToInt(Arrays::stream).toArray();
        return Pictures.edges(graph, ends, "Planar subgraph: " + figures(subgraph));
    }

    private static String figures(PlanarSubgraph subgraph) {
        return Words.count(subgraph.size(), "edge") + " with "
                + Words.count(subgraph.triangles().size(), "triangle");
    }

    private static void writeLists(JsonGenerator json, String field, Graph graph, List<int[]> lists)
            throws IOException {
        json.writeArrayFieldStart(field);
        for (int[] list : lists) {
            Vertices.write(json, graph, list);
        }
        json.writeEndArray();
    }
}
