package dev.lockstep.questions.internal.paths;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.lockstep.Lockstep;
import dev.lockstep.core.CheckFailedException;
import dev.lockstep.core.Graph;
import dev.lockstep.formats.internal.write.Text;
import dev.lockstep.large.UpperBound;
import dev.lockstep.paths.PathAlgorithm;
import dev.lockstep.paths.PathOptions;
import dev.lockstep.paths.PathSet;
import dev.lockstep.questions.internal.FileJob;
import dev.lockstep.questions.internal.GraphQuestion;
import dev.lockstep.questions.internal.Painter;
import dev.lockstep.questions.internal.Plurals;
import dev.lockstep.questions.internal.UsageException;
import dev.lockstep.questions.internal.records.SavedJson;
import dev.lockstep.questions.internal.records.UpperBounds;
import dev.lockstep.questions.internal.records.VertexNames;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "Find vertex-disjoint paths to which no edge can be added: maximal, not necessarily largest.")
public final class PathsQuestion extends GraphQuestion<PathsQuestion.Answer> {
    /** {@code paths} is null if nobody needs the edges put in order. */
    public record Answer(int size, @Nullable PathSet paths, PathOptions options) {
        Answer(PathSet paths, PathOptions options) {
            this(paths.size(), paths, options);
        }

        Optional<UpperBound> bound() {
            return paths == null ? Optional.empty() : paths.upperBound();
        }

        PathSet ordered() {
            return Objects.requireNonNull(paths);
        }
    }

    @Option(
            names = "--algorithm",
            paramLabel = "fast|large|random|matching|derandomized",
            description = "Default: fast. large finds more, and proves an upper bound.")
    private PathAlgorithm algorithm = PathAlgorithm.FAST;

    @Option(names = "--directed", description = "Keep the direction of arcs, and follow it.")
    private boolean directed;

    @Option(
            names = "--max-length",
            paramLabel = "L",
            description = "At most L edges a path, with fast, large or matching. 1 gives a maximal matching.")
    private @Nullable Integer maxLength;

    @Option(
            names = "--extend",
            paramLabel = "FILE",
            description = "Grow the path set in FILE: a path or an edge a line, or a JSON result.")
    private @Nullable Path extend;

    @Override
    protected void validate() {
        if (maxLength != null && maxLength < 1) {
            throw new UsageException("--max-length must be at least 1");
        }
        if (maxLength != null && (algorithm == PathAlgorithm.RANDOM || algorithm == PathAlgorithm.DERANDOMIZED)) {
            throw new UsageException("--max-length needs --algorithm large, fast or matching");
        }
    }

    @Override
    public List<Path> otherInputs() {
        return extend == null ? List.of() : List.of(extend);
    }

    @Override
    protected boolean directed() {
        return directed;
    }

    @Override
    protected void run(FileJob<Graph, Answer> job) throws IOException {
        for (Graph graph = job.next(); graph != null; graph = job.next()) {
            Graph current = graph;
            job.emit(graph, job.measure(() -> solve(job.lockstep(), current, job.wantsPicture())));
        }
    }

    @Override
    public Answer solve(Lockstep lockstep, Graph graph) {
        return solve(lockstep, graph, false);
    }

    private Answer solve(Lockstep lockstep, Graph graph, boolean toBeDrawn) {
        PathOptions options = options(graph);
        return summaryOnly() && !common().verify() && !toBeDrawn && algorithm != PathAlgorithm.LARGE
                ? new Answer(lockstep.maximalPathSetSize(graph, options), null, options)
                : new Answer(lockstep.maximalPathSet(graph, options), options);
    }

    @Override
    public void check(Lockstep lockstep, Graph graph, Answer answer) {
        lockstep.verify(graph, answer.ordered(), answer.options());
    }

    @Override
    protected void writeJson(Graph graph, Answer answer, JsonGenerator json) throws IOException {
        json.writeNumberField("size", answer.size());
        if (!summaryOnly()) {
            json.writeArrayFieldStart("paths");
            for (int[] path : answer.ordered().paths()) {
                VertexNames.write(json, graph, path);
            }
            json.writeEndArray();
        }
        UpperBounds.BY_BARRIER.write(json, graph, answer.bound(), summaryOnly());
    }

    @Override
    protected void writeText(Graph graph, Answer answer, Text out) throws IOException {
        VertexNames.writeLines(out, graph, answer.ordered().paths());
    }

    @Override
    protected String summary(Graph graph, Answer answer) {
        return figures(answer, algorithm == PathAlgorithm.FAST);
    }

    private String figures(Answer answer, boolean suggestLarge) {
        PathSet paths = answer.paths();
        return "path set of " + Plurals.count(answer.size(), directed ? "arc" : "edge")
                + (paths == null ? "" : " in " + Plurals.count(paths.paths().size(), "path"))
                + UpperBounds.remark(answer.size(), answer.bound(), suggestLarge);
    }

    @Override
    protected Answer parse(Graph graph, SavedJson result) {
        List<int[]> paths = List.of(result.get("paths").asVertexLists(graph));
        if (paths.stream().anyMatch(path -> path.length == 0)) {
            throw new CheckFailedException("a path has no vertex");
        }
        PathSet set = PathSet.of(paths);
        return new Answer(
                algorithm == PathAlgorithm.LARGE ? set.withUpperBound(UpperBounds.BY_BARRIER.read(result, graph)) : set,
                options(graph));
    }

    @Override
    protected String draw(Painter painter, Graph graph, Answer answer) {
        return painter.paths(graph, answer.ordered().paths(), "A " + figures(answer, false));
    }

    private PathOptions options(Graph graph) {
        PathOptions options = PathOptions.defaults().withAlgorithm(algorithm);
        if (maxLength != null) {
            options = options.withMaxLength(maxLength);
        }
        return extend == null
                ? options
                : options.extending(PathSetFile.read(
                        otherInput(extend, note -> {}).open(null),
                        graph,
                        options.maxLength().orElse(Integer.MAX_VALUE)));
    }
}
