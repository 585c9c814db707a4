package dev.lockstep.cli.internal.cost;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.lockstep.Lockstep;
import dev.lockstep.cli.internal.run.ProgramCommand;
import dev.lockstep.cli.internal.run.UserProgram;
import dev.lockstep.core.Graph;
import dev.lockstep.core.internal.cost.Tally;
import dev.lockstep.formats.Format;
import dev.lockstep.formats.Graphs;
import dev.lockstep.internal.runtime.Run;
import dev.lockstep.questions.internal.Failure;
import dev.lockstep.questions.internal.FailureException;
import dev.lockstep.questions.internal.FileJob;
import dev.lockstep.questions.internal.Plurals;
import dev.lockstep.questions.internal.files.OutputKind;
import dev.lockstep.questions.internal.records.Json;
import dev.lockstep.questions.internal.records.JsonFields;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = "Count what your own program costs on a PRAM, by step and by round, or over growing inputs.",
        customSynopsis = "lockstep cost run [OPTIONS] PROGRAM.java [ARGS...]",
        footer = {
            "",
            "What the program prints goes to standard error. A sweep adds n as the program's last argument, or",
            "with --family a file that holds a graph of about n vertices, and fits time and work against n."
        })
public final class ProgramCostCommand extends ProgramCommand {
    private static final int SMALLEST = 16;

    /** Less than a command's, because a program may do all its work in one launch, which is logged whole. */
    private static final long MOST_WORK = 15_000_000;

    @Mixin
    private final CostOptions options = new CostOptions();

    @Option(names = "--json", description = "Print one JSON object.")
    private boolean json;

    @Option(names = "--summary", description = "Print the totals only.")
    private boolean summary;

    @Override
    protected void declareFiles() {
        CostOptions.refuse(options.generating() && !options.sweep, "--family and --sizes are for a --sweep");
        options.validate(json, devices);
        declareProgram();
        declareOutput(null);
        if (options.svg != null) {
            guard().writes("--svg", options.svg.toString(), OutputKind.SVG);
        }
    }

    @Override
    protected int run() throws IOException {
        UserProgram program = UserProgram.build(driver);
        try (Lockstep simulator =
                devices.open(devices.settings("simulator", this::note).withRoundTrace(true), watcher())) {
            if (options.sweep) {
                IntFunction<Sweep.Point> measure = n -> point(program, simulator, n);
                report(
                        options.sizes.isEmpty()
                                ? Sweep.doubling(SMALLEST, GrowthLaw.FEWEST_SIZES, MOST_WORK, measure)
                                : new Sweep(options.sizes.stream()
                                        .map(measure::apply)
                                        .toList()));
            } else {
                report(program.run(
                        simulator,
                        arguments,
                        quiet() ? OutputStream.nullOutputStream() : terminal().err()));
            }
        }
        return 0;
    }

    private void report(Run run) throws IOException {
        CostReport account = new CostReport(Objects.requireNonNull(run.ledger()), options.processors);
        String title = title() + ": " + Plurals.count(run.rounds(), "round");
        draw(() -> account.picture(title));
        if (json) {
            writeRecord(record -> options.writeFields(record, run, account, summary));
        } else if (options.csv) {
            output((options.trace ? account.trace(true) : account.steps()).csv());
        } else {
            output(title + "\n\n" + options.text(account, summary));
        }
    }

    private void report(Sweep sweep) throws IOException {
        Table table = sweep.table(null, options.processors);
        Optional<GrowthLaw.Fit> time = GrowthLaw.of(sweep, point -> point.cost().time());
        Optional<GrowthLaw.Fit> work = GrowthLaw.of(sweep, point -> point.cost().work());
        draw(() -> sweep.picture(null, title()));
        if (json) {
            writeRecord(record -> {
                table.write(record, "sweep");
                writeLaw(record, "timeFit", time);
                writeLaw(record, "workFit", work);
            });
        } else if (options.csv) {
            output(table.csv());
        } else {
            output(title() + "\n\n" + (summary ? "" : table.text() + "\n")
                    + time.map(fit -> fit.sentence("Time"))
                            .orElse("A fit needs " + GrowthLaw.FEWEST_SIZES + " sizes.\n")
                    + work.map(fit -> fit.sentence("Work")).orElse(""));
        }
        if (work.isPresent() && work.get().law().term().equals("1")) {
            note("the work does not grow; does the program read n from its last argument?");
        }
    }

    private Sweep.Point point(UserProgram program, Lockstep simulator, int n) {
        InputFamily family = options.family;
        if (family == null) {
            Tally cost = count(
                    program, simulator, String.valueOf(n), n + " as its last argument; --family gives a graph file");
            return new Sweep.Point(String.valueOf(n), new InputSize(n, 0, 0), cost, cost.work(), Map.of());
        }
        Graph graph = family.graph(devices.seed(), n);
        try {
            Path file = Files.createTempFile("lockstep", ".mtx");
            try {
                Graphs.write(graph, file, Format.MATRIX_MARKET);
                Tally cost = count(
                        program, simulator, file.toString(), "a file of " + family + "-" + n + " as its last argument");
                InputSize size = new InputSize(graph.vertexCount(), graph.edgeCount(), 0);
                return new Sweep.Point(family + "-" + n, size, cost, cost.work(), Map.of());
            } finally {
                Files.deleteIfExists(file);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Tally count(UserProgram program, Lockstep simulator, String last, String given) {
        List<String> all = new ArrayList<>(arguments);
        all.add(last);
        try {
            return Objects.requireNonNull(program.run(simulator, all, OutputStream.nullOutputStream())
                            .ledger())
                    .total();
        } catch (FailureException failed) {
            throw new FailureException(
                    Failure.of(failed).exitCode(),
                    failed.getMessage() + "; the sweep gave the program " + given,
                    failed);
        }
    }

    private String title() {
        return (driver + " " + String.join(" ", arguments)).strip();
    }

    private void draw(Supplier<String> picture) throws IOException {
        if (options.svg != null) {
            write(options.svg, file -> file.write(picture.get().getBytes(StandardCharsets.UTF_8)));
        }
    }

    private void writeRecord(JsonFields fields) throws IOException {
        output(out -> {
            try (JsonGenerator record = Json.generator(out)) {
                record.writeStartObject();
                record.writeStringField("command", "run");
                record.writeStringField("program", driver.toString());
                record.writeFieldName("arguments");
                record.writeArray(arguments.toArray(new String[0]), 0, arguments.size());
                record.writeNumberField("version", FileJob.RECORD_VERSION);
                record.writeNumberField("seed", devices.seed());
                fields.write(record);
                record.writeEndObject();
                record.writeRaw('\n');
            }
        });
    }

    private static void writeLaw(JsonGenerator record, String field, Optional<GrowthLaw.Fit> fit) throws IOException {
        if (fit.isPresent()) {
            GrowthLaw law = fit.get().law();
            record.writeObjectFieldStart(field);
            record.writeStringField("term", law.term());
            record.writeNumberField("factor", law.factor());
            record.writeNumberField("constant", law.constant());
            record.writeNumberField("error", law.error());
            record.writeStringField(
                    "rival", fit.get().rival().map(GrowthLaw::term).orElse(null));
            record.writeEndObject();
        }
    }
}
