package dev.lockstep.cli.internal.verify;

import dev.lockstep.Lockstep;
import dev.lockstep.core.CheckFailedException;
import dev.lockstep.questions.internal.Destination;
import dev.lockstep.questions.internal.FileJob;
import dev.lockstep.questions.internal.Plurals;
import dev.lockstep.questions.internal.Question;
import dev.lockstep.questions.internal.input.InputCursor;
import dev.lockstep.questions.internal.input.JobWatcher;
import dev.lockstep.questions.internal.input.Source;
import dev.lockstep.questions.internal.records.FieldComparison;
import dev.lockstep.questions.internal.records.SavedJson;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Checks the records of one run of a question against its input, graph by graph. */
final class Verification<I> implements AutoCloseable {
    private final Question<I, ?> question;
    private final Lockstep lockstep;
    private final InputCursor<I> cursor;
    private long graphs;
    private boolean wholeFile;
    private @Nullable String unproved;
    private @Nullable String remark;

    Verification(Question<I, ?> question, Source input, Lockstep lockstep) {
        this.question = question;
        this.lockstep = lockstep;
        this.cursor = new InputCursor<>(question::read, input);
    }

    Question<I, ?> question() {
        return question;
    }

    long graphs() {
        return graphs;
    }

    /** Returns the first thing that a checker left unproved. */
    @Nullable
    String unproved() {
        return unproved;
    }

    /** Returns what the checker said of the last answer's quality. */
    @Nullable
    String remark() {
        return remark;
    }

    void check(SavedJson record) throws IOException {
        if (wholeFile) {
            throw new CheckFailedException("the record before this one sums up the whole file");
        } else if (record.has("graphs")) {
            checkWholeFile(record);
            return;
        }
        graphs++;
        long number = record.has("graph") ? record.get("graph").asLong() : graphs;
        if (number != graphs) {
            throw new CheckFailedException(
                    "this is graph " + number + "'s record, where graph " + graphs + "'s is due");
        }
        I input = cursor.next();
        if (input == null) {
            throw new CheckFailedException(cursor.source().name() + " has no graph " + graphs);
        }
        cursor.source().watcher().began(JobWatcher.Activity.CHECKING);
        FieldComparison.requireWhereGiven(record, json -> question.writeSize(input, json));
        SavedJson result = record.get("result");
        if (record.has("summary") && record.get("summary").asBoolean()) {
            result.markAsSummary();
        }
        question.verify(lockstep, input, result);
        remark = result.remark();
        if (unproved == null && result.unproved() != null) {
            unproved = (graphs > 1 ? "graph " + graphs + ": " : "") + result.unproved();
        }
    }

    /** Requires that no graph was left without a record. */
    void finish() {
        if (!wholeFile && cursor.next() != null) {
            throw new CheckFailedException("there is no record for graph " + (graphs + 1));
        }
    }

    @Override
    public void close() {
        cursor.close();
    }

    /** A tally carries no evidence, so it is made again. */
    private void checkWholeFile(SavedJson record) throws IOException {
        wholeFile = true;
        Source input = cursor.source();
        ByteArrayOutputStream again = new ByteArrayOutputStream();
        FileJob.run(question, input, lockstep, Destination.records(again, input.notes()));
        SavedJson truth = again.size() == 0 ? null : SavedJson.read(again.toByteArray(), input.name());
        if (truth == null || !truth.has("graphs")) {
            throw record.bad("sums up a file, which these options do not do");
        }
        graphs = truth.get("graphs").asLong();
        if (record.get("graphs").asLong() != graphs || !record.get("result").sameValueAs(truth.get("result"))) {
            throw new CheckFailedException("the " + Plurals.count(graphs, "graph") + " give " + truth.get("result"));
        }
    }
}
