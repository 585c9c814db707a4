package dev.lockstep.formats;

import static dev.lockstep.formats.Texts.DIRECTED;
import static dev.lockstep.formats.Texts.PLAIN;
import static dev.lockstep.formats.Texts.WEIGHTED;
import static dev.lockstep.formats.Texts.assertRefused;
import static dev.lockstep.formats.Texts.edges;
import static dev.lockstep.formats.Texts.read;
import static org.assertj.core.api.Assertions.assertThat;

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
}
