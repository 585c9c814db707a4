package dev.lockstep.cli.internal;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import dev.lockstep.Lockstep;
import dev.lockstep.Settings;
import dev.lockstep.cli.internal.cost.Size;
import dev.lockstep.cli.internal.cost.Sweep;
import dev.lockstep.core.BadInputException;
import dev.lockstep.core.DeviceException;
import dev.lockstep.core.Graph;
import dev.lockstep.core.PramModel;
import dev.lockstep.core.internal.cost.Ledger;
import dev.lockstep.internal.runtime.Run;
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

/** Answers a command's question on the simulator for its cost, and on other devices for their seconds. */
public final class Counter<I, R> implements AutoCloseable {
    private static final int FEWEST_TIMINGS = 5;
    private static final double WARM_UP_SECONDS = 0.1;
    private static final int MOST_WARM_UPS = 200;

    private final ProblemCommand<I, R> problem;
    private final Settings settings;
    private final Lockstep simulator;
    private final Map<String, Lockstep> timed = new LinkedHashMap<>();

    public Counter(ProblemCommand<I, R> problem, boolean traceRounds, Consumer<String> notes) {
        this.problem = problem;
        this.settings = problem.devices().settings("simulator", notes);
        this.simulator = open(settings.withRoundTrace(traceRounds));
    }

    /** Has {@link #point} time a device too, or says that it is missing. */
    void alsoTime(String device) {
        try {
            timed.put(device, open(settings.withModel(PramModel.CRCW).withDevice(device)));
        } catch (DeviceException missing) {
            settings.notes().accept("no times on " + device + ": " + missing.getMessage());
        }
    }

    Run count(I input) {
        R result = problem.solve(simulator, input);
        Run run;
        try {
            run = (Run) simulator.lastRun();
        } catch (IllegalStateException nothingHasRun) {
            throw new UsageException(problem.name() + " runs no steps, so it has no cost");
        }
        if (problem.common().verify()) {
            problem.check(simulator, input, result);
        }
        return run;
    }

    /** Measures the one input of a file. */
    public Sweep.Point point(Source source) {
        try (Reading<I> reading = new Reading<>(problem, source)) {
            I input = reading.next();
            if (input == null || reading.next() != null) {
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

    private Lockstep open(Settings chosen) {
        Lockstep lockstep = Lockstep.open(chosen);
        lockstep.setSeed(problem.devices().seed());
        return lockstep;
    }

    private double bestSeconds(Lockstep lockstep, I input) {
        double best = Double.MAX_VALUE;
        double spent = 0;
        int fewest = Math.max(FEWEST_TIMINGS, problem.common().repeat());
        for (int run = 0; run < fewest || (run < MOST_WARM_UPS && spent < WARM_UP_SECONDS); run++) {
            problem.solve(lockstep, input);
            best = Math.min(best, lockstep.lastRun().computeSeconds());
            spent += lockstep.lastRun().computeSeconds();
        }
        return best;
    }

    /** Every command's record starts with its n and m, under names of its own. */
    private Size size(I input) {
        List<Long> figures = new ArrayList<>();
        ByteArrayOutputStream record = new ByteArrayOutputStream();
        try {
            try (JsonGenerator json = Json.generator(record)) {
                json.writeStartObject();
                problem.writeSize(input, json);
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
        return new Size(figures.get(0), figures.get(1), maxDegree);
    }
}
