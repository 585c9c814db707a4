package dev.lockstep.cli.internal.cost;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.cli.internal.Cli;
import dev.lockstep.core.Cost.WriteRule;
import dev.lockstep.core.internal.Sizes;
import dev.lockstep.core.internal.cost.NamedModel;
import dev.lockstep.core.internal.cost.Tally;
import dev.lockstep.internal.testkit.Corpus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

@Tag("slow")
class TheoremsTest {
    private static final long QUICK_WORK = 4_000_000;
    private static final Map<String, FamilyCounts> COUNTS = new HashMap<>();
    private static final Theorem HONMA =
            Theorems.about("trapezoid-forest", List.of(), false).orElseThrow();

    static List<Named<Theorem>> theorems() {
        return Theorems.all().stream()
                .map(theorem -> Named.of(theorem.name() + ", " + theorem.model(), theorem))
                .toList();
    }

    /** The claims that leave no logarithm to spare. */
    static List<Named<Theorem>> tightTheorems() {
        return theorems().stream()
                .filter(named -> named.getPayload().time().text().equals("log n")
                        || named.getPayload().paper().startsWith("Ma")
                        || named.getPayload().label().equals("Theorem 11"))
                .toList();
    }

    /** The page's own test, on shorter sweeps. */
    @ParameterizedTest
    @MethodSource("theorems")
    void runsOnItsModelAndGrowsAsClaimed(Theorem theorem) {
        FamilyCounts counts = countsOf(theorem);
        assertThat(counts.failures(theorem)).isEmpty();
        assertThat(counts.sweeps()).isNotEmpty().allSatisfy((family, sweep) -> {
            assertThat(sweep.points()).allMatch(point -> theorem.model().isObeyedBy(point.cost()));
            assertThat(Growth.ofTime(sweep, theorem).exponent()).isFinite();
            assertThat(Growth.ofWork(sweep, theorem).exponent()).isFinite();
        });
    }

    @ParameterizedTest
    @MethodSource("tightTheorems")
    void theSameAlgorithmRunLogNTimesFails(Theorem theorem) {
        Map<InputFamily, Sweep> repeated = new EnumMap<>(InputFamily.class);
        countsOf(theorem).sweeps().forEach((family, sweep) -> repeated.put(family, repeatedLogNTimes(sweep)));
        assertThat(TheoremPage.verdict(theorem, new FamilyCounts(repeated, "")))
                .contains("**Not met.**", "Time outgrows the claim");
    }

    @Test
    void anAlgorithmWithOneMoreLogarithmFails() {
        Theorem logarithmic = Theorems.about("linear-forest", List.of("--algorithm=random"), false)
                .orElseThrow();
        Theorem squared = Theorems.about("linear-forest", List.of("--algorithm=derandomized"), false)
                .orElseThrow();
        assertThat(countsOf(squared).failures(logarithmic)).anyMatch(reason -> reason.startsWith("Time outgrows"));
    }

    @Test
    void aDefeatedSearchChoosesAsOnARealDevice(@TempDir Path folder) throws IOException {
        Path clique = Files.writeString(folder.resolve("late.mtx"), HardInputs.lateClique(96, false));
        Function<String, String> answer =
                where -> Cli.run("linear-forest", "--algorithm=derandomized", where, clique.toString())
                        .ok()
                        .out();
        assertThat(answer.apply("--model=erew")).isNotBlank().isEqualTo(answer.apply("--device=cpu"));
    }

    @ParameterizedTest
    @CsvSource({
        "paths, --directed --algorithm=RANDOM, Theorem 2.10",
        "paths, --algorithm=matching --max-length=5, Corollary 5",
        "girth, --algorithm=matrix --parity=even, Theorem 3.2",
        "cycles, --algorithm=star --length=4, Theorem 4.2",
        "paths, --algorithm=fast, none",
        "planar-subgraph, --format=gml, none"
    })
    void findsTheTheoremOfAQuestion(String command, String question, String label) {
        assertThat(Theorems.about(command, List.of(question.split(" ")), false)
                        .map(Theorem::label)
                        .orElse("none"))
                .isEqualTo(label);
    }

    @Test
    void thePageHasTodaysVerdictsAndRemarks() throws IOException {
        assertThat(Files.readString(Corpus.project().resolve("docs/theorems.md")))
                .as("docs/theorems.md, which ./lockstep cost --theorems writes")
                .startsWith(TheoremPage.verdicts(TheoremsTest::countsOf))
                .contains(Theorems.all().stream().map(Theorem::remark).toList());
    }

    @Test
    void aRowFailsByItsWorstFamily() {
        assertThat(TheoremPage.verdict(HONMA, counts(log -> tally(9 * log, 5L << log))))
                .endsWith("| Met. |\n");
        FamilyCounts slow = counts(log -> tally(log * log, 5L << log));
        assertThat(TheoremPage.verdict(HONMA, slow)).contains("**Not met.** Time outgrows the claim on `star`.");
        assertThat(TheoremPage.details(HONMA, slow)).contains("| 6.0 → 16 on `star` | 5.0 → 5.0 on");
        assertThat(TheoremPage.verdict(HONMA, counts(log -> tally(log, (long) log << log))))
                .contains("**Not met.** Work outgrows");
    }

    @ParameterizedTest
    @CsvSource({
        "linear-forest, random, CRCW_COMMON, not CRCW (common)",
        "linear-forest, fast, CRCW_PRIORITY, not CRCW (priority)",
        "paths, random, EREW, not EREW"
    })
    void aRowFailsIfItsModelRefusesIt(String command, String algorithm, NamedModel model, String refusal) {
        FamilyCounts counts = FamilyCounts.of(List.of(command, "--algorithm=" + algorithm), model, QUICK_WORK);
        assertThat(TheoremPage.verdict(HONMA, counts)).contains("**Not met.** The model refuses it", refusal);
    }

    private static FamilyCounts countsOf(Theorem theorem) {
        return COUNTS.computeIfAbsent(
                theorem.command() + " " + theorem.model(),
                key -> FamilyCounts.of(theorem.command(), theorem.model(), QUICK_WORK));
    }

    private static Sweep repeatedLogNTimes(Sweep sweep) {
        return new Sweep(sweep.points().stream()
                .map(point -> {
                    Tally cost = Collections.nCopies(Sizes.ceilLog2(point.size().n()), point.cost()).stream()
                            .reduce(Tally.ZERO, Tally::plus);
                    return new Sweep.Point(point.input(), point.size(), cost, cost.work(), Map.of());
                })
                .toList());
    }

    private static Tally tally(long time, long work) {
        return new Tally(1, time, work, 1, 1, 1, WriteRule.EXCLUSIVE, time, time, time, time);
    }

    private static FamilyCounts counts(IntFunction<Tally> onStars) {
        return new FamilyCounts(
                Map.of(InputFamily.UNIFORM, sweep(log -> tally(log, 5L << log)), InputFamily.STAR, sweep(onStars)), "");
    }

    private static Sweep sweep(IntFunction<Tally> costByLog) {
        return new Sweep(IntStream.rangeClosed(4, 16)
                .mapToObj(log -> new Sweep.Point("", new InputSize(1L << log, 0, 0), costByLog.apply(log), 0, Map.of()))
                .toList());
    }
}
