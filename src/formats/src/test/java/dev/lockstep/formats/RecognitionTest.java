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
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Rows of fields that are not simply edges, and edges that must not be taken for anything else. */
class RecognitionTest {
    private static final ReadOptions FIRST_TWO = PLAIN.withColumns(List.of("1", "2"));
    private static final String PAW = "1-2 1-3 2-3 3-4";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1 2 3\n2 1 3\n3 1 2 4\n4 3\n",
                "1 2 3\n2 3\n3 4\n4\n",
                "#prog.py\n# GMT Mon Jan 1\n# \n1 2 3\n2 3\n3 4\n4\n",
                "1;2;3\n2;1;3\n3;1;2;4\n4;3\n",
                "1,2,3,\n2,1,3,\n3,1,2,4\n4,3,,\n",
                "1: 2 3\n2: 3\n3: 4\n",
                "1 : 2, 3\n2 : 3\n3 : 4\n4 :\n",
                "1:2,3\n2:3\n3:4\n",
                "1: [2, 3]\n2: [3]\n3: [4]\n4: []\n",
                "1 -> 2 3\n2 -> 3\n3 -> 4\n",
                "1\t2,3\n2\t1,3\n3\t1,2,4\n4\t3\n",
                "1 2,3\n2 1,3\n3 1,2,4\n4 3\n",
                "node,neighbours\n1,\"[2, 3]\"\n2,\"[1, 3]\"\n3,\"[1, 2, 4]\"\n4,[3]\n",
                "4\n1 2 3\n2 1 3\n3 1 2 4\n4 3\n",
                "{\"1\": [2, 3], \"2\": [3], \"3\": [4], \"4\": []}",
                "1 pp 2 3\n2 pp 3\n3 pd 4\n",
                "1\tknows well\t2\n1\tknows well\t3\n2\tknows well\t3\n3\tknows well\t4\n",
                "subject,predicate,object\n1,p,2\n1,p,3\n2,p,3\n3,q,4\n",
                "# 1\n2\n3\n# 2\n3\n# 3\n4\n",
                "1\n2\n3\n4\n#\n1 2 likes\n1 3\n2 3\n3 4\n",
                "20 1 2 A B\n40 1 3 A A\n40 2 3 B A\n60 3 4 A B\n",
                "1600000900,1,2\n1600000007,1,3\n1600000011,2,3\n1600000003,3,4\n",
                "2020-01-31 12:00 1 2\n2020-01-31 12:05 1 3\n2020-02-01 09:00 2 3\n2020-02-01 10:00 3 4\n",
                "Contacts,,\n\nwhen,who,whom\n1600000900,1,2\n1600000007,1,3\n1600000011,2,3\n1600000003,3,4\n",
                "time,caller,callee\n5,1,2\n6,1,3\n7,2,3\n8,3,4\n",
                "4\n1 2\n1 3\n2 3\n3 4\n",
                "4\n4\n1 2\n1 3\n2 3\n3 4\n",
                "1 2 0 0 0\n1 3 0 0 1\n2 3 0 0 0\n3 4 1 0 0\n",
                "1,2,5,\n1,3,5,\n2,3,4,x\n3,4,4,\n",
                "from\tto\tkm\n\t1\t2\t5\n\t1\t3\t5\n\t2\t3\t5\n\t3\t4\t5\n",
                "~ km from to\n 5 1 2\n 5 1 3\n 5 2 3\n 5 3 4\n",
                "<NUMBER OF LINKS> 4\n<END OF METADATA>\n~ \tInit node \tTerm node \tLength\t;\n1 2 1;\n1 3 1;\n2 3 1;\n3 4 1;\n",
                "[(1, 2), (1, 3), (2, 3), (3, 4)]",
                "(1, 2)\n(1, 3)\n(2, 3)\n(3, 4)\n",
                "tensor([[1, 1, 2, 3],\n        [2, 3, 3, 4]], device='cuda:0')"
            })
    void everyShapeGivesTheSameGraph(String text) {
        assertThat(edges(text)).isEqualTo(PAW);
        assertThat(names(read(text).graph())).containsExactly("1", "2", "3", "4");
    }

    @Test
    void tablesOfEdgesStayTablesWhateverTheirOtherColumns() {
        Random random = new Random(1);
        for (int trial = 0; trial < 600; trial++) {
            int rows = 13 + random.nextInt(trial % 10 == 0 ? 400 : 30);
            int vertices = 6 + random.nextInt(3 * rows);
            int[] kinds = random.ints(1 + random.nextInt(6), 0, 7).toArray();
            String separator = List.of(" ", "\t", ",", ";").get(trial % 4);
            String prefix = trial % 5 == 0 ? "n" : "";
            StringBuilder text = new StringBuilder();
            for (int row = 0; row < rows; row++) {
                int from = trial % 3 == 0 ? row * vertices / rows : random.nextInt(vertices);
                text.append(prefix + from + separator + prefix + (from + 1 + random.nextInt(vertices - 1)) % vertices);
                List<?> extras = List.of(
                        0,
                        random.nextInt(2),
                        random.nextInt(2) * 2 - 1,
                        random.nextInt(9),
                        random.nextFloat(),
                        1_600_000_000 + row,
                        "t" + row % 3);
                IntStream.of(kinds).forEach(kind -> text.append(separator).append(extras.get(kind)));
                text.append('\n');
            }
            assertThat(edges(text.toString())).as("%s", text).isEqualTo(edges(text.toString(), FIRST_TWO));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {10, 300, 20_000})
    void regularAdjacencyListsAreNoWeightedEdges(int vertices) {
        Graph cubic = GraphGenerator.seeded(1).regular(vertices, 3);
        String text = IntStream.range(0, vertices)
                .mapToObj(vertex -> IntStream.concat(IntStream.of(vertex), IntStream.of(cubic.neighbours(vertex)))
                        .mapToObj(Integer::toString)
                        .collect(Collectors.joining(" ")))
                .collect(Collectors.joining("\n"));
        LoadedGraph loaded = read(text);
        assertThat(edges(loaded.graph())).isEqualTo(edges(cubic));
        assertThat(loaded.repeatsMerged()).isZero();
    }

    @Test
    void aRefusalNamesAnOptionThatWorks() {
        String lists = "1 2 3 4\n2 5\n3 5 6\n";
        assertRefused(lists, 1, "--format adjlist");
        assertThat(edges(lists, PLAIN.withFormat(Format.ADJACENCY_LIST))).isEqualTo("1-2 1-3 1-4 2-5 3-5 3-6");
        String index = "0 1 2 3 4\n1 2 3 4 0\n";
        assertRefused(index, 1, "--format edge-index");
        assertThat(edges(index, DIRECTED.withFormat(Format.EDGE_INDEX))).isEqualTo("0>1 1>2 2>3 3>4 4>0");
        assertThat(edges(index, FIRST_TWO)).isEqualTo("0-1 1-2");
        assertRefused("123456 ".repeat(20_000) + "\n" + "7 ".repeat(20_000), 1, "--format edge-index");
        assertRefused("0 0 0 1 1 2\n1 2 3 2 3 3\n", 1, "--format edge-index");
        assertRefused("a -> b 5\nb -> c 6\n", 1, "--columns 1,3");
        String scored = "a knows b 0.5\nb knows c 0.5\nc knows a 0.5\n";
        assertRefused(scored, 1, "--columns 1,3");
        assertThat(edges(scored, PLAIN.withColumns(List.of("1", "3")))).isEqualTo("a-b a-c b-c");
        String sizeless = "%%MatrixMarket matrix coordinate pattern general\n2 1\n3 1\n";
        assertRefused(sizeless, 2, "--format edgelist");
        assertThat(edges(sizeless, PLAIN.withFormat(Format.EDGE_LIST))).isEqualTo("1-2 1-3");
        String counted = "4\n9\n1 2\n2 3\n";
        assertRefused(counted, 4, "--no-header");
        assertThat(names(read(counted, PLAIN.withHeader(false)).graph())).containsExactly("1", "2", "3", "4", "9");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1,2,28,0,0\n3,4,53,0,0\n5,6,37,0,0\n",
                "3 5 2000 0 1\n2 4 2020 1 0\n1 6 1994 0 0\n",
                "1000 1037 1 1 1\n1074 1111 1 1 0\n1148 1185 1 5 1\n"
            })
    void aFewWideRowsOfSeparateEdgesAreNoMatrix(String text) {
        assertThat(edges(text)).isEqualTo(edges(text, FIRST_TWO));
    }

    @Test
    void aPathWithNumberedRowsDoesNotListItsNeighbours() {
        String path = IntStream.range(0, 30)
                .mapToObj(row -> (row + 1) + " " + (row + 2) + " " + row + " rail\n")
                .collect(Collectors.joining());
        assertThat(edges(path)).isEqualTo(edges(path, FIRST_TWO));
    }

    @Test
    void checksWithoutSizesAreNoEdges() {
        String checks = IntStream.range(0, 12)
                .mapToObj(row -> (2 * row + 1) + " " + (2 * row + 2) + " " + (2 * row + 3) + " " + (2 * row + 5) + "\n")
                .collect(Collectors.joining());
        ReadOptions sizeless = PLAIN.withFormat(Format.CHECK_LIST).withHeader(false);
        assertRefused(checks, 1, "--format checks --no-header");
        assertThat(read(checks, sizeless).graph().vertexCount()).isEqualTo(27 + 12);
        for (String text : List.of("1 2 3\n2 4\n", "1 2 3\n2 4 0\n", "0 1 2\n1 3\n")) {
            assertThat(edges(text, sizeless)).isEqualTo("c1-v1 c1-v2 c1-v3 c2-v2 c2-v4");
        }
        assertRefused("0 1 2\n3 0\n", sizeless, 2, "column or padding");
    }

    @Test
    void aTallMatrixOverASmallFieldIsNoTable() {
        String tall = "1 0 2 0\n0 3 0 1\n2 2 0 0\n0 1 3 2\n3 0 1 0\n1 2 0 3\n";
        assertRefused(tall, 1, "--format matrix");
        assertThat(read(tall, PLAIN.withFormat(Format.MATRIX)).graph().edgeCount())
                .isEqualTo(14);
    }

    @Test
    void theSizeOfTheCirculantsMayLeadTheSizes() {
        String base = "0 1 -1 2 3\n-1 4 5 6 0\n";
        assertRefused("7 2 5\n" + base, 1, "--lift");
        assertThat(edges("7 2 5\n" + base, PLAIN.withLift(7))).isEqualTo(edges(base, PLAIN.withLift(7)));
    }

    @Test
    void titlesThatAreAskedForMayStandInAComment() {
        assertThat(edges("# roads\n# u v lanes km\n1 2 4 7\n2 3 2 9\n", PLAIN.withWeightName("km")))
                .isEqualTo("1-2:7 2-3:9");
        assertThat(edges("# km,a,b\n7,1,2\n9,2,3\n", WEIGHTED.withColumns(List.of("a", "b", "km"))))
                .isEqualTo("1-2:7 2-3:9");
        assertRefused("# all lengths are in km\n1 2 7\n", PLAIN.withWeightName("km"), 0, "no column has the title");
    }

    @Test
    void numberedValuesDoNotPassForTheEnds() {
        assertThat(edges("link,A,B,a0,a1,a2\n1,1,2,5,0,0\n2,2,3,4,0,0\n")).isEqualTo("1-2 2-3");
        assertThat(edges("x1,x2,node_a,node_b\n7,8,1,2\n6,9,2,3\n")).isEqualTo("1-2 2-3");
        assertThat(read("fBus,tBus,rateA,rateB\n1,2,7,8\n2,3,7,9\n").notes())
                .anyMatch(note -> note.contains("columns 3 and 4"));
    }

    @Test
    void twoModesAreKeptApart() {
        String apart = "c1-r2 c2-r1";
        assertThat(edges("userId,movieId,rating\n1,2,4\n2,1,5\n")).isEqualTo(apart);
        assertThat(edges("userId,movieId,rating\n1,2,4\n2,1,5\n", FIRST_TWO)).isEqualTo("1-2");
        assertThat(edges("1::2::4::978300760\n2::1::5::978300761\n", WEIGHTED)).isEqualTo("c1-r2:5 c2-r1:4");
        assertThat(edges("Ratings,,\n\nuser_id,item_id,stars\n1,2,4\n2,1,5\n")).isEqualTo(apart);
        assertThat(edges("1 2\n2 1\n", PLAIN.withBipartite(true))).isEqualTo(apart);
        assertThat(edges("1: 2\n2: 1\n", PLAIN.withBipartite(true))).isEqualTo(apart);
        assertThat(names(read("from,to\n1,2\n7,\n,8\n", PLAIN.withBipartite(true))
                        .graph()))
                .containsExactly("r1", "r7", "c2", "c8");
        assertThat(read("who,what,rating\n1,2,4\n2,1,5\n").notes()).anyMatch(note -> note.contains("--bipartite"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1 2\n7\n2 3\n",
                "from,to\n1,2\n7,\n2,3\n",
                "from,to,weight\n1,2.0,5\n7,,\n2,3.0,5\n",
                "from,to\n1,2\n2,3\n7,",
                "from,to\n1,2\n7,NA\n2,3\n",
                "\"from\",\"to\"\n\"1\",\"2\"\nNA,\"7\"\n\"2\",\"3\"\n"
            })
    void aRowMayHoldALoneVertex(String text) {
        LoadedGraph loaded = read(text);
        assertThat(names(loaded.graph())).containsExactly("1", "2", "3", "7");
        assertThat(edges(loaded.graph())).isEqualTo("1-2 2-3");
        assertThat(loaded.notes()).anyMatch(note -> note.contains("without an edge"));
    }

    @Test
    void namesMayLookLikeSomethingElse() {
        assertThat(edges("(0, 0) (0, 1) {}\n(0, 1) (1, 1) {}\n")).isEqualTo("(0, 0)-(0, 1) (0, 1)-(1, 1)");
        assertThat(edges("{1,2} {3,4}\n{3,4} {1,5}\n")).isEqualTo("{1,2}-{3,4} {1,5}-{3,4}");
        assertThat(edges("ann #go\n#go #java\n# the end\n")).isEqualTo("#go-#java #go-ann");
        assertThat(edges("GO:1 GO:2\nGO:2 GO:3\n")).isEqualTo("GO:1-GO:2 GO:2-GO:3");
        assertThat(edges("graph tree\ntree path\n")).isEqualTo("graph-tree path-tree");
        assertThat(edges("# 1\n1 2\n1 3\n# 2\n2 3\n")).isEqualTo("1-2 1-3 2-3");
        assertThat(edges("1 2\n2 3\n3 1\n#\n1 3\n")).isEqualTo("1-2 1-3 2-3");
        assertThat(edges("3 3\na b\nb c\nc a\n")).isEqualTo("a-b a-c b-c");
        LoadedGraph namibia = read("from,to\nZA,NA\nNA,BW\n");
        assertThat(edges(namibia.graph())).isEqualTo("BW-NA NA-ZA");
        assertThat(namibia.notes()).singleElement().asString().contains("'NA' for a vertex");
    }

    @Test
    void listsKeepTheirWeightsAndLoneVertices() {
        String ligra = "WeightedAdjacencyGraph\n4\n2\n0\n1\n2\n2\n1\n2\n5\n7\n";
        assertThat(edges(ligra, WEIGHTED.withDirected(true))).isEqualTo("0>1:5 1>2:7");
        assertThat(names(read(ligra).graph())).hasSize(4);
        assertThat(read(ligra).directionIgnored()).isTrue();
        assertRefused(ligra.substring(0, ligra.length() - 2), 10, "truncated");
        assertRefused(ligra.replace("Weighted", ""), 10, "more numbers");
        assertThat(edges("# a\nb 2\n# b\nc 3\n", WEIGHTED)).isEqualTo("a-b:2 b-c:3");
        assertThat(edges("1 Ann Lee\n2 Bob\n#\n1 2 4\n", WEIGHTED)).isEqualTo("Ann Lee-Bob:4");
        assertThat(names(read("a pp b\nc\n").graph())).containsExactly("a", "b", "c");
        String roads =
                "<NUMBER OF NODES> 3\n<NUMBER OF LINKS> 1\n~\tinit_node\tterm_node\tcapacity\tlength\t;\n\t2\t1\t90\t4\t;\n";
        assertThat(edges(roads, WEIGHTED.withDirected(true))).isEqualTo("2>1:4");
        assertThat(edges(roads, PLAIN.withWeightName("capacity"))).isEqualTo("1-2:90");
        assertThat(names(read(roads).graph())).hasSize(3);
        assertRefused(roads.replace("S> 1", "S> 2"), 4, "truncated");
    }

    @Test
    void anOptionIsNeverIgnoredInSilence() {
        assertRefused("DQc\n", PLAIN.withLift(3), 0, "leave out --lift");
        assertRefused("p edge 2 1\ne 1 2\n", PLAIN.withBipartite(true), 0, "leave out --bipartite");
        assertRefused("1 2\n", PLAIN.withMember("a"), 0, "leave out --member");
        assertThat(read("DQc\n", PLAIN.withDropZeros(true)).notes())
                .singleElement()
                .asString()
                .contains("--drop-zeros");
    }
}
