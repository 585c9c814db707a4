package dev.lockstep.formats;

import static dev.lockstep.formats.Texts.DIRECTED;
import static dev.lockstep.formats.Texts.PLAIN;
import static dev.lockstep.formats.Texts.WEIGHTED;
import static dev.lockstep.formats.Texts.assertRefused;
import static dev.lockstep.formats.Texts.edges;
import static dev.lockstep.formats.Texts.names;
import static dev.lockstep.formats.Texts.read;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.core.Graph;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TablesTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "1 2 5\n2 3 7\n",
                "  1\t 2  5 \r\n\r\n2 3 7",
                "1\t2\t5\r2\t3\t7\r",
                "1,2,5\n2,3,7\n",
                "1|2|5\n2|3|7\n",
                "1 2 5,0\n2 3 7,0\n",
                "1;2;5,0\n2;3;7,0\n",
                "1.0,2.0,5.0\n2,3.0,7.0\n",
                "1.0e+00 2.0e+00 5.0e+00\n2.0e+00 3.0e+00 7.0e+00\n",
                "1\t\t2\t5\n2\t\t3\t7\n",
                "# a comment, with a comma\n1 2 5 # another\n% a third\n2 3 7\n",
                "1 2 {'weight': 5, 'colour': 'red'}\n2 3 {'colour': 'red', 'weight': 7}\n",
                "u v w\n1 2 5\n2 3 7\n",
                "```csv\n,0,1,2\n0,1,2,5\n1,2,3,7\n```\n",
                "Weight,Target,Source\n5,2,1\n7,3,2\n",
                ",from,to,cost\n0,1,2,5\n1,2,3,7\n",
                "id,node_1,node_2,weight\n8,1,2,5\n9,2,3,7\n",
                "Quelle;Ziel;Gewicht\n1;2;5\n2;3;7\n",
                "My network\n\nsource,target,weight\n1,2,5\n,,\n2,3,7\n,,\n",
                "Roads of the north 2024\n\n1 2 5\n2 3 7\n",
                "Exported by,Ann\nRows,2\nsource,target,weight\n1,2,5\n2,3,7\n",
                "sep=;\nsource;target;weight;\n\"1\"; \"2\" ;5;\n2;3;7;\n",
                "source,target,weight\n1,2,5\nsource,target,weight\n2,3,7\n",
                "#source,target,weight\n1,2,5\n2,3,7\n",
                "\uFEFFsource,target,weight\n1,2,5\n2,3,7\n\u001A"
            })
    void everySpellingGivesTheSameArcs(String text) {
        assertThat(edges(text, WEIGHTED.withDirected(true))).isEqualTo("1>2:5 2>3:7");
    }

    @Test
    void namesAreKeptAsWritten() {
        assertThat(edges("source,target\n\"Du Bois, W.\",\"say \"\"hi\"\"\"\n#tag,\"two\nlines\"\n5\" disk,007\n"))
                .isEqualTo("#tag-two\nlines 007-5\" disk Du Bois, W.-say \"hi\"");
        assertThat(edges("(0,0) (0,1)\n(0,1) (1,1)\n")).isEqualTo("(0,0)-(0,1) (0,1)-(1,1)");
        assertThat(edges("New York\tBoston\nBoston\tSalt Lake\n")).isEqualTo("Boston-New York Boston-Salt Lake");
        assertThat(edges("1.0 1.10\n1.10 1.1\n")).isEqualTo("1.0-1.10 1.1-1.10");
    }

    @Test
    void namesThatLookAlikeAreOneVertex() {
        LoadedGraph loaded = read("source,target\nZo\u00EB A,b\nZoe\u0308\u00A0A,c\n");
        assertThat(names(loaded.graph())).containsExactly("Zo\u00EB A", "b", "c");
        assertThat(loaded.notes()).singleElement().asString().contains("in:3:", "one vertex");
        assertThat(read("Ann Bob\nBob ann.\n").notes()).containsExactly("in: kept 'Ann' and 'ann.' as two vertices");
    }

    @Test
    void sparseIdsAreInNumericOrder() {
        Graph graph = read("9223372036854775807 5\n-3 2147483647\n5 2147483648\n123456789 5\n")
                .graph();
        assertThat(names(graph))
                .containsExactly("-3", "5", "123456789", "2147483647", "2147483648", "9223372036854775807");
        assertThat(graph.neighbours(graph.vertex("5").orElseThrow())).containsExactly(2, 4, 5);
        assertThat(graph.vertex("05")).isEmpty();
    }

    @Test
    void loopsAndRepeatsAreCounted() {
        LoadedGraph plain = read("1 2\n2 1\n1 2\n7 7\n");
        LoadedGraph directed = read("1 2\n2 1\n1 2\n7 7\n", DIRECTED);
        assertThat(names(plain.graph())).containsExactly("1", "2", "7");
        assertThat(List.of(plain.loopsDropped(), plain.repeatsMerged(), directed.repeatsMerged()))
                .containsExactly(1L, 2L, 1L);
    }

    @Test
    void wordsThatCouldBeTitlesAreVerticesIfTheyRecur() {
        assertThat(edges("u v\nv w\n")).isEqualTo("u-v v-w");
        assertThat(edges("node1,node2\nnode2,node3\n")).isEqualTo("node1-node2 node2-node3");
        assertThat(edges("from to\nto be\n")).isEqualTo("be-to from-to");
        assertThat(edges("a b\nb c\n1 2\n2 3\n")).isEqualTo("1-2 2-3 a-b b-c");
        assertThat(edges("protein1 protein2\nP53 MDM2\n")).isEqualTo("MDM2-P53");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Friends, 2024\nSource,Target\n1,2\n2,3\n",
                "My network\nfrom to\n1 2\n2 3\n",
                "My network\nu v\n1 2\n2 3\n",
                "A report\non who knows whom\nby Ann\nDraft\nMay 2024\nSource;Target\n1;2\n2;3\n"
            })
    void aTitleShapedLikeARowIsSkippedWithANote(String text) {
        assertThat(edges(text)).isEqualTo("1-2 2-3");
        assertThat(read(text).notes().get(0)).contains("in:1: skipped the title");
    }

    @Test
    void aDoubtfulHeaderIsLeftToTheUser() {
        String text = "person,friend\nAnn,Bob\nBob,Cy\n";
        assertRefused(text, 1, "--header or --no-header");
        assertThat(edges(text, PLAIN.withHeader(true))).isEqualTo("Ann-Bob Bob-Cy");
        assertThat(edges(text, PLAIN.withHeader(false))).isEqualTo("Ann-Bob Bob-Cy friend-person");
        assertThat(edges(text, DIRECTED.withColumns(List.of("Friend", "1")))).isEqualTo("Bob>Ann Cy>Bob");
        assertRefused(text, PLAIN.withHeader(true).withColumns(List.of("friend", "foe")), 1, "'foe'");
    }

    @Test
    void aFirstRowOfSizesIsNoEdge() {
        LoadedGraph sized = read("4 5\n0 1\n0 2\n1 2\n2 3\n1 3\n");
        assertThat(edges(sized.graph())).isEqualTo("0-1 0-2 1-2 1-3 2-3");
        assertThat(names(read("4 4 2\n1 2\n2 3\n").graph())).containsExactly("1", "2", "3", "4");
        assertThat(edges("3 2\n1 2 5\n2 3 7\n", WEIGHTED)).isEqualTo("1-2:5 2-3:7");

        LoadedGraph triangle = read("3 2\n1 2\n1 3\n");
        assertThat(triangle.graph().edgeCount()).isEqualTo(3);
        assertThat(triangle.notes()).singleElement().asString().contains("--header");
    }

    @Test
    void konectDeclaresSidesAndSizes() {
        Graph graph = read("% bip unweighted\n% 2 2 3\n1 1\n2 3\n").graph();
        assertThat(names(graph)).containsExactly("r1", "r2", "c1", "c2", "c3");
        assertThat(edges(graph)).isEqualTo("c1-r1 c3-r2");
        assertThat(edges("% sym unweighted\n1 2\n", DIRECTED)).isEqualTo("1>2 2>1");
        assertRefused("% sym unweighted\n% 3 3 3\n1 2\n2 3\n", 4, "truncated");
        assertRefused("# Nodes: 3 Edges: 3\n1\t2\n2\t3\n", 3, "truncated");
    }

    @Test
    void malformedRowsAreRefusedByLine() {
        assertRefused("1 2\n2 3\n3", 3, "two vertices");
        assertRefused(",2,5\n2,3,7\n3,4,1\n", 1, "two vertices");
        assertRefused("70\n1 2\n2 3\n", 1, "two vertices");
        assertRefused("a b\nb c\nNew York b\n", 3, "found 3");
        assertRefused("source,target\na,b\nDu Bois, W.,a\n", 3, "quote a value");
        assertRefused("source,target,weight\na,b,1\nTotal,,1\n", 3, "two vertices");
        assertRefused("source,target\na,b\n\"c,d\ne,f\n", 3, "never closed");
        assertRefused("\"a\"x b\nb c\nc d\n", 1, "closing quotation mark");
        assertRefused("source,weight\na,1\nb,2\n", 1, "no two columns");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0",
                "-2",
                "1.5",
                "NaN",
                "n/a",
                "1,000",
                "1e999999999",
                "1152921504606846976",
                "99999999999999999999"
            })
    void onlyPositiveIntegersAreWeightsByDefault(String weight) {
        String text = "1 2 5\n2 3 " + weight + "\n3 4 5\n";
        assertRefused(text, WEIGHTED, 2, "the weight '" + weight + "'");
        assertThat(read(text).weightsIgnored()).isTrue();
    }

    @Test
    void weightsMustBePresentAndAddUp() {
        assertRefused("1 2 5\n2 3\n", WEIGHTED, 2, "missing");
        assertRefused("1 2\n2 3\n", WEIGHTED, 1, "no column of weights");
        assertRefused("1 2 1\n2 3 600000000000000000\n3 1 500000000000000000\n", WEIGHTED, 2, "too large");
        assertThat(edges("1 2 9\n2 1 100000000000000000\n2 1 4\n", WEIGHTED)).isEqualTo("1-2:4");
    }

    @Test
    @Tag("slow")
    void threadsAndBlocksLeaveNoTrace() {
        List<IntFunction<String>> spellings =
                List.of(id -> "" + id * 30_011, id -> "" + id * 3_000_000_019L, id -> "\"n\r\n" + id + "\"");
        for (IntFunction<String> spelling : spellings) {
            Random random = new Random(1);
            Graph.Builder expected = Graph.undirected();
            StringBuilder text = new StringBuilder("source,target\r\n");
            for (int row = 0; row < 40_000; row++) {
                String from = spelling.apply(random.nextInt(5000));
                String to = spelling.apply(random.nextInt(5000));
                text.append(from).append(',').append(to).append("\r\n");
                expected.edge(from.replace("\"", ""), to.replace("\"", ""));
            }
            Graph one = read(text.toString(), PLAIN.withThreads(1)).graph();
            Graph three = read(text.toString(), PLAIN.withThreads(3)).graph();
            assertThat(names(three)).isEqualTo(names(one));
            assertThat(edges(three)).isEqualTo(edges(expected.build()));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r"})
    void theFirstFaultIsReportedWhicheverThreadMeetsIt(String lineEnd) {
        String good = ("1234 5678" + lineEnd).repeat(70_000);
        assertRefused(good + "x" + lineEnd + good + "y" + lineEnd, PLAIN.withThreads(3), 70_001, "'x'");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 200})
    void aRowThatStartsWithAMarkIsAnEdgeWhereverItStands(int above) {
        LoadedGraph loaded = read("source,target\n" + "1,2\n".repeat(above) + "#N/A,5\n#REF!,7\n");
        assertThat(edges(loaded.graph())).isEqualTo("#N/A-5 #REF!-7 1-2");
        assertThat(loaded.notes())
                .singleElement()
                .asString()
                .contains("in:" + (above + 2) + ":", "'#N/A' for a vertex");
    }

    @Test
    void aCommentThatCouldBeARowGetsANote() {
        assertThat(read("source,target\nplay,##ing\n##ing,ball\n# of kids,age\n")
                        .notes())
                .singleElement()
                .asString()
                .contains("in:3: skipped a comment");
        assertThat(read("##ing,ball\na,b\nb,c\n").notes())
                .singleElement()
                .asString()
                .contains("in:1: skipped a comment");
        assertThat(read("# From\tTo\n1\t2\n# the rest\n2\t3\n").notes()).isEmpty();
        assertThat(read("1 2\n# the rest\n2 3\n").notes()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"source,target\n", "\"source\",\"target\"\n", "# part\n", "\n", ""})
    void joinedFilesMayEachHaveAByteOrderMark(String top) {
        assertThat(edges("\uFEFF" + top + "1,2\n\uFEFF" + top + "2,3\n")).isEqualTo("1-2 2-3");
    }

    @ParameterizedTest
    @ValueSource(strings = {"a,b,5\" disk\n", "# see,\"here\n", "a,5\",\"one\ntwo\"\n"})
    void aStrayQuotationMarkDoesNotMoveTheEndsOfBlocks(String stray) {
        String rows = ("a,b,\"" + "say \"\"hi\"\"\n".repeat(20) + "\"\n").repeat(1500);
        LoadedGraph loaded = read("source,target,text\n" + stray + rows + stray + rows, PLAIN.withThreads(2));
        assertThat(loaded.graph().edgeCount() + loaded.repeatsMerged()).isEqualTo(stray.startsWith("#") ? 3000 : 3002);
    }
}
