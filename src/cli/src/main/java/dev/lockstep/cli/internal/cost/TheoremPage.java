package dev.lockstep.cli.internal.cost;

import dev.lockstep.core.internal.cost.NamedModel;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Writes docs/theorems.md. It holds counts, and nothing that a clock measured. */
public final class TheoremPage {
    /** The most accesses of one input. */
    private static final long MOST_WORK = 12_000_000;

    private static final String CLAIMS = """

            On an EREW PRAM no two processors touch one cell at a time. On CREW they may read it together, and on CRCW
            also [write it](simulator.md#models). A randomized algorithm's time is its expected time.

            ## Every claim

            A claim is *met* if the simulator, held to the paper's model, runs the algorithm on every family of inputs
            [below](#the-counts), its time and work grow no faster than claimed, and no input is known to break it.
            Counts cannot prove a theorem, but they can fail it. The sweeps are short, so an extra logarithm can hide in a
            row whose [ratio](#the-counts) falls.

            The counts leave out [what the host does](simulator.md#accounting), which includes finding a sample space's prime.
            They also leave out the [lower bound](superstrings.md#on-a-pram) that Lockstep prints with a superstring. It is in
            no theorem, and its time is not polylogarithmic.

            | Theorem | Model | Time | Processors | Met? |
            | --- | --- | --- | --- | --- |
            """;

    private static final String METHOD = """

            Two theorems of Ma, Iwama and Ma claim no cost. Theorem 2.1 with Corollary 2.1, that Algorithms 1 and 2
            find shortest cycles, holds. Theorem 3.1, that a shortest even cycle shows as an edge between two levels of
            a breadth-first tree, is **false** for K₄.

            ## The counts

            This page is generated, and `./lockstep cost COMMAND --sweep --family NAME` repeats a sweep with every size:

            ```sh
            ./lockstep cost --theorems -o docs/theorems.md
            ```

            | Family | Input | For |
            | --- | --- | --- |
            | `uniform` | a random graph of average degree 8, reads of 24 letters, or ranked trapezoids | all |
            | `path`, `star`, `clique` | those graphs, with random directions if directed | graphs |
            | `skewed-path` | a path that starts with the vertices that list ranking does not sample | paths, forests |
            | `late-clique` | a clique on the vertices that Luby's search marks last, among isolated ones | paths, forests |
            | `long-strings` | two strings of length L that overlap by L − 1 | superstrings |
            | `periodic-strings` | two strings of period 2 that overlap in L/2 ways | superstrings |
            | `equal-strings` | n copies of two strings | superstrings |

            Sizes double, with seed 0, up to about 12 million accesses and at least four times. A randomized algorithm's
            counts on a small input are the mean of as many seeds as a million accesses allow, and at most eight. `START` is
            a path set taken greedily from half of the graph's edges, which on a path is half of it.

            *Time ÷ claim* is the counted time over the claimed bound, and *work ÷ claim* the work over the claimed
            time times the claimed processors, which by Brent's schedule is what those processors can do. Each ratio is
            fitted by a power of log n, and given for a small input and the largest, on the family where it rises
            fastest. It outgrows the claim if it rises faster than √(log n).

            | Theorem | Command | Time ÷ claim, at worst | Work ÷ claim, at worst | Time and processors there | Notes |
            | --- | --- | --- | --- | --- | --- |
            """;

    private record Run(List<String> command, NamedModel model) {
        static Run of(Theorem theorem) {
            return new Run(theorem.command(), theorem.model());
        }
    }

    private TheoremPage() {}

    /** Sweeps each theorem's command, reporting each as it starts. */
    public static String write(Consumer<String> progress) {
        Map<Run, FamilyCounts> counts = Theorems.all().stream().map(Run::of).distinct().toList().parallelStream()
                .collect(Collectors.toMap(run -> run, run -> {
                    progress.accept("counting " + String.join(" ", run.command()) + " on " + run.model());
                    return FamilyCounts.of(run.command(), run.model(), MOST_WORK);
                }));
        Function<Theorem, FamilyCounts> countsOf = theorem -> Objects.requireNonNull(counts.get(Run.of(theorem)));
        return verdicts(countsOf) + METHOD + rows(theorem -> details(theorem, countsOf.apply(theorem)));
    }

    /** Returns the page up to the end of its verdicts. */
    static String verdicts(Function<Theorem, FamilyCounts> countsOf) {
        Predicate<Theorem> isMet =
                theorem -> reasons(theorem, countsOf.apply(theorem)).isEmpty();
        List<Theorem> all = Theorems.all();
        return introduction(all.stream().filter(isMet).count(), all.size())
                + rows(theorem -> theorem.task().isEmpty() ? "" : headline(theorem, isMet.test(theorem)))
                + CLAIMS
                + rows(theorem -> verdict(theorem, countsOf.apply(theorem)));
    }

    private static String introduction(long met, int claims) {
        return String.format(Locale.ROOT, """
            # The theorems, claimed and counted

            Lockstep runs each paper's algorithm on a [simulator](simulator.md) of the paper's own PRAM, and counts what it
            costs. It meets %d of the %d claims of the five papers. These are the main ones, for n vertices, strings or
            trapezoids, m edges, a largest degree Δ, and strings of total length ‖S‖.

            | Task | Theorem | Claim | Met? |
            | --- | --- | --- | --- |
            """, met, claims);
    }

    private static String rows(Function<Theorem, String> row) {
        return Theorems.all().stream().map(row).collect(Collectors.joining());
    }

    private static String headline(Theorem theorem, boolean met) {
        return "| " + theorem.task() + " | " + theorem.name() + " | " + theorem.claim() + " | "
                + (met ? "Yes" : "[No](#every-claim)") + " |\n";
    }

    private static String reasons(Theorem theorem, FamilyCounts counts) {
        return (String.join(" ", counts.failures(theorem)) + " " + theorem.shortfall()).strip();
    }

    static String verdict(Theorem theorem, FamilyCounts counts) {
        String reasons = reasons(theorem, counts);
        return "| " + theorem.name() + ": " + theorem.subject() + " | "
                + theorem.model().title() + " | O(" + theorem.time().text() + ") | O("
                + theorem.processors().text() + ") | " + (reasons.isEmpty() ? "Met." : "**Not met.** " + reasons)
                + " |\n";
    }

    static String details(Theorem theorem, FamilyCounts counts) {
        String head = "| " + theorem.name() + " | `" + String.join(" ", theorem.command()) + " --model="
                + theorem.model() + "` | ";
        if (!counts.refusal().isEmpty()) {
            return head + "refused | | | " + theorem.remark() + " |\n";
        }
        FamilyCounts.Worst time = counts.worst(sweep -> Growth.ofTime(sweep, theorem));
        FamilyCounts.Worst work = counts.worst(sweep -> Growth.ofWork(sweep, theorem));
        Sweep.Point last = time.sweep().last();
        return String.format(
                Locale.ROOT,
                "%s%s on `%s` | %s on `%s` | %,d and %,d at %s = %,d | %s |\n",
                head,
                spell(time.growth()),
                time.family(),
                spell(work.growth()),
                work.family(),
                last.cost().time(),
                last.cost().processors(),
                time.sweep().scale(last) == last.size().n() ? "n" : "‖S‖",
                time.sweep().scale(last),
                theorem.remark());
    }

    private static String spell(Growth growth) {
        return spell(growth.first()) + " → " + spell(growth.last());
    }

    private static String spell(double ratio) {
        return String.format(Locale.ROOT, ratio >= 10 ? "%.0f" : "%.2g", ratio);
    }
}
