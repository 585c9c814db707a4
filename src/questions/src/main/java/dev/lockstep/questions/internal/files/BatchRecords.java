package dev.lockstep.questions.internal.files;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.lockstep.Lockstep;
import dev.lockstep.questions.internal.Destination;
import dev.lockstep.questions.internal.Failure;
import dev.lockstep.questions.internal.FileJob;
import dev.lockstep.questions.internal.Question;
import dev.lockstep.questions.internal.input.InputCursor;
import dev.lockstep.questions.internal.records.Json;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;

/** The JSON records that a batch keeps of one file. */
public final class BatchRecords {
    private BatchRecords() {}

    /**
     * Writes a record for each answer, and then one for the failure that ended the file, if any.
     *
     * @return that failure
     * @throws IOException if the records cannot be written, which is no fault of the file
     */
    public static <I> @Nullable Failure write(
            Question<I, ?> question, InputCursor<I> cursor, Lockstep lockstep, Spool out) throws IOException {
        try {
            FileJob.run(
                    question,
                    cursor,
                    lockstep,
                    Destination.records(out, cursor.source().notes()));
            return null;
        } catch (UncheckedIOException e) {
            throw e.getCause() != null ? e.getCause() : new IOException(e);
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError thrown) {
            out.dropUnfinishedLine();
            Failure failure = Failure.of(thrown);
            writeFailure(question, cursor.source().name(), failure, out);
            return failure;
        }
    }

    /** Writes a record that has {@code error} in place of {@code result}. */
    public static void writeFailure(Question<?, ?> question, String input, Failure failure, OutputStream out)
            throws IOException {
        try (JsonGenerator json = Json.generator(out)) {
            json.writeStartObject();
            json.writeStringField("input", input);
            FileJob.writeQuestion(question, json);
            json.writeObjectFieldStart("error");
            json.writeNumberField("exitCode", failure.exitCode());
            json.writeStringField("message", failure.message());
            json.writeEndObject();
            json.writeEndObject();
            json.writeRaw('\n');
        }
    }
}
