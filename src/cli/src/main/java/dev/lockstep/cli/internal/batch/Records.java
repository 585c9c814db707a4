package dev.lockstep.cli.internal.batch;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.lockstep.Lockstep;
import dev.lockstep.cli.internal.Destination;
import dev.lockstep.cli.internal.Failure;
import dev.lockstep.cli.internal.Job;
import dev.lockstep.cli.internal.Json;
import dev.lockstep.cli.internal.ProblemCommand;
import dev.lockstep.cli.internal.Reading;
import dev.lockstep.cli.internal.Spool;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;

/** The JSON records that a batch keeps of one file. */
public final class Records {
    private Records() {}

    /**
     * Writes a record for each answer, and then one for the failure that ended the file, if any.
     *
     * @return that failure
     * @throws IOException if the records cannot be written, which is no fault of the file
     */
    public static <I> @Nullable Failure write(
            ProblemCommand<I, ?> command, Reading<I> reading, Lockstep lockstep, Spool out) throws IOException {
        try {
            Job.run(
                    command,
                    reading,
                    lockstep,
                    Destination.records(out, reading.source().notes()));
            return null;
        } catch (UncheckedIOException e) {
            throw e.getCause() != null ? e.getCause() : new IOException(e);
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError thrown) {
            out.dropUnfinishedLine();
            Failure failure = Failure.of(thrown);
            writeFailure(command, reading.source().name(), failure, out);
            return failure;
        }
    }

    /** Writes a record that has {@code error} in place of {@code result}. */
    public static void writeFailure(ProblemCommand<?, ?> command, String input, Failure failure, OutputStream out)
            throws IOException {
        try (JsonGenerator json = Json.generator(out)) {
            json.writeStartObject();
            json.writeStringField("input", input);
            Job.writeQuestion(command, json);
            json.writeObjectFieldStart("error");
            json.writeNumberField("exitCode", failure.exitCode());
            json.writeStringField("message", failure.message());
            json.writeEndObject();
            json.writeEndObject();
            json.writeRaw('\n');
        }
    }
}
