package dev.lockstep.formats;

import static dev.lockstep.formats.Texts.PLAIN;
import static dev.lockstep.formats.Texts.WEIGHTED;
import static dev.lockstep.formats.Texts.edges;
import static dev.lockstep.formats.Texts.names;
import static dev.lockstep.formats.Texts.read;
import static dev.lockstep.formats.Texts.written;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.core.BadInputException;
import dev.lockstep.core.Graph;
import dev.lockstep.core.internal.graph.Csr;
import dev.lockstep.core.internal.graph.CsrGraph;
import dev.lockstep.core.internal.graph.Names;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BinaryTest {
    /** Users keep such files. Never write this one again: add another for a new version. */
    @Test
    void aStoredFileOfVersionOneOpens() throws URISyntaxException {
        Path file = Path.of(BinaryTest.class.getResource("version-1.lsg").toURI());
        assertThat(edges(Graphs.read(file, WEIGHTED.withDirected(true))))
                .isEqualTo("Ann>Bob:3 Bob>Ann:2 Bob>Zoë:5000000000 Zoë>Ann:1");
        assertThat(edges(Graphs.read(file, WEIGHTED))).isEqualTo("Ann-Bob:2 Ann-Zoë:1 Bob-Zoë:5000000000");
        assertThat(edges(Graphs.read(file))).isEqualTo("Ann-Bob Ann-Zoë Bob-Zoë");
    }

    @Test
    void aLargerGraphComesBackMappedOrCompressed(@TempDir Path folder) throws IOException {
        Graph graph = read(written(GraphGenerator.seeded(0).rmat(14, 8), Format.EDGE_LIST), PLAIN)
                .graph();
        for (String name : new String[] {"a.lsg", "a.lsg.zst"}) {
            Graphs.write(graph, folder.resolve(name), Format.BINARY);
            Graph back = Graphs.read(folder.resolve(name));
            assertThat(names(back)).isEqualTo(names(graph));
            assertThat(Arrays.mismatch(written(back, Format.METIS), written(graph, Format.METIS)))
                    .isEqualTo(-1);
        }
    }

    @Test
    void anyChangedOrMissingByteIsNoticed(@TempDir Path folder) throws IOException {
        byte[] whole = written(read("a b 2\nb c 3\n", WEIGHTED).graph(), Format.BINARY);
        Path file = folder.resolve("a.lsg");
        for (int at = 0; at < whole.length; at++) {
            byte[] changed = whole.clone();
            changed[at] ^= 1;
            for (byte[] damaged :
                    new byte[][] {changed, Arrays.copyOf(whole, at), Arrays.copyOf(whole, whole.length + 1)}) {
                Files.write(file, damaged);
                assertThatThrownBy(() -> Graphs.read(file)).isInstanceOf(BadInputException.class);
                assertThatThrownBy(() -> read(damaged, PLAIN.withFormat(Format.BINARY)))
                        .isInstanceOf(BadInputException.class);
            }
        }
    }

    @Test
    void aLaterVersionIsNamed() {
        byte[] bytes = written(GraphGenerator.seeded(0).petersen(), Format.BINARY);
        bytes[8] = 3;
        assertThatThrownBy(() -> read(bytes, PLAIN))
                .hasMessageContaining("format version 3; this release reads 1 to 2");
    }

    @Test
    void unsoundRowsAreRefusedDespiteTheirChecksum() {
        assertUnsound(new Csr(new int[] {0, 1, 2}, new int[] {1, 7}, null), "sorted list");
        assertUnsound(new Csr(new int[] {0, 1, 2, 2}, new int[] {1, 2}, null), "one end only");
        assertUnsound(new Csr(new int[] {0, 3, 2}, new int[] {1, 0}, null), "out of order");
        assertUnsound(new Csr(new int[] {0, 1, 2}, new int[] {1, 0}, new long[] {-1, -1}), "not positive");
    }

    private static void assertUnsound(Csr rows, String reason) {
        byte[] bytes = written(new CsrGraph(rows, false, Names.countingFrom(0)), Format.BINARY);
        assertThatThrownBy(() -> read(bytes, PLAIN)).hasMessageContaining(reason);
    }
}
