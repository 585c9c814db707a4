package dev.lockstep.formats;

import static dev.lockstep.formats.Texts.PLAIN;
import static dev.lockstep.formats.Texts.edges;
import static dev.lockstep.formats.Texts.read;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.core.BadInputException;
import dev.lockstep.core.ResourceLimitException;
import dev.lockstep.formats.internal.io.Compression;
import dev.lockstep.formats.internal.io.Input;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ArchivesTest {
    private static final String PATH = "1 2\n2 3\n";

    @ParameterizedTest
    @ValueSource(strings = {"zip", "tar", "tar.gz", "tar.bz2"})
    void theGraphIsFoundAmongThePaperwork(String kind, @TempDir Path folder) throws IOException {
        byte[] konect = archive(
                kind, "x/README.x", "a b\n", "x/meta.x", "c d\n", "x/out.x", PATH, "__MACOSX/x/._out.x", "e f\n");
        assertThat(edges(read(konect, PLAIN).graph())).isEqualTo("1-2 2-3");
        assertThat(edges(Graphs.read(Files.write(folder.resolve("a"), konect)))).isEqualTo("1-2 2-3");
        assertThat(folder.toFile().list()).containsExactly("a");

        LoadedGraph likely = read(archive(kind, "nodes.csv", "id\n1\n", "edges.csv", PATH), PLAIN);
        assertThat(likely.notes())
                .containsExactly("in: read 'edges.csv' and not 'nodes.csv'; --member chooses another");

        byte[] two = archive(kind, "d/a.txt", PATH, "d/b.txt", "7 8\n9");
        assertThatThrownBy(() -> read(two, PLAIN)).hasMessageContainingAll("'a.txt', 'b.txt'", "--member");
        assertThat(edges(read(two, PLAIN.withMember("a.txt")).graph())).isEqualTo("1-2 2-3");
        assertThatThrownBy(() -> read(two, PLAIN.withMember("b.txt"))).hasMessageStartingWith("in/d/b.txt:2:");
        assertThatThrownBy(() -> read(two, PLAIN.withMember("c.txt"))).hasMessageContaining("no single file");
    }

    @ParameterizedTest
    @ValueSource(strings = {"zip", "tar.gz"})
    void aDamagedArchiveNeverGivesAnotherGraph(String kind) throws IOException {
        byte[] whole = archive(kind, "a.txt", PATH);
        int refused = 0;
        for (int at = 12; at < whole.length; at++) {
            byte[] flipped = whole.clone();
            flipped[at] ^= 4;
            for (byte[] bytes : new byte[][] {flipped, Arrays.copyOf(whole, at)}) {
                try {
                    assertThat(edges(read(bytes, PLAIN).graph())).isEqualTo("1-2 2-3");
                } catch (BadInputException clear) {
                    refused++;
                }
            }
        }
        assertThat(refused).isGreaterThan(whole.length);
    }

    @Test
    void otherArchivesAreNamed() throws IOException {
        byte[] workbook = archive("zip", "[Content_Types].xml", "<a/>");
        assertThatThrownBy(() -> read(workbook, PLAIN)).hasMessageContaining("save the sheet as CSV");
        byte[] nested = archive("tar", "a.zip", new String(archive("zip", "a.txt", PATH), ISO_8859_1));
        assertThatThrownBy(() -> read(nested, PLAIN)).hasMessageContainingAll("in/a.zip", "unpack it");
        assertThatThrownBy(() -> read(archive("zip", "README", "a b\n"), PLAIN)).hasMessageContaining("holds no file");
    }

    @Test
    void expansionIsLimitedWhetherDeclaredOrNot() throws IOException {
        byte[] zip = archive("zip", "a.txt", PATH);
        int sizeAt = new String(zip, ISO_8859_1).indexOf("PK\1\2") + 24;
        ByteBuffer.wrap(zip).order(ByteOrder.LITTLE_ENDIAN).putInt(sizeAt, Integer.MAX_VALUE);
        assertThatThrownBy(() -> read(zip, PLAIN))
                .isInstanceOf(ResourceLimitException.class)
                .hasMessageContaining("expands beyond the limit");
        try (Input input =
                Input.open(new ByteArrayInputStream(InputTest.compressed("gz", "\n".repeat(5000))), "in", null)) {
            input.expandAtMost(4999);
            assertThatThrownBy(input::head).isInstanceOf(ResourceLimitException.class);
        }
    }

    /** Packs files, each given as its path and then its text. */
    static byte[] archive(String kind, String... files) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        if (kind.equals("zip")) {
            try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
                for (int file = 0; file < files.length; file += 2) {
                    ZipEntry entry = new ZipEntry(files[file]);
                    entry.setTime(1_600_000_000_000L);
                    zip.putNextEntry(entry);
                    zip.write(files[file + 1].getBytes(ISO_8859_1));
                }
            }
            return bytes.toByteArray();
        }
        try (TarArchiveOutputStream tar = new TarArchiveOutputStream(Compression.forName("a." + kind, bytes))) {
            for (int file = 0; file < files.length; file += 2) {
                TarArchiveEntry entry = new TarArchiveEntry(files[file]);
                entry.setSize(files[file + 1].length());
                entry.setModTime(0);
                tar.putArchiveEntry(entry);
                tar.write(files[file + 1].getBytes(ISO_8859_1));
                tar.closeArchiveEntry();
            }
        }
        return bytes.toByteArray();
    }
}
