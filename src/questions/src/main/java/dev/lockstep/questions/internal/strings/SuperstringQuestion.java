package dev.lockstep.questions.internal.strings;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.lockstep.Lockstep;
import dev.lockstep.core.CheckFailedException;
import dev.lockstep.core.StringSet;
import dev.lockstep.formats.internal.io.AtomicOutput;
import dev.lockstep.formats.internal.io.Input;
import dev.lockstep.formats.internal.write.Text;
import dev.lockstep.formats.strings.StringFormat;
import dev.lockstep.formats.strings.StringReadOptions;
import dev.lockstep.formats.strings.internal.StringSetReader;
import dev.lockstep.questions.internal.FileJob;
import dev.lockstep.questions.internal.Painter;
import dev.lockstep.questions.internal.Plurals;
import dev.lockstep.questions.internal.Question;
import dev.lockstep.questions.internal.UsageException;
import dev.lockstep.questions.internal.files.OutputKind;
import dev.lockstep.questions.internal.input.Inputs;
import dev.lockstep.questions.internal.input.Source;
import dev.lockstep.questions.internal.records.SavedJson;
import dev.lockstep.strings.Flip;
import dev.lockstep.strings.MaskedSuperstring;
import dev.lockstep.strings.SuperstringAlgorithm;
import dev.lockstep.strings.SuperstringOptions;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "Pack a word list, reads or their k-mers into a short superstring.")
public final class SuperstringQuestion extends Question<StringSet, SuperstringAnswer> {
    @Option(
            names = "--algorithm",
            paramLabel = "fast|random|matching|derandomized|greedy",
            description = "How to join the strings (default: fast).")
    private SuperstringAlgorithm algorithm = SuperstringAlgorithm.FAST;

    @Option(
            names = "--flip",
            paramLabel = "none|reverse|complement",
            description = "The second form that a string may take (default: complement for sequences, else none).")
    private @Nullable Flip flip;

    @Option(
            names = "--epsilon",
            paramLabel = "E",
            description = "random, matching and derandomized save at least 1/(3+E) of the optimum (default: 0.5).")
    private @Nullable Double epsilon;

    @Option(
            names = "-k",
            paramLabel = "K",
            description = "Pack the distinct K-mers as a masked superstring (1 to 127).")
    private @Nullable Integer k;

    @Option(
            names = "--min-count",
            paramLabel = "N",
            description = "With -k, pack only the K-mers that occur at least N times (default: 1).")
    private int minCount = 1;

    @Option(names = "--masked", description = "The input is a masked superstring, whatever its header says.")
    private boolean masked;

    @Option(names = "--no-masked", description = "Ignore the case of a masked superstring.")
    private boolean noMasked;

    @Option(
            names = MORE_INPUT,
            paramLabel = "FILE",
            description = "Add this file's strings to the input, as a further FILE argument does.")
    private List<Path> moreFiles = new ArrayList<>();

    @Option(
            names = "--placements",
            paramLabel = "FILE",
            description = "Also write each string's offset and orientation, as a tab-separated table.")
    private @Nullable Path placements;

    @Option(names = "--comment", paramLabel = "PREFIX", description = "Drop the lines that start with PREFIX.")
    private @Nullable String comment;

    @Option(
            names = "--format",
            paramLabel = "F",
            description = "words, fasta, fastq, gfa, genbank or embl (default: from the content and name).")
    private @Nullable StringFormat format;

    @Option(names = "--encoding", paramLabel = "NAME", description = "The input's text encoding.")
    private @Nullable Charset encoding;

    @Override
    protected void validate() {
        if (k != null && (k < 1 || k > MaskedSuperstring.MAX_K)) {
            throw new UsageException("-k must be from 1 to " + MaskedSuperstring.MAX_K + ", not " + k);
        }
        if (k != null && placements != null) {
            throw new UsageException("--placements does not go with -k, whose mask places the k-mers");
        }
        if (epsilon != null && !(Double.isFinite(epsilon) && epsilon > 0)) {
            throw new UsageException("--epsilon must be a positive number, not " + epsilon);
        }
        if (minCount < 1 || (minCount > 1 && k == null)) {
            throw new UsageException(minCount < 1 ? "--min-count must be at least 1" : "--min-count needs -k");
        }
        if (masked && noMasked) {
            throw new UsageException("--masked and --no-masked contradict each other");
        }
        if (moreFiles.contains(Path.of("-"))) {
            throw new UsageException("only the first file can be standard input");
        }
        if ("".equals(comment)) {
            throw new UsageException("--comment needs a prefix that is not empty");
        }
    }

    @Override
    protected void readAlso(List<Path> files) {
        moreFiles = files;
    }

    @Override
    public List<Path> otherInputs() {
        return moreFiles;
    }

    @Override
    public Inputs<StringSet> read(Source source) {
        return Inputs.one(() -> readStrings(source));
    }

    /** A superstring of words, like a summary, is one line. */
    @Override
    public Map<String, OutputKind> outputKinds() {
        String answer =
                ">(?:masked)?superstring \\S+ alg=lockstep-|[^>@\\x00-\\x1f][^\\n]*+\\n?\\z|" + OutputKind.RECORD;
        return Map.of(
                "-o", new OutputKind("a superstring of Lockstep's", answer),
                "--svg", OutputKind.SVG,
                "--placements", new OutputKind("a table of placements", "name\\toffset\\t"));
    }

    @Override
    public Map<String, Path> otherOutputs() {
        return placements == null ? Map.of() : Map.of("--placements", placements);
    }

    @Override
    protected void run(FileJob<StringSet, SuperstringAnswer> job) throws IOException {
        if (placements == null) {
            super.run(job);
            return;
        }
        if (job.isJson()) {
            throw new UsageException("--placements does not go with JSON, whose record has the placements");
        }
        try (AtomicOutput file = AtomicOutput.create(placements)) {
            StringSet strings = Objects.requireNonNull(job.next());
            SuperstringAnswer.OfStrings answer = new SuperstringAnswer.OfStrings(
                    job.measure(() -> job.lockstep().superstring(strings, options())));
            job.emit(strings, answer);
            Text out = new Text(file.stream());
            answer.writePlacements(strings, out);
            out.flush();
            file.commit();
        }
    }

    @Override
    public Optional<String> randomInput(int n, Random random) {
        return Optional.of(RandomReads.text(n, random));
    }

    @Override
    public List<Example> examples() {
        return List.of(new Example("abc\nbcd\ncde\n", List.of()), new Example(">a\nACGTT\n", List.of("-k", "3")));
    }

    @Override
    public void writeSize(StringSet strings, JsonGenerator json) throws IOException {
        json.writeNumberField("strings", strings.size());
        json.writeNumberField("characters", strings.totalLength());
    }

    @Override
    public String describe(StringSet strings) {
        return Plurals.count(strings.size(), strings.holdsSequences() ? "sequence" : "word") + ", "
                + Plurals.count(strings.totalLength(), "character");
    }

    @Override
    public SuperstringAnswer solve(Lockstep lockstep, StringSet strings) {
        return k == null
                ? new SuperstringAnswer.OfStrings(lockstep.superstring(strings, options()))
                : new SuperstringAnswer.OfKmers(lockstep.maskedSuperstring(strings, k, options()));
    }

    @Override
    public void check(Lockstep lockstep, StringSet strings, SuperstringAnswer answer) {
        answer.check(lockstep, strings);
    }

    @Override
    protected void writeJson(StringSet strings, SuperstringAnswer answer, JsonGenerator json) throws IOException {
        answer.writeJson(strings, !summaryOnly(), json);
    }

    @Override
    protected void writeText(StringSet strings, SuperstringAnswer answer, Text out) throws IOException {
        answer.writeText(strings, "lockstep-" + algorithm.name().toLowerCase(Locale.ROOT), out);
    }

    @Override
    protected String summary(StringSet strings, SuperstringAnswer answer) {
        return answer.summary();
    }

    /** A record holds no proof of its lower bound, so that is worked out again. */
    @Override
    public void verify(Lockstep lockstep, StringSet strings, SavedJson saved) throws IOException {
        super.verify(lockstep, strings, saved);
        int claimed = saved.get("lowerBound").asInt();
        SuperstringAnswer known = solve(lockstep, strings);
        int proved = known.lowerBound();
        if (claimed < 0 || claimed > proved) {
            throw new CheckFailedException(
                    "\"lowerBound\" is " + claimed + ", but only 0 to " + proved + " can be shown");
        }
        int length = saved.get("length").asInt();
        requireGuarantee(known.unpackedLength(strings), length, known.length());
        saved.remark(
                length == proved
                        ? "the length " + length + " meets the lower bound, so none is shorter"
                        : String.format(
                                Locale.ROOT,
                                "the length %d is %d (%.1f%%) above the lower bound %d",
                                length,
                                length - proved,
                                100.0 * (length - proved) / proved,
                                proved));
    }

    /** A shortest superstring saves at least as much as any that is known. */
    private void requireGuarantee(long unpacked, int length, int knownLength) {
        boolean greedy = algorithm == SuperstringAlgorithm.FAST || algorithm == SuperstringAlgorithm.GREEDY;
        BigDecimal divisor = greedy
                ? BigDecimal.valueOf(2)
                : BigDecimal.valueOf(options().epsilon()).add(BigDecimal.valueOf(3));
        if (divisor.multiply(BigDecimal.valueOf(unpacked - length))
                        .compareTo(BigDecimal.valueOf(unpacked - knownLength))
                < 0) {
            throw new CheckFailedException("the superstring saves " + (unpacked - length) + " of " + unpacked
                    + " characters, but " + (unpacked - knownLength) + " can be saved, and "
                    + algorithm.name().toLowerCase(Locale.ROOT) + " saves at least 1/" + divisor + " of that");
        }
    }

    @Override
    protected SuperstringAnswer parse(StringSet strings, SavedJson result) {
        Flip allowed = options().flip(strings);
        return k == null
                ? SuperstringAnswer.OfStrings.parse(result, allowed)
                : SuperstringAnswer.OfKmers.parse(result, allowed, k, minCount);
    }

    @Override
    protected String draw(Painter painter, StringSet strings, SuperstringAnswer answer) {
        return answer.draw(painter, strings);
    }

    private SuperstringOptions options() {
        SuperstringOptions options =
                SuperstringOptions.defaults().withAlgorithm(algorithm).withMinCount(minCount);
        options = flip == null ? options : options.withFlip(flip);
        return epsilon == null ? options : options.withEpsilon(epsilon);
    }

    private StringSet readStrings(Source source) {
        StringReadOptions options = StringReadOptions.defaults();
        options = format == null ? options : options.withFormat(format);
        options = comment == null ? options : options.withComment(comment);
        options = masked || noMasked ? options.withMasked(masked) : options;
        StringSetReader reader = new StringSetReader(k == null ? options : options.withKmerLength(k));
        add(source, reader);
        for (Path file : moreFiles) {
            add(otherInput(file, source.notes()).watchedBy(source.watcher()), reader);
        }
        StringSet strings = reader.build();
        int tooShort = 0;
        for (int i = 0; k != null && i < strings.size(); i++) {
            tooShort += strings.length(i) < k ? 1 : 0;
        }
        if (tooShort > 0) {
            source.notes()
                    .accept((moreFiles.isEmpty() ? source.name() + ": " : "")
                            + Plurals.count(tooShort, "string is", "strings are") + " too short to hold a " + k
                            + "-mer");
        }
        return strings;
    }

    private void add(Source source, StringSetReader reader) {
        try (Input input = source.open(encoding)) {
            reader.add(input);
            input.takeNotes().forEach(source.notes());
        }
    }
}
