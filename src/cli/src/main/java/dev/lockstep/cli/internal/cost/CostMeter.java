package dev.lockstep.cli.internal.cost;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import dev.lockstep.Lockstep;
import dev.lockstep.Settings;
import dev.lockstep.core.BadInputException;
import dev.lockstep.core.CrcwRule;
import dev.lockstep.core.DeviceException;
import dev.lockstep.core.Graph;
import dev.lockstep.core.PramModel;
import dev.lockstep.core.internal.cost.Ledger;
import dev.lockstep.internal.runtime.Run;
import dev.lockstep.questions.internal.Question;
import dev.lockstep.questions.internal.UsageException;
import dev.lockstep.questions.internal.input.InputCursor;
import dev.lockstep.questions.internal.input.JobWatcher;
import dev.lockstep.questions.internal.input.Source;
import dev.lockstep.questions.internal.records.Json;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Answers a question on the simulator for its cost, and on other devices for their seconds. */
final class CostMeter<I, R> implements AutoCloseable {
    private static final int FEWEST_TIMINGS = 5;
    private static final double WARM_UP_SECONDS = 0.1;
    private static final int MOST_WARM_UPS = 200;

    private final Question<I, R> question;
    private final JobWatcher watcher;
    private final Settings settings;
    private final Lockstep simulator;
    private final Map<String, Lockstep> timed = new LinkedHashMap<>();

    CostMeter(Question<I, R> question, boolean traceRounds, Consumer<String> notes, JobWatcher watcher) {
        this.watcher = watcher;
        this.question = question;
        this.settings = question.devices().settings("simulator", notes);
        this.simulator = question.devices().open(settings.withRoundTrace(traceRounds), watcher);
    }

    /** Has {@link #point} time a device too, or says that it is missing. */
    void alsoTime(String device) {
        try {
            timed.put(
                    device,
                    question.devices()
                            .open(
                                    settings.withModel(PramModel.CRCW)
                                            .withWriteRule(CrcwRule.COMBINING)
                                            .withDevice(device),
                                    JobWatcher.NONE));
        } catch (DeviceException missing) {
            settings.notes().accept("no times on " + device + ": " + missing.getMessage());
        }
    }

    Run count(I input) {
        watcher.began(JobWatcher.Activity.SOLVING);
        R result = question.solve(simulator, input);
        Run run;
        try {
            run = (Run) simulator.lastRun();
        } catch (IllegalStateException nothingHasRun) {
            throw new UsageException(question.name() + " runs no steps, so it has no cost");
        }
        question.shortfall(result)
                .ifPresent(lacking -> settings.notes().accept("this is the cost of a partial answer, as " + lacking));
        if (question.common().verify()) {
            question.check(simulator, input, result);
        }
        return run;
    }

    /** Measures the one input of a file. */
    Sweep.Point point(Source source) {
        try (InputCursor<I> cursor = new InputCursor<>(question::read, source)) {
            I input = cursor.next();
            if (input == null || cursor.next() != null) {
                throw new BadInputException(source.name(), 0, "a sweep needs exactly one graph in each file");
            }
            Ledger ledger = Objects.requireNonNull(count(input).ledger());
            long allWork = ledger.total().work()
                    + ledger.apart().values().stream()
                            .mapToLong(phase -> phase.total().work())
                            .sum();
            Map<String, Double> seconds = new LinkedHashMap<>();
            timed.forEach((device, lockstep) -> seconds.put(device, bestSeconds(lockstep, input)));
            return new Sweep.Point(source.name(), size(input), ledger.total(), allWork, seconds);
        }
    }

    @Override
    public void close() {
        simulator.close();
        timed.values().forEach(Lockstep::close);
    }

    private double bestSeconds(Lockstep lockstep, I input) {
        double best = Double.MAX_VALUE;
        double spent = 0;
        int fewest = Math.max(FEWEST_TIMINGS, question.common().repeat());
        for (int run = 0; run < fewest || (run < MOST_WARM_UPS && spent < WARM_UP_SECONDS); run++) {
            question.solve(lockstep, input);
            best = Math.min(best, lockstep.lastRun().computeSeconds());
            spent += lockstep.lastRun().computeSeconds();
        }
        return best;
    }

    /** Every command's record starts with its n and m, under names of its own. */
    private InputSize size(I input) {
        List<Long> figures = new ArrayList<>();
        ByteArrayOutputStream record = new ByteArrayOutputStream();
        try {
            try (JsonGenerator json = Json.generator(record)) {
                json.writeStartObject();
                question.writeSize(input, json);
                json.writeEndObject();
            }
            try (JsonParser parser = Json.parser(new ByteArrayInputStream(record.toByteArray()))) {
                parser.nextToken();
                while (parser.nextFieldName() != null) {
                    figures.add(parser.nextLongValue(0));
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        int maxDegree = input instanceof Graph graph
                ? IntStream.range(0, graph.vertexCount())
                        .map(graph::degree)
                        .max()
                        .orElse(0)
                : 0;
        return new InputSize(figures.get(0), figures.get(1), maxDegree);
    }
}
