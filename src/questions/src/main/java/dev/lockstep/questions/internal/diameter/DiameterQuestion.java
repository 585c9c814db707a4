package dev.lockstep.questions.internal.diameter;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.lockstep.Lockstep;
import dev.lockstep.core.CheckFailedException;
import dev.lockstep.core.Graph;
import dev.lockstep.diameter.DiameterOptions;
import dev.lockstep.diameter.DiameterResult;
import dev.lockstep.formats.internal.write.Text;
import dev.lockstep.questions.internal.FileJob;
import dev.lockstep.questions.internal.LengthQuestion;
import dev.lockstep.questions.internal.Painter;
import dev.lockstep.questions.internal.records.FieldComparison;
import dev.lockstep.questions.internal.records.Lengths;
import dev.lockstep.questions.internal.records.SavedJson;
import dev.lockstep.questions.internal.records.VertexNames;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "Find the diameter and the radius in a handful of searches, with a certificate.")
public final class DiameterQuestion extends LengthQuestion<DiameterResult> {
    private static final int LONGEST_SHORT_CERTIFICATE = 100;

    @Option(names = "--per-vertex", description = "Also find each vertex's largest distance to another.")
    private boolean perVertex;

    public DiameterQuestion() {
        super(/* zeros= */ true);
    }

    @Override
    protected void run(FileJob<Graph, DiameterResult> job) throws IOException {
        for (Graph graph = job.next(); graph != null; graph = job.next()) {
            Graph current = graph;
            DiameterOptions options = options().withPath(job.wantsPicture());
            job.emit(graph, job.measure(() -> job.lockstep().diameter(current, options)));
        }
    }

    @Override
    public DiameterResult solve(Lockstep lockstep, Graph graph) {
        return lockstep.diameter(graph, options());
    }

    @Override
    public void check(Lockstep lockstep, Graph graph, DiameterResult result) {
        lockstep.verify(graph, result);
    }

    @Override
    protected void writeJson(Graph graph, DiameterResult result, JsonGenerator json) throws IOException {
        Lengths.write(json, "diameter", graph, result.diameter());
        json.writeFieldName("ends");
        VertexNames.write(json, graph, result.ends());
        Lengths.write(json, "radius", graph, result.radius());
        OptionalInt centre = result.centre();
        json.writeStringField("centre", centre.isPresent() ? graph.name(centre.getAsInt()) : null);
        json.writeNumberField("searches", result.searches());
        if (!summaryOnly() || result.searches() <= LONGEST_SHORT_CERTIFICATE) {
            json.writeFieldName("sources");
            VertexNames.write(json, graph, result.sources());
        }
        Optional<long[]> eccentricities = result.eccentricities();
        if (eccentricities.isPresent() && !summaryOnly()) {
            json.writeObjectFieldStart("perVertex");
            for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
                Lengths.write(json, graph.name(vertex), graph, eccentricities.get()[vertex]);
            }
            json.writeEndObject();
        }
    }

    @Override
    protected void writeText(Graph graph, DiameterResult result, Text out) throws IOException {
        Optional<long[]> eccentricities = result.eccentricities();
        String start = eccentricities.isPresent() ? "# " : "";
        out.add(start + "diameter " + Lengths.spelled(graph, result.diameter()) + "\n");
        if (result.centre().isPresent()) {
            out.add(start + "ends ");
            VertexNames.writeLine(out, graph, result.ends());
            out.add(start + "radius " + Lengths.spelled(graph, result.radius()) + "\n" + start + "centre ");
            VertexNames.writeLine(out, graph, result.centre().getAsInt());
        }
        for (int vertex = 0; eccentricities.isPresent() && vertex < graph.vertexCount(); vertex++) {
            String length = Lengths.spelled(graph, eccentricities.get()[vertex]);
            out.add(VertexNames.quoted(graph.name(vertex)) + " " + length + "\n");
        }
    }

    @Override
    protected String summary(Graph graph, DiameterResult result) {
        return "diameter " + Lengths.spelled(graph, result.diameter()) + ", radius "
                + Lengths.spelled(graph, result.radius()) + ", " + result.searches()
                + (result.searches() == 1 ? " search" : " searches");
    }

    /** A record saved under {@code --summary} may lack a long certificate. Its figures are then held to a new one. */
    @Override
    public void verify(Lockstep lockstep, Graph graph, SavedJson saved) throws IOException {
        if (saved.has("sources")) {
            super.verify(lockstep, graph, saved);
            return;
        }
        if (!(saved.isSummary() || summaryOnly()) || saved.get("searches").asLong() <= LONGEST_SHORT_CERTIFICATE) {
            throw new CheckFailedException("\"sources\" is missing, and only a summary may lack a long list of them");
        }
        DiameterResult again = solve(lockstep, graph);
        check(lockstep, graph, again);
        FieldComparison.requireAgreement(saved, json -> writeJson(graph, again, json));
    }

    @Override
    protected DiameterResult parse(Graph graph, SavedJson saved) {
        SavedJson centre = saved.get("centre");
        DiameterResult result = DiameterResult.of(
                Lengths.units(graph, saved.get("diameter")),
                saved.get("ends").asVertices(graph),
                Lengths.units(graph, saved.get("radius")),
                centre.isNull() ? OptionalInt.empty() : OptionalInt.of(centre.asVertex(graph)),
                saved.get("sources").asVertices(graph));
        boolean mayLackThem = !perVertex || saved.isSummary() || summaryOnly();
        return mayLackThem && !saved.has("perVertex")
                ? result
                : result.withEccentricities(parseEccentricities(graph, saved.get("perVertex")));
    }

    @Override
    protected String draw(Painter painter, Graph graph, DiameterResult result) {
        String caption =
                describe(graph) + ": a longest shortest path, of length " + Lengths.spelled(graph, result.diameter());
        return painter.route(graph, result.path().orElseThrow(), caption);
    }

    /** The graph has a small component, and a star whose leaves make a wide level. */
    @Override
    public List<Example> examples() {
        StringBuilder edges = new StringBuilder("0 1\n1 2\n2 3\n4 5\n");
        for (int leaf = 6; leaf < 20_000; leaf++) {
            edges.append("0 ").append(leaf).append('\n');
        }
        return List.of(new Example(edges.toString(), List.of()));
    }

    private DiameterOptions options() {
        return DiameterOptions.defaults().withPerVertex(perVertex);
    }

    private static long[] parseEccentricities(Graph graph, SavedJson perVertex) {
        if (perVertex.fieldNames().size() != graph.vertexCount()) {
            throw new CheckFailedException("\"perVertex\" should have each vertex once");
        }
        long[] eccentricities = new long[graph.vertexCount()];
        for (int vertex = 0; vertex < eccentricities.length; vertex++) {
            if (!perVertex.has(graph.name(vertex))) {
                throw new CheckFailedException("\"perVertex\" lacks the vertex '" + graph.name(vertex) + "'");
            }
            eccentricities[vertex] = Lengths.units(graph, perVertex.get(graph.name(vertex)));
        }
        return eccentricities;
    }
}
