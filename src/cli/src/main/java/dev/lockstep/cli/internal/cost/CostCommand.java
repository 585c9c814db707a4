package dev.lockstep.cli.internal.cost;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.lockstep.cli.internal.terminal.HostCommand;
import dev.lockstep.internal.runtime.Run;
import dev.lockstep.questions.internal.FileJob;
import dev.lockstep.questions.internal.Plurals;
import dev.lockstep.questions.internal.Question;
import dev.lockstep.questions.internal.files.OutputKind;
import dev.lockstep.questions.internal.input.InputCursor;
import dev.lockstep.questions.internal.records.Json;
import dev.lockstep.questions.internal.records.JsonFields;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Count what a command costs on a PRAM, by step and by round, or over growing inputs.",
        customSynopsis = {
            "lockstep cost COMMAND [OPTIONS] FILE...",
            "       lockstep cost COMMAND [OPTIONS] --sweep [FILE...]",
            "       lockstep cost run [OPTIONS] [--sweep] PROGRAM.java [ARGS...]",
            "       lockstep cost --theorems"
        },
        footer = {
            "",
            "A sweep of a program adds n as its last argument, or with --family a graph file, and fits time and",
            "work against n. See lockstep cost run --help."
        })
public final class CostCommand extends HostCommand {
    /** As JSON, as CSV, and as text under the title of an input or of a sweep. */
    private static final OutputKind COSTS = new OutputKind(
            "a table of costs",
            "\\{\"command\":\"|input,(?:graph|n),|[^\\n]*; [a-z-]+ by [^\\n]*, \\d+ rounds?\\n\\n"
                    + "|[a-z][^\\n]*; [^\\n]*\\n\\n *input +n +");

    @Parameters(paramLabel = "FILE", description = "The inputs, or - for standard input.")
    private List<String> files = new ArrayList<>();

    @Mixin
    private final CostOptions options = new CostOptions();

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
        if (options.svg != null) {
            guard().writes("--svg", options.svg.toString(), OutputKind.SVG);
        }
    }

    @Override
    protected int run() throws IOException {
        if (theorems) {
            output(TheoremPage.write(this::tell));
        } else if (options.sweep) {
            output(out -> sweep(question(), out));
        } else {
            output(out -> account(question(), out));
        }
        return 0;
    }

    private void validate() {
        boolean generating = options.generating();
        if (theorems) {
            CostOptions.refuse(
                    hasQuestion()
                            || !files.isEmpty()
                            || options.csv
                            || options.trace
                            || options.sweep
                            || generating
                            || options.processors != null
                            || options.svg != null,
                    "--theorems takes no command, input or option but -o");
            return;
        }
        CostOptions.refuse(!hasQuestion(), "name the command to count, as in: lockstep cost paths FILE");
        CostOptions.refuse(!options.sweep && files.isEmpty(), "name an input, or add --sweep");
        CostOptions.refuse(
                generating && (!options.sweep || !files.isEmpty()),
                "--family and --sizes are for a --sweep without files");
        options.validate(question().common().json(), question().devices());
    }

    private <I, R> void account(Question<I, R> problem, OutputStream out) throws IOException {
        Table all = new Table();
        boolean tracing = options.svg != null
                || options.trace
                || !(options.csv || problem.common().summary());
        try (CostMeter<I, R> counter = new CostMeter<>(problem, tracing, this::note, watcher())) {
            for (String file : files) {
                try (InputCursor<I> cursor = new InputCursor<>(problem::read, source(file))) {
                    long number = 0;
                    for (I input = cursor.next(); input != null; input = cursor.next()) {
                        Run run = counter.count(input);
                        CostReport account = new CostReport(Objects.requireNonNull(run.ledger()), options.processors);
                        number++;
                        String title = file + (number > 1 || cursor.hasMore() ? ", graph " + number : "") + ": "
                                + problem.describe(input) + "; " + problem.name() + " by " + run.algorithm() + ", "
                                + Plurals.count(run.rounds(), "round");
                        if (options.svg != null && !drawn) {
                            draw(account.picture(title));
                        }
                        if (options.csv) {
                            Table key = new Table().row().cell("input", file).cell("graph", number);
                            all.addAll(key, options.trace ? account.trace(true) : account.steps());
                        } else if (problem.common().json()) {
                            writeRecord(problem, file, number, input, run, account, out);
                        } else {
                            print(
                                    out,
                                    title + "\n\n"
                                            + options.text(
                                                    account, problem.common().summary()));
                        }
                    }
                }
            }
        }
        print(out, options.csv ? all.csv() : "");
    }

    private <I> void writeRecord(
            Question<I, ?> problem, String file, long number, I input, Run run, CostReport account, OutputStream out)
            throws IOException {
        writeRecord(out, json -> {
            json.writeStringField("input", file);
            json.writeNumberField("graph", number);
            problem.writeSize(input, json);
            options.writeFields(json, run, account, problem.common().summary());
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
        if (options.svg != null) {
            draw(result.picture(theorem, question + " — " + bound));
        }
        Table table = result.table(theorem, options.processors);
        if (problem.common().json()) {
            writeRecord(out, json -> {
                json.writeStringField("theorem", theorem == null ? null : theorem.name());
                json.writeStringField("claim", theorem == null ? null : theorem.claim());
                json.writeBooleanField("ownTheorem", own.isPresent());
                table.write(json, "sweep");
            });
        } else {
            print(out, options.csv ? table.csv() : question + "; " + bound + "\n\n" + table.text());
        }
    }

    private Sweep measure(Question<?, ?> problem) {
        InputFamily generated = options.family != null ? options.family : InputFamily.UNIFORM;
        try (CostMeter<?, ?> counter = new CostMeter<>(problem, false, this::note, watcher())) {
            counter.alsoTime("opencl");
            counter.alsoTime("cpu");
            if (!files.isEmpty()) {
                return new Sweep(
                        files.stream().map(this::source).map(counter::point).toList());
            }
            return options.sizes.isEmpty()
                    ? Sweep.doubling(problem, generated, Sweep.USUAL_WORK, counter::point)
                    : Sweep.ofSizes(problem, generated, options.sizes, counter::point);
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
        write(Objects.requireNonNull(options.svg), file -> print(file, picture));
        drawn = true;
    }

    private static void print(OutputStream out, String text) throws IOException {
        out.write(text.getBytes(StandardCharsets.UTF_8));
    }
}
