package dev.lockstep.cli.internal.cost;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.core.Cost.WriteRule;
import dev.lockstep.core.internal.cost.NamedModel;
import dev.lockstep.core.internal.cost.Tally;
import dev.lockstep.internal.testkit.Corpus;
import java.io.IOException;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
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

    /** Short sweeps are noisy, so this allows less than one more logarithm, and no power of n. */
    @ParameterizedTest
    @MethodSource("theorems")
    void runsOnItsModelAndGrowsAsClaimed(Theorem theorem) {
        FamilyCounts counts = COUNTS.computeIfAbsent(
                theorem.command() + " " + theorem.model(),
                key -> FamilyCounts.of(theorem.command(), theorem.model(), QUICK_WORK));
        assertThat(counts.refusal()).isEmpty();
        assertThat(counts.sweeps()).isNotEmpty().allSatisfy((family, sweep) -> {
            assertThat(sweep.points()).allMatch(point -> theorem.model().isObeyedBy(point.cost()));
            for (Growth growth : List.of(Growth.ofTime(sweep, theorem), Growth.ofWork(sweep, theorem))) {
                assertThat(growth.last()).as("on %s", family).isPositive().isLessThan(1.75 * growth.first());
            }
        });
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
    void thePageHasEveryClaim() throws IOException {
        String page = Files.readString(Corpus.project().resolve("docs/theorems.md"));
        for (Theorem theorem : Theorems.all()) {
            assertThat(page)
                    .contains(theorem.name() + ": " + theorem.subject() + " | "
                            + theorem.model().title() + " | O("
                            + theorem.time().text() + ") | O("
                            + theorem.processors().text() + ") | "
                            + (theorem.shortfall().isEmpty() ? "" : "**Not met.**"))
                    .contains(theorem.shortfall(), theorem.remark());
        }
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

    @Test
    void aRowFailsIfItsModelRefusesIt() {
        FamilyCounts counts =
                FamilyCounts.of(List.of("linear-forest", "--algorithm=random"), NamedModel.CRCW_COMMON, QUICK_WORK);
        assertThat(TheoremPage.verdict(HONMA, counts))
                .contains("**Not met.** The model refuses it", "not CRCW (common)");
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
