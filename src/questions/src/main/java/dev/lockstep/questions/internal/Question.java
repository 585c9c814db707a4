package dev.lockstep.questions.internal;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.lockstep.Lockstep;
import dev.lockstep.formats.internal.write.Text;
import dev.lockstep.questions.internal.files.OutputKind;
import dev.lockstep.questions.internal.input.Inputs;
import dev.lockstep.questions.internal.input.JobWatcher;
import dev.lockstep.questions.internal.input.Source;
import dev.lockstep.questions.internal.input.WeightOptions;
import dev.lockstep.questions.internal.records.FieldComparison;
import dev.lockstep.questions.internal.records.SavedJson;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;

/**
 * A question that Lockstep answers, with its options. It owns neither device nor output, so that the terminal,
 * {@code batch}, {@code cost}, {@code verify} and a cluster can all run it. Several threads may use one instance:
 * keep no state but the options.
 *
 * @param <I> one input, such as a graph
 * @param <R> its answer
 */
public abstract class Question<I, R> {
    /** The option under which a record lists the files of an input after the first. */
    protected static final String MORE_INPUT = "--with";

    /** An input as text, and the options to answer it with. */
    public record Example(String input, List<String> options) {}

    @Mixin
    private final AnswerOptions common = new AnswerOptions();

    @Mixin
    private final DeviceOptions devices = new DeviceOptions();

    private @Nullable Function<Path, Source> otherSources;
    private String name = "";
    private List<String> options = List.of();
    private List<String> shapingOptions = List.of();

    /** Refuses options that contradict each other, with a {@link UsageException}, before anything is read. */
    protected void validate() {}

    public abstract Inputs<I> read(Source source);

    /** Writes the record's fields that give the size of the input, such as {@code vertices} and {@code edges}. */
    public abstract void writeSize(I input, JsonGenerator json) throws IOException;

    /** Returns the size of the input for a person: "10 vertices, 15 edges". */
    public abstract String describe(I input);

    /** Answers with one library call, or with none. To make more, override {@link #run}. */
    public abstract R solve(Lockstep lockstep, I input);

    /** Runs the checker, which throws {@code CheckFailedException}. */
    public abstract void check(Lockstep lockstep, I input, R result);

    /** Runs the checker like {@link #check}, and returns what it had to leave unproved, if anything. */
    protected Optional<String> checkAndRemark(Lockstep lockstep, I input, R result) {
        check(lockstep, input, result);
        return Optional.empty();
    }

    /** Returns what an answer lacks because of a limit, if anything. It is printed all the same, and the exit code is 4. */
    public Optional<String> shortfall(R result) {
        return Optional.empty();
    }

    /** Writes the fields of the record's {@code result}, without long lists if {@link #summaryOnly}. */
    protected abstract void writeJson(I input, R result, JsonGenerator json) throws IOException;

    /** Writes the answer as lines of text. It is not called under {@code --summary}. */
    protected abstract void writeText(I input, R result, Text out) throws IOException;

    /** Returns the answer's figures in one line. */
    protected abstract String summary(I input, R result);

    /**
     * Rebuilds an answer from a saved {@code result}, for {@link #check}. Every field that is not a list or an object,
     * and every field that this does not ask for, must then equal what {@link #writeJson} makes of the answer.
     */
    protected abstract R parse(I input, SavedJson result);

    /** Returns a picture of the answer. */
    protected String draw(Painter painter, I input, R result) {
        throw new UsageException(name + " has no picture for --svg");
    }

    /** Returns whether {@link #run} writes the file named by {@code -o} itself, and answers go to standard output. */
    public boolean writesOutputFile(Path file) {
        return false;
    }

    /** Answers every input of a file. Override it to share launches among inputs, or to stream an answer. */
    protected void run(FileJob<I, R> job) throws IOException {
        for (I input = job.next(); input != null; input = job.next()) {
            I current = input;
            job.emit(input, job.measure(() -> solve(job.lockstep(), current)));
        }
    }

    /** Checks one saved {@code result}. Override it where {@link #parse} and {@link #check} are not enough. */
    public void verify(Lockstep lockstep, I input, SavedJson saved) throws IOException {
        R result = parse(input, saved);
        checkAndRemark(lockstep, input, result).ifPresent(saved::leaveUnproved);
        FieldComparison.requireAgreement(saved, json -> writeJson(input, result, json));
    }

    /** Takes the files after the first, if several can make one input. Such a question has {@link #MORE_INPUT}. */
    protected void readAlso(List<Path> files) {
        throw new UsageException(name + " takes one file; 'lockstep batch " + name + "' takes many");
    }

    /** Makes these the files that follow the first, as if each was given with {@link #MORE_INPUT}. */
    public final void setMoreInput(List<String> files) {
        List<String> given = new ArrayList<>(options);
        given.removeIf(option -> option.startsWith(MORE_INPUT + "="));
        files.forEach(file -> given.add(MORE_INPUT + "=" + file));
        readAlso(files.stream().map(Path::of).toList());
        parsed(given);
    }

    /** Returns the files that options name and every answer depends on. */
    public List<Path> otherInputs() {
        return List.of();
    }

    /** Has the files of {@link #otherInputs} opened from somewhere other than this computer's disks. */
    public final void findOtherInputsWith(Function<Path, Source> sources) {
        otherSources = sources;
    }

    /** Returns one of {@link #otherInputs}, ready to be opened. */
    protected final Source otherInput(Path file, Consumer<String> notes) {
        return otherSources == null ? Source.ofFile(file.toString(), notes) : otherSources.apply(file);
    }

    /** Returns the options on weights, if the question has them. */
    public Optional<WeightOptions> weights() {
        return Optional.empty();
    }

    /** Returns what its output looks like, by the option that names it, if several files can make one input. */
    public Map<String, OutputKind> outputKinds() {
        return Map.of();
    }

    /** Returns the files that options name to be written, by the option's name. */
    public Map<String, Path> otherOutputs() {
        return Map.of();
    }

    /** Returns the watcher of a single file's library calls, which may add notes to what {@code shown} does. */
    public JobWatcher watching(JobWatcher shown, Consumer<String> notes) {
        return shown;
    }

    /** Returns whether a cluster can share out the roots of one input. */
    public boolean splitsByRoots() {
        return false;
    }

    /** Returns a random input of about {@code n} items as text, for a sweep, or nothing if the input is a graph. */
    public Optional<String> randomInput(int n, Random random) {
        return Optional.empty();
    }

    /** Returns tiny jobs that between them load the classes that this question needs. */
    public List<Example> examples() {
        return List.of(new Example("1 2\n2 3\n3 1\n3 4\n4 5\n5 6\n6 3\n", List.of()));
    }

    protected final boolean summaryOnly() {
        return common.summary();
    }

    public final AnswerOptions common() {
        return common;
    }

    public final DeviceOptions devices() {
        return devices;
    }

    public final String name() {
        return name;
    }

    /** Returns the options given that shape the question or the reading of its input, as {@code --name=value}. */
    public final List<String> shapingOptions() {
        return shapingOptions;
    }

    /** Returns all the options given, from which {@link Questions#withOptions} makes the same question elsewhere. */
    public final List<String> givenOptions() {
        return options;
    }

    final void named(String questionName) {
        name = questionName;
    }

    /** Takes the options that a parser has set, as {@code --name=value}, and refuses those that make no sense. */
    public final void parsed(List<String> options) {
        if (common.repeat() < 1) {
            throw new UsageException("--repeat must be at least 1");
        }
        List<String> shaping = new ArrayList<>();
        for (String option : options) {
            int equals = option.indexOf('=');
            if (!AnswerOptions.NAMES.contains(equals < 0 ? option : option.substring(0, equals))) {
                shaping.add(option);
            }
        }
        this.options = List.copyOf(options);
        shapingOptions = List.copyOf(shaping);
        validateReading();
        validate();
    }

    /** Is to a base class's options what {@link #validate} is to a question's. */
    void validateReading() {}
}
