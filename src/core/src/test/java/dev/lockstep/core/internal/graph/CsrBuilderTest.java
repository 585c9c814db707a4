package dev.lockstep.core.internal.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.core.Graph;
import dev.lockstep.core.ResourceLimitException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CsrBuilderTest {
    /** The sizes reach both sorts, many buckets, keys that use the sign bit, and several threads. */
    @ParameterizedTest
    @CsvSource({
        "0, 0, false, 1",
        "1, 3, true, 1",
        "9, 40, false, 1",
        "300, 5000, true, 2",
        "3000000, 3000, false, 2",
        "70000, 200000, false, 3",
        "600, 140000, true, 2"
    })
    void agreesWithASortedMap(int vertices, int edges, boolean directed, int threads) {
        Random random = new Random(vertices);
        List<EdgeBuffer> buffers = List.of(new EdgeBuffer(), new EdgeBuffer());
        Map<Long, Long> expected = new TreeMap<>();
        long loops = 0;
        for (int edge = 0; edge < edges; edge++) {
            int from = edge % 4 == 0 ? vertices - 1 : random.nextInt(vertices);
            int to = random.nextInt(vertices);
            long weight = 1 + random.nextInt(1000);
            buffers.get(edge % 2).add(from, to, weight);
            loops += from == to ? 1 : 0;
            if (from != to) {
                expected.merge((long) from << 32 | to, weight, Math::min);
                expected.merge(directed ? (long) from << 32 | to : (long) to << 32 | from, weight, Math::min);
            }
        }

        CsrBuilder.Built built = CsrBuilder.build(buffers, vertices, directed, true, threads);

        Csr csr = built.csr();
        long[] arcs = new long[csr.arcs()];
        for (int row = 0; row < vertices; row++) {
            for (int arc = csr.offsets()[row]; arc < csr.offsets()[row + 1]; arc++) {
                arcs[arc] = (long) row << 32 | csr.targets()[arc];
            }
        }
        assertThat(Arrays.mismatch(
                        arcs, expected.keySet().stream().mapToLong(arc -> arc).toArray()))
                .isEqualTo(-1);
        assertThat(Arrays.mismatch(
                        csr.weights(),
                        expected.values().stream().mapToLong(weight -> weight).toArray()))
                .isEqualTo(-1);
        assertThat(built.loopsDropped()).isEqualTo(loops);
        assertThat(built.repeatsMerged()).isEqualTo(edges - loops - expected.size() / (directed ? 1 : 2));
    }

    @Test
    void thePublicBuilderMixesNamesNumbersAndWeights() {
        Graph.Builder builder = Graph.undirected().edge(0, 1).edge("1", "x").edge(2, 3, 7);
        Graph before = builder.build();
        Graph after = builder.edge(3, 2, 4).build();

        assertThat(List.of(after.name(0), after.name(1), after.name(2), after.name(3)))
                .containsExactly("0", "1", "x", "3");
        assertThat(List.of(after.weight(1, 0), after.weight(2, 3), before.weight(2, 3)))
                .containsExactly(1L, 4L, 7L);
        assertThat(Graph.undirected().edge("2", "a").edge(0, 2).build().name(2)).isEqualTo("2'");
    }

    @Test
    void namedEdgesTakeWeightsAndARefusedOneAddsNoVertex() {
        Graph.Builder builder = Graph.directed().edge("a", "b", 3).edge("b", "c", new BigDecimal("0.25"));
        assertThatThrownBy(() -> builder.edge("x", "y", -1)).hasMessageContaining("negative");
        assertThatThrownBy(() -> builder.edge("x", "y", new BigDecimal("-0.5"))).hasMessageContaining("negative");
        Graph graph = builder.edge("c", "a").build();

        assertThat(graph.vertexCount()).isEqualTo(3);
        assertThat(graph.vertex("c")).hasValue(2);
        assertThat(List.of(graph.weight(0, 1), graph.weight(1, 2), graph.weight(2, 0)))
                .containsExactly(300L, 25L, 100L);
    }

    @Test
    void thePublicBuilderRefusesWhatCannotBeHeld() {
        assertThatThrownBy(() -> Graph.directed()
                        .edge(0, 1, 1L << 59)
                        .edge(1, 0, 1L << 59)
                        .build())
                .hasMessageContaining("too large");
        assertThatThrownBy(() -> Graph.directed().edge(0, 1, -1)).isInstanceOf(IllegalArgumentException.class);
        assertThatThrownBy(() -> Graph.directed().edge(0, Integer.MAX_VALUE))
                .isInstanceOf(ResourceLimitException.class);
    }
}
