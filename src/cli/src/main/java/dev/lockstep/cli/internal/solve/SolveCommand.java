package dev.lockstep.cli.internal.solve;

import dev.lockstep.Lockstep;
import dev.lockstep.cli.internal.picture.Pictures;
import dev.lockstep.cli.internal.terminal.HostCommand;
import dev.lockstep.questions.internal.Destination;
import dev.lockstep.questions.internal.DeviceOptions;
import dev.lockstep.questions.internal.FileJob;
import dev.lockstep.questions.internal.PartialAnswerException;
import dev.lockstep.questions.internal.Question;
import dev.lockstep.questions.internal.UsageException;
import dev.lockstep.questions.internal.files.OutputKind;
import dev.lockstep.questions.internal.input.InputCursor;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs a question on one file: {@code lockstep paths FILE}. */
public final class SolveCommand extends HostCommand {
    @Parameters(index = "0", paramLabel = "FILE", description = "The input, or - for standard input.")
    private String input;

    @Parameters(index = "1..*", hidden = true)
    private List<String> moreInput = new ArrayList<>();

    @Option(names = "--svg", paramLabel = "FILE", description = "Draw the answer in this file.")
    private @Nullable Path svg;

    private interface Job {
        void run(Lockstep lockstep, Destination destination) throws IOException;
    }

    public SolveCommand(Question<?, ?> question) {
        host(question);
    }

    public void setInput(String name) {
        input = name;
    }

    @Override
    protected void declareFiles() {
        if (!moreInput.isEmpty()) {
            List<String> all = new ArrayList<>(moreInput);
            question().otherInputs().forEach(file -> all.add(file.toString()));
            question().setMoreInput(all);
        }
        declareInput(input);
        declareOtherInputs(question());
        Path file = outputFile();
        declareOutput(file == null ? null : kindToKeep("-o", file));
        if (file != null && question().writesOutputFile(file)) {
            declareStandardOutput();
        }
        if (svg != null) {
            guard().writes("--svg", svg.toString(), kindToKeep("--svg", svg));
        }
        for (Map.Entry<String, Path> other : question().otherOutputs().entrySet()) {
            guard().writes(other.getKey(), other.getValue().toString(), kindToKeep(other.getKey(), other.getValue()));
        }
    }

    @Override
    protected int run() throws IOException {
        DeviceOptions devices = question().devices();
        List<String> summaries = new ArrayList<>();
        List<PartialAnswerException> shortfalls = new ArrayList<>();
        Job job = startJob(question());
        try (Lockstep lockstep =
                devices.open(devices.device(), this::note, question().watching(watcher(), this::note))) {
            Results results = out -> solve(job, lockstep, out, summaries, shortfalls);
            Path file = outputFile();
            if (file != null && question().writesOutputFile(file)) {
                print(results);
            } else {
                output(results);
            }
        }
        for (String summary : summaries) {
            tell(summary);
        }
        if (!shortfalls.isEmpty()) {
            throw shortfalls.get(0);
        }
        return 0;
    }

    /**
     * An OpenCL device takes some tenths of a second to start, so the file is read meanwhile. It is never read a second
     * time, since a further input may be a pipe.
     */
    private <I, R> Job startJob(Question<I, R> question) {
        InputCursor<I> cursor = new InputCursor<>(question::read, source(input));
        String device = question.devices().device();
        if (!(device.startsWith("opencl") || device.equals("gpu")) || !new File(input).isFile()) {
            return (lockstep, destination) -> FileJob.run(question, cursor, lockstep, destination);
        }
        CompletableFuture<Void> reading = CompletableFuture.runAsync(cursor::hasMore);
        return (lockstep, destination) -> {
            try {
                reading.join();
            } catch (CompletionException wrapped) {
                if (wrapped.getCause() instanceof Error error) {
                    throw error;
                }
                throw wrapped;
            }
            FileJob.run(question, cursor, lockstep, destination);
        };
    }

    /** {@code -o *.fa} leaves several inputs, or a single one with the output's extension. */
    private @Nullable OutputKind kindToKeep(String option, Path output) {
        int dot = input.lastIndexOf('.');
        boolean likeTheInput = dot >= 0 && output.toString().endsWith(input.substring(dot));
        return likeTheInput || !moreInput.isEmpty() ? question().outputKinds().get(option) : null;
    }

    /** A partial answer is kept, so its exception waits until the files are written. */
    private void solve(
            Job job,
            Lockstep lockstep,
            OutputStream out,
            List<String> summaries,
            List<PartialAnswerException> shortfalls)
            throws IOException {
        List<String> pictures = new ArrayList<>();
        Destination destination = new Destination(
                out,
                question().common().json(),
                outputFile(),
                this::note,
                quiet() ? null : summaries::add,
                svg == null ? null : picture -> pictures.add(picture.apply(new Pictures())));
        try {
            job.run(lockstep, destination);
        } catch (PartialAnswerException partial) {
            shortfalls.add(partial);
        }
        if (svg != null) {
            if (pictures.isEmpty()) {
                throw new UsageException("with these options there is no one answer for --svg to draw");
            }
            write(svg, file -> file.write(pictures.get(0).getBytes(StandardCharsets.UTF_8)));
        }
    }
}
