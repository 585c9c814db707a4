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
import dev.lockstep.formats.internal.write.Text;
import dev.lockstep.questions.internal.FileJob;
import dev.lockstep.questions.internal.GraphQuestion;
import dev.lockstep.questions.internal.Painter;
import dev.lockstep.questions.internal.Plurals;
import dev.lockstep.questions.internal.UsageException;
import dev.lockstep.questions.internal.records.SavedJson;
import dev.lockstep.questions.internal.records.VertexNames;
import dev.lockstep.spectrum.CycleSpectrum;
import dev.lockstep.spectrum.SpectrumOptions;
import dev.lockstep.spectrum.internal.SpectrumChecker;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "Count, find or list the cycles of a length, or count those of every short length.")
public final class CyclesQuestion extends GraphQuestion<CyclesQuestion.Answer> {
    private static final int MOST_CYCLES_DRAWN = 8;

    @Option(names = "--length", paramLabel = "L", description = "The length of the cycles (default: 3).")
    private @Nullable Integer length;

    @Option(names = "--algorithm", paramLabel = "fast|star", description = "fast (default), or the paper's stars.")
    private CycleAlgorithm algorithm = CycleAlgorithm.FAST;

    @Option(names = "--find", description = "Stop at the first cycle.")
    private boolean find;

    @Option(names = "--list", description = "Print each cycle once, as it is found.")
    private boolean list;

    @Option(names = "--per-vertex", description = "Count the cycles through each vertex.")
    private boolean perVertex;

    @Option(names = "--spectrum", description = "Count the cycles of every length up to twice the girth less 2.")
    private boolean spectrum;

    @Option(names = "--up-to", paramLabel = "L", description = "Count the cycles of every length up to L.")
    private @Nullable Integer upTo;

    @Option(names = "--ace", description = "Add to a parity-check matrix's spectrum the ACE of its cycles.")
    private boolean ace;

    @Option(
            names = "--budget",
            paramLabel = "STEPS",
            description = "The limit on enumerating lengths from twice the girth on (default: 1000000000).")
    private long budget = SpectrumOptions.defaults().budget();

    /** Cycles that are computed only when somebody takes them. */
    public interface Cycles {
        void forEach(Consumer<int[]> consumer);
    }

    /** What is known of one length, or of many. */
    public sealed interface Answer {}

    /**
     * @param count null if the search stopped at the first cycle
     * @param printed the cycles of {@code --find} or {@code --list}
     * @param drawn a few cycles for the picture
     */
    private record OneLength(@Nullable CycleCount count, Cycles printed, Cycles drawn) implements Answer {}

    private record ManyLengths(CycleSpectrum spectrum) implements Answer {}

    private interface CycleWriter {
        void write(int[] cycle) throws IOException;
    }

    @Override
    protected void validate() {
        if (length() < 3 || (upTo != null && upTo < 3)) {
            throw new UsageException("a cycle's length is at least 3, not " + (length() < 3 ? length : upTo));
        }
        if (budget < 1) {
            throw new UsageException("--budget must be at least 1");
        }
        if (isSpectrum() && (length != null || find || list || perVertex)) {
            throw new UsageException(
                    "--spectrum, --up-to and --ace count many lengths; leave out --length, --find, --list and --per-vertex");
        }
        if (algorithm == CycleAlgorithm.STAR && (isSpectrum() || length() > 4)) {
            throw new UsageException("--algorithm star is for --length 3 or 4 only");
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
    public Optional<String> shortfall(Answer answer) {
        return answer instanceof ManyLengths many && !many.spectrum().isComplete()
                ? Optional.of("the enumeration used up its budget of " + budget + " steps: the lengths up to "
                        + many.spectrum().settled() + " are settled, and no longer ones")
                : Optional.empty();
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
        Answer answer = new OneLength(count, all, someOf(lockstep, graph, count));
        if (!job.isJson()) {
            job.emit(graph, answer);
            return;
        }
        if (common().verify()) {
            job.check(graph, answer);
        }
        job.draw(graph, answer);
        job.record(graph, json -> writeJson(graph, answer, json));
        job.summarize(describe(graph) + ": " + summary(graph, answer));
    }

    @Override
    public Answer solve(Lockstep lockstep, Graph graph) {
        if (isSpectrum()) {
            return new ManyLengths(lockstep.cycleSpectrum(graph, spectrumOptions()));
        }
        if (find) {
            return found(lockstep.findCycle(graph, options()).stream().toList());
        }
        CycleCount count;
        if (list && !summaryOnly()) {
            count = CycleCount.of(length(), lockstep.listCycles(graph, options(), cycle -> {}));
        } else {
            count = perVertex
                    ? lockstep.countCyclesPerVertex(graph, options())
                    : lockstep.countCycles(graph, options());
        }
        return new OneLength(count, consumer -> {}, someOf(lockstep, graph, count));
    }

    @Override
    public void check(Lockstep lockstep, Graph graph, Answer answer) {
        checkAndRemark(lockstep, graph, answer);
    }

    @Override
    protected Optional<String> checkAndRemark(Lockstep lockstep, Graph graph, Answer answer) {
        if (answer instanceof ManyLengths many) {
            int proved = SpectrumChecker.check(CsrGraph.of(graph), many.spectrum(), spectrumOptions());
            return proved == many.spectrum().settled()
                    ? Optional.empty()
                    : Optional.of("the checker ran out of steps at length " + (proved + 1)
                            + ", and proved only the shorter ones");
        }
        OneLength one = (OneLength) answer;
        CycleChecker checker = new CycleChecker(CsrGraph.of(graph), length());
        one.printed().forEach(checker::accept);
        boolean proved = !list || summaryOnly() || checker.finish();
        proved &= one.count() == null || CycleChecker.check(CsrGraph.of(graph), one.count());
        return proved
                ? Optional.empty()
                : Optional.of("the checker found no fault, but ran out of steps before it had all cycles");
    }

    @Override
    protected void writeJson(Graph graph, Answer answer, JsonGenerator json) throws IOException {
        if (answer instanceof ManyLengths many) {
            SpectrumAnswers.writeJson(graph, many.spectrum(), ace, json);
            return;
        }
        OneLength one = (OneLength) answer;
        CycleCount count = one.count();
        if (count == null) {
            json.writeNullField("count");
        } else {
            json.writeNumberField("count", count.total());
        }
        if (find || (list && !summaryOnly())) {
            json.writeArrayFieldStart("cycles");
            write(one.printed(), cycle -> VertexNames.write(json, graph, cycle));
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
    protected void writeText(Graph graph, Answer answer, Text out) throws IOException {
        if (answer instanceof ManyLengths many) {
            SpectrumAnswers.writeText(graph, many.spectrum(), ace, out);
            return;
        }
        OneLength one = (OneLength) answer;
        CycleCount count = one.count();
        if (count == null || find || list) {
            write(one.printed(), cycle -> VertexNames.writeLine(out, graph, cycle));
        } else if (perVertex) {
            long[] through = count.perVertex().orElseThrow();
            for (int vertex = 0; vertex < through.length; vertex++) {
                out.add(VertexNames.quoted(graph.name(vertex)) + " " + through[vertex] + "\n");
            }
        } else {
            out.add(count.total() + "\n");
        }
    }

    @Override
    protected String summary(Graph graph, Answer answer) {
        if (answer instanceof ManyLengths many) {
            return SpectrumAnswers.summary(many.spectrum());
        }
        String noun = length() == 3 ? "triangle" : length() + "-cycle";
        CycleCount count = ((OneLength) answer).count();
        if (count == null) {
            return (length() <= 4 ? "a " + noun : "a cycle of length " + length()) + " was found";
        }
        return count.total() == 0 ? "no " + noun : Plurals.count(count.total(), noun);
    }

    @Override
    protected Answer parse(Graph graph, SavedJson result) {
        if (isSpectrum()) {
            return new ManyLengths(SpectrumAnswers.parse(graph, result, spectrumOptions()));
        }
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
                ? CycleCount.of(length(), total, parseCounts(graph, result.get("perVertex")))
                : CycleCount.of(length(), total);
        return new OneLength(count, cycles::forEach, cycles::forEach);
    }

    @Override
    protected String draw(Painter painter, Graph graph, Answer answer) {
        if (answer instanceof ManyLengths many) {
            return SpectrumAnswers.draw(painter, many.spectrum(), describe(graph));
        }
        OneLength one = (OneLength) answer;
        List<int[]> cycles = new ArrayList<>();
        one.drawn().forEach(cycles::add);
        boolean partial = one.count() != null && one.count().total() > cycles.size();
        return painter.cycles(
                graph, cycles, describe(graph) + ": " + summary(graph, answer) + (partial ? ", one shown" : ""));
    }

    private int length() {
        return length == null ? 3 : length;
    }

    private boolean isSpectrum() {
        return spectrum || upTo != null || ace;
    }

    private SpectrumOptions spectrumOptions() {
        return (upTo == null ? SpectrumOptions.defaults() : SpectrumOptions.upTo(upTo))
                .withAce(ace)
                .withBudget(budget);
    }

    private CycleOptions options() {
        return CycleOptions.ofLength(length()).withAlgorithm(algorithm).withBudget(budget);
    }

    /** A search that found nothing has shown that the count is 0. */
    private Answer found(List<int[]> cycles) {
        return new OneLength(cycles.isEmpty() ? CycleCount.of(length(), 0) : null, cycles::forEach, cycles::forEach);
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
