package dev.lockstep.strings.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.core.BadInputException;
import dev.lockstep.core.StringSet;
import dev.lockstep.core.internal.machine.Machine;
import dev.lockstep.internal.testkit.Machines;
import dev.lockstep.strings.Flip;
import dev.lockstep.strings.MaskedSuperstring;
import dev.lockstep.strings.SuperstringAlgorithm;
import dev.lockstep.strings.SuperstringOptions;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class KmersTest {
    private static Function<Machine, MaskedSuperstring> job(List<String> words, int k, SuperstringOptions options) {
        return machine -> Superstrings.ofKmers(machine, StringSet.of(words), k, options, 7);
    }

    private static SuperstringOptions fast(Flip flip) {
        return SuperstringOptions.defaults().withFlip(flip);
    }

    private static void assertRepresents(List<String> words, MaskedSuperstring answer) {
        MaskChecker.check(StringSet.of(words), answer);
        List<String> marked = IntStream.range(0, answer.length())
                .filter(i -> Character.isUpperCase(answer.text().charAt(i)))
                .mapToObj(i -> answer.text().substring(i, i + answer.k()))
                .toList();
        Set<String> expected = Oracle.kmers(words, answer.k(), answer.flip());
        assertThat(Oracle.kmers(marked, answer.k(), answer.flip())).isEqualTo(expected);
        assertThat(marked).hasSize(expected.size()).hasSize(answer.kmers());
    }

    @Test
    void representsTheKmersForEveryK() {
        Random random = new Random(1);
        for (int k = 1; k <= MaskedSuperstring.MAX_K; k++) {
            List<String> reads = new ArrayList<>(Oracle.reads(random, 500, 12, 0, 250));
            reads.add(reads.get(0).toLowerCase(Locale.ROOT) + "N" + reads.get(1));
            assertRepresents(reads, Machines.onCpu(job(reads, k, fast(Flip.values()[k % 3]))));
        }
    }

    @Property(tries = 400, seed = "2")
    void savesItsShareOfTheOptimum(@ForAll long seed, @ForAll Flip flip, @ForAll SuperstringAlgorithm algorithm) {
        Random random = new Random(seed);
        int k = 1 + random.nextInt(5);
        List<String> words = Oracle.randomWords(random, 3, 0, k + 2);
        MaskedSuperstring answer = Machines.onCpu(job(words, k, SuperstringsTest.options(algorithm, flip)));
        assertRepresents(words, answer);
        int total = k * answer.kmers();
        int mostSaved = Oracle.mostSaved(List.copyOf(Oracle.kmers(words, k, flip)), flip);
        assertThat(total - mostSaved).isBetween(answer.lowerBound(), answer.length());
        assertThat((total - answer.length()) * 3.5).isGreaterThanOrEqualTo(mostSaved);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 4, 32, 33, 127})
    void machinesAgree(int k) {
        List<String> reads = Oracle.reads(new Random(k), 400, 8, 100, 200);
        for (Flip flip : Flip.values()) {
            assertRepresents(reads, Machines.agreed(job(reads, k, fast(flip))));
        }
    }

    @Test
    @Tag("oclgrind")
    void skipsAndCountsAmbiguousKmers() {
        MaskedSuperstring answer = Machines.agreed(job(List.of("ACGNAC", "AC", "cgg"), 3, fast(Flip.NONE)));
        assertThat(answer).isEqualTo(new MaskedKmers("ACgg", 4, Flip.NONE, 3, 2, 3));
    }

    @Test
    void noKmersGiveTheEmptyText() {
        assertThat(Machines.agreed(job(List.of("ACG", "NNNNN"), 4, fast(Flip.COMPLEMENT))))
                .isEqualTo(new MaskedKmers("", 0, Flip.COMPLEMENT, 4, 0, 2));
        assertThat(Machines.agreed(job(List.of(), 4, fast(Flip.NONE))).text()).isEmpty();
    }

    @Test
    void refusesOtherKAndOtherScripts() {
        for (int k : new int[] {0, 128}) {
            assertThatThrownBy(() -> Machines.onCpu(job(List.of("ACGT"), k, fast(Flip.NONE))))
                    .isInstanceOf(IllegalArgumentException.class);
        }
        assertThatThrownBy(() -> Machines.onCpu(job(List.of("ACGT", "AСGT"), 2, fast(Flip.NONE))))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith("words:2:");
    }
}
