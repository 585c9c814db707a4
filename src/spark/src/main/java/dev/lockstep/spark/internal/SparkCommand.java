package dev.lockstep.spark.internal;

import dev.lockstep.questions.internal.Failure;
import dev.lockstep.questions.internal.OptionParser;
import dev.lockstep.questions.internal.Plurals;
import dev.lockstep.questions.internal.Question;
import dev.lockstep.questions.internal.Questions;
import dev.lockstep.questions.internal.UsageException;
import dev.lockstep.questions.internal.files.CsvTable;
import dev.lockstep.questions.internal.files.InputFile;
import dev.lockstep.questions.internal.files.InputList;
import dev.lockstep.questions.internal.files.OutputGuard;
import dev.lockstep.questions.internal.files.OutputKind;
import dev.lockstep.questions.internal.files.Spool;
import dev.lockstep.questions.internal.input.Source;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.SparkConf;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParseResult;
import scala.Tuple2;

@Command(
        customSynopsis =
                "spark-submit [Spark's options] lockstep-spark.jar COMMAND [its options] [options] FILE|FOLDER...",
        description =
                "Run a command over many files on a Spark cluster, or split one graph's roots among its executors.")
public final class SparkCommand {
    @Parameters(
            paramLabel = "FILE|FOLDER",
            description = "The inputs: paths that every executor shares, or names such as hdfs://... and s3a://...")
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
    private @Nullable String output;

    @Option(names = "--force", description = OutputGuard.FORCE_HELP)
    private boolean force;

    @Option(names = "--csv", description = "Write CSV, not JSON Lines (default: if -o ends in .csv).")
    private boolean csv;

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
        if (split != null && (split < 1 || split > SparkJob.MOST_TASKS || !asked.splitsByRoots())) {
            throw new UsageException("--split takes 1 to " + SparkJob.MOST_TASKS + " parts, and one of "
                    + Questions.NAMES.stream()
                            .filter(name -> Questions.create(name).splitsByRoots())
                            .collect(Collectors.joining(", ")));
        }
        if (split != null && asked.devices().device().equals("simulator")) {
            throw new UsageException("--split cannot add up the simulator's costs; use another device");
        }
        String target = List.of("-", "/dev/stdout").contains(String.valueOf(output)) ? null : output;
        boolean table = CsvTable.isWanted(csv, asked.common().json(), target);
        SparkConf conf = new SparkConf()
                .setIfMissing("spark.app.name", "lockstep " + asked.name())
                // Kryo, a common default of sites, cannot write records.
                .set("spark.serializer", "org.apache.spark.serializer.JavaSerializer");
        Configuration hadoop = hadoopConfiguration(conf);
        HadoopStorage storage = new HadoopStorage(() -> hadoop);
        List<String> files = checkedFiles(asked, storage, target);
        SparkJob job = new SparkJob(asked, storage, files, this::note, err);
        HadoopStorage.Results records = out -> job.run(conf, split, out);
        HadoopStorage.Results results = table ? out -> writeTable(records, out) : records;
        if (target == null) {
            results.writeTo(new FileOutputStream(FileDescriptor.out));
        } else {
            storage.write(target, results);
        }
        tell(Plurals.count(files.size(), "file") + ": " + (files.size() - job.failures()) + " done");
        return job.exitCode();
    }

    /** Lists the inputs, and holds the output to the rule of every command. */
    private List<String> checkedFiles(Question<?, ?> asked, HadoopStorage storage, @Nullable String target)
            throws IOException {
        OutputGuard guard = new OutputGuard(storage, force);
        for (Path other : asked.otherInputs()) {
            String name = HadoopStorage.asGiven(other, asked);
            if (!other.isAbsolute() && !HadoopStorage.hasScheme(name)) {
                throw new UsageException(
                        "executors have other working folders, so " + other + " needs an absolute path");
            }
            guard.reads(name);
        }
        if (target == null) {
            guard.writesStandardOutput();
        } else {
            guard.writes("-o", target, OutputKind.RECORDS);
        }
        InputList list = new InputList(storage);
        guard.leaveOutEarlier(target, OutputKind.RECORDS, list);
        list.addAll(inputs, manifests, name -> {
            if (name.equals("-")) {
                guard.readsStandardInput();
                return Source.ofStream(name, System.in, this::note);
            }
            guard.reads(name);
            return storage.source(name, this::note);
        });
        List<String> files =
                list.finish(this::note).stream().map(InputFile::name).toList();
        files.forEach(guard::reads);
        guard.check();
        return files;
    }

    /** Reads the settings as Spark will, since the files are checked before Spark starts. */
    private static Configuration hadoopConfiguration(SparkConf conf) {
        Configuration hadoop = new Configuration();
        for (Tuple2<String, String> setting : conf.getAllWithPrefix("spark.hadoop.")) {
            hadoop.set(setting._1(), setting._2());
        }
        return hadoop;
    }

    private static void writeTable(HadoopStorage.Results records, OutputStream out) throws IOException {
        try (Spool all = new Spool(Spool.temporaryFolder())) {
            records.writeTo(all);
            CsvTable.write(List.of(all::read), out);
        }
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
