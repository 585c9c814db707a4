package dev.lockstep.cli.internal.cost;

import dev.lockstep.core.CheckFailedException;
import dev.lockstep.core.internal.cost.NamedModel;
import dev.lockstep.core.internal.cost.Tally;
import dev.lockstep.questions.internal.Question;
import dev.lockstep.questions.internal.Questions;
import dev.lockstep.questions.internal.input.JobWatcher;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * One command on one model, swept over each family of inputs that it takes.
 *
 * @param refusal what the simulator said if the command broke the model, or nothing
 */
record FamilyCounts(Map<InputFamily, Sweep> sweeps, String refusal) {
    private static final int FEWEST_POINTS = 4;
    private static final String RANDOM = "--algorithm=random";
    private static final int MOST_SEEDS = 8;
    private static final long WORK_FOR_SEEDS = 1_000_000;

    /** The family on which a count grows fastest beside its bound. */
    record Worst(InputFamily family, Sweep sweep, Growth growth) {}

    static FamilyCounts of(List<String> command, NamedModel model, long mostWork) {
        Map<InputFamily, Sweep> sweeps = new EnumMap<>(InputFamily.class);
        try {
            for (InputFamily family : families(command.get(0))) {
                int smallest = smallest(command, family);
                sweeps.put(
                        family,
                        Sweep.doubling(smallest, FEWEST_POINTS, mostWork, n -> mean(command, model, family, n)));
            }
            return new FamilyCounts(sweeps, "");
        } catch (CheckFailedException refused) {
            return new FamilyCounts(Map.of(), String.valueOf(refused.getMessage()));
        }
    }

    Worst worst(Function<Sweep, Growth> count) {
        return sweeps.entrySet().stream()
                .map(entry -> new Worst(entry.getKey(), entry.getValue(), count.apply(entry.getValue())))
                .max(Comparator.comparingDouble(worst -> worst.growth().exponent()))
                .orElseThrow();
    }

    /** Says in what the counts break a claim. */
    List<String> failures(Theorem theorem) {
        if (!refusal.isEmpty()) {
            return List.of("The model refuses it: `" + refusal + "`.");
        }
        List<String> failures = new ArrayList<>();
        sweeps.forEach((family, sweep) -> {
            if (Growth.ofTime(sweep, theorem).outgrowsBound()) {
                failures.add("Time outgrows the claim on `" + family + "`.");
            }
            if (Growth.ofWork(sweep, theorem).outgrowsBound()) {
                failures.add("Work outgrows the claim on `" + family + "`.");
            }
        });
        return failures;
    }

    private static List<InputFamily> families(String command) {
        List<InputFamily> plain = List.of(InputFamily.UNIFORM, InputFamily.PATH, InputFamily.STAR, InputFamily.CLIQUE);
        return switch (command) {
            case "trapezoid-forest" -> List.of(InputFamily.UNIFORM);
            case "superstring" ->
                List.of(
                        InputFamily.UNIFORM,
                        InputFamily.LONG_STRINGS,
                        InputFamily.PERIODIC_STRINGS,
                        InputFamily.EQUAL_STRINGS);
            case "paths", "linear-forest" ->
                Stream.concat(plain.stream(), Stream.of(InputFamily.SKEWED_PATH, InputFamily.LATE_CLIQUE))
                        .toList();
            default -> plain;
        };
    }

    private static int smallest(List<String> command, InputFamily family) {
        // All pairs of reads are compared, so their sweep starts lower.
        if (command.get(0).equals("superstring") && family == InputFamily.UNIFORM) {
            return 8;
        }
        // Random paths prune every ⌊log m / 4⌋ rounds, and on the four smallest cliques that rounding hides the trend.
        boolean clique = family == InputFamily.CLIQUE || family == InputFamily.LATE_CLIQUE;
        return clique && command.get(0).equals("paths") && command.contains(RANDOM) ? 32 : 16;
    }

    /** A randomized claim is about expected time, and one seed says least about it on a small input. */
    private static Sweep.Point mean(List<String> command, NamedModel model, InputFamily family, int n) {
        Sweep.Point first = count(command, model, family, n, 0);
        long seeds = command.contains(RANDOM) ? Math.max(1, Math.min(MOST_SEEDS, WORK_FOR_SEEDS / first.allWork())) : 1;
        Tally sum = first.cost();
        for (int seed = 1; seed < seeds; seed++) {
            sum = sum.plus(count(command, model, family, n, seed).cost());
        }
        return new Sweep.Point(first.input(), first.size(), sum.meanOf(seeds), first.allWork(), Map.of());
    }

    private static Sweep.Point count(List<String> command, NamedModel model, InputFamily family, int n, int seed) {
        try {
            Path start = Files.createTempFile("lockstep", ".txt");
            List<String> options = Stream.concat(
                            command.stream().skip(1), Stream.of("--model=" + model, "--seed=" + seed))
                    .map(option -> option.replace(Theorems.START, start.toString()))
                    .toList();
            Question<?, ?> question = Questions.withOptions(command.get(0), options);
            try (CostMeter<?, ?> counter = new CostMeter<>(question, false, note -> {}, JobWatcher.NONE)) {
                String text = family.text(question, n);
                if (command.contains("--extend=" + Theorems.START)) {
                    Files.writeString(start, HardInputs.startSet(text));
                }
                return counter.point(family.source(text, n));
            } finally {
                Files.delete(start);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
