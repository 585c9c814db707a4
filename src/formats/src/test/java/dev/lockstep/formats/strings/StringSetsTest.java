package dev.lockstep.formats.strings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.lockstep.core.BadInputException;
import dev.lockstep.core.StringSet;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StringSetsTest {
    private static StringSet read(String name, byte[] bytes, StringReadOptions options) {
        return StringSets.read(new ByteArrayInputStream(bytes), name, options);
    }

    private static StringSet read(String name, String text) {
        return read(name, text.getBytes(StandardCharsets.UTF_8), StringReadOptions.defaults());
    }

    private static List<String> strings(StringSet set) {
        return IntStream.range(0, set.size()).mapToObj(set::get).toList();
    }

    private static List<String> names(StringSet set) {
        return IntStream.range(0, set.size()).mapToObj(set::name).toList();
    }

    @Test
    void wordsStayAsTheyAre() {
        StringSet words = read("-", "\uFEFF# not a comment\r\n\r\n two words \t\nnaïve\nnaïve\n😀\nlast");
        assertThat(strings(words))
                .containsExactly("# not a comment", "", " two words \t", "naïve", "naïve", "😀", "last");
        assertThat(words.length(5)).isEqualTo(1);
        assertThat(words.holdsSequences()).isFalse();
        assertThat(read("-", "").size()).isZero();
    }

    @Test
    void commentsGoOnlyOnRequest() {
        StringReadOptions options = StringReadOptions.defaults().withComment("//");
        StringSet words = read("-", "// title\na//\n/\n//\nb\n".getBytes(StandardCharsets.UTF_8), options);
        assertThat(strings(words)).containsExactly("a//", "/", "b");
        assertThat(names(words)).containsExactly("2", "3", "5");
        byte[] fastq = "// title\n@r\nACG\n+\n//I\n".getBytes(StandardCharsets.UTF_8);
        assertThat(strings(read("-", fastq, options))).containsExactly("ACG");
    }

    @Test
    void wordsMayStartLikeHeaders() {
        assertThat(strings(read("-", ">=\n<=\nor\n"))).containsExactly(">=", "<=", "or");
        assertThat(strings(read("-", "@alice\n@bob\n"))).containsExactly("@alice", "@bob");
        byte[] fasta = ">a\nACGT\n".getBytes(StandardCharsets.UTF_8);
        assertThat(strings(read("a.fa", fasta, StringReadOptions.defaults().withFormat(StringFormat.WORDS))))
                .containsExactly(">a", "ACGT");
    }

    @Test
    void aCodePageIsNeverGuessed() {
        byte[] latin = "ok\ncafé\n".getBytes(StandardCharsets.ISO_8859_1);
        assertThatThrownBy(() -> read("w.txt", latin, StringReadOptions.defaults()))
                .hasMessageStartingWith("w.txt:2: the text is not valid UTF-8");
        assertThat(read("w.txt", latin, StringReadOptions.defaults().withEncoding(StandardCharsets.ISO_8859_1))
                        .get(1))
                .isEqualTo("café");
        assertThat(read("w.txt", "café".getBytes(StandardCharsets.UTF_16), StringReadOptions.defaults())
                        .get(0))
                .isEqualTo("café");
    }

    @Test
    void readsFastaWrappedAndInEitherCase() {
        StringSet set = read("-", "\n>one first record\r\nACgt\r\n\r\nnN AC \r\n>empty\n>\n;remark\nT-T\n>blank\n\n");
        assertThat(strings(set)).containsExactly("ACGTNNAC", "", "T-T", "");
        assertThat(names(set)).containsExactly("one", "empty", "7", "blank");
        assertThat(set.holdsSequences()).isTrue();
    }

    @Test
    void readsFastqWhoseQualitiesLookLikeHeaders() throws IOException {
        String fastq = "@a x\nACGT\n+\n@III\n@b\nac\ngt\nA\n+b\n>I\n@I\n+\n\n@empty\n\n+\n\n@c\nG\n+\n@";
        ByteArrayOutputStream zipped = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(zipped)) {
            out.write(fastq.getBytes(StandardCharsets.US_ASCII));
        }
        StringSet set = read("-", zipped.toByteArray(), StringReadOptions.defaults());
        assertThat(strings(set)).containsExactly("ACGT", "ACGTA", "", "G");
        assertThat(names(set)).containsExactly("a", "b", "empty", "c");

        byte[] cut = Arrays.copyOf(zipped.toByteArray(), zipped.size() - 12);
        assertThatThrownBy(() -> read("-", cut, StringReadOptions.defaults())).hasMessageContaining("truncated");
    }

    private static final String GENBANK = """
            LOCUS       AB01     14 bp    DNA     linear   BCT 01-JAN-2020
            DEFINITION  ORIGIN of things.
            FEATURES             Location/Qualifiers
                 CDS             1..9
                                 /translation="MKV"
            ORIGIN      near the start
                    1 acgttgcaat
                   11 ggca
            //

            LOCUS       AB02     2 bp    RNA
            ORIGIN
                    1 gu
            //
            """;

    private static final String EMBL = """
            ID   AB01; SV 1; linear; DNA; STD; PRO; 14 BP.
            XX
            SQ   Sequence 14 BP; 4 A; 3 C; 4 G; 3 T; 0 other;
                 acgttgcaat ggca        14
            //
            ID   AB02; SV 1; linear; RNA; STD; PRO; 2 BP.
            SQ   Sequence 2 BP;
                 gu                      2
            //
            """;

    @ParameterizedTest
    @ValueSource(
            strings = {
                GENBANK,
                EMBL,
                "# a comment\nH\tVN:Z:1.0\nS\tAB01\tacgttgcaatggca\tLN:i:14\nS\tAB02\tGU\nP\tp\tAB01+\t*\n",
                "S\tAB01\t14\tACGTTGCAATGGCA\nE\t*\tAB01+\tAB02+\t13\t14$\t0\t1\t*\nS\tAB02\t2\tGU\n"
            })
    void readsSequencesAmongOtherThings(String text) {
        StringSet set = read("-", text);
        assertThat(strings(set)).containsExactly("ACGTTGCAATGGCA", "GU");
        assertThat(names(set)).containsExactly("AB01", "AB02");
        Random random = new Random(1);
        for (int at = 0; at < text.length(); at++) {
            for (String damaged : List.of(
                    text.substring(0, at),
                    text.substring(0, at) + (char) random.nextInt(128) + text.substring(at + 1))) {
                Throwable thrown = catchThrowable(() -> read("-", damaged));
                assertThat(thrown == null || thrown instanceof BadInputException)
                        .as(damaged)
                        .isTrue();
            }
        }
    }

    @Test
    void aFlatFileMustHaveAllItsLetters() {
        assertThatThrownBy(() -> read("x", GENBANK.replace("ggca", "ggc")))
                .hasMessageContaining("14 letters, but has 13");
        assertThatThrownBy(() -> read("x", GENBANK.replace("ORIGIN\n", "CONTIG\n")))
                .hasMessageContaining("no sequence");
        assertThatThrownBy(() -> read("x", EMBL.replaceFirst("//", ""))).hasMessageContaining("truncated");
    }

    @Test
    void aMaskLeavesTheRunsOfItsKmers() {
        String masked = ">maskedsuperstring dataset='a k=9.fa' k=3 alg=greedy\nAAcgT\nacgGtt\n>plain\nacGT\n";
        assertThat(strings(read("-", masked))).containsExactly("AACG", "TAC", "GTT", "ACGT");
        assertThat(names(read("-", masked))).startsWith("maskedsuperstring:0", "maskedsuperstring:4");
        StringReadOptions longer = StringReadOptions.defaults().withKmerLength(4);
        assertThatThrownBy(() -> read("-", masked.getBytes(StandardCharsets.UTF_8), longer))
                .hasMessageContaining("pass -k 3");
        assertThat(strings(read("-", "AcgTacg\n".getBytes(StandardCharsets.UTF_8), longer.withMasked(true))))
                .containsExactly("ACGT", "TACG");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                ">superstring/ACgTa | --masked",
                ">x/ACgT/Tacg | --masked",
                "ACgTTacg | --masked",
                ">chr1/ACgtacgTTAC | ",
                ">chr1/ACgtacgtaTTac | ",
                ">superstring/ACGTT | ",
                "S\t1\tACGT/S\t2\tCGTA/L\t1\t+\t2\t+\t3M | ",
                "S\t1\tACGT/S\t2\tCGTA/L\t1\t+\t2\t+\t0M | 4-mers that cross links",
                "S\t1\tACGT\tLN:i:9 | LN tag"
            })
    void notesWhatMayBeLost(String lines, String note, @TempDir Path folder) throws IOException {
        List<String> notes = new ArrayList<>();
        Path file = Files.writeString(folder.resolve("in"), lines.replace('/', '\n'));
        StringSets.read(List.of(file), StringReadOptions.defaults().withKmerLength(4), notes::add);
        assertThat(notes).hasSize(note == null ? 0 : 1).allMatch(each -> each.contains(note));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "x | @a/ACGT | x:2: the record of line 1 is truncated: it has no",
                "x | @a/ACGT/+/IIII/@b | x:5: the record of line 5 is truncated",
                "x | @a/ACGT/+ | x:3: the record of line 1 is truncated: it has 4 bases but 0",
                "x | @a/ACGT/+/II | x:4: the record of line 1 is truncated: it has 4 bases but 2",
                "x | @a/ACGT/+/III/@b/A/+/I | x:5: the record of line 1 is truncated: it has 4 bases but 3",
                "x | @a/ACGT/@b/A/+/I | x:3: the record of line 1 is truncated: it has no",
                "x | @a/ACGT/+/IIIII | x:4: the record of line 1 has 4 bases but 5",
                "x | @a/ACGT/+/IIII/ACGT | x:5: expected a FASTQ header",
                "x | >a/ACGT/>b | x:3: the record is truncated",
                "x | >a/ACGTACGT>b/ACGT | x:2: expected the letters of a sequence",
                "x.fa.gz | ACGT/>a/ACGT | x.fa.gz:1: expected a FASTA header",
                "x.fq | @a | x.fq:1: the record of line 1 is truncated",
                "x | BAM\1\0x | x: is BAM, which is not read",
                "x | CRAM\3\0x | x: is CRAM",
                "x.fq | @HD\tVN:1.6/@SQ\tSN:a\tLN:9 | x.fq: is SAM",
                "x | r\t4\t*\t0\t0\t*\t*\t0\t0\tACGT\tIIII | x: is SAM",
                "x | # STOCKHOLM 1.0/a ACGU | x: is a Stockholm alignment",
                "x | H\tVN:Z:1.0 | x: the GFA file has no segments",
                "x | S\t1\tACGT/S\t2\t*\tLN:i:9 | x:2: the GFA segment has no sequence",
                "x | S\t1\tACGT/S\t2 | x:2: the line ends before the segment",
                "x | S\t1\tACGT/ACGT | x:2: expected a GFA line",
                "x | LOCUS  A 8 bp/ORIGIN/ 1 acgt | x:3: the GenBank record of line 1 is truncated",
                "x.gb | hello | x.gb: has no LOCUS line",
                "x | >maskedsuperstring k=3/ACGTa | x:1: a masked superstring of 3-mers ends in 2",
                "x | >maskedsuperstring/ACgg | x:1: the masked superstring does not state its k",
                "x | BAM\0 binary | x: is binary"
            })
    void namesTheLineOfAFault(String name, String lines, String message) {
        assertThatThrownBy(() -> read(name, lines.replace('/', '\n')))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith(message);
    }
}
