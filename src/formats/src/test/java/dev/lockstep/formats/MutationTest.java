package dev.lockstep.formats;

import static dev.lockstep.formats.Texts.PLAIN;
import static dev.lockstep.formats.Texts.WEIGHTED;
import static dev.lockstep.formats.Texts.read;
import static dev.lockstep.formats.Texts.written;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.core.BadInputException;
import dev.lockstep.core.Graph;
import dev.lockstep.core.ResourceLimitException;
import dev.lockstep.formats.internal.write.GraphWriter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A damaged file gives a sound graph or a one-line error. {@code -Dlockstep.mutations=N} tries more. */
@Tag("slow")
class MutationTest {
    private static final int MUTATIONS = Integer.getInteger("lockstep.mutations", 600);
    private static final List<String> INSERTS = List.of(
            "\n",
            "\r",
            " ",
            "\t",
            ",",
            ";",
            "\"",
            "-",
            "0",
            "1",
            "-1",
            "99999999999",
            "9223372036854775807",
            "1e9",
            ".",
            "#",
            "%",
            "*",
            "[",
            "]",
            "<",
            ">",
            "&",
            "&#0;",
            "~",
            ":",
            "{",
            "\0",
            "\u00FF",
            "\u00C2\u00A0",
            "\u001A",
            "\u001C",
            "<!DOCTYPE a [",
            "*Matrix\n",
            "source");

    @ParameterizedTest
    @EnumSource
    void aDamagedFileGivesAGraphOrAClearError(Format format) throws IOException {
        Random random = new Random(format.id().hashCode());
        List<String> samples = samples(format);
        int refused = 0;
        for (int trial = 0; trial < MUTATIONS; trial++) {
            String text = samples.get(trial % samples.size());
            for (int changes = 1 + random.nextInt(3); changes > 0; changes--) {
                text = mutate(text, random);
            }
            ReadOptions options = PLAIN.withDirected(random.nextBoolean()).withWeighted(random.nextInt(4) == 0);
            options = random.nextBoolean() ? options.withFormat(format) : options;
            options = random.nextInt(10) == 0 ? options.withHeader(random.nextBoolean()) : options;
            options = random.nextInt(10) == 0 ? options.withLift(3) : options.withBipartite(random.nextInt(10) == 0);
            try {
                String name = random.nextBoolean() ? "in" : "in." + format.id();
                Texts.readAll(text.getBytes(ISO_8859_1), name, options).forEach(loaded -> assertSound(loaded.graph()));
            } catch (BadInputException | ResourceLimitException clear) {
                assertThat(clear.getMessage())
                        .as(text)
                        .startsWith("in")
                        .doesNotContain("\n", "\r")
                        .hasSizeLessThan(400);
                refused++;
            } catch (RuntimeException | AssertionError unclear) {
                throw new AssertionError("trial " + trial + " on:\n" + text, unclear);
            }
        }
        assertThat(refused).isPositive();
    }

    private static List<String> samples(Format format) throws IOException {
        List<String> samples = new ArrayList<>(quirks(format));
        if (GraphWriter.isWritten(format)) {
            boolean bare = List.of(Format.ALIST, Format.GRAPH6, Format.SPARSE6, Format.DIGRAPH6)
                    .contains(format);
            Graph named = read("a b 1\nb \"c d\" 2\n\"c d\" é 3\né a 4\n", bare ? PLAIN : WEIGHTED)
                    .graph();
            samples.add(new String(written(named, format), ISO_8859_1));
            samples.add(new String(written(GraphGenerator.seeded(0).grid(3, 3), format), ISO_8859_1));
        }
        if (format == Format.EDGE_LIST) {
            for (String kind : List.of("gz", "bz2", "xz", "zst")) {
                samples.add(new String(InputTest.compressed(kind, samples.get(0)), ISO_8859_1));
            }
            samples.add(new String(samples.get(0).getBytes(UTF_16), ISO_8859_1));
            for (String kind : List.of("zip", "tar")) {
                samples.add(new String(ArchivesTest.archive(kind, "README", "a", "a.txt", samples.get(0)), ISO_8859_1));
            }
        }
        return samples;
    }

    /** What the writers never produce. */
    private static List<String> quirks(Format format) throws IOException {
        return switch (format) {
            case EDGE_LIST ->
                List.of(
                        "% bip unweighted\n% 3 2 3\n1 1\n1 2\n2 3\n",
                        "3 3\n1 2\n2 3\n1 3\n", "1 2 {'weight': 3}\n2 3 {}\n");
            case CSV -> List.of("sep=;\nTitle\n\n;to;from;cost\n0;a;\"b\nc\";1,0\n1;a;d;2\n", "x,y\na,b\nb,c\n");
            case MATRIX_MARKET -> List.of("%%MatrixMarket matrix array complex hermitian\n2 2\n1 0\n2 1\n0 0\n");
            case METIS -> List.of("% c\n3 2 111 2\n9 1 1 2 4\n% c\n9 1 1 1 4 3 6\n9 1 1 2 6\n");
            case DIMACS -> List.of("c x\np sp 3 2\nn 1 s\na 1 2 4\na 3 2 6\n", "p tw 3 2\n1 2\n2 3\n");
            case QC -> List.of("4 2 5\n\n1 -1 0 3\n-1 2 4 0\n\n1 1 0 0\n");
            case PAJEK ->
                List.of("*Network n\n*Vertices 3 1\n1 a\n*Matrix\n1 0\n*Arcslist\n1 2 3\n*Vector v\n*Vertices 3\n1\n");
            case GRAPH6 -> List.of(">>graph6<<DQc\n:Fa@x^\n&DI?AO?\n");
            case MATRIX ->
                List.of(
                        ",a,b,c\na,0,2,1\nb,2,0,1\nc,1,1,0\n",
                        "H = [[1 0 1]\n [0 1 1]];\n",
                        "2 4\n0 -1 1&2 -\n1 0 -1 2\n");
            case EDGE_INDEX -> List.of("0 1 2 3 4\n1 2 3 4 0\n");
            case NPY -> files("bool.npy", "version-3.npy", "edge-index.npy");
            case NPZ -> files("csr.npz", "coo.npz", "named.npz");
            case MAT -> files("dense-v5.mat", "sparse-v7.mat", "base.mat");
            case CHECK_LIST -> List.of("4\n2\n4\n1 2 3 0\n2 3 4 0\n");
            case ADJACENCY_LIST -> List.of("1 2 3\n2 1 3\n3 1 2 4\n4 3\n", "a: [b, c]\nb: c\n", "1\t2,3\n2\t1\n3\t1\n");
            case LIGRA -> List.of("WeightedAdjacencyGraph\n3\n2\n0\n1\n2\n1\n2\n5\n7\n");
            case SIF -> List.of("a pp b c\nb pd c\nd\n");
            case LGL -> List.of("# a\nb 2\nc 4\n# b\nc 3\n");
            case TGF -> List.of("1 One\n2 Two\n#\n1 2 5\n");
            case TNTP -> List.of("<NUMBER OF NODES> 3\n<NUMBER OF LINKS> 2\n~\ta\tb\tlength\t;\n1 2 3 ;\n2 3 4 ;\n");
            case GEXF -> List.of(DocumentsTest.GEXF);
            case DOT -> List.of(DocumentsTest.DOT);
            case JSON ->
                List.of(
                        "{'nodes': [{'id': 0}, {'id': [1]}], 'links': [{'source': 0, 'target': [1], 'weight': 2}]}",
                        "{'nodes': ['a', 'b'], 'adjacency': [[{'id': 'b'}], []]}",
                        "{'a': ['b'], 'b': {'a': 1}}");
            default -> List.of();
        };
    }

    private static List<String> files(String... names) throws IOException {
        List<String> files = new ArrayList<>();
        for (String name : names) {
            files.add(new String(MatricesTest.file(name), ISO_8859_1));
        }
        return files;
    }

    private static String mutate(String text, Random random) {
        int at = random.nextInt(text.length() + 1);
        int end = Math.min(text.length(), at + 1 + random.nextInt(random.nextBoolean() ? 1 : 12));
        String insert = INSERTS.get(random.nextInt(INSERTS.size()));
        return switch (random.nextInt(6)) {
            case 0 -> text.substring(0, at);
            case 1 -> text.substring(0, at) + text.substring(end);
            case 2 -> text.substring(0, end) + text.substring(at);
            case 3 -> text.substring(0, at) + insert + text.substring(at);
            case 4 -> text.substring(0, at) + insert + text.substring(end);
            default ->
                text.substring(0, at) + (char) random.nextInt(256) + text.substring(Math.min(text.length(), at + 1));
        };
    }

    private static void assertSound(Graph graph) {
        int checked = Math.min(graph.vertexCount(), 1000);
        HashSet<String> names = new HashSet<>();
        for (int from = 0; from < checked; from++) {
            names.add(graph.name(from));
            for (int to : graph.neighbours(from)) {
                assertThat(to != from && graph.weight(from, to) > 0).isTrue();
                assertThat(graph.isDirected() || graph.weight(to, from) == graph.weight(from, to))
                        .isTrue();
            }
        }
        assertThat(names).hasSize(checked);
    }
}
