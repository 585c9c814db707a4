package dev.lockstep.questions.internal.independent;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.lockstep.Lockstep;
import dev.lockstep.core.CheckFailedException;
import dev.lockstep.core.Graph;
import dev.lockstep.core.Hypergraph;
import dev.lockstep.core.internal.graph.Csr;
import dev.lockstep.core.internal.graph.CsrGraph;
import dev.lockstep.core.internal.graph.Names;
import dev.lockstep.formats.ReadOptions;
import dev.lockstep.formats.internal.read.HmetisReader;
import dev.lockstep.formats.internal.write.Text;
import dev.lockstep.independent.IndependentSet;
import dev.lockstep.independent.IndependentSetAlgorithm;
import dev.lockstep.questions.internal.Painter;
import dev.lockstep.questions.internal.Plurals;
import dev.lockstep.questions.internal.Question;
import dev.lockstep.questions.internal.UsageException;
import dev.lockstep.questions.internal.input.GraphInputs;
import dev.lockstep.questions.internal.input.GraphOptions;
import dev.lockstep.questions.internal.input.Inputs;
import dev.lockstep.questions.internal.input.Source;
import dev.lockstep.questions.internal.records.SavedJson;
import dev.lockstep.questions.internal.records.UpperBounds;
import dev.lockstep.questions.internal.records.VertexNames;
import java.io.IOException;
import java.util.BitSet;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Find vertices that contain no edge: maximal, not necessarily largest.")
public final class IndependentSetQuestion extends Question<IndependentSetQuestion.Subject, IndependentSet> {
    @Option(
            names = "--algorithm",
            paramLabel = "fast|large|random|derandomized",
            description = "Default: fast. large finds more, and proves an upper bound. The others are Luby's and its"
                    + " derandomization, which ignores the seed.")
    private IndependentSetAlgorithm algorithm = IndependentSetAlgorithm.FAST;

    @Option(
            names = "--hypergraph",
            description = "Read an hMETIS file whose hyperedges have at most 3 vertices. Here fast means random.")
    private boolean hyperedges;

    @Option(names = "--cover", description = "Print the other vertices, which touch every edge: a vertex cover.")
    private boolean cover;

    @Mixin
    private final GraphOptions graphOptions = new GraphOptions();

    /** A graph, or a hypergraph with an edgeless graph that names its vertices. */
    public record Subject(Graph graph, @Nullable Hypergraph hypergraph) {
        static Subject of(Hypergraph hypergraph) {
            Csr noArcs = new Csr(new int[hypergraph.vertexCount() + 1], new int[0], null);
            return new Subject(new CsrGraph(noArcs, false, Names.countingFrom(1)), hypergraph);
        }

        long edges() {
            return hypergraph == null ? graph.edgeCount() : hypergraph.edgeCount();
        }
    }

    @Override
    protected void validate() {
        if (hyperedges && algorithm == IndependentSetAlgorithm.LARGE) {
            throw new UsageException("--algorithm large takes graphs, so it does not go with --hypergraph");
        }
        for (String option : shapingOptions()) {
            if (hyperedges && option.matches("--(format|header|no-header|columns)(=.*)?")) {
                throw new UsageException("--hypergraph reads hMETIS files, so " + option + " does not apply");
            }
        }
    }

    @Override
    public Inputs<Subject> read(Source source) {
        ReadOptions options = graphOptions.readOptions().withThreads(devices().threads());
        if (hyperedges) {
            return Inputs.one(() ->
                    Subject.of(HmetisReader.read(source.open(options.encoding().orElse(null)), source.notes())));
        }
        if (source.name().matches("(?i).*\\.hgr(\\.\\w+)?") && options.format().isEmpty()) {
            throw new UsageException(
                    source.name() + " is named like an hMETIS file; add --hypergraph, or give --format");
        }
        GraphInputs graphs = new GraphInputs(source, options);
        return new Inputs<>() {
            @Override
            public @Nullable Subject next() {
                Graph graph = graphs.next();
                return graph == null ? null : new Subject(graph, null);
            }

            @Override
            public void close() {
                graphs.close();
            }
        };
    }

    @Override
    public Optional<String> randomInput(int n, Random random) {
        return hyperedges ? Optional.of(triples(n, random)) : Optional.empty();
    }

    @Override
    public void writeSize(Subject subject, JsonGenerator json) throws IOException {
        json.writeNumberField("vertices", subject.graph().vertexCount());
        json.writeNumberField("edges", subject.edges());
    }

    @Override
    public String describe(Subject subject) {
        return Plurals.count(subject.graph().vertexCount(), "vertex", "vertices") + ", "
                + Plurals.count(subject.edges(), hyperedges ? "hyperedge" : "edge");
    }

    @Override
    public IndependentSet solve(Lockstep lockstep, Subject subject) {
        Hypergraph hypergraph = subject.hypergraph();
        return hypergraph == null
                ? lockstep.maximalIndependentSet(subject.graph(), algorithm)
                : lockstep.maximalIndependentSet(hypergraph, algorithm);
    }

    @Override
    public void check(Lockstep lockstep, Subject subject, IndependentSet set) {
        Hypergraph hypergraph = subject.hypergraph();
        if (hypergraph == null) {
            lockstep.verify(subject.graph(), set);
        } else {
            lockstep.verify(hypergraph, set);
        }
    }

    @Override
    protected void writeJson(Subject subject, IndependentSet set, JsonGenerator json) throws IOException {
        json.writeNumberField("size", set.size());
        if (!summaryOnly()) {
            json.writeFieldName("members");
            VertexNames.write(json, subject.graph(), set.members());
        }
        if (cover) {
            json.writeNumberField("coverSize", subject.graph().vertexCount() - set.size());
        }
        if (cover && !summaryOnly()) {
            json.writeFieldName("cover");
            VertexNames.write(json, subject.graph(), shown(subject, set));
        }
        UpperBounds.BY_GROUPS.write(json, subject.graph(), set.upperBound(), summaryOnly());
    }

    @Override
    protected void writeText(Subject subject, IndependentSet set, Text out) throws IOException {
        VertexNames.writeColumn(out, subject.graph(), shown(subject, set));
    }

    @Override
    protected String summary(Subject subject, IndependentSet set) {
        boolean suggestLarge = algorithm == IndependentSetAlgorithm.FAST && !hyperedges;
        return (cover ? coverFigures(subject, set) + ", which leaves " : "")
                + Plurals.count(set.size(), "independent vertex", "independent vertices")
                + UpperBounds.remark(set.size(), set.upperBound(), suggestLarge);
    }

    @Override
    protected IndependentSet parse(Subject subject, SavedJson result) {
        BitSet members = new BitSet();
        for (int member : result.get("members").asVertices(subject.graph())) {
            if (members.get(member)) {
                throw new CheckFailedException(subject.graph().name(member) + " is listed twice");
            }
            members.set(member);
        }
        IndependentSet set = IndependentSet.of(members);
        return algorithm == IndependentSetAlgorithm.LARGE
                ? set.withUpperBound(UpperBounds.BY_GROUPS.read(result, subject.graph()))
                : set;
    }

    /** A hypergraph is drawn with a point e1, e2 and so on for each hyperedge, joined to its vertices. */
    @Override
    protected String draw(Painter painter, Subject subject, IndependentSet set) {
        Hypergraph hypergraph = subject.hypergraph();
        return painter.vertices(
                hypergraph == null ? subject.graph() : incidences(hypergraph),
                shown(subject, set),
                cover
                        ? "A " + coverFigures(subject, set)
                        : "Maximal independent set: " + Plurals.count(set.size(), "vertex", "vertices"));
    }

    private int[] shown(Subject subject, IndependentSet set) {
        return cover
                ? IntStream.range(0, subject.graph().vertexCount())
                        .filter(vertex -> !set.contains(vertex))
                        .toArray()
                : set.members();
    }

    private static String coverFigures(Subject subject, IndependentSet set) {
        return "vertex cover of " + Plurals.count(subject.graph().vertexCount() - set.size(), "vertex", "vertices");
    }

    private static Graph incidences(Hypergraph hypergraph) {
        Graph.Builder builder = Graph.undirected();
        for (int vertex = 0; vertex < hypergraph.vertexCount(); vertex++) {
            builder.vertex(hypergraph.name(vertex));
        }
        for (int edge = 0; edge < hypergraph.edgeCount(); edge++) {
            int point = builder.vertex("e" + (edge + 1));
            for (int vertex : hypergraph.edge(edge)) {
                builder.edge(point, vertex);
            }
        }
        return builder.build();
    }

    private static String triples(int n, Random random) {
        StringBuilder text = new StringBuilder();
        for (int edge = 0; edge < 2 * n; edge++) {
            random.ints(0, n)
                    .distinct()
                    .limit(3)
                    .forEach(vertex -> text.append(vertex).append(' '));
            text.append('\n');
        }
        return text.toString();
    }
}
