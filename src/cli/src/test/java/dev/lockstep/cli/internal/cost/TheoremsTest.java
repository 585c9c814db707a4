package dev.lockstep.cli.internal.cost;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.core.Cost.WriteRule;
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
    private static final Map<List<String>, Sweep> SWEEPS = new HashMap<>();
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
    void countsGrowAsClaimed(Theorem theorem) {
        Sweep sweep = SWEEPS.computeIfAbsent(theorem.command(), command -> TheoremPage.sweep(command, QUICK_WORK));
        for (Growth growth : List.of(Growth.ofOwnTime(sweep, theorem), Growth.ofWork(sweep, theorem))) {
            assertThat(growth.last()).isPositive().isLessThan(1.75 * growth.first());
        }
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
                    .contains(theorem.name() + ": " + theorem.subject() + " | " + theorem.model() + ", O("
                            + theorem.time().text() + "), O("
                            + theorem.processors().text() + ")");
        }
    }

    @Test
    void aRowSaysWhereCountsDiffer() {
        assertThat(row(log -> tally(9 * log, 5L << log, 1, 9 * log)))
                .endsWith("| 9.0 → 9.0 | 5.0 → 5.0 | The counts agree. |\n");
        assertThat(row(log -> tally(log * log, 5L << log, 1, log * log))).contains("**Time outgrows the claim.**");
        assertThat(row(log -> tally(log, (long) log << log, 1, log))).contains("**Work outgrows the claim.**");
        assertThat(row(log -> tally(log, 5L << log, 2, log * log)))
                .contains("**Needs CREW**", "**Time outgrows the claim when emulated**");
    }

    private static Tally tally(long time, long work, int readers, long erewTime) {
        return new Tally(1, time, work, 1, readers, 1, WriteRule.EXCLUSIVE, erewTime, time);
    }

    private static String row(IntFunction<Tally> costByLog) {
        return TheoremPage.row(
                HONMA,
                new Sweep(IntStream.rangeClosed(4, 16)
                        .mapToObj(log ->
                                new Sweep.Point("", new InputSize(1L << log, 0, 0), costByLog.apply(log), 0, Map.of()))
                        .toList()));
    }
}
