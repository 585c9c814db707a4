package dev.lockstep.cli.internal.terminal;

import dev.lockstep.formats.internal.io.AtomicOutput;
import dev.lockstep.questions.internal.Failure;
import dev.lockstep.questions.internal.files.LocalStorage;
import dev.lockstep.questions.internal.files.OutputGuard;
import dev.lockstep.questions.internal.files.OutputKind;
import dev.lockstep.questions.internal.input.JobWatcher;
import dev.lockstep.questions.internal.input.Source;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What the process runs. Exceptions become one line and an exit code, as {@link Failure} says. */
public abstract class Subcommand {
    /** Writes a command's results. */
    @FunctionalInterface
    public interface Results {
        void writeTo(OutputStream out) throws IOException;
    }

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write the results to this file, whole or not at all.")
    private @Nullable Path output;

    @Option(names = "--force", description = OutputGuard.FORCE_HELP)
    private boolean force;

    @Option(
            names = {"-q", "--quiet"},
            description = "Print only errors on standard error.")
    private boolean quiet;

    @Option(names = "--debug", description = "Print a stack trace with an error.")
    @SuppressWarnings("unused") // Main looks for it itself, since parsing can fail too.
    private boolean debug;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    @SuppressWarnings("unused")
    private boolean help;

    private @Nullable Terminal terminal;
    private @Nullable OutputGuard guard;
    private @Nullable JobProgress progress;
    private @Nullable StatusLine statusLine;

    /** Declares every file that {@link #run} will read or write. They are checked before it starts. */
    protected void declareFiles() throws IOException {
        declareOutput(null);
    }

    /** Does the work and returns the exit code. */
    protected abstract int run() throws IOException;

    public final int runOn(Terminal streams) throws IOException {
        if (!streams.interactive() || quiet) {
            return declareAndRun(streams);
        }
        try (StatusLine line = new StatusLine(streams, progress()::describe)) {
            statusLine = line;
            return declareAndRun(line.terminal());
        }
    }

    private int declareAndRun(Terminal streams) throws IOException {
        terminal = streams;
        guard = new OutputGuard(new LocalStorage(), force);
        declareFiles();
        guard.check();
        return run();
    }

    protected final Terminal terminal() {
        return Objects.requireNonNull(terminal);
    }

    protected final JobProgress progress() {
        if (progress == null) {
            progress = new JobProgress(System::nanoTime);
        }
        return progress;
    }

    /** Returns what the work should report to, which is nothing unless a person watches. */
    protected final JobWatcher watcher() {
        return statusLine == null ? JobWatcher.NONE : progress();
    }

    /** Shows the progress now if a person watches, however young the job is. */
    protected final void showProgress() {
        if (statusLine != null) {
            statusLine.draw();
        }
    }

    protected final OutputGuard guard() {
        return Objects.requireNonNull(guard);
    }

    /** Declares what {@link #source} will open. */
    protected final void declareInput(String argument) {
        if (!argument.equals("-")) {
            guard().reads(argument);
        } else if (terminal().readsProcessInput()) {
            guard().readsStandardInput();
        }
    }

    /** Declares where {@link #output} writes. A command that takes many files gives the kind that it may replace. */
    protected final void declareOutput(@Nullable OutputKind kind) {
        Path file = outputFile();
        if (file != null) {
            guard().writes("-o", file.toString(), kind);
        } else {
            declareStandardOutput();
        }
    }

    protected final void declareStandardOutput() {
        if (terminal().writesProcessOutput()) {
            guard().writesStandardOutput();
        }
    }

    protected final boolean quiet() {
        return quiet;
    }

    /** Returns the file that an argument names, or standard input for {@code -}. */
    protected final Source source(String argument) {
        Source source = argument.equals("-")
                ? Source.ofStream("-", terminal().in(), this::note)
                : Source.ofFile(argument, this::note);
        return source.watchedBy(watcher());
    }

    /** Returns the file named by {@code -o}, or null for standard output. */
    protected final @Nullable Path outputFile() {
        String name = String.valueOf(output);
        return name.equals("-") || name.equals("/dev/stdout") ? null : output;
    }

    /** Writes to standard output, or to the file named by {@code -o}, which appears only if all goes well. */
    protected final void output(Results results) throws IOException {
        Path file = outputFile();
        if (file != null) {
            write(file, results);
        } else {
            print(results);
        }
    }

    /** Writes to standard output, whatever {@code -o} says. */
    protected final void print(Results results) throws IOException {
        OutputStream out = new BufferedOutputStream(terminal().out(), 1 << 16);
        try {
            results.writeTo(out);
        } finally {
            out.flush();
        }
    }

    /** Outputs a text, like {@link #output(Results)}. */
    protected final void output(String text) throws IOException {
        output(out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    }

    /** Writes a file whole or not at all. */
    protected static void write(Path file, Results results) throws IOException {
        try (AtomicOutput atomic = AtomicOutput.create(file)) {
            results.writeTo(atomic.stream());
            atomic.commit();
        }
    }

    /** Remarks on standard error, unless quiet. */
    protected final void note(String note) {
        tell("lockstep: " + note);
    }

    /** Prints a line of summary on standard error, unless quiet. */
    protected final void tell(String line) {
        if (!quiet) {
            terminal().err().println(Failure.oneLine(line));
        }
    }
}
