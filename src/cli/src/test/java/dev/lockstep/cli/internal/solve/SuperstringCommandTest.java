package dev.lockstep.cli.internal.solve;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.lockstep.cli.internal.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SuperstringCommandTest {
    private static final String READS = ">a\nAACGG\n>b\ntaccg\n";

    @TempDir
    Path folder;

    @Test
    void printsWordsAsALineAndSequencesAsFasta() {
        Cli words = Cli.pipe("step\nlocks\n", "superstring", "--verify", "-").ok();
        assertThat(words.out()).isEqualTo("lockstep\n");
        assertThat(words.err()).contains("2 words, 9 characters", "superstring of 8 characters, lower bound 8");
        assertThat(Cli.pipe(READS, "superstring", "-").ok().out())
                .isEqualTo(">superstring sequences=2 alg=lockstep-fast flip=complement\nAACGGTA\n");
    }

    @Test
    void jsonPlacesEveryString() {
        JsonNode result = Cli.pipe(READS, "superstring", "--json", "--algorithm", "matching", "--epsilon", "0.1", "-")
                .result();
        assertThat(result.toString())
                .isEqualTo(
                        "{\"length\":7,\"lowerBound\":6,\"totalLength\":10,\"flip\":\"complement\",\"superstring\":\"AACGGTA\","
                                + "\"placements\":[{\"offset\":0,\"flipped\":false},{\"offset\":2,\"flipped\":true}]}");
        assertThat(Cli.pipe(READS, "superstring", "--json", "--summary", "-")
                        .result()
                        .has("placements"))
                .isFalse();
    }

    @Test
    void placementsCountCharactersAndBytes() throws IOException {
        Path table = folder.resolve("placements.tsv");
        Cli.pipe(
                        "# faces\né😀\nab😀\n",
                        "superstring",
                        "--comment",
                        "#",
                        "--flip",
                        "reverse",
                        "--placements",
                        table,
                        "-")
                .ok();
        assertThat(Files.readAllLines(table))
                .containsExactly(
                        "name\toffset\tlength\torientation\tbyte_offset\tbyte_length",
                        "2\t0\t2\t+\t0\t6",
                        "3\t1\t3\t-\t2\t6");
    }

    @Test
    void kmersAreMaskedByCase() {
        Cli run = Cli.pipe(">a\nACGGNAC\n>b\nCC\n", "superstring", "-k", "3", "--verify", "-")
                .ok();
        assertThat(run.out())
                .isEqualTo(">maskedsuperstring k=3 alg=lockstep-fast mask=min-one mode=bidirectional\nACgg\n");
        assertThat(run.err()).contains("2 distinct 3-mers (3 ambiguous skipped)", "1 string is too short");
    }

    @Test
    void severalFilesAreOneInputThatVerifyFindsAgain() throws IOException {
        Path first = Files.writeString(folder.resolve("1.fq"), "@a/1\nACGTTGCA\n+\nIIIIIIII\n");
        Path second = Files.writeString(folder.resolve("2.fa"), ">a/2\nGGCATCGA\n");
        Cli run = Cli.run("superstring", first, second, "-k", "5", "--json", "--verify");
        assertThat(run.result().get("kmers").asInt()).isEqualTo(8);
        Cli.pipe(run.out(), "verify", first, "-").ok();
        Path moved = Files.move(second, folder.resolve("moved.fa"));
        Cli.pipe(run.out(), "verify", first, "-").failed(3, "2.fa", "no such file");
        Cli.pipe(run.out(), "verify", first, moved, "-").ok();
        Cli.pipe(run.out(), "verify", first, first, "-").failed(1, "is not in the input");
        Cli.run("superstring", first, moved, "-o", moved).failed(2, "moved.fa");
        Cli.run("girth", first, moved).failed(2, "takes one file");
        Cli.run("superstring", first, "-").failed(2, "standard input");
        Cli.pipe("word\n", "superstring", "-", first).failed(3, "1.fq", "one kind");
    }

    @Test
    void aMinimumCountIsRecordedAndVerified() throws IOException {
        Path reads = Files.writeString(folder.resolve("reads.fa"), ">a\nAACC\n>b\nGTT\n");
        Cli run = Cli.run("superstring", reads, "-k", "3", "--min-count", "2", "--json", "--verify");
        assertThat(run.ok().out()).contains("--min-count=2", "\"kmers\":1,", "\"rare\":1,");
        Cli.pipe(run.out(), "verify", reads, "-").ok();
        Cli.pipe(run.out().replace("count=2", "count=3"), "verify", reads, "-").failed(1, "count of only 2");
        Cli.run("superstring", reads, "--min-count", "2").failed(2, "needs -k");
    }

    @Test
    void aMaskedSuperstringReadsBackAsItsKmers() {
        Cli packed = Cli.pipe(">a\nAAAC\n>b\nGGCTT\n>c\nCATG\n", "superstring", "-k", "3", "--flip=none", "-");
        String bare = packed.ok().out().replaceAll(">.*", ">x");
        assertThat(kmers(packed.out())).isEqualTo(7);
        assertThat(kmers(bare, "--masked")).isEqualTo(7);
        assertThat(kmers(packed.out(), "--no-masked")).isEqualTo(kmers(bare)).isGreaterThan(7);
        assertThat(Cli.pipe(bare, "superstring", "-k", "3", "-").err()).contains("--masked");
    }

    private static int kmers(String input, String... options) {
        List<String> arguments =
                new ArrayList<>(List.of("superstring", "-k=3", "--flip=none", "--verify", "--json", "-"));
        arguments.addAll(List.of(options));
        return Cli.pipe(input, arguments.toArray()).result().get("kmers").asInt();
    }

    @ParameterizedTest
    @ValueSource(strings = {"--flip=complement", "-k=3"})
    void savedAnswersAreVerifiedAndDrawn(String option) throws IOException {
        Path reads = Files.writeString(folder.resolve("reads.fa"), READS);
        Path picture = folder.resolve("picture.svg");
        String record = Cli.run("superstring", option, "--json", "--svg", picture, reads)
                .ok()
                .out();
        assertThat(picture).content().contains("<svg", "superstring of");
        Cli.run("verify", reads, Files.writeString(folder.resolve("right.json"), record))
                .ok();
        Path wrong = Files.writeString(folder.resolve("wrong.json"), record.replace("AACG", "ATCG"));
        Cli.run("verify", reads, wrong).failed(1, "is not");
    }

    @Test
    void refusesBadOptionsAndInputWithoutLeavingAFile() {
        Path table = folder.resolve("placements.tsv");
        Cli.pipe(READS, "superstring", "-k", "128", "-").failed(2, "from 1 to 127");
        Cli.pipe(READS, "superstring", "--epsilon", "0", "-").failed(2, "positive");
        Cli.pipe(READS, "superstring", "-k", "3", "--placements", table, "-").failed(2, "does not go with -k");
        Cli.pipe(READS, "superstring", "--placements", table, "-o", table, "-").failed(2, "other than");
        Cli.pipe("@a\nACGT\n+\nII", "superstring", "--placements", table, "-").failed(3, ":4: the record of line 1");
        Cli.pipe("cat\nfox\n", "superstring", "--flip", "complement", "-").failed(3, ":2: 'f' has no complement");
        assertThat(folder).isEmptyDirectory();
    }
}
