package dev.lockstep.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.core.BadInputException;
import dev.lockstep.core.Hypergraph;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HypergraphsTest {
    private static Hypergraph read(String text) {
        return Hypergraphs.read(
                new ByteArrayInputStream(text.replace('|', '\n').getBytes(StandardCharsets.UTF_8)), "h.hgr");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2 4|1 2 3|4 2",
                "% a comment||2 4 0 % another|3\t1 2 1\r||# between|2 4 % after||",
                "\uFEFF2 4 1|7 1 2 3|9 2 4|",
                "2 4 10|1 2 3|2 4|5|5|5|5|",
                "2 4 11|7 1 2 3|9 2 4|5|5|5|5|"
            })
    void readsEveryFormOfOneHypergraph(String text) {
        Hypergraph hypergraph = read(text);
        assertThat(hypergraph.vertexCount()).isEqualTo(4);
        assertThat(hypergraph.edgeCount()).isEqualTo(2);
        assertThat(hypergraph.edge(0)).containsExactly(0, 1, 2);
        assertThat(hypergraph.edge(1)).containsExactly(1, 3);
        assertThat(hypergraph.name(0)).isEqualTo("1");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "% only; 1; ends before the numbers",
                "2; 1; the number of vertices",
                "1 4 7|1 2; 1; format code",
                "2 4|1 2|1 2 3 4; 3; has 4 vertices",
                "1 4 1|5; 2; has 0 vertices",
                "1 4|0 1; 2; from 1 to 4, found 0",
                "1 4|1 x; 2; expected a vertex",
                "3 4|1 2|2 3; 3; after 2 of the 3 hyperedges",
                "1 2 10|1 2|5; 3; after 1 of the 2 vertex weights",
                "1 4|1 2|2 3; 3; more lines than the header declares"
            })
    void namesTheLineAndCause(String text, int line, String cause) {
        assertThatThrownBy(() -> read(text))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith("h.hgr:" + line + ":")
                .hasMessageContaining(cause);
    }
}
