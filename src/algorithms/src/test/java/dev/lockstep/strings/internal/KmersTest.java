package dev.lockstep.strings.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.core.BadInputException;
import dev.lockstep.core.ResourceLimitException;
import dev.lockstep.core.StringSet;
import dev.lockstep.internal.primitives.Buffers;
import dev.lockstep.internal.steps.strings.KmerTally;
import dev.lockstep.internal.steps.strings.KmerText;
import dev.lockstep.internal.steps.strings.Text;
import dev.lockstep.internal.testkit.Machines;
import dev.lockstep.steps.Longs;
import dev.lockstep.steps.Machine;
import dev.lockstep.strings.Flip;
import dev.lockstep.strings.MaskedSuperstring;
import dev.lockstep.strings.SuperstringAlgorithm;
import dev.lockstep.strings.SuperstringOptions;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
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
    void limitsTheRunsByTheirOwnLength() {
        assertThat(DistinctKmers.totalLength((1 << 30) - 300, 10, 31)).isEqualTo(1 << 30);
        assertThatThrownBy(() -> DistinctKmers.totalLength(40_000_000, 40_000_000, 127))
                .isInstanceOf(ResourceLimitException.class)
                .hasMessageContaining("5080000000 characters");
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

    /** The simulator would not choose the buckets by itself, but it must check their steps too. */
    @Test
    @Tag("oclgrind")
    void bucketsKeepTheFirstOccurrences() {
        byte[] bases = "ACGTTACGA".getBytes(StandardCharsets.US_ASCII);
        long firsts = Machines.agreed(machine -> {
            Alphabet alphabet = Alphabet.ofBases(Flip.COMPLEMENT, false);
            Text text = TextPacking.pack(machine, machine.upload(bases), 1, alphabet, Flip.COMPLEMENT);
            Longs marked = Buffers.longs(machine, 1, 0b1111111);
            KmerText kmers = new KmerText(text.words(), text.mirror(), text.sided(), 3);
            KmerTally tally = new KmerTally(true, Buffers.ints(machine, bases.length, 0));
            assertThat(FirstOccurrences.droppedRepeatsByBuckets(machine, kmers, marked, tally))
                    .isTrue();
            assertThat(tally.repeats().toArray()).containsExactly(2, 0, 0, 0, 0, 0, 0, 0, 0);
            return marked.get(0);
        });
        assertThat(firsts).isEqualTo(0b1011101);
    }

    @Test
    void aMuchRepeatedKmerDoesNotOverfillItsBucket() {
        List<String> words = List.of("A".repeat(200_000) + Oracle.randomWord(new Random(3), "ACGT", 1000));
        assertRepresents(words, Machines.agreedOnRealMachines(job(words, 21, fast(Flip.COMPLEMENT))));
    }

    /** Among a million k-mers, some 200 pairs agree in all 31 bits of their hash. */
    @Test
    void collidingHashesAreToldApart() {
        List<String> genome = List.of(Oracle.randomWord(new Random(4), "ACGT", 1_000_030));
        assertThat(Machines.agreedOnRealMachines(job(genome, 31, fast(Flip.COMPLEMENT)))
                        .kmers())
                .isEqualTo(1_000_000);
    }

    @Test
    void noKmersGiveTheEmptyText() {
        assertThat(Machines.agreed(job(List.of("ACG", "NNNNN"), 4, fast(Flip.COMPLEMENT))))
                .isEqualTo(new MaskedKmers("", 0, Flip.COMPLEMENT, 4, 0, 2));
        assertThat(Machines.agreed(job(List.of(), 4, fast(Flip.NONE))).text()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"2, 30", "4, 4", "9, 2", "33, 3", "5, 1000"})
    void keepsJustTheKmersThatOccurOftenEnough(int k, int minCount) {
        List<String> reads = new ArrayList<>(Oracle.reads(new Random(k), 300, 10, 20, 120));
        reads.add(reads.get(0) + "N" + reads.get(1));
        for (Flip flip : Flip.values()) {
            Map<String, Integer> counts = new HashMap<>();
            for (String read : reads) {
                for (int i = 0; i + k <= read.length(); i++) {
                    Oracle.kmers(List.of(read.substring(i, i + k)), k, flip)
                            .forEach(kmer -> counts.merge(kmer, 1, Integer::sum));
                }
            }
            List<String> frequent = counts.keySet().stream()
                    .filter(kmer -> counts.get(kmer) >= minCount)
                    .toList();
            MaskedSuperstring answer = Machines.agreed(job(reads, k, fast(flip).withMinCount(minCount)));
            assertRepresents(frequent, new MaskedKmers(answer.text(), answer.lowerBound(), flip, k, answer.kmers(), 0));
            assertThat(answer.rare()).isEqualTo(counts.size() - frequent.size());
            MaskChecker.check(StringSet.of(reads), answer);
        }
    }

    @Test
    @Tag("oclgrind")
    void aKmerAndItsFlipAreCountedTogether() {
        assertThat(Machines.agreed(
                        job(List.of("AACC", "GTT"), 3, fast(Flip.COMPLEMENT).withMinCount(2))))
                .isEqualTo(new MaskedKmers("Aac", 3, Flip.COMPLEMENT, 3, 1, 0, 2, 1));
    }

    @ParameterizedTest
    @CsvSource({"AAcc, 2, 0, has a count of only 1", "'', 0, 2, AAC occurs 2 times", "Aac, 1, 0, 1 k-mers are too rare"
    })
    void theCheckerCountsForItself(String text, int kmers, int rare, String fault) {
        MaskedKmers wrong = new MaskedKmers(text, 0, Flip.COMPLEMENT, 3, kmers, 0, 2, rare);
        assertThatThrownBy(() -> MaskChecker.check(StringSet.of("AACC", "GTT"), wrong))
                .hasMessageContaining(fault);
    }

    @Test
    void rnaIsPackedAsDnaIsAndKeepsItsLetters() {
        List<String> dna = Oracle.reads(new Random(8), 300, 6, 20, 90);
        List<String> rna = dna.stream().map(read -> read.replace('T', 'U')).toList();
        MaskedSuperstring answer = Machines.agreed(job(rna, 7, fast(Flip.COMPLEMENT)));
        String text = Machines.onCpu(job(dna, 7, fast(Flip.COMPLEMENT))).text();
        assertThat(answer.text()).isEqualTo(text.replace('T', 'U').replace('t', 'u'));
        assertThat(answer.skipped()).isZero();
        MaskChecker.check(StringSet.of(rna), answer);
        assertThat(Machines.onCpu(job(List.of("ACU", "ACT"), 3, fast(Flip.NONE)))
                        .text())
                .isEqualTo("Act");
    }

    @Test
    void neitherUracilNorAProteinCountsAsAmbiguous() {
        assertThatThrownBy(() -> MaskChecker.check(StringSet.of("ACGU"), new MaskedKmers("Acg", 3, Flip.NONE, 3, 1, 1)))
                .hasMessageContaining("CGU at offset 1 of 1 is not marked");
        assertThatThrownBy(
                        () -> MaskChecker.check(StringSet.of("GTCEW"), new MaskedKmers("Gtc", 3, Flip.NONE, 3, 1, 2)))
                .hasMessageContaining("not DNA or RNA");
        assertThatThrownBy(() -> Machines.onCpu(job(List.of("ACGT", "MKVLAAGTCEW"), 3, fast(Flip.NONE))))
                .hasMessageStartingWith("words:2: looks like a protein");
        List<String> stray = List.of("ACGTTGCATIGGCATXRY");
        assertRepresents(stray, Machines.onCpu(job(stray, 3, fast(Flip.NONE))));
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
