package dev.lockstep.formats;

import static dev.lockstep.formats.Texts.DIRECTED;
import static dev.lockstep.formats.Texts.PLAIN;
import static dev.lockstep.formats.Texts.WEIGHTED;
import static dev.lockstep.formats.Texts.assertRefused;
import static dev.lockstep.formats.Texts.edges;
import static dev.lockstep.formats.Texts.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Which row of a table is its header, and which columns hold its edges. */
class TableLayoutTest {

    @Test
    void namesThatPairLikeTitlesAreNotDroppedInSilence() {
        assertThat(edges("BRCA1\tBRCA2\t0.9\nTP53\tMDM2\t0.8\n")).isEqualTo("BRCA1-BRCA2 MDM2-TP53");
        assertThat(read("BRCA1 BRCA2\nTP53 MDM2\nTP53 ATM\n").notes())
                .containsExactly("in:1: took 'BRCA1 BRCA2' for a header; --no-header makes it an edge");
        assertThat(read("node1 node2\nTP53 MDM2\nTP53 ATM\n").notes()).isEmpty();
        assertThat(read("u v\n1 2\n2 3\n").notes()).isEmpty();
    }

    @Test
    void aHeaderWithANumberGetsANote() {
        for (String first : new String[] {"parent,child,6", "node1,node2,2020"}) {
            assertThat(read(first + "\nsun,moon,5\nday,night,4\n").notes())
                    .containsExactly("in:1: took '" + first + "' for a header; --no-header makes it an edge");
        }
    }

    @Test
    void anEdgeBetweenWordsForEndsIsNoHeader() {
        for (String value : new String[] {",6", ",noun", ""}) {
            String text = "word1,word2" + (value.isEmpty() ? "\n" : ",x\n")
                    + "red,wine@\nparent,child@\nsun,moon@\n".replace("@", value);
            assertThat(edges(text)).isEqualTo("child-parent moon-sun red-wine");
            assertThat(edges(text, PLAIN.withHeader(true))).isEqualTo("child-parent moon-sun red-wine");
        }
    }

    @Test
    void theRowsOfATitleAreCounted() {
        assertThat(read("Exported by,Ann\nRows,2\nfrom,to\n1,2\n2,3\n").notes())
                .containsExactly("in:1: skipped the title 'Exported by,Ann', 2 rows in all");
    }

    @Test
    void startAndEndYieldToOtherTitles() {
        for (String ends : List.of("node1,node2", "source_id,target_id", "gene1,gene2", "u,v")) {
            assertThat(edges(ends + ",start,end\n1,2,1990,1995\n2,3,1991,1999\n"))
                    .isEqualTo("1-2 2-3");
        }
        assertThat(edges("start,end,node1,node2\n1990,1995,1,2\n")).isEqualTo("1-2");
        assertThat(edges("x1,x2,start_node,end_node\n7,8,1,2\n")).isEqualTo("1-2");
        assertThat(edges("start,end,x1,x2\n1,2,7,8\n")).isEqualTo("1-2");
        assertThat(read("start,end,cost\n1,2,7\n").notes()).isEmpty();
        for (String header : List.of("start,end,x1,x2", "gene1,gene2,start,end", "who,whom,start,end")) {
            assertThat(read(header + "\n1,2,7,8\n").notes()).first().asString().contains("for the ends; see --columns");
        }
    }

    @Test
    void ofHeadAndTailTheLeftIsTheSource() {
        assertThat(edges("head,relation,tail\nParis,in,France\n", DIRECTED)).isEqualTo("Paris>France");
        assertThat(edges("tail,head\n1,2\n", DIRECTED)).isEqualTo("1>2");
    }

    @Test
    void columnsLeftOutGetANote() {
        String text = "source,target,type,year\na,b,x,1999\nb,c,y,2000\n";
        assertThat(read(text).notes()).containsExactly("in:1: left out the column 'type' and 1 more");
        assertThat(read(text, PLAIN.withColumns(List.of("1", "2"))).notes()).isEmpty();
        assertThat(read("1 2 5 1999\n2 3 6 2000\n").notes())
                .containsExactly("in:1: left out the columns after the third");
    }

    @Test
    void weightsAreFoundBesideChosenEnds() {
        ReadOptions chosen = WEIGHTED.withColumns(List.of("1", "2"));
        assertThat(edges("1 2 5\n2 3 6\n", chosen)).isEqualTo("1-2:5 2-3:6");
        assertThat(edges("from,to,km\n1,2,5\n2,3,6\n", chosen)).isEqualTo("1-2:5 2-3:6");
        assertRefused("7 1 2\n8 2 3\n", WEIGHTED.withColumns(List.of("2", "3")), 1, "no column of weights");
        assertThat(read("7 1 2\n8 2 3\n", PLAIN.withColumns(List.of("2", "3"))).weightsIgnored())
                .isFalse();
    }

    @Test
    void rowNamesFromRAreNoVertices() {
        String rows = "\"1\" 10 20\n\"2\" 20 30\n\"3\" 30 10\n";
        for (String separator : List.of(" ", "\t", ",")) {
            for (String header : List.of("\"from\" \"to\"\n", "\"V1\" \"V2\"\n")) {
                LoadedGraph loaded = read((header + rows).replace(" ", separator));
                assertThat(edges(loaded.graph())).isEqualTo("10-20 10-30 20-30");
                assertThat(loaded.notes()).singleElement().asString().contains("in:2:", "row names");
            }
        }
        String weighted = "\"from\" \"to\" \"weight\"\n\"4\" \"a\" \"b\" 5\n\"2\" \"b\" \"c\" 6\n";
        assertThat(edges(weighted, WEIGHTED)).isEqualTo("a-b:5 b-c:6");
        assertThat(edges(weighted, DIRECTED.withColumns(List.of("to", "from")))).isEqualTo("b>a c>b");
    }

    @Test
    void aShortHeaderAboveBareNumbersGetsANote() {
        LoadedGraph loaded = read("from to\n1 10 20\n2 20 30\n");
        assertThat(edges(loaded.graph())).isEqualTo("1-10 2-20");
        assertThat(loaded.notes()).singleElement().asString().contains("first two fields");
    }

    @Test
    void matricesAreNoEdges() {
        String ring = "0,1,0,1\n1,0,1,0\n0,1,0,1\n1,0,1,0\n";
        String floats = ring.replace("0", "0.000e+00").replace("1", "1.000e+00").replace(',', ' ');
        for (String text : List.of(
                floats,
                "0,1,2,3\n" + ring,
                "0,3,0,7\n2,0,4,0\n0,4,0,5\n7,0,5,0\n",
                "9,3,2,7\n3,9,4,2\n2,4,9,5\n7,2,5,9\n")) {
            assertThat(read(text).format()).as(text).isEqualTo(Format.MATRIX);
            assertThat(read(text).graph().vertexCount()).isEqualTo(4);
        }
        assertThat(edges("\"V1\" \"V2\" \"V3\"\n\"1\" 0 4 5\n\"2\" 4 0 6\n\"3\" 5 6 0\n", WEIGHTED))
                .isEqualTo("V1-V2:4 V1-V3:5 V2-V3:6");
        assertThat(edges("0,1,1\n1,0,1\n1,1,0\n")).isEqualTo("1-2 1-3 2-3");
        assertThat(edges(",a,b,c\na,0,2,1\nb,2,0,1\nc,1,1,0\n")).isEqualTo("a-b a-c b-c");
        StringBuilder large = new StringBuilder();
        for (int row = 0; row < 300; row++) {
            large.append("2.5,".repeat(row))
                    .append("0.0")
                    .append(",3.5".repeat(299 - row))
                    .append('\n');
        }
        assertThat(read(large.toString()).graph().edgeCount()).isEqualTo(300 * 299 / 2);
    }

    @Test
    void aSignBetweenTheEndsIsNoVertex() {
        assertThat(edges("a - b\nb - c\nc - a\n")).isEqualTo("a-b a-c b-c");
        assertThat(edges("1 -> 2\n3 -> 2\n", DIRECTED)).isEqualTo("1>2 3>2");
        assertThat(edges("A: B C\nB: A C\nC: A B\n")).isEqualTo("A-B A-C B-C");
    }

    @Test
    void aTitleOfTwoRowsHidesNoHeader() {
        assertThat(edges("Author,Ann\nDate,today\nfrom,to\nA,B\nB,C\nC,A\n")).isEqualTo("A-B A-C B-C");
    }

    @Test
    void pairedTitlesBesideANumberAreNotDecidedInSilence() {
        assertThat(edges("u,v,0\n1,2,5\n2,3,6\n")).isEqualTo("1-2 2-3");
        assertThat(read("gene1,gene2,2020\nTP53,MDM2,1\nTP53,ATM,1\n").notes())
                .containsExactly("in:1: took 'gene1,gene2,2020' for an edge; --header makes it a header");
    }

    @Test
    void coordinatesAreNoEnds() {
        assertThat(edges("lat1,lon1,lat2,lon2,start,end\n1.5,2.5,3.5,4.5,A,B\n"))
                .isEqualTo("A-B");
    }

    @Test
    void aWeightIsNotGuessedUnderTitlesThatDoNotFit() {
        assertRefused(
                "from to time stamp weight\n1 2 100 5\n2 3 200 7\n",
                WEIGHTED.withColumns(List.of("from", "to")),
                1,
                "no column of weights");
    }

    @Test
    void shiftsWithoutTheirSizesAreNoTable() {
        byte[] shifts = "0 -1 5 -1 2\n22 0 -1 7 0\n".getBytes(StandardCharsets.UTF_8);
        assertThatThrownBy(() -> Texts.readAll(shifts, "code.qc", PLAIN)).hasMessageContaining("columns, rows and Z");
        assertRefused("2 3 5\n0 1 2\n1 2 3\n", PLAIN.withFormat(Format.QC), 2, "more than 2 shifts");
    }

    @Test
    void squareListsAreNoMatrices() {
        assertThat(edges("node1,node2,weight\n0,1,1\n1,0,2\n1,2,0\n")).isEqualTo("0-1 1-2");
        assertThat(edges("1,2,3\n2,3,1\n3,1,2\n")).isEqualTo("1-2 1-3 2-3");
        assertThat(edges("0,1,2\n1,2,3\n2,3,4\n3,0,5\n")).isEqualTo("0-1 0-3 1-2 2-3");
        assertThat(edges("source,target,weight\n0,1,5\n2,0,6\n1,2,0\n")).isEqualTo("0-1 0-2 1-2");
    }
}
