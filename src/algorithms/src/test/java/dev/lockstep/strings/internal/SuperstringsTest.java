package dev.lockstep.strings.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.core.BadInputException;
import dev.lockstep.core.StringSet;
import dev.lockstep.core.internal.strings.Characters;
import dev.lockstep.core.internal.strings.FlatStrings;
import dev.lockstep.internal.steps.strings.Pieces;
import dev.lockstep.internal.steps.strings.Text;
import dev.lockstep.internal.testkit.Machines;
import dev.lockstep.steps.Bytes;
import dev.lockstep.steps.Ints;
import dev.lockstep.steps.Machine;
import dev.lockstep.strings.Flip;
import dev.lockstep.strings.Superstring;
import dev.lockstep.strings.SuperstringAlgorithm;
import dev.lockstep.strings.SuperstringOptions;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SuperstringsTest {
    private static final int SETS_PER_FLIP = 2000;

    static SuperstringOptions options(SuperstringAlgorithm algorithm, Flip flip) {
        return SuperstringOptions.defaults().withAlgorithm(algorithm).withFlip(flip);
    }

    private static Superstring checked(List<String> words, SuperstringOptions options) {
        StringSet strings = StringSet.of(words);
        Superstring answer = Machines.onCpu(machine -> Superstrings.ofStrings(machine, strings, options, 7));
        SuperstringChecker.check(strings, answer);
        return answer;
    }

    private static Superstring agreed(List<String> words, SuperstringOptions options) {
        StringSet strings = StringSet.of(words);
        Superstring answer = Machines.agreed(machine -> Superstrings.ofStrings(machine, strings, options, 7));
        SuperstringChecker.check(strings, answer);
        return answer;
    }

    private static Superstring fast(Flip flip, String... words) {
        return agreed(List.of(words), options(SuperstringAlgorithm.FAST, flip));
    }

    private static boolean hasExactLevels(SuperstringAlgorithm algorithm) {
        return algorithm == SuperstringAlgorithm.FAST || algorithm == SuperstringAlgorithm.GREEDY;
    }

    @ParameterizedTest
    @EnumSource
    @Tag("slow")
    void savesItsShareOfTheOptimumOnSmallSets(SuperstringAlgorithm algorithm) {
        Random random = new Random(1);
        for (Flip flip : Flip.values()) {
            for (int set = 0; set < SETS_PER_FLIP; set++) {
                List<String> words =
                        Oracle.randomWords(random, 1 + random.nextInt(7), random.nextInt(5), 4 + random.nextInt(5));
                double epsilon = new double[] {0.01, 0.5, 3, 30}[set % 4];
                Superstring answer = checked(words, options(algorithm, flip).withEpsilon(epsilon));

                List<String> free = Oracle.substringFree(words, flip);
                int total = Oracle.totalLength(free);
                int mostSaved = Oracle.mostSaved(free, flip);
                double ratio = hasExactLevels(algorithm) ? 2 : 3 + epsilon;
                assertThat((total - answer.length()) * ratio)
                        .as("%s %s", flip, words)
                        .isGreaterThanOrEqualTo(mostSaved);
                assertThat(total - mostSaved).as("%s %s", flip, words).isBetween(answer.lowerBound(), answer.length());
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void leavesEveryLevelMaximal(SuperstringAlgorithm algorithm) {
        Random random = new Random(2);
        int sets = algorithm == SuperstringAlgorithm.FAST ? 900 : 60;
        for (int set = 0; set < sets; set++) {
            Flip flip = Flip.values()[set % 3];
            int shortest = 2 + random.nextInt(7);
            List<String> words = Oracle.substringFree(
                    Oracle.randomWords(random, 2 + random.nextInt(60), shortest, shortest + random.nextInt(3)), flip);
            Superstring answer = checked(words, options(algorithm, flip).withEpsilon(2));
            IntUnaryOperator levels = hasExactLevels(algorithm) ? d -> d : d -> CoarseLevels.leastOnLevel(d, 2);
            assertThat(Oracle.isMaximalOnEveryLevel(words, answer, levels))
                    .as("%s %s", flip, words)
                    .isTrue();
        }
    }

    @Property(tries = 60, seed = "3")
    void removesExactlyTheContainedReads(@ForAll long seed, @ForAll Flip flip) {
        List<String> reads = Oracle.reads(new Random(seed), 400, 60, 1 + (int) (seed & 63), 120);
        List<String> free = Oracle.substringFree(reads, flip);
        SuperstringOptions options = options(SuperstringAlgorithm.FAST, flip);
        Superstring withoutContained = checked(free, options);
        assertThat(checked(reads, options).lowerBound()).isEqualTo(withoutContained.lowerBound());
        assertThat(Oracle.isMaximalOnEveryLevel(free, withoutContained, d -> d)).isTrue();
    }

    @ParameterizedTest
    @EnumSource
    void overlapOneIsNotMixedWithOverlapZero(SuperstringAlgorithm algorithm) {
        for (Flip flip : List.of(Flip.NONE, Flip.REVERSE)) {
            for (List<String> words : List.of(List.of("ab", "bc"), List.of("bc", "ab"))) {
                assertThat(checked(words, options(algorithm, flip).withEpsilon(100))
                                .text())
                        .isIn("abc", "cba");
            }
        }
        assertThat(checked(List.of("AC", "CC"), options(algorithm, Flip.COMPLEMENT))
                        .text())
                .isEqualTo("ACC");
    }

    /** The paths ab-bc and de-ef face each other at both ends, and only with a flip: both joins would close a cycle. */
    @ParameterizedTest
    @EnumSource
    void aPathAndItsMateAreOneComponent(SuperstringAlgorithm algorithm) {
        Superstring answer = checked(List.of("xabb", "bbcy", "xdee", "eefy"), options(algorithm, Flip.REVERSE));
        assertThat(answer.length()).isEqualTo(16 - 2 - 2 - 1);
    }

    @ParameterizedTest
    @EnumSource
    void machinesAgree(SuperstringAlgorithm algorithm) {
        Random random = new Random(4);
        for (Flip flip : Flip.values()) {
            agreed(
                    Oracle.randomWords(random, 40, 3, 7),
                    options(algorithm, flip).withEpsilon(2));
            assertThat(agreed(Oracle.reads(random, 300, 30, 40, 90), options(algorithm, flip))
                            .length())
                    .isLessThan(700);
        }
    }

    @Test
    @Tag("oclgrind")
    void everyStepRunsOnATinySet() {
        List<String> words = List.of("aba", "aca", "ba", "b", "", "aba", "ad");
        assertThat(fast(Flip.NONE, words.toArray(String[]::new)).length()).isEqualTo(6);
        assertThat(agreed(List.of("ab", "cb"), options(SuperstringAlgorithm.RANDOM, Flip.REVERSE))
                        .text())
                .isEqualTo("abc");
        assertThat(agreed(List.of("xabcy", "abc", "yzzz"), options(SuperstringAlgorithm.GREEDY, Flip.NONE))
                        .text())
                .isEqualTo("xabcyzzz");
    }

    @Test
    void placesEmptyRepeatedAndContainedStrings() {
        assertThat(fast(Flip.NONE).text()).isEmpty();
        assertThat(fast(Flip.REVERSE, "", "").strings()).isEqualTo(2);
        assertThat(fast(Flip.NONE, "", "lock", "step", "lock", "lockstep", "ckst", "")
                        .text())
                .isEqualTo("lockstep");
        assertThat(fast(Flip.REVERSE, "level", "level", "eve", "el", "vel").text())
                .isEqualTo("level");
        Superstring nested = fast(Flip.REVERSE, "dc", "abcdef", "edcb", "cde");
        assertThat(nested.text()).isEqualTo("abcdef");
        assertThat(IntStream.range(0, 4).map(nested::offset)).containsExactly(2, 0, 1, 2);
        assertThat(IntStream.range(0, 4).mapToObj(nested::isFlipped)).containsExactly(true, false, true, false);
    }

    @Test
    void neverSplitsACharacter() {
        // The two faces share their first UTF-16 unit and their first three UTF-8 bytes.
        Superstring faces = fast(Flip.REVERSE, "a😀", "b😁", "é😀");
        assertThat(faces.length()).isEqualTo(5);
        assertThat(faces.text()).containsAnyOf("a😀é", "é😀a");
        assertThatThrownBy(() -> StringSet.of("\ud83d")).hasMessageContaining("surrogate");
    }

    @Test
    void complementsAmbiguityCodesAndRna() {
        assertThat(fast(Flip.COMPLEMENT, "ARKBDSNa", "tNSHVMYT").length()).isEqualTo(8);
        assertThat(fast(Flip.COMPLEMENT, "AAUGC", "GCAUU").length()).isEqualTo(5);
        assertThatThrownBy(() -> fast(Flip.COMPLEMENT, "ACGT", "ACE"))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith("words:2: 'E' has no complement");
        assertThatThrownBy(() -> fast(Flip.COMPLEMENT, "ACGT", "ACGU")).hasMessageContaining("also has T");
    }

    @Test
    void settlesLongChainsAndOpensLongCycles() {
        String genome = Oracle.randomWord(new Random(5), "ACGT", 150);
        for (String text : List.of(genome, genome + genome.substring(0, 19))) {
            String[] windows = IntStream.rangeClosed(0, text.length() - 20)
                    .mapToObj(i -> text.substring(i, i + 20))
                    .toArray(String[]::new);
            assertThat(fast(Flip.COMPLEMENT, windows).length()).isEqualTo(text.length());
        }
    }

    @Test
    void findsOverlapsLongerThanOneLaunchSeeks() {
        String genome = Oracle.randomWord(new Random(6), "ACGT", 300_000);
        List<String> contigs = List.of(genome.substring(100_000), genome.substring(0, 170_000));
        Superstring answer = checked(contigs, options(SuperstringAlgorithm.FAST, Flip.NONE));
        assertThat(answer.text()).isEqualTo(genome);
    }

    /** Alone, a string's overlaps with itself are sought apart. Beside a twin in other letters, by the dictionary. */
    @Test
    void findsTheSelfOverlapsOfPeriodicStrings() {
        Random random = new Random(7);
        for (int set = 0; set < 600; set++) {
            String unit = Oracle.randomWord(random, "AC", 1 + random.nextInt(4));
            String block = unit.repeat(1 + random.nextInt(70)) + Oracle.randomWord(random, "AC", random.nextInt(3));
            String word = block.repeat(1 + random.nextInt(4)) + unit.repeat(random.nextInt(90));
            Flip flip = set % 2 == 0 ? Flip.NONE : Flip.REVERSE;
            int saved = Machines.onCpu(machine -> savedByCover(machine, flip, word));
            if (flip == Flip.NONE) {
                assertThat(saved).as(word).isEqualTo(Oracle.overlap(word, word));
            }
            String twin = word.replace('A', 'G').replace('C', 'T');
            int savedByTwins = Machines.onCpu(machine -> savedByCover(machine, flip, word, twin));
            assertThat(saved).as("%s %s", flip, word).isEqualTo(savedByTwins / 2);
        }
    }

    @Test
    @Tag("oclgrind")
    void machinesAgreeOnALongSelfOverlap() {
        String word = "A".repeat(80) + "C" + "A".repeat(70);
        int saved = Machines.agreed(machine -> savedByCover(machine, Flip.NONE, word));
        assertThat(saved).isEqualTo(70);
    }

    private static int savedByCover(Machine machine, Flip flip, String... words) {
        FlatStrings strings = FlatStrings.of(StringSet.of(words));
        Bytes input = machine.upload(strings.characters().bytes(), (int) strings.totalLength());
        Text text = TextPacking.pack(machine, input, Characters.NARROW, Alphabet.of(strings, flip), flip);
        Ints lengths =
                machine.upload(Arrays.stream(words).mapToInt(String::length).toArray());
        Pieces pieces = new Pieces(text, strings.size(), machine.upload(strings.offsets()), lengths);
        return ExactLevels.mostSaved(
                machine,
                Containment.of(machine, pieces).dictionary(),
                words[0].length() - 1,
                PieceLengths.secondLongest(machine, pieces) - 1);
    }

    @Test
    void levelsAreThePapers() {
        assertThat(IntStream.rangeClosed(1, 17).map(d -> CoarseLevels.leastOnLevel(d, 3)))
                .containsExactly(1, 2, 3, 3, 5, 5, 5, 5, 9, 9, 9, 9, 9, 9, 9, 9, 17);
        for (double epsilon : new double[] {1e-300, 0.01, 0.5, 6, 1e300}) {
            for (int overlap = 1; overlap < 3000; overlap++) {
                int least = CoarseLevels.leastOnLevel(overlap, epsilon);
                assertThat(least).isBetween(1, overlap);
                assertThat(least * (1 + epsilon / 3)).isGreaterThanOrEqualTo(overlap);
            }
        }
    }
}
