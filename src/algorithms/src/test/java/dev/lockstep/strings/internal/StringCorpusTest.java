package dev.lockstep.strings.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.lockstep.core.StringSet;
import dev.lockstep.formats.strings.StringReadOptions;
import dev.lockstep.formats.strings.StringSets;
import dev.lockstep.internal.testkit.Corpus;
import dev.lockstep.internal.testkit.Machines;
import dev.lockstep.strings.Flip;
import dev.lockstep.strings.MaskedSuperstring;
import dev.lockstep.strings.Superstring;
import dev.lockstep.strings.SuperstringAlgorithm;
import dev.lockstep.strings.SuperstringOptions;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Real files: the corpus, and Debian's bowtie-examples and bowtie2-examples. */
@Tag("slow")
class StringCorpusTest {
    private static StringSet debianExample(String file) {
        Path path = Path.of("/usr/share/doc", file);
        assumeTrue(Files.exists(path), path + " is not installed");
        return StringSets.read(path);
    }

    private static Superstring checked(StringSet strings, SuperstringOptions options) {
        Superstring answer = Machines.onCpu(machine -> Superstrings.ofStrings(machine, strings, options, 0));
        SuperstringChecker.check(strings, answer);
        return answer;
    }

    @ParameterizedTest
    @CsvSource({
        "words/MOS6510-mnem-basic.txt, 256, 132",
        "words/MOS6510-mnem-undoc.txt, 256, 170",
        "words/dna-example.txt, 5, 16",
        "words/emoji.txt, 4, 14",
        "words/greedy-hard.txt, 3, 14",
        "fasta/MT-human.fa, 1, 16569",
        "fasta/lambda_virus.fa, 1, 48502",
        "fasta/test.fa, 4, 30"
    })
    void packsTheCorpus(String file, int size, int longestGreedyAnswer) {
        StringSet strings =
                StringSets.read(Corpus.path(file), StringReadOptions.defaults().withComment("#"));
        assertThat(strings.size()).isEqualTo(size);
        assertThat(checked(strings, SuperstringOptions.defaults()).length()).isLessThanOrEqualTo(longestGreedyAnswer);
        for (SuperstringAlgorithm algorithm : SuperstringAlgorithm.values()) {
            checked(strings, SuperstringOptions.defaults().withAlgorithm(algorithm));
            checked(strings, SuperstringsTest.options(algorithm, Flip.REVERSE));
        }
    }

    @ParameterizedTest
    @CsvSource({"reads_1, 10000", "reads_2, 10000", "longreads, 6000"})
    void packsBowtiesReadsCloseToTheLowerBound(String name, int size) {
        StringSet reads = debianExample("bowtie2/examples/reads/" + name + ".fq.gz");
        assertThat(reads.size()).isEqualTo(size);
        Superstring answer = checked(reads, SuperstringOptions.defaults());
        assertThat((double) answer.length()).isLessThan(1.001 * answer.lowerBound());
    }

    @ParameterizedTest
    @CsvSource({"31, 4848261, 4861610", "13, 4081339, 4601791"})
    void packsEColiAsTightlyAsKmerCamel(int k, int kmers, int kmerCamelsLength) {
        StringSet genome = debianExample("bowtie/examples/genomes/NC_008253.fna.gz");
        MaskedSuperstring answer =
                Machines.onCpu(machine -> Superstrings.ofKmers(machine, genome, k, SuperstringOptions.defaults(), 0));
        MaskChecker.check(genome, answer);
        assertThat(answer.kmers()).isEqualTo(kmers);
        assertThat((double) answer.length()).isLessThan(1.001 * kmerCamelsLength);
    }
}
