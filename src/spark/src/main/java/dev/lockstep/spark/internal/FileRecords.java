package dev.lockstep.spark.internal;

import dev.lockstep.Lockstep;
import dev.lockstep.core.DeviceException;
import dev.lockstep.core.internal.Sizes;
import dev.lockstep.questions.internal.Failure;
import dev.lockstep.questions.internal.Question;
import dev.lockstep.questions.internal.files.BatchRecords;
import dev.lockstep.questions.internal.files.Spool;
import dev.lockstep.questions.internal.input.InputCursor;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.TaskContext;

/** What {@code batch} would write for one file, with its remarks. The exit code is 0 unless the file failed. */
record FileRecords(byte[] records, int exitCode, List<String> remarks) implements Serializable {
    /** Half of the default {@code spark.driver.maxResultSize}, beyond which Spark aborts the whole job. */
    private static final long MOST_BYTES = 1 << 29;

    private static final OpenDevices<Lockstep> CONTEXTS = new OpenDevices<>();

    /** Runs in a task. A missing or failing device fails the task, so that Spark tries another executor. */
    static FileRecords onExecutor(PortableQuestion asked, HadoopStorage storage, String file) throws IOException {
        PortableQuestion question = asked.forTask(TaskContext.get());
        Question<?, ?> command = question.create();
        Lockstep lockstep = CONTEXTS.borrow(
                question, () -> command.devices().open(command.devices().device(), FileRecords::log));
        try {
            return of(command, storage, file, lockstep);
        } finally {
            CONTEXTS.giveBack(question, lockstep);
        }
    }

    static <I> FileRecords of(Question<I, ?> command, HadoopStorage storage, String file, Lockstep lockstep)
            throws IOException {
        List<String> remarks = new ArrayList<>();
        command.findOtherInputsWith(other -> storage.source(HadoopStorage.asGiven(other, command), remarks::add));
        try (Spool spool = new Spool(Spool.temporaryFolder())) {
            Failure failure = BatchRecords.write(
                    command, new InputCursor<>(command::read, storage.source(file, remarks::add)), lockstep, spool);
            if (failure != null && failure.ofDevice() && TaskContext.get() != null) {
                throw new DeviceException(failure.message());
            }
            if (spool.size() > MOST_BYTES) {
                failure = new Failure(
                        Failure.LIMIT,
                        "its records take " + Sizes.format((double) spool.size())
                                + ", too much for a Spark result; use lockstep batch");
                ByteArrayOutputStream refusal = new ByteArrayOutputStream();
                BatchRecords.writeFailure(command, file, failure, refusal);
                return new FileRecords(refusal.toByteArray(), failure.exitCode(), List.of(failure.about(file)));
            }
            if (failure != null) {
                remarks.add(failure.about(file));
            }
            return new FileRecords(spool.read().readAllBytes(), failure == null ? 0 : failure.exitCode(), remarks);
        }
    }

    /** A device's remarks go to the executor's log. */
    static void log(String remark) {
        System.err.println("lockstep: " + remark);
    }
}
