package dev.lockstep.spark.internal;

import dev.lockstep.Lockstep;
import dev.lockstep.core.DeviceException;
import dev.lockstep.formats.internal.io.AtomicOutput;
import dev.lockstep.internal.cluster.RootJobs;
import dev.lockstep.questions.internal.Failure;
import dev.lockstep.questions.internal.OptionParser;
import dev.lockstep.questions.internal.Plurals;
import dev.lockstep.questions.internal.Question;
import dev.lockstep.questions.internal.Questions;
import dev.lockstep.questions.internal.UsageException;
import dev.lockstep.questions.internal.files.InputList;
import dev.lockstep.questions.internal.files.LocalStorage;
import dev.lockstep.questions.internal.input.Source;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.storage.StorageLevel;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParseResult;

@Command(
        customSynopsis =
                "spark-submit [Spark's options] lockstep-spark.jar COMMAND [its options] [options] FILE|FOLDER...",
        description =
                "Run a command over many files on a Spark cluster, or split one graph's roots among its executors.")
public final class SparkCommand {
    private static final int MOST_TASKS = 10_000;

    @Parameters(paramLabel = "FILE|FOLDER", description = "The inputs, at paths that every executor shares.")
    private List<String> inputs = new ArrayList<>();

    @Option(
            names = "--manifest",
            paramLabel = "FILE",
            description = "Also run the files and folders that this file names.")
    private List<String> manifests = new ArrayList<>();

    @Option(
            names = "--split",
            paramLabel = "PARTS",
            description = "Read each graph on the driver, and cut its roots into so many tasks.")
    private @Nullable Integer split;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write the results to this file, whole or not at all.")
    private @Nullable Path output;

    @Option(
            names = {"-q", "--quiet"},
            description = "Print only errors on standard error.")
    private boolean quiet;

    @Option(names = "--debug", description = "Print a stack trace with an error.")
    @SuppressWarnings("unused") // A failure's report looks for it itself, since parsing can fail too.
    private boolean debug;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    private boolean help;

    private final PrintStream err =
            new PrintStream(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8);
    private int failures;
    private int exitCode;

    private SparkCommand() {}

    /** Runs the job that some arguments describe, and returns its exit code. */
    public static int run(List<String> arguments) {
        SparkCommand command = new SparkCommand();
        try {
            List<String> rest = new ArrayList<>(arguments);
            CommandLine line = OptionParser.model("job", command);
            Question<?, ?> question = OptionParser.takeQuestion(rest, line);
            if (question == null) {
                OptionParser.requireHelpRequest(rest);
            }
            ParseResult parsed = OptionParser.parse(line, rest);
            if (question == null || command.help) {
                System.out.print(OptionParser.usage(line));
                return 0;
            }
            OptionParser.finish(question, parsed);
            return command.run(question);
        } catch (IOException | RuntimeException | Error thrown) {
            return Failure.report(thrown, arguments, command.err);
        }
    }

    private int run(Question<?, ?> asked) throws IOException {
        if (split != null && (split < 1 || split > MOST_TASKS || !asked.splitsByRoots())) {
            throw new UsageException("--split takes 1 to " + MOST_TASKS + " parts, and one of "
                    + Questions.NAMES.stream()
                            .filter(name -> Questions.create(name).splitsByRoots())
                            .collect(Collectors.joining(", ")));
        }
        if (split != null && asked.devices().device().equals("simulator")) {
            throw new UsageException("--split cannot add up the simulator's costs; use another device");
        }
        for (Path other : asked.otherInputs()) {
            if (!other.isAbsolute()) {
                throw new UsageException(
                        "executors have other working folders, so " + other + " needs an absolute path");
            }
        }
        List<String> files = files();
        PortableQuestion question = new PortableQuestion(asked.name(), asked.givenOptions());
        SparkConf conf = new SparkConf()
                .setIfMissing("spark.app.name", "lockstep " + asked.name())
                // Kryo, a common default of sites, cannot write records.
                .set("spark.serializer", "org.apache.spark.serializer.JavaSerializer");
        Path target = outputFile();
        try (AtomicOutput file = target == null ? null : AtomicOutput.create(target)) {
            OutputStream out = file == null ? new FileOutputStream(FileDescriptor.out) : file.stream();
            try (JavaSparkContext spark = new JavaSparkContext(conf)) {
                if (split == null) {
                    spreadFiles(spark, question, files, out);
                } else {
                    splitEach(new SparkCluster(spark, question, split), asked, files, out);
                }
            } catch (IOException | RuntimeException known) {
                throw known;
            } catch (Exception undeclared) {
                // Scala throws SparkException without declaring it.
                throw new DeviceException(
                        "the Spark job failed: "
                                + String.valueOf(undeclared.getMessage())
                                        .lines()
                                        .findFirst()
                                        .orElse(""),
                        undeclared);
            }
            if (file != null) {
                file.commit();
            }
        }
        tell(Plurals.count(files.size(), "file") + ": " + (files.size() - failures) + " done");
        return exitCode;
    }

    /** Executors have other working folders, so every name is made absolute. */
    private List<String> files() {
        InputList list = new InputList(new LocalStorage());
        if (outputFile() != null) {
            list.leaveOut(String.valueOf(outputFile()));
        }
        list.addAll(
                inputs,
                manifests,
                name -> name.equals("-")
                        ? Source.ofStream(name, System.in, this::note)
                        : Source.ofFile(name, this::note));
        return list.finish(this::note).stream()
                .map(file -> Path.of(file.name()).toAbsolutePath().toString())
                .toList();
    }

    /** The records wait on the executors' disks, so that the driver holds one task's at a time. */
    private void spreadFiles(JavaSparkContext spark, PortableQuestion question, List<String> files, OutputStream out)
            throws IOException {
        JavaRDD<FileRecords> results = spark.parallelize(files, Math.min(files.size(), MOST_TASKS))
                .map(file -> FileRecords.onExecutor(question, file))
                .persist(StorageLevel.DISK_ONLY());
        results.count();
        for (Iterator<FileRecords> each = results.toLocalIterator(); each.hasNext(); ) {
            keep(each.next(), out);
        }
    }

    private void splitEach(SparkCluster cluster, Question<?, ?> asked, List<String> files, OutputStream out)
            throws IOException {
        RootJobs.enter(cluster);
        // The driver may have no GPU, and does only what cannot be split.
        try (Lockstep lockstep = asked.devices().open("cpu", this::note)) {
            for (String file : files) {
                FileRecords result = FileRecords.of(asked, file, lockstep);
                keep(result, out);
                if (!cluster.takeUsed() && result.exitCode() == 0) {
                    note(file + ": these options do not split by roots, so the driver answered alone");
                }
            }
        } finally {
            RootJobs.leave();
        }
    }

    private void keep(FileRecords result, OutputStream out) throws IOException {
        out.write(result.records());
        if (result.exitCode() == 0) {
            result.remarks().forEach(this::note);
            return;
        }
        result.remarks().forEach(remark -> err.println(Failure.oneLine("lockstep: " + remark)));
        failures++;
        exitCode = Failure.exitCodeAfter(exitCode, result.exitCode());
    }

    private @Nullable Path outputFile() {
        return List.of("-", "/dev/stdout").contains(String.valueOf(output)) ? null : output;
    }

    private void note(String note) {
        tell("lockstep: " + note);
    }

    private void tell(String line) {
        if (!quiet) {
            err.println(Failure.oneLine(line));
        }
    }
}
