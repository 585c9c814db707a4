package dev.lockstep.questions.internal.girth;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.lockstep.Lockstep;
import dev.lockstep.core.CheckFailedException;
import dev.lockstep.core.Graph;
import dev.lockstep.core.internal.graph.CsrGraph;
import dev.lockstep.formats.internal.write.Text;
import dev.lockstep.girth.Cycle;
import dev.lockstep.girth.Girth;
import dev.lockstep.girth.GirthAlgorithm;
import dev.lockstep.girth.GirthOptions;
import dev.lockstep.girth.Parity;
import dev.lockstep.girth.internal.Girths;
import dev.lockstep.questions.internal.FileJob;
import dev.lockstep.questions.internal.LengthQuestion;
import dev.lockstep.questions.internal.Painter;
import dev.lockstep.questions.internal.UsageException;
import dev.lockstep.questions.internal.records.Lengths;
import dev.lockstep.questions.internal.records.SavedJson;
import dev.lockstep.questions.internal.records.VertexNames;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "Find a shortest cycle.")
public final class GirthQuestion extends LengthQuestion<Girth> {
    /** How many vertices and edges of small graphs wait to share a launch. */
    private static final int WAITING_ITEMS = 1 << 17;

    @Option(names = "--algorithm", paramLabel = "fast|matrix", description = "The method (default: fast).")
    private GirthAlgorithm algorithm = GirthAlgorithm.FAST;

    @Option(names = "--parity", paramLabel = "any|odd|even", description = "The parity of the length (default: any).")
    private Parity parity = Parity.ANY;

    @Option(names = "--through", paramLabel = "V", description = "The cycle must pass this vertex.")
    private @Nullable String through;

    @Option(names = "--count", description = "Also count the shortest cycles.")
    private boolean count;

    @Option(names = "--per-vertex", description = "Also measure the shortest cycle through each vertex.")
    private boolean perVertex;

    @Option(names = "--tally", description = "Print only how many of the file's graphs have each girth.")
    private boolean tally;

    @Option(
            names = "--budget",
            paramLabel = "STEPS",
            description = "The limit on a search that may take exponential time (default: 200000000).")
    private long budget = GirthOptions.defaults().budget();

    /** Takes each graph of a file with its answer. */
    interface Answers {
        void accept(Graph graph, Girth girth) throws IOException;
    }

    public GirthQuestion() {
        super(/* zeros= */ false);
    }

    @Override
    protected void validate() {
        if (budget < 1) {
            throw new UsageException("--budget must be at least 1");
        }
        if (tally && (count || perVertex)) {
            throw new UsageException("--tally prints only girths; leave out --count and --per-vertex");
        }
        if (algorithm == GirthAlgorithm.MATRIX && (count || perVertex)) {
            throw new UsageException("--count and --per-vertex need --algorithm fast");
        }
        if (perVertex && directed() && parity != Parity.ANY) {
            throw new UsageException(
                    "--per-vertex with --directed needs --parity any; ask for one vertex with --through");
        }
    }

    @Override
    public Girth solve(Lockstep lockstep, Graph graph) {
        return lockstep.girth(graph, options(graph));
    }

    @Override
    public boolean splitsByRoots() {
        return true;
    }

    @Override
    protected void run(FileJob<Graph, Girth> job) throws IOException {
        if (tally) {
            boolean plain = algorithm == GirthAlgorithm.FAST && through == null && !directed() && !weighted();
            new GirthTally(this, job, readOptions(), parity).run(plain && !common().verify());
            return;
        }
        // The first goes alone, so that the job can still see whether others follow.
        Graph first = job.next();
        if (first != null) {
            job.emit(first, job.measure(() -> solve(job.lockstep(), first)));
            answerAll(job, job::next, job::emit);
        }
    }

    /** Answers graphs in order. A failure comes after the answers to all graphs before it. */
    void answerAll(FileJob<Graph, Girth> job, Supplier<@Nullable Graph> graphs, Answers answers) throws IOException {
        List<Graph> waiting = new ArrayList<>();
        long items = 0;
        try {
            for (Graph graph = graphs.get(); graph != null; graph = graphs.get()) {
                boolean shares = Girths.sharesLaunches(CsrGraph.of(graph), options(graph));
                if (!shares || items > WAITING_ITEMS) {
                    answerWaiting(job, waiting, answers);
                    items = 0;
                }
                waiting.add(graph);
                items += 1 + graph.vertexCount() + graph.edgeCount();
                if (!shares) {
                    answerWaiting(job, waiting, answers);
                }
            }
        } finally {
            answerWaiting(job, waiting, answers);
        }
    }

    private void answerWaiting(FileJob<Graph, Girth> job, List<Graph> waiting, Answers answers) throws IOException {
        List<Graph> graphs = List.copyOf(waiting);
        waiting.clear();
        if (!graphs.isEmpty()) {
            List<Girth> girths = job.measure(() -> job.lockstep().girths(graphs, options(graphs.get(0))));
            for (int i = 0; i < graphs.size(); i++) {
                answers.accept(graphs.get(i), girths.get(i));
            }
        }
    }

    @Override
    public void check(Lockstep lockstep, Graph graph, Girth girth) {
        lockstep.verify(graph, girth, options(graph));
    }

    @Override
    protected Optional<String> checkAndRemark(Lockstep lockstep, Graph graph, Girth girth) {
        if (lockstep.verify(graph, girth, options(graph))) {
            return Optional.empty();
        }
        String claims = count || perVertex ? "the whole answer" : "that none is shorter";
        return Optional.of(
                girth.cycle().isPresent()
                        ? "the cycle is valid, but the checker ran out of steps before proving " + claims
                        : "the checker found no cycle either, but ran out of steps before proving that there is none");
    }

    @Override
    protected void writeJson(Graph graph, Girth girth, JsonGenerator json) throws IOException {
        Optional<Cycle> cycle = girth.cycle();
        writeLength(json, "length", graph, cycle.map(Cycle::length).orElse(0L));
        if (cycle.isEmpty()) {
            json.writeNullField("cycle");
        } else if (!summaryOnly()) {
            json.writeFieldName("cycle");
            VertexNames.write(json, graph, cycle.get().vertices());
        }
        if (girth.count().isPresent()) {
            json.writeNumberField("count", girth.count().getAsLong());
        }
        if (perVertex && !summaryOnly()) {
            long[] lengths = girth.localGirths().orElseThrow();
            json.writeObjectFieldStart("perVertex");
            for (int vertex = 0; vertex < lengths.length; vertex++) {
                writeLength(json, graph.name(vertex), graph, lengths[vertex]);
            }
            json.writeEndObject();
        }
    }

    @Override
    protected void writeText(Graph graph, Girth girth, Text out) throws IOException {
        out.add("length " + spelled(graph, girth.cycle().map(Cycle::length).orElse(0L)) + "\n");
        if (girth.cycle().isPresent()) {
            out.add("cycle ");
            VertexNames.writeLine(out, graph, girth.cycle().get().vertices());
        }
        if (girth.count().isPresent()) {
            out.add("count " + girth.count().getAsLong() + "\n");
        }
        long[] lengths = girth.localGirths().orElse(new long[0]);
        for (int vertex = 0; vertex < lengths.length; vertex++) {
            out.add("vertex " + VertexNames.quoted(graph.name(vertex)) + " " + spelled(graph, lengths[vertex]) + "\n");
        }
    }

    @Override
    protected String summary(Graph graph, Girth girth) {
        String kind = (parity == Parity.ANY ? "" : parity.name().toLowerCase(Locale.ROOT) + " ") + "cycle"
                + (through == null ? "" : " through " + VertexNames.quoted(through));
        if (girth.cycle().isEmpty()) {
            return "no " + kind;
        }
        return "shortest " + kind + " of length "
                + spelled(graph, girth.cycle().get().length())
                + (girth.count().isPresent() ? ", count " + girth.count().getAsLong() : "");
    }

    @Override
    protected Girth parse(Graph graph, SavedJson result) {
        if (tally) {
            throw new CheckFailedException("--tally sums up a file, but this is the record of one graph");
        }
        SavedJson cycle = result.get("cycle");
        Girth girth = Girth.of(
                cycle.isNull()
                        ? Optional.empty()
                        : Optional.of(Cycle.of(Lengths.units(graph, result.get("length")), cycle.asVertices(graph))));
        if (count) {
            girth = girth.withCount(result.get("count").asLong());
        }
        if (!perVertex) {
            return girth;
        }
        SavedJson saved = result.get("perVertex");
        long[] lengths = new long[graph.vertexCount()];
        if (saved.fieldNames().size() != lengths.length) {
            throw new CheckFailedException("\"perVertex\" does not have one entry for each vertex");
        }
        for (int vertex = 0; vertex < lengths.length; vertex++) {
            SavedJson length = saved.get(graph.name(vertex));
            lengths[vertex] = length.isNull() ? 0 : Lengths.units(graph, length);
            if (!length.isNull() && lengths[vertex] <= 0) {
                throw new CheckFailedException("no cycle through " + graph.name(vertex) + " has length " + length);
            }
        }
        return girth.withLocalGirths(lengths);
    }

    @Override
    protected String draw(Painter painter, Graph graph, Girth girth) {
        String caption = summary(graph, girth);
        return painter.cycles(
                graph,
                girth.cycle().stream().map(Cycle::vertices).toList(),
                Character.toUpperCase(caption.charAt(0)) + caption.substring(1));
    }

    private static String spelled(Graph graph, long length) {
        return length == 0 ? "none" : Lengths.spelled(graph, length);
    }

    private static void writeLength(JsonGenerator json, String field, Graph graph, long length) throws IOException {
        if (length == 0) {
            json.writeNullField(field);
        } else {
            Lengths.write(json, field, graph, length);
        }
    }

    private GirthOptions options(Graph graph) {
        GirthOptions options = GirthOptions.defaults()
                .withAlgorithm(algorithm)
                .withParity(parity)
                .withCount(count)
                .withLocalGirths(perVertex)
                .withBudget(budget);
        if (through == null) {
            return options;
        }
        return options.withThrough(graph.vertex(through)
                .orElseThrow(() -> new UsageException("--through: the graph has no vertex '" + through + "'")));
    }
}
