package dev.lockstep.cli.internal.batch;

import dev.lockstep.cli.internal.terminal.HostCommand;
import dev.lockstep.core.ResourceLimitException;
import dev.lockstep.questions.internal.Failure;
import dev.lockstep.questions.internal.Plurals;
import dev.lockstep.questions.internal.UsageException;
import dev.lockstep.questions.internal.files.CsvTable;
import dev.lockstep.questions.internal.files.InputFile;
import dev.lockstep.questions.internal.files.InputList;
import dev.lockstep.questions.internal.files.LocalStorage;
import dev.lockstep.questions.internal.files.OutputKind;
import dev.lockstep.questions.internal.files.Spool;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        customSynopsis = "lockstep batch COMMAND [its options] [options] FILE|FOLDER...",
        description = {
            "Run a command over many files, and resume after a crash.",
            "--device takes a list, such as opencl:0,cpu, and gpu stands for every GPU."
        })
public final class BatchCommand extends HostCommand {
    @Parameters(paramLabel = "FILE|FOLDER", description = "The inputs. Folders are searched to any depth.")
    private List<String> inputs = new ArrayList<>();

    @Option(
            names = "--manifest",
            paramLabel = "FILE",
            description = "Also run the files and folders that this file names, one a line.")
    private List<String> manifests = new ArrayList<>();

    @Option(names = "--csv", description = "Write CSV, not JSON Lines (default: if -o ends in .csv).")
    private boolean csv;

    @Option(names = "--resume", description = "Keep what an earlier run with the same -o has done.")
    private boolean resume;

    private List<InputFile> listed = List.of();
    private int failures;
    private int exitCode;

    @Override
    protected void declareFiles() throws IOException {
        Path journalFile = journalFile();
        if (resume && journalFile == null) {
            throw new UsageException("--resume needs -o with a file, beside which the journal is kept");
        }
        String output = Objects.toString(outputFile(), null);
        csv = CsvTable.isWanted(csv, question().common().json(), output);
        InputList list = new InputList(new LocalStorage());
        declareOutput(OutputKind.RECORDS);
        guard().leaveOutEarlier(output, OutputKind.RECORDS, list);
        if (journalFile != null) {
            // The journal itself refuses to replace another kind of file, even by force.
            guard().writes("the journal", journalFile.toString(), null);
            guard().leaveOutEarlier(journalFile.toString(), Journal.FILE_KIND, list);
        }
        list.addAll(inputs, manifests, this::source);
        listed = list.finish(this::note);
        listed.forEach(file -> guard().reads(file.name()));
        manifests.forEach(this::declareInput);
        declareOtherInputs(question());
    }

    @Override
    protected int run() throws IOException {
        Path journalFile = journalFile();
        List<InputFile> files = listed;
        int kept = 0;
        try (DevicePool pool = DevicePool.open(question().devices(), this::note, watcher())) {
            if (journalFile == null) {
                output(out -> runWithoutJournal(files, pool, out));
            } else {
                kept = runWithJournal(files, pool, journalFile);
            }
        }
        tell(Plurals.count(files.size(), "file") + ": " + (files.size() - failures) + " done"
                + (kept > 0 ? " (" + kept + " of them earlier)" : ""));
        if (failures > 0) {
            terminal()
                    .err()
                    .println("lockstep: " + failures + " of " + Plurals.count(files.size(), "file") + " failed");
        }
        return exitCode;
    }

    /** A pipe or device, such as /dev/null, has no journal. */
    private @Nullable Path journalFile() {
        Path output = outputFile();
        return output == null || (Files.exists(output) && !Files.isRegularFile(output))
                ? null
                : Path.of(output + ".journal");
    }

    private void runWithoutJournal(List<InputFile> files, DevicePool pool, OutputStream out) throws IOException {
        try (Journal journal = Journal.temporary()) {
            OrderedOutput inOrder = new OrderedOutput(journal, files);
            solve(files, pool, Spool.temporaryFolder(), (file, records, failure) -> {
                journal.append(file, failure == null ? 0 : failure.exitCode(), records);
                if (!csv) {
                    inOrder.passOn(out);
                }
            });
            if (csv) {
                assemble(files, journal, out);
            }
        }
    }

    /** Returns how many files an earlier run had done. */
    private int runWithJournal(List<InputFile> files, DevicePool pool, Path journalFile) throws IOException {
        if (resume && !Files.exists(journalFile)) {
            note("there is no " + journalFile + ", so the batch starts from the beginning");
        }
        Journal journal = Journal.open(journalFile, job(), resume);
        try (journal) {
            long unlisted = journal.size() - files.stream().filter(journal::has).count();
            if (unlisted > 0) {
                note("the output leaves out " + Plurals.count(unlisted, "file") + " that only the earlier run listed");
            }
            List<InputFile> pending =
                    files.stream().filter(file -> !journal.isDone(file)).toList();
            Path folder = Objects.requireNonNull(journalFile.toAbsolutePath().getParent());
            solve(
                    pending,
                    pool,
                    folder,
                    (file, records, failure) ->
                            journal.append(file, failure == null ? 0 : failure.exitCode(), records));
            output(out -> assemble(files, journal, out));
            journal.finish();
            return files.size() - pending.size();
        } catch (IOException | UncheckedIOException e) {
            throw new ResourceLimitException(
                    Failure.of(e).message() + "; what is done is in " + journalFile + ", so go on with --resume", e);
        }
    }

    /** Describes all that shapes the results. Devices and threads do not, and may change when resuming. */
    private String job() {
        List<String> words = new ArrayList<>(question().shapingOptions());
        words.add("--seed=" + question().devices().seed());
        if (question().common().summary()) {
            words.add("--summary");
        }
        if (question().common().verify()) {
            words.add("--verify");
        }
        for (Path other : question().otherInputs()) {
            words.add("(" + other + ": " + other.toFile().length() + " bytes at "
                    + other.toFile().lastModified() + ")");
        }
        words.sort(null);
        return question().name() + " " + String.join(" ", words);
    }

    private void solve(List<InputFile> files, DevicePool pool, Path folder, Batch.Sink keeper) throws IOException {
        progress().beginFiles(files.size());
        Batch<?> batch = new Batch<>(question(), files, folder, this::source, this::note, (file, records, failure) -> {
            keeper.accept(file, records, failure);
            progress().fileDone();
            if (failure != null) {
                count(file, failure);
            }
        });
        batch.run(pool.devices());
        showProgress();
    }

    private void count(InputFile file, Failure failure) {
        failures++;
        exitCode = Failure.exitCodeAfter(exitCode, failure.exitCode());
        terminal().err().println(Failure.oneLine("lockstep: " + failure.about(file.name())));
    }

    private void assemble(List<InputFile> files, Journal journal, OutputStream out) throws IOException {
        if (csv) {
            List<Supplier<InputStream>> parts = new ArrayList<>();
            files.forEach(file -> parts.add(() -> journal.records(file)));
            CsvTable.write(parts, out);
            return;
        }
        for (InputFile file : files) {
            journal.records(file).transferTo(out);
        }
    }
}
