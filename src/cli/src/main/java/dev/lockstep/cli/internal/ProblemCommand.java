package dev.lockstep.cli.internal;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.lockstep.Lockstep;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Mixin;

/**
 * A question that Lockstep answers, with its options. It owns neither device nor output, so that the command line,
 * {@code batch}, {@code cost}, {@code verify} and a cluster can all run it. Several threads may use one instance:
 * keep no state but the options.
 *
 * @param <I> one input, such as a graph
 * @param <R> its answer
 */
public abstract class ProblemCommand<I, R> {
    @Mixin
    private final CommonOptions common = new CommonOptions();

    @Mixin
    private final DeviceOptions devices = new DeviceOptions();

    private String name = "";
    private List<String> options = List.of();
    private List<String> question = List.of();

    /** Refuses options that contradict each other, with a {@link UsageException}, before anything is read. */
    protected void validate() {}

    protected abstract Inputs<I> read(Source source);

    /** Writes the record's fields that give the size of the input, such as {@code vertices} and {@code edges}. */
    protected abstract void writeSize(I input, JsonGenerator json) throws IOException;

    /** Returns the size of the input for a person: "10 vertices, 15 edges". */
    protected abstract String describe(I input);

    /** Answers with one library call, or with none. To make more, override {@link #run}. */
    protected abstract R solve(Lockstep lockstep, I input);

    /** Runs the checker, which throws {@code CheckFailedException}. */
    protected abstract void check(Lockstep lockstep, I input, R result);

    /** Runs the checker like {@link #check}, and returns what it had to leave unproved, if anything. */
    protected Optional<String> checkAndRemark(Lockstep lockstep, I input, R result) {
        check(lockstep, input, result);
        return Optional.empty();
    }

    /** Writes the fields of the record's {@code result}, without long lists if {@link #summaryOnly}. */
    protected abstract void writeJson(I input, R result, JsonGenerator json) throws IOException;

    /** Writes the answer as lines of text. It is not called under {@code --summary}. */
    protected abstract void writeText(I input, R result, Writer out) throws IOException;

    /** Returns the answer's figures in one line. */
    protected abstract String summary(I input, R result);

    /**
     * Rebuilds an answer from a saved {@code result}, for {@link #check}. Every field that is not a list or an object,
     * and every field that this does not ask for, must then equal what {@link #writeJson} makes of the answer.
     */
    protected abstract R parse(I input, Saved result);

    /** Returns a picture of the answer as SVG. */
    protected String draw(I input, R result) {
        throw new UsageException(name + " has no picture for --svg");
    }

    /** Returns whether {@link #run} writes the file named by {@code -o} itself, and answers go to standard output. */
    protected boolean writesOutputFile(Path file) {
        return false;
    }

    /** Answers every input of a file. Override it to share launches among inputs, or to stream an answer. */
    protected void run(Job<I, R> job) throws IOException {
        for (I input = job.next(); input != null; input = job.next()) {
            I current = input;
            job.emit(input, job.measure(() -> solve(job.lockstep(), current)));
        }
    }

    /** Checks one saved {@code result}. Override it where {@link #parse} and {@link #check} are not enough. */
    protected void verify(Lockstep lockstep, I input, Saved saved) throws IOException {
        R result = parse(input, saved);
        checkAndRemark(lockstep, input, result).ifPresent(saved::leaveUnproved);
        Claims.requireAgreement(saved, json -> writeJson(input, result, json));
    }

    /** Returns the files that options name and every answer depends on. */
    public List<Path> otherInputs() {
        return List.of();
    }

    protected final boolean summaryOnly() {
        return common.summary();
    }

    public final CommonOptions common() {
        return common;
    }

    public final DeviceOptions devices() {
        return devices;
    }

    public final String name() {
        return name;
    }

    /** Returns the options given that shape the question or the reading of its input, as {@code --name=value}. */
    public final List<String> question() {
        return question;
    }

    /** Returns all the options given, from which {@link Commands#problem} makes the same command elsewhere. */
    public final List<String> givenOptions() {
        return options;
    }

    final void named(String commandName) {
        name = commandName;
    }

    final void parsed(List<String> options) {
        if (common.repeat() < 1) {
            throw new UsageException("--repeat must be at least 1");
        }
        List<String> shaping = new ArrayList<>();
        for (String option : options) {
            int equals = option.indexOf('=');
            if (!CommonOptions.NAMES.contains(equals < 0 ? option : option.substring(0, equals))) {
                shaping.add(option);
            }
        }
        this.options = List.copyOf(options);
        question = List.copyOf(shaping);
        validateReading();
        validate();
    }

    /** Is to a base class's options what {@link #validate} is to a command's. */
    void validateReading() {}
}
