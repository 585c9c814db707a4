package dev.lockstep.formats;

import static dev.lockstep.formats.Texts.DIRECTED;
import static dev.lockstep.formats.Texts.PLAIN;
import static dev.lockstep.formats.Texts.edges;
import static dev.lockstep.formats.Texts.names;
import static dev.lockstep.formats.Texts.read;
import static dev.lockstep.formats.Texts.written;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.core.Graph;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class WritersTest {
    private static final Set<Format> TABLES = Set.of(Format.EDGE_LIST, Format.CSV, Format.TSV);
    private static final Set<Format> NAUTY = Set.of(Format.GRAPH6, Format.SPARSE6, Format.DIGRAPH6);
    private static final List<String> AWKWARD = List.of(
            "source",
            "target",
            "=SUM(A1:A9)",
            "+1",
            "-2+3",
            "@x",
            "'=guarded",
            "'plain",
            "-7",
            "007",
            "7",
            "7.0",
            "1e3",
            "a,b",
            "a;b",
            "a|b",
            "a b",
            " padded ",
            "say \"hi\"",
            "tab\there",
            "two\nlines",
            "cr\rlf\r\n!",
            "#tag",
            "%",
            "*Edges",
            "<b>&amp;</b>",
            "&#34;",
            "back\\slash\\",
            "[x]",
            "{",
            "Zoë",
            "焕窥",
            "👩‍🔧",
            "c",
            "p");

    @ParameterizedTest
    @EnumSource(
            to = "BINARY",
            mode = EnumSource.Mode.EXCLUDE,
            names = {"QC", "GRAPH6", "SPARSE6", "DIGRAPH6"})
    void namesSurvive(Format format) {
        Graph.Builder path = Graph.undirected();
        for (int i = 1; i < AWKWARD.size(); i++) {
            path.edge(AWKWARD.get(i - 1), AWKWARD.get(i));
        }
        LoadedGraph back = read(written(path.build(), format), PLAIN);
        assertThat(back.format()).isEqualTo(format);
        assertThat(edges(back.graph())).isEqualTo(edges(path.build()));
        assertThat(back.notes()).allMatch(note -> note.contains("as two vertices"));
    }

    @ParameterizedTest
    @EnumSource(
            to = "BINARY",
            mode = EnumSource.Mode.EXCLUDE,
            names = {"QC", "ALIST"})
    void randomGraphsComeBackWithoutBeingToldTheFormat(Format format) {
        Random random = new Random(format.id().hashCode());
        for (int trial = 0; trial < 150; trial++) {
            boolean directed = format == Format.DIGRAPH6
                    || (random.nextBoolean() && format != Format.METIS && !NAUTY.contains(format));
            boolean weighted = random.nextBoolean() && !NAUTY.contains(format);
            Graph graph = randomGraph(random, directed, weighted);
            byte[] bytes = written(graph, format);
            Graph back = read(bytes, PLAIN.withDirected(directed).withWeighted(weighted))
                    .graph();
            assertThat(edges(back)).as(new String(bytes, UTF_8)).isEqualTo(edges(graph));
            if (!TABLES.contains(format)) {
                assertThat(names(back)).isEqualTo(names(graph));
            }
        }
    }

    private static Graph randomGraph(Random random, boolean directed, boolean weighted) {
        int vertices = 2 + random.nextInt(random.nextInt(10) == 0 ? 70 : 8);
        Graph.Builder builder = (directed ? Graph.directed() : Graph.undirected()).vertices(vertices);
        for (int edge = random.nextInt(3 * vertices); edge >= 0; edge--) {
            int from = random.nextInt(vertices);
            int to = (from + 1 + random.nextInt(vertices - 1)) % vertices;
            if (weighted) {
                builder.edge(from, to, 1 + random.nextLong(1L << random.nextInt(50)));
            } else {
                builder.edge(from, to);
            }
        }
        return builder.build();
    }

    @Test
    void aSpreadsheetRunsNoName() {
        Graph graph = Graph.undirected().edge("=1+1", "@cmd").edge("@cmd", "-5").build();
        assertThat(text(graph, Format.CSV)).isEqualTo("source,target\n\"'=1+1\",\"'@cmd\"\n\"'@cmd\",-5\n");
    }

    @Test
    void aCodeStaysAMatrix() {
        String alist = "3 2\n2 2\n1 2 1\n2 2\n1 0\n1 2\n2 0\n1 2\n2 3\n";
        Graph code = read(alist).graph();
        assertThat(text(code, Format.MATRIX_MARKET)).contains("general", "\n2 3 4\n1 1\n1 2\n2 2\n2 3\n");
        assertThat(text(read(written(code, Format.CSV), PLAIN).graph(), Format.ALIST))
                .isEqualTo(alist);
        assertThat(text(read(written(code, Format.MATRIX_MARKET), PLAIN).graph(), Format.ALIST))
                .isEqualTo(alist);
    }

    @Test
    void nautysLinesAreWrittenAsItWritesThem() {
        assertThat(text(read("DQc").graph(), Format.GRAPH6)).isEqualTo("DQc\n");
        assertThat(text(read(":Fa@x^").graph(), Format.SPARSE6)).isEqualTo(":Fa@x^\n");
        assertThat(text(read("&DI?AO?", DIRECTED).graph(), Format.DIGRAPH6)).isEqualTo("&DI?AO?\n");
        Graph triangleAndPoint =
                Graph.undirected().vertices(4).edge(0, 1).edge(0, 2).edge(1, 2).build();
        assertThat(read(written(triangleAndPoint, Format.SPARSE6), PLAIN).loopsDropped())
                .isZero();
        Graph large = GraphGenerator.seeded(0).path(260_000);
        assertThat(read(written(large, Format.SPARSE6), PLAIN).graph()).hasToString(large.toString());
    }

    @Test
    void dotEscapesNames() {
        Graph.Builder builder = Graph.directed();
        builder.edge(builder.vertex("a \"b\"\\"), builder.vertex("c"), 3);
        assertThat(text(builder.build(), Format.DOT))
                .isEqualTo(
                        "digraph {\n  \"a \\\"b\\\"\\\\\";\n  \"c\";\n  \"a \\\"b\\\"\\\\\" -> \"c\" [weight=3, label=3];\n}\n");
    }

    @Test
    void nothingIsLostInSilence(@TempDir Path folder) throws IOException {
        Graph named = Graph.undirected().edge("a", "b").vertices(3).build();
        assertThat(Graphs.write(named, OutputStream.nullOutputStream(), Format.CSV))
                .singleElement()
                .asString()
                .contains("isolated vertices: 1");
        assertThat(Graphs.write(named, OutputStream.nullOutputStream(), Format.GRAPH6))
                .singleElement()
                .asString()
                .contains("names");

        Path file = folder.resolve("graph");
        assertThatThrownBy(() -> Graphs.write(Graph.directed().edge(0, 1).build(), file, Format.METIS))
                .hasMessageContaining("directed");
        assertThatThrownBy(() -> Graphs.write(Graph.undirected().edge(0, 1, 2).build(), file, Format.SPARSE6))
                .hasMessageContaining("weights");
        assertThatThrownBy(() -> Graphs.write(GraphGenerator.seeded(0).cycle(3), file, Format.ALIST))
                .hasMessageContaining("bipartite");
        assertThat(folder).isEmptyDirectory();
    }

    private static String text(Graph graph, Format format) {
        return new String(written(graph, format), UTF_8);
    }
}
