package dev.lockstep.cli.internal.graphs;

import dev.lockstep.cli.internal.terminal.Subcommand;
import dev.lockstep.core.BadInputException;
import dev.lockstep.core.Graph;
import dev.lockstep.formats.Format;
import dev.lockstep.formats.ReadOptions;
import dev.lockstep.formats.internal.io.AtomicOutput;
import dev.lockstep.formats.internal.write.GraphWriter;
import dev.lockstep.questions.internal.Plurals;
import dev.lockstep.questions.internal.UsageException;
import dev.lockstep.questions.internal.input.GraphInputs;
import dev.lockstep.questions.internal.input.GraphOptions;
import dev.lockstep.questions.internal.input.WeightOptions;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Write a graph in another format.")
public final class ConvertCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "FILE", description = "The input, or - for standard input.")
    private String input = "";

    @Parameters(index = "1", arity = "0..1", paramLabel = "OUTPUT", description = "The same as -o OUTPUT.")
    private @Nullable Path target;

    @Option(names = "--to", paramLabel = "F", description = GraphOutput.FORMATS)
    private @Nullable String format;

    @Option(names = "--directed", description = "Keep the direction of arcs.")
    private boolean directed;

    @Mixin
    private final WeightOptions weights = new WeightOptions(/* zeros= */ true);

    @Option(names = "--renumber", description = "Replace the names by consecutive numbers.")
    private boolean renumber;

    @Option(names = "--threads", paramLabel = "N", description = "The most threads to use (default: one a core).")
    private @Nullable Integer threads;

    @Mixin
    private final GraphOptions graphOptions = new GraphOptions();

    @Override
    protected void declareFiles() {
        if (target != null && outputFile() != null) {
            throw new UsageException("name the output once: after the input, or with -o");
        }
        // A file may be converted in place, since it is replaced only when it has been read.
        Path file = file();
        if (file == null || AtomicOutput.isRedirectedStream(file.toString())) {
            declareInput(input);
        }
        if (file == null) {
            declareStandardOutput();
        } else {
            guard().writes("the output", file.toString(), null);
        }
    }

    @Override
    protected int run() throws IOException {
        Path file = file();
        Format chosen = GraphOutput.format(format, file);
        Results results = raw -> GraphOutput.compressed(file, raw, out -> convert(out, chosen));
        if (file != null) {
            write(file, results);
        } else {
            output(results);
        }
        return 0;
    }

    private void convert(OutputStream out, Format chosen) throws IOException {
        GraphWriter writer = new GraphWriter(out, chosen, !renumber);
        ReadOptions options = weights.addTo(graphOptions.readOptions().withDirected(directed));
        String summary;
        try (GraphInputs graphs =
                new GraphInputs(source(input), threads == null ? options : options.withThreads(threads))) {
            Graph first = graphs.next();
            if (first == null) {
                throw new BadInputException(input, 0, "holds no graph");
            }
            Graph next = graphs.next();
            if (next != null && !GraphWriter.holdsMany(chosen)) {
                throw new UsageException(input + " holds several graphs, and " + chosen
                        + " only one; choose graph6, sparse6, digraph6, gml or dot");
            }
            writer.write(first);
            long count = 1;
            for (; next != null; next = graphs.next()) {
                writer.write(next);
                count++;
            }
            summary = count == 1 ? Plurals.size(first) : count + " graphs";
        }
        writer.losses().forEach(this::note);
        tell(input + ": " + summary + " written as " + chosen);
    }

    private @Nullable Path file() {
        return target != null && !target.toString().equals("-") ? target : outputFile();
    }
}
