package dev.lockstep.cli.internal.cost;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.lockstep.cli.internal.terminal.HostCommand;
import dev.lockstep.internal.runtime.Run;
import dev.lockstep.questions.internal.FileJob;
import dev.lockstep.questions.internal.Plurals;
import dev.lockstep.questions.internal.Question;
import dev.lockstep.questions.internal.UsageException;
import dev.lockstep.questions.internal.files.OutputKind;
import dev.lockstep.questions.internal.input.InputCursor;
import dev.lockstep.questions.internal.records.CostFigures;
import dev.lockstep.questions.internal.records.Json;
import dev.lockstep.questions.internal.records.JsonFields;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Count what a command costs on a PRAM, by step and by round, or over growing inputs.",
        customSynopsis = {
            "lockstep cost COMMAND [OPTIONS] FILE...",
            "       lockstep cost COMMAND [OPTIONS] --sweep [FILE...]",
            "       lockstep cost --theorems"
        })
public final class CostCommand extends HostCommand {
    private static final int LARGEST_SIZE = 1 << 24;

    /** As JSON, as CSV, and as text under the title of an input or of a sweep. */
    private static final OutputKind COSTS = new OutputKind(
            "a table of costs",
            "\\{\"command\":\"|input,(?:graph|n),|[^\\n]*; [a-z-]+ by [^\\n]*, \\d+ rounds?\\n\\n"
                    + "|[a-z][^\\n]*; [^\\n]*\\n\\n *input +n +");

    @Parameters(paramLabel = "FILE", description = "The inputs, or - for standard input.")
    private List<String> files = new ArrayList<>();

    @Option(names = "--processors", paramLabel = "P", description = "Also give Brent's bound for P processors.")
    private @Nullable Long processors;

    @Option(names = "--csv", description = "Print the table as CSV.")
    private boolean csv;

    @Option(names = "--trace", description = "Print the table by round, in place of the one by step in CSV.")
    private boolean trace;

    @Option(names = "--sweep", description = "Run growing inputs: generated ones, or the files.")
    private boolean sweep;

    @Option(
            names = "--family",
            paramLabel = "NAME",
            description = "What a sweep generates: uniform (default), regular, rmat, grid, path, star, clique,"
                    + " skewed-path, late-clique, long-strings, periodic-strings or equal-strings.")
    private @Nullable InputFamily family;

    @Option(
            names = "--sizes",
            paramLabel = "N",
            split = ",",
            description = "The sizes of a sweep (default: doubling from 16, for a few seconds).")
    private List<Integer> sizes = new ArrayList<>();

    @Option(names = "--svg", paramLabel = "FILE", description = "Draw the sweep, or else the rounds, in this file.")
    private @Nullable Path svg;

    @Option(names = "--theorems", description = "Print every theorem of the papers beside its counts, as Markdown.")
    private boolean theorems;

    private boolean drawn;

    @Override
    public boolean needsQuestion() {
        return false;
    }

    @Override
    protected void declareFiles() {
        validate();
        declareOutput(theorems ? null : COSTS);
        files.forEach(this::declareInput);
        if (hasQuestion()) {
            declareOtherInputs(question());
        }
        if (svg != null) {
            guard().writes("--svg", svg.toString(), OutputKind.SVG);
        }
    }

    @Override
    protected int run() throws IOException {
        if (theorems) {
            output(TheoremPage.write(this::tell));
        } else if (sweep) {
            output(out -> sweep(question(), out));
        } else {
            output(out -> account(question(), out));
        }
        return 0;
    }

    private void validate() {
        boolean generating = family != null || !sizes.isEmpty();
        if (theorems) {
            refuse(
                    hasQuestion()
                            || !files.isEmpty()
                            || csv
                            || trace
                            || sweep
                            || generating
                            || processors != null
                            || svg != null,
                    "--theorems takes no command, input or option but -o");
            return;
        }
        refuse(!hasQuestion(), "name the command to count, as in: lockstep cost paths FILE");
        refuse(!sweep && files.isEmpty(), "name an input, or add --sweep");
        refuse(generating && (!sweep || !files.isEmpty()), "--family and --sizes are for a --sweep without files");
        refuse(sizes.stream().anyMatch(n -> n < 10 || n > LARGEST_SIZE), "--sizes must be from 10 to " + LARGEST_SIZE);
        refuse(sweep && trace, "--trace is for one input, not for --sweep");
        refuse(processors != null && processors < 1, "--processors must be at least 1");
        refuse(csv && question().common().json(), "--csv and --json contradict each other");
        refuse(
                !List.of("auto", "simulator").contains(question().devices().device()),
                "cost counts on the simulator, and takes no other --device");
    }

    private <I, R> void account(Question<I, R> problem, OutputStream out) throws IOException {
        Table all = new Table();
        boolean tracing = svg != null || trace || !(csv || problem.common().summary());
        try (CostMeter<I, R> counter = new CostMeter<>(problem, tracing, this::note, watcher())) {
            for (String file : files) {
                try (InputCursor<I> cursor = new InputCursor<>(problem::read, source(file))) {
                    long number = 0;
                    for (I input = cursor.next(); input != null; input = cursor.next()) {
                        Run run = counter.count(input);
                        CostReport account = new CostReport(Objects.requireNonNull(run.ledger()), processors);
                        number++;
                        String title = file + (number > 1 || cursor.hasMore() ? ", graph " + number : "") + ": "
                                + problem.describe(input) + "; " + problem.name() + " by " + run.algorithm() + ", "
                                + Plurals.count(run.rounds(), "round");
                        if (svg != null && !drawn) {
                            draw(account.picture(title));
                        }
                        if (csv) {
                            Table key = new Table().row().cell("input", file).cell("graph", number);
                            all.addAll(key, trace ? account.trace(true) : account.steps());
                        } else if (problem.common().json()) {
                            writeRecord(problem, file, number, input, run, account, out);
                        } else {
                            print(out, title + "\n\n" + text(account));
                        }
                    }
                }
            }
        }
        print(out, csv ? all.csv() : "");
    }

    private String text(CostReport account) {
        boolean brief = question().common().summary();
        Table rounds = account.trace(true);
        return (brief ? "" : account.steps().text() + "\n")
                + ((brief && !trace) || rounds.isEmpty() ? "" : rounds.text() + "\n")
                + account.conclusions();
    }

    private <I> void writeRecord(
            Question<I, ?> problem, String file, long number, I input, Run run, CostReport account, OutputStream out)
            throws IOException {
        writeRecord(out, json -> {
            json.writeStringField("input", file);
            json.writeNumberField("graph", number);
            problem.writeSize(input, json);
            json.writeStringField("device", run.device());
            json.writeStringField("algorithm", run.algorithm());
            json.writeNumberField("rounds", run.rounds());
            CostFigures figures = new CostFigures();
            figures.add(account.ledger());
            json.writeFieldName("cost");
            figures.write(json);
            if (processors != null) {
                json.writeObjectFieldStart("brent");
                json.writeNumberField("processors", processors);
                json.writeNumberField("time", account.ledger().total().brentBound(processors));
                json.writeEndObject();
            }
            if (!problem.common().summary()) {
                account.steps().write(json, "steps");
            }
            if (trace || !problem.common().summary()) {
                account.trace().write(json, "trace");
                json.writeObjectFieldStart("afterRounds");
                json.writeNumberField("time", account.ledger().afterRounds().time());
                json.writeNumberField("work", account.ledger().afterRounds().work());
                json.writeEndObject();
            }
        });
    }

    private void sweep(Question<?, ?> problem, OutputStream out) throws IOException {
        Optional<Theorem> own = Theorems.about(problem.name(), problem.shapingOptions(), false);
        Theorem theorem = own.or(() -> Theorems.about(problem.name(), problem.shapingOptions(), true))
                .orElse(null);
        String bound = theorem == null
                ? "no theorem of the papers is about this"
                : (own.isEmpty() ? "beside another algorithm's bound, " : "") + theorem.name() + ": " + theorem.claim();
        String question = (problem.name() + " " + String.join(" ", problem.shapingOptions())).strip();
        Sweep result = measure(problem);
        if (svg != null) {
            draw(result.picture(theorem, question + " — " + bound));
        }
        Table table = result.table(theorem, processors);
        if (problem.common().json()) {
            writeRecord(out, json -> {
                json.writeStringField("theorem", theorem == null ? null : theorem.name());
                json.writeStringField("claim", theorem == null ? null : theorem.claim());
                json.writeBooleanField("ownTheorem", own.isPresent());
                table.write(json, "sweep");
            });
        } else {
            print(out, csv ? table.csv() : question + "; " + bound + "\n\n" + table.text());
        }
    }

    private Sweep measure(Question<?, ?> problem) {
        InputFamily generated = family != null ? family : InputFamily.UNIFORM;
        try (CostMeter<?, ?> counter = new CostMeter<>(problem, false, this::note, watcher())) {
            counter.alsoTime("opencl");
            counter.alsoTime("cpu");
            if (!files.isEmpty()) {
                return new Sweep(
                        files.stream().map(this::source).map(counter::point).toList());
            }
            return sizes.isEmpty()
                    ? Sweep.doubling(problem, generated, Sweep.USUAL_WORK, counter::point)
                    : Sweep.ofSizes(problem, generated, sizes, counter::point);
        }
    }

    private void writeRecord(OutputStream out, JsonFields fields) throws IOException {
        try (JsonGenerator json = Json.generator(out)) {
            json.writeStartObject();
            json.writeStringField("command", question().name());
            json.writeFieldName("options");
            json.writeArray(
                    question().shapingOptions().toArray(new String[0]),
                    0,
                    question().shapingOptions().size());
            json.writeNumberField("version", FileJob.RECORD_VERSION);
            json.writeNumberField("seed", question().devices().seed());
            fields.write(json);
            json.writeEndObject();
            json.writeRaw('\n');
        }
    }

    private void draw(String picture) throws IOException {
        write(Objects.requireNonNull(svg), file -> print(file, picture));
        drawn = true;
    }

    private static void print(OutputStream out, String text) throws IOException {
        out.write(text.getBytes(StandardCharsets.UTF_8));
    }

    private static void refuse(boolean wrong, String message) {
        if (wrong) {
            throw new UsageException(message);
        }
    }
}
