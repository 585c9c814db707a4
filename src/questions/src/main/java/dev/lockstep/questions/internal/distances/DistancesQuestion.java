package dev.lockstep.questions.internal.distances;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.lockstep.Lockstep;
import dev.lockstep.core.CheckFailedException;
import dev.lockstep.core.Graph;
import dev.lockstep.distances.DistanceAlgorithm;
import dev.lockstep.distances.DistanceRow;
import dev.lockstep.distances.DistanceSummary;
import dev.lockstep.formats.internal.io.AtomicOutput;
import dev.lockstep.formats.internal.write.Text;
import dev.lockstep.questions.internal.FileJob;
import dev.lockstep.questions.internal.LengthQuestion;
import dev.lockstep.questions.internal.Painter;
import dev.lockstep.questions.internal.Plurals;
import dev.lockstep.questions.internal.UsageException;
import dev.lockstep.questions.internal.input.JobWatcher;
import dev.lockstep.questions.internal.records.FieldComparison;
import dev.lockstep.questions.internal.records.Lengths;
import dev.lockstep.questions.internal.records.SavedJson;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "Find the diameter and the histogram of distances; -o writes all of them, as CSV or .npy.")
public final class DistancesQuestion extends LengthQuestion<DistanceSummary> {
    private static final int LONGEST_SHORT_HISTOGRAM = 100;

    @Option(
            names = "--algorithm",
            paramLabel = "fast|matrix",
            description = "fast (default), or the paper's matrix products.")
    private DistanceAlgorithm algorithm = DistanceAlgorithm.FAST;

    @Option(
            names = "--parents",
            description = "Write to -o the vertex before each on a shortest path, not its distance.")
    private boolean parents;

    public DistancesQuestion() {
        super(/* zeros= */ true);
    }

    /** The matrix goes to {@code -o}, unless that is plainly meant for the JSON or the summary. */
    @Override
    public boolean writesOutputFile(Path file) {
        return MatrixFile.hasSuffix(file, ".npy")
                || MatrixFile.hasSuffix(file, ".csv")
                || !(common().json() || summaryOnly());
    }

    /** The matrix products stop when they have converged, so their total foretells nothing. */
    @Override
    public JobWatcher watching(JobWatcher shown, Consumer<String> notes) {
        return algorithm == DistanceAlgorithm.FAST ? new TimeForecast(shown, notes, System::nanoTime) : shown;
    }

    @Override
    public boolean splitsByRoots() {
        return true;
    }

    @Override
    protected void run(FileJob<Graph, DistanceSummary> job) throws IOException {
        Optional<Path> file = job.outputFile().filter(this::writesOutputFile);
        if (file.isPresent()) {
            writeMatrix(job, file.get());
        } else if (parents) {
            throw new UsageException("--parents needs -o FILE.csv or -o FILE.npy for its matrix");
        } else {
            super.run(job);
        }
    }

    private void writeMatrix(FileJob<Graph, DistanceSummary> job, Path file) throws IOException {
        Graph graph = job.next();
        if (graph == null || job.next() != null) {
            throw new UsageException(
                    "-o takes the matrix of one graph, but " + job.source().name() + " has "
                            + (graph == null ? "none" : "several; add --json or --summary for their figures"));
        }
        Lockstep lockstep = job.lockstep();
        try (AtomicOutput output = AtomicOutput.create(file)) {
            MatrixFile matrix = MatrixFile.start(file, graph, parents, output.stream());
            Consumer<DistanceRow> rows =
                    common().verify() ? matrix.andThen(row -> lockstep.verify(graph, row)) : matrix;
            DistanceSummary summary = job.measureOnce(() -> parents
                    ? lockstep.shortestPathTrees(graph, algorithm, rows)
                    : lockstep.distances(graph, algorithm, rows));
            matrix.flush();
            output.stream().flush();
            job.emit(graph, summary);
            output.commit();
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    @Override
    public DistanceSummary solve(Lockstep lockstep, Graph graph) {
        return parents ? lockstep.shortestPathTrees(graph, algorithm, row -> {}) : lockstep.distances(graph, algorithm);
    }

    @Override
    public void check(Lockstep lockstep, Graph graph, DistanceSummary summary) {
        lockstep.verify(graph, summary);
    }

    @Override
    protected void writeJson(Graph graph, DistanceSummary summary, JsonGenerator json) throws IOException {
        Lengths.write(json, "diameter", graph, summary.diameter());
        json.writeNumberField("unreachable", summary.unreachablePairs());
        Lengths.write(json, "binWidth", graph, summary.binWidth());
        long[] distances = summary.distances();
        if (summaryOnly() && distances.length > LONGEST_SHORT_HISTOGRAM) {
            return;
        }
        long[] pairs = summary.pairs();
        json.writeObjectFieldStart("histogram");
        for (int bin = 0; bin < distances.length; bin++) {
            json.writeNumberField(Lengths.spelled(graph, distances[bin]), pairs[bin]);
        }
        json.writeEndObject();
    }

    @Override
    protected void writeText(Graph graph, DistanceSummary summary, Text out) throws IOException {
        long[] distances = summary.distances();
        long[] pairs = summary.pairs();
        out.add("# distance pairs"
                + (summary.binWidth() > 1 ? ", in bins of " + Lengths.spelled(graph, summary.binWidth()) : "") + "\n");
        for (int bin = 0; bin < distances.length; bin++) {
            out.add(Lengths.spelled(graph, distances[bin]) + " " + pairs[bin] + "\n");
        }
    }

    @Override
    protected String summary(Graph graph, DistanceSummary summary) {
        long apart = summary.unreachablePairs();
        return "diameter " + Lengths.spelled(graph, summary.diameter())
                + (apart == 0 ? "" : ", " + Plurals.count(apart, "pair") + " without a path");
    }

    /** A record saved under {@code --summary} may lack a long histogram. Its figures are then held to a checked answer. */
    @Override
    public void verify(Lockstep lockstep, Graph graph, SavedJson saved) throws IOException {
        if (saved.has("histogram")) {
            super.verify(lockstep, graph, saved);
            return;
        }
        DistanceSummary summary = lockstep.distances(graph);
        if (!(saved.isSummary() || summaryOnly()) || summary.distances().length <= LONGEST_SHORT_HISTOGRAM) {
            throw new CheckFailedException("\"histogram\" is missing, and only a summary may lack a long one");
        }
        check(lockstep, graph, summary);
        FieldComparison.requireAgreement(saved, json -> writeJson(graph, summary, json));
    }

    @Override
    protected DistanceSummary parse(Graph graph, SavedJson result) {
        SavedJson histogram = result.get("histogram");
        Pattern spelling = Pattern.compile("(0|[1-9][0-9]{0,18})(\\.[0-9]{0,62}[1-9])?");
        SortedMap<Long, Long> pairs = new TreeMap<>();
        for (String distance : histogram.fieldNames()) {
            if (!spelling.matcher(distance).matches()) {
                throw histogram.bad("should have distances as its keys");
            }
            pairs.put(
                    Lengths.units(graph, new BigDecimal(distance)),
                    histogram.get(distance).asLong());
        }
        SavedJson binWidth = result.get("binWidth");
        if (Lengths.units(graph, binWidth) < 1) {
            throw binWidth.bad("should be positive");
        }
        return DistanceSummary.of(
                Lengths.units(graph, result.get("diameter")),
                Lengths.units(graph, binWidth),
                pairs.keySet().stream().mapToLong(Long::longValue).toArray(),
                pairs.values().stream().mapToLong(Long::longValue).toArray(),
                result.get("unreachable").asLong());
    }

    @Override
    protected String draw(Painter painter, Graph graph, DistanceSummary summary) {
        return painter.histogram(
                Arrays.stream(summary.distances()).mapToObj(graph::decimal).toList(),
                summary.pairs(),
                "distance",
                "pairs",
                describe(graph) + ": " + summary(graph, summary));
    }
}
