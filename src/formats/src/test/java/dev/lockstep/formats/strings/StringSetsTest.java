package dev.lockstep.formats.strings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.core.BadInputException;
import dev.lockstep.core.StringSet;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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
                "x | BAM\0 binary | x: is binary"
            })
    void namesTheLineOfAFault(String name, String lines, String message) {
        assertThatThrownBy(() -> read(name, lines.replace('/', '\n')))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith(message);
    }
}
