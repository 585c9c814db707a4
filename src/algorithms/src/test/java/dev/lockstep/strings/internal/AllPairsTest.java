package dev.lockstep.strings.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.core.StringSet;
import dev.lockstep.core.internal.cost.NamedModel;
import dev.lockstep.core.internal.strings.FlatStrings;
import dev.lockstep.internal.testkit.Machines;
import dev.lockstep.steps.Machine;
import dev.lockstep.strings.Flip;
import dev.lockstep.strings.Superstring;
import dev.lockstep.strings.SuperstringAlgorithm;
import dev.lockstep.strings.SuperstringOptions;
import dev.lockstep.strings.internal.pairs.PairPlan;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Comparing all pairs gives the dictionary's answer, down to where each contained string is placed. */
class AllPairsTest {
    private static final int GOOD = 48_271;

    /** With this multiplier a hash is the sum of the letters, which is the same for all their orders. */
    private static final int BAD = 1;

    private static final List<String> TINY = List.of("abcab", "", "cb", "bacbbd", "aba", "xabaay", "cb", "dab", "c");

    private static Superstring pack(Machine machine, List<String> words, Flip flip, Optional<PairPlan> plan) {
        SuperstringOptions options = SuperstringsTest.options(SuperstringAlgorithm.MATCHING, flip);
        return new Superstrings(machine, options, 3, plan).ofStrings(FlatStrings.of(StringSet.of(words)), flip);
    }

    private static Superstring byDictionary(List<String> words, Flip flip) {
        return Machines.onCpu(machine -> pack(machine, words, flip, Optional.empty()));
    }

    private static Optional<PairPlan> plan(boolean copied, Integer... multipliers) {
        return Optional.of(new PairPlan(copied, List.of(multipliers)));
    }

    /** Short words beside long ones, over few letters: repeats, palindromes and nested strings are common. */
    private static List<String> nested(Random random) {
        List<String> words = new ArrayList<>(Oracle.randomWords(random, 1 + random.nextInt(8), random.nextInt(5), 6));
        words.addAll(Oracle.randomWords(random, random.nextInt(4), 5, 8 << random.nextInt(5)));
        Collections.shuffle(words, random);
        return words;
    }

    private static void assertSameOnRandomSets(int sets) {
        Random random = new Random(sets);
        List<Optional<PairPlan>> plans =
                List.of(plan(true, GOOD), plan(false, GOOD), plan(true, BAD), plan(false, BAD), plan(true, BAD, GOOD));
        for (int set = 0; set < sets; set++) {
            List<String> words = nested(random);
            Flip flip = Flip.values()[set % 3];
            Optional<PairPlan> plan = plans.get(set % plans.size());
            Superstring answer = Machines.onCpu(machine -> pack(machine, words, flip, plan));
            assertThat(answer).as("%s %s %s", flip, words, plan).isEqualTo(byDictionary(words, flip));
        }
    }

    @Test
    void answersAreTheDictionarys() {
        assertSameOnRandomSets(60);
    }

    @Test
    @Tag("slow")
    void answersAreTheDictionarysOnManySets() {
        assertSameOnRandomSets(1200);
    }

    @ParameterizedTest
    @ValueSource(ints = {GOOD, BAD})
    void isErewEvenIfEveryHashIsFooled(int multiplier) {
        Random random = new Random(multiplier);
        for (int set = 0; set < 6; set++) {
            List<String> words = set == 0 ? TINY : nested(random);
            Flip flip = set == 0 ? Flip.REVERSE : Flip.values()[set % 3];
            Superstring answer =
                    Machines.onModel(NamedModel.EREW, machine -> pack(machine, words, flip, plan(true, multiplier)));
            assertThat(answer).as("%s %s", flip, words).isEqualTo(byDictionary(words, flip));
        }
    }

    @Test
    void keepsWideCharactersWhole() {
        List<String> words = List.of("a😀", "b😁", "é😀", "😁");
        Superstring answer =
                Machines.onModel(NamedModel.EREW, machine -> pack(machine, words, Flip.REVERSE, plan(true, GOOD)));
        assertThat(answer).isEqualTo(byDictionary(words, Flip.REVERSE));
    }

    @Test
    @Tag("oclgrind")
    void machinesAgree() {
        for (Optional<PairPlan> plan : List.of(plan(true, BAD), plan(false, GOOD))) {
            Superstring answer = Machines.agreed(machine -> pack(machine, TINY, Flip.REVERSE, plan));
            assertThat(answer).isEqualTo(byDictionary(TINY, Flip.REVERSE));
        }
        SuperstringOptions options = SuperstringsTest.options(SuperstringAlgorithm.RANDOM, Flip.COMPLEMENT);
        StringSet reads = StringSet.ofSequences(List.of("ACGGT", "GTAA", "TTCA"));
        String masked = Machines.agreed(machine -> new Superstrings(machine, options, 0, plan(true, GOOD))
                .ofKmers(FlatStrings.of(reads), 3, Flip.COMPLEMENT)
                .text());
        assertThat(masked)
                .isEqualTo(Machines.onCpu(machine -> Superstrings.ofKmers(machine, reads, 3, options, 0))
                        .text());
    }
}
