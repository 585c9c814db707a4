package dev.lockstep.cli.internal.cost;

import dev.lockstep.core.Cost.WriteRule;
import dev.lockstep.core.internal.cost.Tally;
import dev.lockstep.questions.internal.Question;
import dev.lockstep.questions.internal.Questions;
import dev.lockstep.questions.internal.input.JobWatcher;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Writes docs/theorems.md. It holds counts, and nothing that a clock measured. */
public final class TheoremPage {
    private static final String INTRODUCTION = """
            # The theorems, claimed and counted

            Each claim of the five papers, beside what the [simulator](simulator.md) counted. This page is generated:

            ```sh
            ./lockstep cost --theorems -o docs/theorems.md
            ```

            `./lockstep cost --sweep COMMAND` repeats one row, with every size. Inputs double from n = 16: random graphs
            of average degree 8, reads of 24 letters, or ranked trapezoids, with seed 0. `START` is a file with the one
            line `0 1`. Δ is the largest degree and ‖S‖ the strings' total length. Randomized claims are about
            expected time.

            The counts are for the largest input. *Time ÷ claim* is the time on the claimed model, emulation included,
            over the claimed bound. It is fitted by a power of log n, and given for a small input and for the largest.
            *Work ÷ claim* does the same with the claimed time times the claimed processors. A count is said to outgrow
            its claim if that ratio rises faster than √(log n).

            These are counts of Lockstep's steps on one family of inputs, so they neither prove nor refute a theorem.
            Where a paper claims EREW and Lockstep needs CRCW, its steps use atomics, which suit real devices better.

            | Theorem | Claimed model, time, processors | Command | Counted model, time, processors | Time ÷ claim \
            | Work ÷ claim | Differences |
            | --- | --- | --- | --- | --- | --- | --- |
            """;

    private static final String WITHOUT_COST = """
            | Ma, Iwama and Ma, Theorem 2.1 and Corollary 2.1: Algorithms 1 and 2 find shortest cycles | no cost \
            | `girth --algorithm=matrix` | as Theorem 2.2 | | | None. |
            | Ma, Iwama and Ma, Theorem 3.1: a shortest even cycle shows as an edge between two levels of a \
            breadth-first tree | no cost | `girth --algorithm=matrix --parity=even` | as Theorem 3.2 | | \
            | **False** for K₄, whose trees have no such edge. |
            """;

    private TheoremPage() {}

    /** Sweeps each theorem's command, reporting each as it starts. */
    public static String write(Consumer<String> progress) {
        Map<List<String>, Sweep> sweeps =
                Theorems.all().stream().map(Theorem::command).distinct().toList().parallelStream()
                        .collect(Collectors.toMap(command -> command, command -> {
                            progress.accept("counting " + String.join(" ", command));
                            return sweep(command, Sweep.USUAL_WORK);
                        }));
        return Theorems.all().stream()
                .map(theorem -> row(theorem, Objects.requireNonNull(sweeps.get(theorem.command()))))
                .collect(Collectors.joining("", INTRODUCTION, WITHOUT_COST));
    }

    static Sweep sweep(List<String> command, long mostWork) {
        try {
            Path start = Files.writeString(Files.createTempFile("lockstep", ".txt"), "0 1\n");
            List<String> options = command.stream()
                    .skip(1)
                    .map(option -> option.replace(Theorems.START, start.toString()))
                    .toList();
            Question<?, ?> question = Questions.withOptions(command.get(0), options);
            try (CostMeter<?, ?> counter = new CostMeter<>(question, false, note -> {}, JobWatcher.NONE)) {
                return Sweep.doubling(question, InputFamily.UNIFORM, mostWork, counter::point);
            } finally {
                Files.delete(start);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static String row(Theorem theorem, Sweep sweep) {
        Tally cost = sweep.last().cost();
        return String.format(
                Locale.ROOT,
                "| %s: %s | %s, O(%s), O(%s) | `%s` | %s, %,d, %,d at n = %,d | %s | %s | %s |\n",
                theorem.name(),
                theorem.subject(),
                theorem.model(),
                theorem.time().text(),
                theorem.processors().text(),
                String.join(" ", theorem.command()),
                CostReport.model(cost),
                cost.time(),
                cost.processors(),
                sweep.last().size().n(),
                spell(Growth.ofTime(sweep, theorem)),
                spell(Growth.ofWork(sweep, theorem)),
                differences(theorem, sweep));
    }

    private static String differences(Theorem theorem, Sweep sweep) {
        Tally cost = sweep.last().cost();
        List<String> found = new ArrayList<>();
        if (cost.model().compareTo(theorem.model()) > 0) {
            found.add("**Needs " + cost.model() + "**, so " + theorem.model() + " emulates it.");
        } else if (cost.writeRule().compareTo(WriteRule.COMMON) > 0) {
            found.add("Uses " + CostReport.lowerCase(cost.writeRule()) + " writes, a strong form of CRCW.");
        }
        if (Growth.ofTime(sweep, theorem).outgrowsBound()) {
            found.add(
                    Growth.ofOwnTime(sweep, theorem).outgrowsBound()
                            ? "**Time outgrows the claim.**"
                            : "**Time outgrows the claim when emulated**, though not on " + cost.model() + ".");
        }
        if (Growth.ofWork(sweep, theorem).outgrowsBound()) {
            found.add("**Work outgrows the claim.**");
        } else if (Growth.ofProcessors(sweep, theorem).outgrowsBound()) {
            found.add("The widest launch outgrows the claim, but the work does not, so Brent's schedule meets it.");
        }
        return ((found.isEmpty() ? "The counts agree." : String.join(" ", found)) + " " + theorem.remark()).strip();
    }

    private static String spell(Growth growth) {
        return spell(growth.first()) + " → " + spell(growth.last());
    }

    private static String spell(double ratio) {
        return String.format(Locale.ROOT, ratio >= 10 ? "%.0f" : "%.2g", ratio);
    }
}
