package dev.lockstep.jgrapht;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.lockstep.core.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.DirectedWeightedPseudograph;
import org.jgrapht.graph.SimpleGraph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JGraphTAdapterTest {
    private final org.jgrapht.Graph<String, DefaultWeightedEdge> roads =
            new DirectedWeightedPseudograph<>(DefaultWeightedEdge.class);

    @Test
    void keepsDirectionLoneVerticesAndTheLightestOfParallelEdges() {
        roads.addVertex("lone");
        Graphs.addEdgeWithVertices(roads, "a", "b", 7);
        Graphs.addEdgeWithVertices(roads, "a", "b", 3);
        Graphs.addEdgeWithVertices(roads, "b", "b", 1);
        JGraphTAdapter<String> adapter = JGraphTAdapter.weighted(roads);
        Graph graph = adapter.graph();

        assertThat(adapter.vertices(2, 0)).containsExactly("b", "lone");
        assertThat(graph.edgeCount()).isOne();
        assertThat(graph.weight(adapter.number("a"), adapter.number("b"))).isEqualTo(3);
        assertThat(JGraphTAdapter.of(roads).graph().isWeighted()).isFalse();

        org.jgrapht.Graph<String, DefaultWeightedEdge> back = JGraphTAdapter.toJGraphT(graph);
        assertThat(back.vertexSet()).containsExactly("lone", "a", "b");
        assertThat(back.getEdgeWeight(back.getEdge("a", "b"))).isEqualTo(3);
        assertThat(back.containsEdge("b", "a")).isFalse();
    }

    @Test
    void verticesThatPrintAlikeStayApart() {
        org.jgrapht.Graph<Object, DefaultEdge> source = new SimpleGraph<>(DefaultEdge.class);
        Graphs.addEdgeWithVertices(source, 1, "1");
        JGraphTAdapter<Object> adapter = JGraphTAdapter.of(source);

        assertThat(adapter.vertices(adapter.graph().neighbours(adapter.number(1))))
                .containsExactly("1");
        assertThat(JGraphTAdapter.toJGraphT(adapter.graph()).edgeSet()).hasSize(1);
        assertThatIllegalArgumentException().isThrownBy(() -> adapter.number(2));
    }

    @Test
    void decimalsAreRoundedAsAskedAndComeBack() {
        Graphs.addEdgeWithVertices(roads, "a", "b", 0.1 + 0.2);
        Graphs.addEdgeWithVertices(roads, "b", "c", 0);
        Graphs.addEdgeWithVertices(roads, "c", "a", 1.25);
        Graph graph = JGraphTAdapter.weighted(roads, 6).graph();

        assertThat(graph.weightScale()).isEqualTo(2);
        assertThat(graph.decimal(graph.weight(0, 1))).hasToString("0.3");
        assertThat(graph.weight(1, 2)).isZero();
        org.jgrapht.Graph<String, DefaultWeightedEdge> back = JGraphTAdapter.toJGraphT(graph);
        assertThat(back.getEdgeWeight(back.getEdge("c", "a"))).isEqualTo(1.25);
    }

    @ParameterizedTest
    @ValueSource(doubles = {-0.5, -1, 1.5, 1e18, Double.NaN, Double.POSITIVE_INFINITY})
    void refusesWeightsThatAreNegativeOrNotWhole(double weight) {
        Graphs.addEdgeWithVertices(roads, "a", "b", weight);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> JGraphTAdapter.weighted(roads))
                .withMessageContaining("(a : b)");
    }
}
