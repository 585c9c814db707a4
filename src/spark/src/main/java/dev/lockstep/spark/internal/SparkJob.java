package dev.lockstep.spark.internal;

import dev.lockstep.Lockstep;
import dev.lockstep.core.DeviceException;
import dev.lockstep.internal.cluster.RootJobs;
import dev.lockstep.questions.internal.Failure;
import dev.lockstep.questions.internal.Question;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.storage.StorageLevel;
import org.apache.spark.util.SerializableConfiguration;
import org.jspecify.annotations.Nullable;

/** Answers a question about some files on a cluster, and writes the records in the order of the files. */
final class SparkJob {
    static final int MOST_TASKS = 10_000;

    private final Question<?, ?> question;
    private final HadoopStorage storage;
    private final List<String> files;
    private final Consumer<String> notes;
    private final PrintStream errors;
    private int failures;
    private int exitCode;

    SparkJob(
            Question<?, ?> question,
            HadoopStorage storage,
            List<String> files,
            Consumer<String> notes,
            PrintStream errors) {
        this.question = question;
        this.storage = storage;
        this.files = files;
        this.notes = notes;
        this.errors = errors;
    }

    /** Gives each task a file or, with a number of parts, a part of each graph's roots. */
    void run(SparkConf conf, @Nullable Integer parts, OutputStream out) throws IOException {
        int tasks = parts != null ? parts : Math.min(files.size(), MOST_TASKS);
        PortableQuestion portable =
                new PortableQuestion(question.name(), question.givenOptions(), GpuSharing.of(conf, tasks));
        try (JavaSparkContext spark = new JavaSparkContext(conf)) {
            if (parts == null) {
                spreadFiles(spark, portable, tasks, out);
            } else {
                splitEach(new SparkCluster(spark, portable, parts), out);
            }
        } catch (IOException | RuntimeException known) {
            throw known;
        } catch (Exception undeclared) {
            // Scala throws SparkException without declaring it.
            String cause =
                    String.valueOf(undeclared.getMessage()).lines().findFirst().orElse("");
            throw new DeviceException("the Spark job failed: " + cause, undeclared);
        }
    }

    int failures() {
        return failures;
    }

    int exitCode() {
        return exitCode;
    }

    /** The records wait on the executors' disks, so that the driver holds one task's at a time. */
    private void spreadFiles(JavaSparkContext spark, PortableQuestion portable, int tasks, OutputStream out)
            throws IOException {
        Broadcast<SerializableConfiguration> hadoop =
                spark.broadcast(new SerializableConfiguration(spark.hadoopConfiguration()));
        JavaRDD<FileRecords> results = spark.parallelize(files, tasks)
                .map(file -> FileRecords.onExecutor(
                        portable, new HadoopStorage(() -> hadoop.value().value()), file))
                .persist(StorageLevel.DISK_ONLY());
        results.count();
        for (Iterator<FileRecords> each = results.toLocalIterator(); each.hasNext(); ) {
            keep(each.next(), out);
        }
    }

    private void splitEach(SparkCluster cluster, OutputStream out) throws IOException {
        RootJobs.enter(cluster);
        // The driver may have no GPU, and does only what cannot be split.
        try (Lockstep lockstep = question.devices().open("cpu", notes)) {
            for (String file : files) {
                FileRecords result = FileRecords.of(question, storage, file, lockstep);
                keep(result, out);
                if (!cluster.takeUsed() && result.exitCode() == 0) {
                    notes.accept(file + ": these options do not split by roots, so the driver answered alone");
                }
            }
        } finally {
            RootJobs.leave();
        }
    }

    private void keep(FileRecords result, OutputStream out) throws IOException {
        out.write(result.records());
        if (result.exitCode() == 0) {
            result.remarks().forEach(notes);
            return;
        }
        result.remarks().forEach(remark -> errors.println(Failure.oneLine("lockstep: " + remark)));
        failures++;
        exitCode = Failure.exitCodeAfter(exitCode, result.exitCode());
    }
}
