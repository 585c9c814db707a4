package dev.lockstep.formats;

import static dev.lockstep.formats.Texts.PLAIN;
import static dev.lockstep.formats.Texts.edges;
import static dev.lockstep.formats.Texts.read;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.core.BadInputException;
import dev.lockstep.core.ResourceLimitException;
import dev.lockstep.formats.internal.io.AtomicOutput;
import dev.lockstep.formats.internal.io.Compression;
import dev.lockstep.formats.internal.io.FileNames;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InputTest {
    private static final String TABLE = "source,target\nZoë,Œuvre\n";

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void aMarkGivesTheEncoding(String encoding) throws IOException {
        assertThat(edges(read(("\uFEFF" + TABLE).getBytes(encoding), PLAIN).graph()))
                .isEqualTo("Zoë-Œuvre");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16LE", "UTF-16BE", "windows-1252"})
    void commonEncodingsNeedNoMark(String encoding) throws IOException {
        LoadedGraph loaded = read(TABLE.getBytes(encoding), PLAIN);
        assertThat(edges(loaded.graph())).isEqualTo("Zoë-Œuvre");
        assertThat(String.join("", loaded.notes()).contains("--encoding")).isEqualTo(encoding.startsWith("windows"));
    }

    @Test
    void otherEncodingsAreNamedByTheUser() {
        Charset cyrillic = Charset.forName("windows-1251");
        byte[] bytes = "Ѓа б\n".getBytes(cyrillic);
        assertThat(edges(read(bytes, PLAIN.withEncoding(cyrillic)).graph())).isEqualTo("Ѓа-б");
        assertThatThrownBy(() -> read(bytes, PLAIN)).hasMessageContainingAll("in:1:", "--encoding");
    }

    @ParameterizedTest
    @ValueSource(strings = {"gz", "bz2", "xz", "zst"})
    void everyMemberOfACompressedStreamIsRead(String kind) throws IOException {
        InputStream joined = new SequenceInputStream(
                new ByteArrayInputStream(compressed(kind, "1 2\n")),
                new ByteArrayInputStream(compressed(kind, "2 3\n")));
        try (GraphReader reader = Graphs.open(joined, "in", PLAIN)) {
            assertThat(edges(reader.next().graph())).isEqualTo("1-2 2-3");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"gz", "bz2", "xz", "zst"})
    void truncatedCompressedDataIsNeverAResult(String kind) throws IOException {
        byte[] whole = compressed(kind, "1 2\n2 3\n3 4\n");
        byte[] withTornMember = Arrays.copyOf(whole, whole.length + 3);
        System.arraycopy(whole, 0, withTornMember, whole.length, 3);
        assertThatThrownBy(() -> read(withTornMember, PLAIN)).isInstanceOf(BadInputException.class);
        for (int length = 8; length < whole.length; length += 3) {
            byte[] cut = Arrays.copyOf(whole, length);
            assertThatThrownBy(() -> read(cut, PLAIN)).as("%d bytes", length).isInstanceOf(BadInputException.class);
        }
    }

    @Test
    @Tag("slow")
    void anEndlessLineIsRefused() {
        InputStream endless = new InputStream() {
            @Override
            public int read() {
                return '7';
            }

            @Override
            public int read(byte[] into, int offset, int length) {
                Arrays.fill(into, offset, offset + length, (byte) '7');
                return length;
            }
        };
        assertThatThrownBy(() -> Graphs.open(endless, "in", PLAIN).next())
                .isInstanceOf(ResourceLimitException.class)
                .hasMessageContaining("in:1: the line exceeds");
    }

    @Test
    void filesThatHoldNoOneGraphAreRefused(@TempDir Path folder) throws IOException {
        Path many = Files.writeString(folder.resolve("many.g6"), "DQc\nDQc\n");
        assertThatThrownBy(() -> Graphs.read(many)).hasMessageContaining("several graphs");
        assertThatThrownBy(() -> Graphs.read(folder)).hasMessageContaining("folder");
        assertThatThrownBy(() -> Graphs.read(folder.resolve("absent"))).hasMessageEndingWith("absent: no such file");
    }

    @Test
    void anOutputAppearsWholeOrNotAtAll(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("out"), "old");
        try (AtomicOutput abandoned = AtomicOutput.create(file)) {
            abandoned.stream().write(new byte[1 << 17]);
        }
        assertThat(file).hasContent("old");
        try (AtomicOutput finished = AtomicOutput.create(file)) {
            finished.stream().write("new".getBytes(UTF_8));
            finished.commit();
        }
        assertThat(file).hasContent("new");
        assertThat(folder.toFile().list()).containsExactly("out");
    }

    static byte[] compressed(String kind, String text) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = Compression.forName("a." + kind, bytes)) {
            out.write(text.getBytes(UTF_8));
        }
        return bytes.toByteArray();
    }

    @Test
    void blockedGzipIsKnownByNameButNotWritten() {
        assertThat(FileNames.format("roads.mtx.BGZ")).contains(Format.MATRIX_MARKET);
        assertThatThrownBy(() -> compressed("bgz", "1 2"))
                .isInstanceOf(IOException.class)
                .hasMessageContaining("not written");
    }
}
