package dev.lockstep.formats;

import static dev.lockstep.formats.Texts.edges;
import static dev.lockstep.formats.Texts.written;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.core.Graph;
import dev.lockstep.core.ResourceLimitException;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class GraphGeneratorTest {
    private static final GraphGenerator GENERATOR = GraphGenerator.seeded(0);

    @Test
    void namedGraphs() {
        assertThat(edges(GENERATOR.path(3))).isEqualTo("0-1 1-2");
        assertThat(edges(GENERATOR.cycle(4))).isEqualTo("0-1 0-3 1-2 2-3");
        assertThat(edges(GENERATOR.star(4))).isEqualTo("0-1 0-2 0-3");
        assertThat(edges(GENERATOR.clique(4))).isEqualTo("0-1 0-2 0-3 1-2 1-3 2-3");
        assertThat(edges(GENERATOR.grid(2, 3))).isEqualTo("0-1 0-3 1-2 1-4 2-5 3-4 4-5");
        assertThat(edges(GENERATOR.completeBipartite(2, 2))).isEqualTo("0-2 0-3 1-2 1-3");
        assertThat(edges(GENERATOR.hypercube(2))).isEqualTo("0-1 0-2 1-3 2-3");
        assertThat(edges(GENERATOR.petersen())).isEqualTo(edges("IheA@GUAo"));
        assertThat(List.of(GENERATOR.path(0), GENERATOR.star(0), GENERATOR.tree(0), GENERATOR.grid(0, 5)))
                .allMatch(graph -> graph.vertexCount() == 0);
    }

    @Test
    void everyPossibleRegularGraphIsRegular() {
        for (int vertices = 1; vertices <= 24; vertices++) {
            for (int degree = 0; degree < vertices; degree += 1 + vertices % 2) {
                IntSummaryStatistics degrees = degrees(GENERATOR.regular(vertices, degree));
                assertThat(List.of(degrees.getMin(), degrees.getMax())).containsOnly(degree);
            }
        }
    }

    @Test
    void aTreeJoinsEachVertexToOneEarlier() {
        Graph tree = GENERATOR.tree(1000);
        assertThat(tree.edgeCount()).isEqualTo(999);
        assertThat(IntStream.range(1, 1000)).allMatch(vertex -> tree.neighbours(vertex)[0] < vertex);
    }

    @Test
    void rmatIsSkewedAndUniformIsNot() {
        IntSummaryStatistics skewed = degrees(GENERATOR.rmat(12, 16));
        IntSummaryStatistics even = degrees(GENERATOR.uniform(1 << 12, 16 << 12));
        assertThat(skewed.getMax()).isGreaterThan(1000);
        assertThat(skewed.getMin()).isZero();
        assertThat(List.of(even.getMin(), even.getMax())).allMatch(degree -> degree > 8 && degree < 64);
    }

    @Test
    void onlyTheSeedMatters() {
        List<Function<GraphGenerator, Graph>> kinds = List.of(
                with -> with.rmat(14, 13),
                with -> with.uniform(5000, 200_000),
                with -> with.regular(100, 3),
                with -> with.tree(100));
        for (Function<GraphGenerator, Graph> kind : kinds) {
            byte[] graph = written(kind.apply(GENERATOR.withThreads(1)), Format.BINARY);
            assertThat(Arrays.equals(written(kind.apply(GENERATOR.withThreads(3)), Format.BINARY), graph))
                    .isTrue();
            assertThat(Arrays.equals(written(kind.apply(GraphGenerator.seeded(1)), Format.BINARY), graph))
                    .isFalse();
        }
    }

    @Test
    void impossibleGraphsAreRefused() {
        assertThatThrownBy(() -> GENERATOR.regular(5, 3)).isInstanceOf(IllegalArgumentException.class);
        assertThatThrownBy(() -> GENERATOR.cycle(2)).isInstanceOf(IllegalArgumentException.class);
        assertThatThrownBy(() -> GENERATOR.path(-1)).isInstanceOf(IllegalArgumentException.class);
        assertThatThrownBy(() -> GENERATOR.clique(100_000)).isInstanceOf(ResourceLimitException.class);
        assertThatThrownBy(() -> GENERATOR.grid(100_000, 100_000)).isInstanceOf(ResourceLimitException.class);
    }

    private static IntSummaryStatistics degrees(Graph graph) {
        return IntStream.range(0, graph.vertexCount()).map(graph::degree).summaryStatistics();
    }
}
