package dev.lockstep.spark.internal;

import dev.lockstep.Lockstep;
import dev.lockstep.cli.internal.Failure;
import dev.lockstep.cli.internal.HostCommand;
import dev.lockstep.cli.internal.UsageException;
import dev.lockstep.cli.internal.Words;
import dev.lockstep.cli.internal.batch.InputList;
import dev.lockstep.core.DeviceException;
import dev.lockstep.internal.cluster.RootJobs;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.storage.StorageLevel;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        customSynopsis =
                "spark-submit [Spark's options] lockstep-spark.jar COMMAND [its options] [options] FILE|FOLDER...",
        description =
                "Run a command over many files on a Spark cluster, or split one graph's roots among its executors.")
public final class SparkCommand extends HostCommand {
    private static final int MOST_TASKS = 10_000;
    private static final List<String> SPLITTING = List.of("girth", "cycles", "distances");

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

    private int failures;
    private int exitCode;

    @Override
    protected int run() throws IOException {
        if (split != null
                && (split < 1
                        || split > MOST_TASKS
                        || !SPLITTING.contains(problem().name()))) {
            throw new UsageException(
                    "--split takes 1 to " + MOST_TASKS + " parts, and one of " + String.join(", ", SPLITTING));
        }
        if (split != null && problem().devices().device().equals("simulator")) {
            throw new UsageException("--split cannot add up the simulator's costs; use another device");
        }
        for (Path other : problem().otherInputs()) {
            if (!other.isAbsolute()) {
                throw new UsageException(
                        "executors have other working folders, so " + other + " needs an absolute path");
            }
        }
        List<String> files = files();
        Question question = new Question(problem().name(), problem().givenOptions());
        SparkConf conf = new SparkConf()
                .setIfMissing("spark.app.name", "lockstep " + problem().name())
                // Kryo, a common default of sites, cannot write records.
                .set("spark.serializer", "org.apache.spark.serializer.JavaSerializer");
        output(out -> {
            try (JavaSparkContext spark = new JavaSparkContext(conf)) {
                if (split == null) {
                    spreadFiles(spark, question, files, out);
                } else {
                    splitEach(new SparkCluster(spark, question, split), files, out);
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
        });
        tell(Words.count(files.size(), "file") + ": " + (files.size() - failures) + " done");
        return exitCode;
    }

    /** Executors have other working folders, so every name is made absolute. */
    private List<String> files() {
        InputList list = new InputList();
        if (outputFile() != null) {
            list.leaveOut(String.valueOf(outputFile()));
        }
        list.addAll(inputs, manifests, this::source);
        return list.finish(this::note).stream()
                .map(file -> Path.of(file.name()).toAbsolutePath().toString())
                .toList();
    }

    /** The records wait on the executors' disks, so that the driver holds one task's at a time. */
    private void spreadFiles(JavaSparkContext spark, Question question, List<String> files, OutputStream out)
            throws IOException {
        JavaRDD<FileRecords> results = spark.parallelize(files, Math.min(files.size(), MOST_TASKS))
                .map(file -> FileRecords.onExecutor(question, file))
                .persist(StorageLevel.DISK_ONLY());
        results.count();
        for (Iterator<FileRecords> each = results.toLocalIterator(); each.hasNext(); ) {
            keep(each.next(), out);
        }
    }

    private void splitEach(SparkCluster cluster, List<String> files, OutputStream out) throws IOException {
        RootJobs.enter(cluster);
        // The driver may have no GPU, and does only what cannot be split.
        try (Lockstep lockstep = problem().devices().open("cpu", this::note)) {
            for (String file : files) {
                FileRecords result = FileRecords.of(problem(), file, lockstep);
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
        result.remarks().forEach(remark -> terminal().err().println(Failure.oneLine("lockstep: " + remark)));
        failures++;
        exitCode = Failure.exitCodeAfter(exitCode, result.exitCode());
    }
}
