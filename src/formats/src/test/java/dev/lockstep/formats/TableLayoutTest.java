package dev.lockstep.formats;

import static dev.lockstep.formats.Texts.PLAIN;
import static dev.lockstep.formats.Texts.edges;
import static dev.lockstep.formats.Texts.read;
import static org.assertj.core.api.Assertions.assertThat;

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
}
