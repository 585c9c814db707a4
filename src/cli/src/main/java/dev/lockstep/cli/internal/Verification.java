package dev.lockstep.cli.internal;

import dev.lockstep.Lockstep;
import dev.lockstep.core.CheckFailedException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Checks the records of one run of a command against its input, graph by graph. */
final class Verification<I> implements AutoCloseable {
    private final ProblemCommand<I, ?> command;
    private final Lockstep lockstep;
    private final Reading<I> reading;
    private long graphs;
    private boolean wholeFile;
    private @Nullable String unproved;

    Verification(ProblemCommand<I, ?> command, Source input, Lockstep lockstep) {
        this.command = command;
        this.lockstep = lockstep;
        this.reading = new Reading<>(command, input);
    }

    ProblemCommand<I, ?> command() {
        return command;
    }

    long graphs() {
        return graphs;
    }

    /** Returns the first thing that a checker left unproved. */
    @Nullable
    String unproved() {
        return unproved;
    }

    void check(Saved record) throws IOException {
        if (record.has("graphs")) {
            checkWholeFile(record);
            return;
        }
        graphs++;
        long number = record.has("graph") ? record.get("graph").asLong() : graphs;
        if (number != graphs) {
            throw new CheckFailedException(
                    "this is graph " + number + "'s record, where graph " + graphs + "'s is due");
        }
        I input = reading.next();
        if (input == null) {
            throw new CheckFailedException(reading.source().name() + " has no graph " + graphs);
        }
        Claims.requireWhereGiven(record, json -> command.writeSize(input, json));
        Saved result = record.get("result");
        command.verify(lockstep, input, result);
        if (unproved == null && result.unproved() != null) {
            unproved = (graphs > 1 ? "graph " + graphs + ": " : "") + result.unproved();
        }
    }

    /** Requires that no graph was left without a record. */
    void finish() {
        if (!wholeFile && reading.next() != null) {
            throw new CheckFailedException("there is no record for graph " + (graphs + 1));
        }
    }

    @Override
    public void close() {
        reading.close();
    }

    /** A tally carries no evidence, so it is made again. */
    private void checkWholeFile(Saved record) throws IOException {
        wholeFile = true;
        Source input = reading.source();
        ByteArrayOutputStream again = new ByteArrayOutputStream();
        Job.run(command, input, lockstep, Destination.records(again, input.notes()));
        Saved truth = again.size() == 0 ? null : Saved.read(again.toByteArray(), input.name());
        if (truth == null || !truth.has("graphs")) {
            throw record.bad("sums up a file, which these options do not do");
        }
        graphs = truth.get("graphs").asLong();
        if (record.get("graphs").asLong() != graphs || !record.get("result").sameValueAs(truth.get("result"))) {
            throw new CheckFailedException("the " + Words.count(graphs, "graph") + " give " + truth.get("result"));
        }
    }
}
