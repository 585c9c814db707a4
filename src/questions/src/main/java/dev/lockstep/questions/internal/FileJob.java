package dev.lockstep.questions.internal;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.lockstep.Lockstep;
import dev.lockstep.RunReport;
import dev.lockstep.core.CheckFailedException;
import dev.lockstep.formats.internal.write.Text;
import dev.lockstep.questions.internal.input.InputCursor;
import dev.lockstep.questions.internal.input.JobWatcher;
import dev.lockstep.questions.internal.input.Source;
import dev.lockstep.questions.internal.records.Json;
import dev.lockstep.questions.internal.records.JsonFields;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One question at work on one file. The question takes inputs with {@link #next}, wraps library calls in {@link #measure},
 * and gives answers to {@link #emit}, in the order of the inputs. A record carries the figures gathered since the last.
 */
public final class FileJob<I, R> {
    /** The version of the JSON record. It changes only when a field changes its meaning or goes. */
    public static final int RECORD_VERSION = 1;

    private final Question<I, R> question;
    private final InputCursor<I> cursor;
    private final Lockstep lockstep;
    private final Destination destination;
    private final RunFigures total = new RunFigures();
    private RunFigures figures = new RunFigures();
    private @Nullable JsonGenerator json;
    private @Nullable Text text;
    private long answers;
    private @Nullable String firstSummary;
    private @Nullable String unproved;
    private @Nullable String shortfall;
    private boolean partlyVerified;
    private boolean drawn;

    private FileJob(Question<I, R> question, InputCursor<I> cursor, Lockstep lockstep, Destination destination) {
        this.question = question;
        this.cursor = cursor;
        this.lockstep = lockstep;
        this.destination = destination;
    }

    /** Runs a question on a file. The caller owns the device and the destination. */
    public static <I, R> void run(Question<I, R> question, Source source, Lockstep lockstep, Destination destination)
            throws IOException {
        run(question, new InputCursor<>(question::read, source), lockstep, destination);
    }

    /** Runs a question on a file whose reading may have begun, and closes that. */
    public static <I, R> void run(
            Question<I, R> question, InputCursor<I> cursor, Lockstep lockstep, Destination destination)
            throws IOException {
        FileJob<I, R> job = new FileJob<>(question, cursor, lockstep, destination);
        try (cursor) {
            question.run(job);
        } finally {
            job.flush();
        }
        job.sumUp();
        if (job.shortfall != null) {
            throw new PartialAnswerException(job.shortfall);
        }
    }

    public Lockstep lockstep() {
        return lockstep;
    }

    /** Returns the file, for a question that reads it in a way of its own instead of calling {@link #next}. */
    public Source source() {
        return cursor.source();
    }

    /** Returns the next input, or null after the last. */
    public @Nullable I next() {
        I input = cursor.next();
        addReadSeconds(cursor.takeSeconds());
        return input;
    }

    /** Counts reading that did not go through {@link #next}. */
    public void addReadSeconds(double seconds) {
        figures.addRead(seconds);
        total.addRead(seconds);
    }

    /** Makes one library call, as often as {@code --repeat} says, and counts it. */
    public <T> T measure(Supplier<T> call) {
        return measure(question.common().repeat(), call);
    }

    /** Makes and counts a library call that cannot be repeated, because it writes its answer as it goes. */
    public <T> T measureOnce(Supplier<T> call) {
        return measure(1, call);
    }

    private <T> T measure(int times, Supplier<T> call) {
        RunReport before = lastRun();
        source().watcher().began(JobWatcher.Activity.SOLVING);
        T result = call.get();
        RunReport first = lastRun();
        if (first == null || first == before) {
            return result;
        }
        double best = first.computeSeconds();
        for (int i = 1; i < times; i++) {
            result = call.get();
            best = Math.min(best, lockstep.lastRun().computeSeconds());
        }
        figures.add(first, best);
        total.add(first, best);
        return result;
    }

    private @Nullable RunReport lastRun() {
        try {
            return lockstep.lastRun();
        } catch (IllegalStateException nothingHasRun) {
            return null;
        }
    }

    /** Checks an answer under {@code --verify}, then prints and draws it as the options say. */
    public void emit(I input, R result) throws IOException {
        if (question.common().verify()) {
            check(input, result);
        }
        source().watcher().began(JobWatcher.Activity.WRITING);
        draw(input, result);
        Optional<String> lacking = question.shortfall(result);
        if (shortfall == null && lacking.isPresent()) {
            shortfall = (answers > 0 || cursor.hasMore() ? "graph " + (answers + 1) + ": " : "") + lacking.get();
        }
        boolean summaryIsOutput = !isJson() && question.summaryOnly();
        if (answers == 0 && destination.summaries() != null) {
            firstSummary = question.describe(input) + (summaryIsOutput ? "" : ": " + question.summary(input, result));
        }
        if (isJson()) {
            writeRecord(numbered(input), out -> question.writeJson(input, result, out), false);
            return;
        }
        answers++;
        boolean many = answers > 1 || cursor.hasMore();
        if (summaryIsOutput) {
            text().add((many ? "graph " + answers + ": " : "") + question.summary(input, result) + "\n");
        } else {
            if (many) {
                text().add("# graph " + answers + "\n");
            }
            question.writeText(input, result, text());
        }
    }

    /** Runs the checker on the answer that comes next, as {@link #emit} does under {@code --verify}. */
    public void check(I input, R result) {
        source().watcher().began(JobWatcher.Activity.CHECKING);
        try {
            unproved = question.checkAndRemark(lockstep, input, result).orElse(null);
        } catch (CheckFailedException e) {
            throw answers == 0 ? e : new CheckFailedException("graph " + (answers + 1) + ": " + e.getMessage(), e);
        }
        if (unproved != null) {
            partlyVerified = true;
            note(source().name() + ": " + unproved);
        }
    }

    /** Returns whether {@code --svg} asks for a picture that has not been drawn yet. */
    public boolean wantsPicture() {
        return !drawn && destination.picture() != null;
    }

    /** Draws an answer if a picture is wanted, as {@link #emit} does. */
    public void draw(I input, R result) {
        if (wantsPicture()) {
            draw(painter -> question.draw(painter, input, result));
        }
    }

    /** Makes the picture if one is wanted. */
    public void draw(Function<Painter, String> picture) {
        if (!drawn && destination.picture() != null) {
            drawn = true;
            destination.picture().accept(picture);
        }
    }

    /** Writes the next input's JSON record. The fields of its result may be computed while they are written. */
    public void record(I input, JsonFields result) throws IOException {
        writeRecord(numbered(input), result, true);
    }

    private JsonFields numbered(I input) {
        long number = ++answers;
        return out -> {
            out.writeNumberField("graph", number);
            question.writeSize(input, out);
        };
    }

    /** Writes one JSON record for the whole file, which counts its graphs instead of numbering one. */
    public void recordForFile(long graphs, JsonFields result) throws IOException {
        writeRecord(out -> out.writeNumberField("graphs", graphs), result, false);
    }

    private void writeRecord(JsonFields subject, JsonFields result, boolean streamed) throws IOException {
        if (json == null) {
            json = Json.generator(destination.out());
        }
        json.writeStartObject();
        json.writeStringField("input", source().name());
        subject.write(json);
        writeQuestion(question, json);
        if (!streamed) {
            figures.write(json, question.devices().seed());
        }
        json.writeObjectFieldStart("result");
        result.write(json);
        json.writeEndObject();
        if (streamed) {
            figures.write(json, question.devices().seed());
        }
        if (question.common().verify()) {
            json.writeBooleanField("verified", true);
        }
        if (unproved != null) {
            json.writeStringField("unproved", unproved);
            unproved = null;
        }
        json.writeEndObject();
        json.writeRaw('\n');
        figures = figures.following();
    }

    /** Writes the fields that say what was asked, which is what {@code verify} goes by. */
    public static void writeQuestion(Question<?, ?> question, JsonGenerator json) throws IOException {
        json.writeStringField("command", question.name());
        json.writeArrayFieldStart("options");
        for (String option : question.shapingOptions()) {
            json.writeString(option);
        }
        json.writeEndArray();
        if (question.common().summary()) {
            json.writeBooleanField("summary", true);
        }
        json.writeNumberField("version", RECORD_VERSION);
    }

    /** Returns whether answers are JSON records, as they always are under {@code batch}. */
    public boolean isJson() {
        return destination.json();
    }

    /** Returns the output as text, for a question that streams its answer when not {@link #isJson}. */
    public Text text() {
        if (text == null) {
            text = new Text(destination.out());
        }
        return text;
    }

    /** Returns the output as bytes, for use instead of {@link #text}. */
    public OutputStream bytes() {
        return destination.out();
    }

    /** Returns the file named by {@code -o}. Only a question that says so in {@code writesOutputFile} writes to it. */
    public Optional<Path> outputFile() {
        return Optional.ofNullable(destination.file());
    }

    /** Sets the summary on standard error, for a question that does not call {@link #emit}. */
    public void summarize(String summary) {
        firstSummary = summary;
    }

    /** Remarks on standard error. */
    public void note(String note) {
        destination.notes().accept(note);
    }

    private void flush() throws IOException {
        if (json != null) {
            json.close();
        }
        if (text != null) {
            text.flush();
        }
        destination.out().flush();
    }

    private void sumUp() {
        if (answers > 1 && destination.picture() != null) {
            note("the picture shows the first of " + answers + " graphs");
        }
        Consumer<String> summaries = destination.summaries();
        if (summaries != null) {
            String verdict = partlyVerified ? "; partly verified" : "; verified";
            String what = answers > 1 || firstSummary == null ? Plurals.count(answers, "graph") : firstSummary;
            summaries.accept(source().name() + ": " + what + (question.common().verify() ? verdict : ""));
            summaries.accept(total.line());
        }
    }
}
