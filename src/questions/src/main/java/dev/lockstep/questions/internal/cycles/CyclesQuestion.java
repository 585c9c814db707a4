package dev.lockstep.questions.internal.cycles;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.lockstep.Lockstep;
import dev.lockstep.core.CheckFailedException;
import dev.lockstep.core.Graph;
import dev.lockstep.core.internal.graph.CsrGraph;
import dev.lockstep.cycles.CycleAlgorithm;
import dev.lockstep.cycles.CycleCount;
import dev.lockstep.cycles.CycleOptions;
import dev.lockstep.cycles.internal.CycleChecker;
import dev.lockstep.questions.internal.FileJob;
import dev.lockstep.questions.internal.GraphQuestion;
import dev.lockstep.questions.internal.Painter;
import dev.lockstep.questions.internal.Plurals;
import dev.lockstep.questions.internal.UsageException;
import dev.lockstep.questions.internal.records.SavedJson;
import dev.lockstep.questions.internal.records.VertexNames;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "Count, find or list triangles or 4-cycles.")
public final class CyclesQuestion extends GraphQuestion<CyclesQuestion.Answer> {
    private static final int MOST_CYCLES_DRAWN = 8;

    @Option(names = "--length", paramLabel = "3|4", description = "Triangles (default) or 4-cycles.")
    private int length = 3;

    @Option(names = "--algorithm", paramLabel = "fast|star", description = "fast (default), or the paper's stars.")
    private CycleAlgorithm algorithm = CycleAlgorithm.FAST;

    @Option(names = "--find", description = "Stop at the first cycle.")
    private boolean find;

    @Option(names = "--list", description = "Print each cycle once, as it is found.")
    private boolean list;

    @Option(names = "--per-vertex", description = "Count the cycles through each vertex.")
    private boolean perVertex;

    /** Cycles that are computed only when somebody takes them. */
    public interface Cycles {
        void forEach(Consumer<int[]> consumer);
    }

    /**
     * @param count null if the search stopped at the first cycle
     * @param printed the cycles of {@code --find} or {@code --list}
     * @param drawn a few cycles for the picture
     */
    public record Answer(@Nullable CycleCount count, Cycles printed, Cycles drawn) {}

    private interface CycleWriter {
        void write(int[] cycle) throws IOException;
    }

    @Override
    protected void validate() {
        if (length != 3 && length != 4) {
            throw new UsageException("--length must be 3 or 4, not " + length + "; girth finds longer cycles");
        }
        if (find ? list || perVertex : list && perVertex) {
            throw new UsageException("choose only one of --find, --list and --per-vertex");
        }
    }

    @Override
    public boolean splitsByRoots() {
        return true;
    }

    @Override
    protected void run(FileJob<Graph, Answer> job) throws IOException {
        if (!list || summaryOnly()) {
            super.run(job);
            return;
        }
        for (Graph graph = job.next(); graph != null; graph = job.next()) {
            stream(job, graph);
        }
    }

    /** Counting first costs little beside listing, and gives the figure that is printed before the list. */
    private void stream(FileJob<Graph, Answer> job, Graph graph) throws IOException {
        Lockstep lockstep = job.lockstep();
        CycleCount count = job.measureOnce(() -> lockstep.countCycles(graph, options()));
        Cycles all = consumer -> job.measureOnce(() -> lockstep.listCycles(graph, options(), consumer));
        Answer answer = new Answer(count, all, someOf(lockstep, graph, count));
        if (!job.isJson()) {
            job.emit(graph, answer);
            return;
        }
        if (common().verify()) {
            check(lockstep, graph, answer);
        }
        job.draw(graph, answer);
        job.record(graph, json -> writeJson(graph, answer, json));
        job.summarize(describe(graph) + ": " + summary(graph, answer));
    }

    @Override
    public Answer solve(Lockstep lockstep, Graph graph) {
        if (find) {
            return found(lockstep.findCycle(graph, options()).stream().toList());
        }
        CycleCount count;
        if (list && !summaryOnly()) {
            count = CycleCount.of(length, lockstep.listCycles(graph, options(), cycle -> {}));
        } else {
            count = perVertex
                    ? lockstep.countCyclesPerVertex(graph, options())
                    : lockstep.countCycles(graph, options());
        }
        return new Answer(count, consumer -> {}, someOf(lockstep, graph, count));
    }

    @Override
    public void check(Lockstep lockstep, Graph graph, Answer answer) {
        CycleChecker checker = new CycleChecker(CsrGraph.of(graph), length);
        answer.printed().forEach(checker::accept);
        if (list && !summaryOnly()) {
            checker.finish();
        }
        if (answer.count() != null) {
            lockstep.verify(graph, answer.count());
        }
    }

    @Override
    protected void writeJson(Graph graph, Answer answer, JsonGenerator json) throws IOException {
        CycleCount count = answer.count();
        if (count == null) {
            json.writeNullField("count");
        } else {
            json.writeNumberField("count", count.total());
        }
        if (find || (list && !summaryOnly())) {
            json.writeArrayFieldStart("cycles");
            write(answer.printed(), cycle -> VertexNames.write(json, graph, cycle));
            json.writeEndArray();
        }
        if (count != null && count.perVertex().isPresent() && !summaryOnly()) {
            long[] through = count.perVertex().orElseThrow();
            json.writeObjectFieldStart("perVertex");
            for (int vertex = 0; vertex < through.length; vertex++) {
                json.writeNumberField(graph.name(vertex), through[vertex]);
            }
            json.writeEndObject();
        }
    }

    @Override
    protected void writeText(Graph graph, Answer answer, Writer out) throws IOException {
        CycleCount count = answer.count();
        if (count == null || find || list) {
            write(answer.printed(), cycle -> VertexNames.writeLine(out, graph, cycle));
        } else if (perVertex) {
            long[] through = count.perVertex().orElseThrow();
            for (int vertex = 0; vertex < through.length; vertex++) {
                out.write(VertexNames.quoted(graph.name(vertex)) + " " + through[vertex] + "\n");
            }
        } else {
            out.write(count.total() + "\n");
        }
    }

    @Override
    protected String summary(Graph graph, Answer answer) {
        String noun = length == 3 ? "triangle" : "4-cycle";
        CycleCount count = answer.count();
        if (count == null) {
            return "a " + noun + " was found";
        }
        return count.total() == 0 ? "no " + noun : Plurals.count(count.total(), noun);
    }

    @Override
    protected Answer parse(Graph graph, SavedJson result) {
        List<int[]> cycles = result.has("cycles") ? List.of(result.get("cycles").asVertexLists(graph)) : List.of();
        if (cycles.size() > 1 && find) {
            throw new CheckFailedException("--find gives one cycle, but " + cycles.size() + " are listed");
        } else if (find) {
            return found(cycles);
        } else if (result.has("cycles") && cycles.size() != result.get("count").asLong()) {
            throw new CheckFailedException(
                    "\"count\" is " + result.get("count") + ", but the list has " + cycles.size());
        }
        long total = result.get("count").asLong();
        CycleCount count = (perVertex && !summaryOnly()) || result.has("perVertex")
                ? CycleCount.of(length, total, parseCounts(graph, result.get("perVertex")))
                : CycleCount.of(length, total);
        return new Answer(count, cycles::forEach, cycles::forEach);
    }

    @Override
    protected String draw(Painter painter, Graph graph, Answer answer) {
        List<int[]> cycles = new ArrayList<>();
        answer.drawn().forEach(cycles::add);
        boolean partial = answer.count() != null && answer.count().total() > cycles.size();
        return painter.cycles(
                graph, cycles, describe(graph) + ": " + summary(graph, answer) + (partial ? ", one shown" : ""));
    }

    private CycleOptions options() {
        return CycleOptions.ofLength(length).withAlgorithm(algorithm);
    }

    /** A search that found nothing has shown that the count is 0. */
    private Answer found(List<int[]> cycles) {
        return new Answer(cycles.isEmpty() ? CycleCount.of(length, 0) : null, cycles::forEach, cycles::forEach);
    }

    private Cycles someOf(Lockstep lockstep, Graph graph, CycleCount count) {
        return count.total() <= MOST_CYCLES_DRAWN
                ? consumer -> lockstep.listCycles(graph, options(), consumer)
                : consumer -> lockstep.findCycle(graph, options()).ifPresent(consumer);
    }

    /** A vertex that was left out keeps -1, which the checker refuses. */
    private static long[] parseCounts(Graph graph, SavedJson counts) {
        long[] through = new long[graph.vertexCount()];
        Arrays.fill(through, -1);
        for (String name : counts.fieldNames()) {
            int vertex = graph.vertex(name)
                    .orElseThrow(() -> new CheckFailedException("the graph has no vertex '" + name + "'"));
            through[vertex] = counts.get(name).asLong();
        }
        return through;
    }

    private static void write(Cycles cycles, CycleWriter writer) throws IOException {
        try {
            cycles.forEach(cycle -> {
                try {
                    writer.write(cycle);
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            });
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }
}
