package dev.lockstep.formats;

import static dev.lockstep.formats.Texts.DIRECTED;
import static dev.lockstep.formats.Texts.PLAIN;
import static dev.lockstep.formats.Texts.WEIGHTED;
import static dev.lockstep.formats.Texts.assertRefused;
import static dev.lockstep.formats.Texts.edges;
import static dev.lockstep.formats.Texts.names;
import static dev.lockstep.formats.Texts.read;
import static dev.lockstep.formats.Texts.readAll;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.core.ResourceLimitException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each format is recognised from its content alone, unless a test names it. */
class ReadersTest {
    private static final String BANNER = "%%MatrixMarket matrix ";
    private static final String ALIST = "3 2\n2 2\n1 2 1\n2 2\n1 0\n1 2\n2 0\n1 2\n2 3\n";

    @Test
    void matrixMarket() {
        assertThat(edges(BANNER + "coordinate integer general\n3 3 2\n1 2 4\n3 1 6\n", WEIGHTED.withDirected(true)))
                .isEqualTo("1>2:4 3>1:6");
        assertThat(edges(BANNER + "coordinate pattern symmetric\n2 2 1\n2 1\n", DIRECTED))
                .isEqualTo("1>2 2>1");
        assertThat(edges(BANNER + "coordinate complex general\n1 2 1\n1 2 0 0\n"))
                .isEqualTo("c2-r1");
        assertThat(edges(BANNER + "array real general\n2 2\n0\n2.0\n0\n0\n", DIRECTED))
                .isEqualTo("2>1");
        assertThat(edges(BANNER + "array real symmetric\n3 3\n0\n0\n1\n0\n1\n0\n"))
                .isEqualTo("1-3 2-3");
        assertRefused(BANNER + "coordinate pattern general\n3 3 2\n1 2\n", 3, "truncated");
        assertRefused(BANNER + "coordinate real general\n3 3 1\n1 2\n", 3, "ends before");
        assertRefused(BANNER + "coordinate pattern general\n3 3 1\n1 2\n2 3\n", 4, "declares 1 entries");
        assertRefused(BANNER + "coordinate pattern general\n3 3 1\n1 4\n", 3, "from 1 to 3, found 4");
        assertRefused(BANNER + "coordinate pattern general\n3 3 1\n1 2\n", WEIGHTED, 1, "no edge weights");
    }

    @Test
    void metis() {
        assertThat(names(read("% c\n4 1\n\n% c\n3\n2\n\n").graph())).hasSize(4);
        assertThat(edges("% c\n4 1\n\n% c\n3\n2\n\n")).isEqualTo("2-3");
        assertThat(edges("3 2 111 2\n9 1 1 2 4\n9 1 1 1 4 3 6\n9 1 1 2 6\n", WEIGHTED))
                .isEqualTo("1-2:4 2-3:6");
        assertThat(edges("4 4\n2 4\n1 3\n2 4\n1 3\n")).isEqualTo("1-2 1-4 2-3 3-4");
        assertRefused("5 4\n2\n1 3\n2 4\n", 4, "truncated");
        ReadOptions metis = PLAIN.withFormat(Format.METIS);
        assertRefused("3 1\n2\n% c\n3\n\n", metis, 2, "vertex 1 lists 2, which does not list it");
        assertRefused("2 1\n2\n1\n1\n", metis, 4, "more lines");
        assertRefused("2 1 1\n2 4\n1 5\n", metis.withWeighted(true), 2, "another weight");
    }

    @Test
    void dimacs() {
        assertThat(edges("c hello\np edge 3 2\nn 1 7\ne 1 2\ne 2 3\n")).isEqualTo("1-2 2-3");
        assertThat(edges("p sp 3 2\na 1 2 4\na 3 2 6\n", WEIGHTED.withDirected(true)))
                .isEqualTo("1>2:4 3>2:6");
        assertThat(read("p sp 3 1\na 1 2 4\n").directionIgnored()).isTrue();
        assertThat(edges("p tw 3 1\n1 3\n")).isEqualTo("1-3");
        assertRefused("p edge 3 2\ne 1 2\n", 2, "truncated");
        assertRefused("p edge 3 1\ne 0 2\n", 2, "found 0");
        assertRefused("p cnf 3 1\n1 -2 0\n", 1, "'cnf'");
    }

    @Test
    void nautyFormatsMatchTheExamplesOfTheirDefinition() {
        assertThat(edges("DQc\n")).isEqualTo("0-2 0-4 1-3 3-4");
        assertThat(edges(":Fa@x^\n")).isEqualTo("0-1 0-2 1-2 5-6");
        assertThat(edges("&DI?AO?\n", DIRECTED)).isEqualTo("0>2 0>4 3>1 3>4");
        assertThat(readAll(">>graph6<<DQc\r\n\n:Fa@x^\n?\n".getBytes(UTF_8), "in", PLAIN))
                .extracting(loaded -> loaded.format() + " " + loaded.graph().vertexCount())
                .containsExactly("graph6 5", "sparse6 7", "graph6 0");
        assertRefused("DQc\nDQ\n", 2, "truncated");
        assertRefused("DQc\nDQc\nD!c\n", 3, "character 2");
    }

    @Test
    void alist() {
        String expected = "c1-v1 c1-v2 c2-v2 c2-v3";
        assertThat(edges(ALIST)).isEqualTo(expected);
        assertThat(edges("# unpadded\n" + ALIST.replace(" 0", "") + "# done\n")).isEqualTo(expected);
        assertRefused(ALIST.substring(0, ALIST.length() - 4), 8, "truncated");
        assertRefused(ALIST.replace("2 3\n", "1 3\n"), 9, "row 2 lists column 1");
    }

    @Test
    void quasiCyclicShiftsMoveRight() {
        assertThat(edges("4 1 3\n\n1 -1 -1 3\n\n1 1 0 0\n")).isEqualTo("c1-v10 c1-v2 c2-v11 c2-v3 c3-v1 c3-v12");
        assertThat(edges("3 1 2\n0 -1 -1\n")).isEqualTo("c1-v1 c2-v2");
        assertRefused("4 2 3\n1 -1 -1 3\n", 2, "truncated");
    }

    @Test
    void gml() {
        String graph = "Creator \"x\" graph [ edge [ source 5 target 2 value 3 ] # late nodes\n"
                + "node [ id 2 label \"a &amp; b\" graphics [ x 1.5 ] ] node [ id 5 label \"two\nlines\" ] directed 1 ]";
        assertThat(edges(graph, WEIGHTED.withDirected(true))).isEqualTo("two\nlines>a & b:3");
        assertThat(edges(
                        "graph [ node [ id 1 label \"x\" ] node [ id 2 label \"x\" ] edge [ source 1 target 2 ] ]",
                        DIRECTED))
                .isEqualTo("1>2 2>1");
        assertRefused("graph [\nnode [ id 1 ]\nedge [ source 1 target 2 ]\n]", 3, "no node has the id '2'");
        assertRefused("graph [\nnode [ id 1 ]\nnode [ id 1 ]\n]", 3, "second node");
        assertRefused("graph [\nnode [ id 1 ]\n", 2, "truncated");
    }

    @Test
    void pajek() {
        String network =
                "*Network x\n*Vertices 4\n1 \"a b\" 0.1 0.2\n2 b\n*Arcs\n1 2 3 c Blue\n*Edges\n2 3 c Red\n*Arcslist\n4 1 2\n"
                        + "*Partition p\n*Vertices 4\n1\n1\n2\n2\n";
        assertThat(edges(network, WEIGHTED.withDirected(true))).isEqualTo("3>b:1 4>a b:1 4>b:1 a b>b:3 b>3:1");
        assertThat(edges("*vertices 3 1\n*matrix\n0 1\n")).isEqualTo("1-3");
        assertRefused("*Vertices 2\n*Edges\n1 3\n", 3, "found 3");
        assertRefused("*Vertices 2\n*Matrix\n0 1\n1\n", 4, "truncated");
        assertRefused("*Vertices 3\n1 \"a\"\n", 2, "truncated");
    }

    @Test
    void graphMl() {
        String document = """
                <?xml version="1.0" encoding="ISO-8859-1"?>
                <graphml><key id="d1" for="edge" attr.name="weight"><default>2</default></key>
                <graph edgedefault="directed"><edge source="é" target="b"><data key="d1">5.0</data></edge>
                <node id="é"><graph edgedefault="directed"><node id="b"/></graph></node><node id="c"/>
                <edge source="b" target="c" directed="false"/></graph></graphml>
                """;
        assertThat(edges(read(document.getBytes(ISO_8859_1), WEIGHTED.withDirected(true))
                        .graph()))
                .isEqualTo("b>c:2 c>b:2 é>b:5");
        assertRefused("\n<graphml><graph>\n<node/></graph></graphml>", 3, "has no id");
        assertRefused("<graphml><graph>\n<node id='a'/>", 2, "truncated");
        assertRefused("<graphml><graph>\n<hyperedge/></graph></graphml>", 2, "hyperedge");
        assertRefused("<!DOCTYPE graphml [\n<graphml/>", 2, "document type");
        assertRefused("<!DOCTYPE html>\n<html></html>", 2, "not GraphML");
    }

    @Test
    void graphMlNeverReadsAnotherFile(@TempDir Path folder) throws IOException {
        Path entity = Files.writeString(folder.resolve("entity.xml"), "<node id='secret'/>");
        Path types = Files.writeString(folder.resolve("types.dtd"), "<!ATTLIST node id CDATA 'secret'>");
        String declared = "<!DOCTYPE graphml [<!ENTITY e SYSTEM '" + entity.toUri() + "'>]>";
        assertRefused(declared + "<graphml><graph>&e;</graph></graphml>", 1, "never expanded");
        String external = "<!DOCTYPE graphml SYSTEM '" + types.toUri() + "'>";
        assertRefused(external + "<graphml><graph><node/></graph></graphml>", 1, "has no id");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "p edge 4000000000 1\ne 1 2\n",
                "p edge 5 4000000000\ne 1 2\n",
                BANNER + "coordinate pattern general\n2000000000 2000000000 1\n1 2\n",
                "4000000000 1\n2\n1\n",
                "*Vertices 3000000000\n*Edges\n1 2\n",
                ":~~~~~~~~\n",
                "AdjacencyGraph\n4000000000\n1\n",
                "<NUMBER OF NODES> 4000000000\n",
                "% sym unweighted\n% 1 3000000000 3000000000\n1 2\n",
                "4 1 400000000\n0 0 0 -1\n"
            })
    void billionsAreRefusedAtOnce(String text) {
        assertThatThrownBy(() -> read(text))
                .isInstanceOf(ResourceLimitException.class)
                .hasMessageContaining("beyond the limit");
    }

    @Test
    void nestingIsLimited() {
        for (String text : List.of(
                "graph [ " + "a [ ".repeat(100_000),
                "<gexf>" + "<a>".repeat(100_000),
                "graph " + "{".repeat(100_000),
                "{\"a\":" + "[".repeat(100_000),
                "<graphml>" + "<a>".repeat(100_000))) {
            assertThatThrownBy(() -> read(text))
                    .isInstanceOf(ResourceLimitException.class)
                    .hasMessageContaining("limit of 100");
        }
    }

    @Test
    void theNameIsOnlyAHint() {
        for (String name :
                List.of("a.mtx", "a.graph", "a.g6", "a.gml", "a.net", "a.gr", "a.csv", "a.xml", "a.qc", "a.alist")) {
            assertThat(readAll("1 2\n2 3\n3 1\n".getBytes(UTF_8), name, PLAIN))
                    .extracting(LoadedGraph::format)
                    .as(name)
                    .containsExactly(Format.EDGE_LIST);
            assertThat(readAll(ALIST.getBytes(UTF_8), name, PLAIN))
                    .extracting(LoadedGraph::format)
                    .as(name)
                    .containsExactly(Format.ALIST);
        }
        assertThatThrownBy(() -> readAll("e 1 2\ne 2 3\n".getBytes(UTF_8), "a.col", PLAIN))
                .hasMessageContaining("problem line");
    }

    @Test
    void otherKindsOfFileAreNamed() {
        assertRefused(" \n", 0, "empty");
        assertRefused("{\"nodes\": [1, 2]}", 0, "JSON");
        assertRefused("PAR1\25\4", 0, "Parquet");
        assertRefused("# name: H\n# type: sparse matrix\n1 1 1\n", 3, "Octave");
        assertRefused("PK\3\4 and so on", 0, "zip");
        assertRefused("1 2\n\0\0\1\2", 2, "binary data");
    }

    @Test
    void graphMlMayHaveAKeyForEachTypeOfWeight() {
        String document = """
                <graphml><key id="d1" for="edge" attr.name="weight" attr.type="double"/>
                <key id="d0" for="edge" attr.name="weight" attr.type="long"/>
                <graph edgedefault="undirected"><node id="a"/><node id="b"/><node id="c"/>
                <edge source="a" target="b"><data key="d0">3</data></edge>
                <edge source="b" target="c"><data key="d1">2.0</data></edge></graph></graphml>
                """;
        assertThat(edges(document, WEIGHTED)).isEqualTo("a-b:3 b-c:2");
        assertThat(read(document).notes()).isEmpty();
        assertRefused(document.replace("3</data>", "3</data><data key='d1'>4</data>"), WEIGHTED, 4, "they differ");
    }

    @Test
    void dataOfVerticesIsLeftOutWithANote() {
        assertThat(read("3 2 10\n5 2\n6 1 3\n7 2\n").notes())
                .containsExactly("in:1: left out the weights or sizes of the vertices");
        String nodes = "<node id='a'><data key='n'>Ann</data></node>\n<node id='b'><data key='n'>Bob</data></node>";
        assertThat(read("<graphml><graph>\n" + nodes + "</graph></graphml>").notes())
                .singleElement()
                .asString()
                .contains("in:2: left out all <data>");
    }
}
