package dev.lockstep.strings.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.core.PramModel;
import dev.lockstep.core.StringSet;
import dev.lockstep.core.internal.cost.Tally;
import dev.lockstep.internal.testkit.Machines;
import dev.lockstep.strings.Flip;
import dev.lockstep.strings.SuperstringAlgorithm;
import dev.lockstep.strings.SuperstringOptions;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Sixteen times the strings, counted on the simulator. */
@Tag("slow")
class StringGrowthTest {
    private static Tally cost(List<String> words, SuperstringAlgorithm algorithm) {
        SuperstringOptions options =
                SuperstringsTest.options(algorithm, Flip.COMPLEMENT).withEpsilon(3);
        return Machines.cost(
                PramModel.CRCW, machine -> Superstrings.ofStrings(machine, StringSet.of(words), options, 0));
    }

    private static List<String> reads(int count) {
        return Oracle.reads(new Random(1), 6 * count, count, 24, 24);
    }

    private static void assertGrowth(Tally small, Tally large, double mostTime, double mostWork) {
        assertThat((double) large.time() / (double) small.time()).as("time").isLessThan(mostTime);
        assertThat((double) large.work() / (double) small.work()).as("work").isLessThan(mostWork);
    }

    @ParameterizedTest
    @CsvSource({"FAST, 3, 24", "RANDOM, 3, 24", "MATCHING, 4, 32", "DERANDOMIZED, 4, 32"})
    void timeIsPolylogarithmicAndWorkNearlyLinear(SuperstringAlgorithm algorithm, double mostTime, double mostWork) {
        assertGrowth(cost(reads(64), algorithm), cost(reads(1024), algorithm), mostTime, mostWork);
    }

    @Test
    void greedyIsSequential() {
        long small = cost(reads(64), SuperstringAlgorithm.GREEDY).time();
        assertThat(cost(reads(1024), SuperstringAlgorithm.GREEDY).time()).isGreaterThan(8 * small);
    }

    /** Every string overlaps every other here, by more than a key holds. */
    @Test
    void sharedEndsDoNotMakeFastQuadratic() {
        Random random = new Random(2);
        String shared = Oracle.randomWord(random, "ACGT", 40);
        List<String> words = Stream.generate(() -> shared + Oracle.randomWord(random, "ACGT", 16) + shared)
                .limit(1024)
                .toList();
        assertGrowth(
                cost(words.subList(0, 64), SuperstringAlgorithm.FAST), cost(words, SuperstringAlgorithm.FAST), 4, 32);
    }

    @Test
    void oneLongPeriodicStringTakesLinearWork() {
        long small =
                cost(List.of("A".repeat(500), "CC"), SuperstringAlgorithm.FAST).work();
        assertThat(cost(List.of("A".repeat(8000), "CC"), SuperstringAlgorithm.FAST)
                        .work())
                .isLessThan(24 * small);
    }

    static Stream<Named<IntFunction<String>>> periodicStarts() {
        return Stream.of(
                Named.of("a run", n -> "N".repeat(n) + "ACGT"),
                Named.of("a run at both ends", n -> "N".repeat(n) + "ACGT" + "N".repeat(n / 2) + "C"),
                Named.of("a longer run inside", n -> "N".repeat(n / 2) + "A" + "N".repeat(n) + "C"),
                Named.of("a tandem repeat", n -> "ACGTT".repeat(n / 5) + "C"),
                Named.of("repeated runs", n -> ("A".repeat(49) + "C").repeat(n / 50) + "G"),
                Named.of("a repeat and its flip", n -> "AC".repeat(n / 2) + "A" + "GT".repeat(n / 2) + "C"));
    }

    @ParameterizedTest
    @MethodSource("periodicStarts")
    void aPeriodicStartIsNotComparedAgainForEachOverlap(IntFunction<String> word) {
        assertGrowth(
                cost(List.of(word.apply(500), "GAG"), SuperstringAlgorithm.FAST),
                cost(List.of(word.apply(8000), "GAG"), SuperstringAlgorithm.FAST),
                24,
                24);
    }

    @Test
    void kmersTakeLinearWork() {
        Function<Integer, Tally> cost = reads -> Machines.cost(
                PramModel.CRCW,
                machine -> Superstrings.ofKmers(
                        machine, StringSet.ofSequences(reads(reads)), 15, SuperstringOptions.defaults(), 0));
        assertGrowth(cost.apply(64), cost.apply(1024), 3, 24);
    }
}
