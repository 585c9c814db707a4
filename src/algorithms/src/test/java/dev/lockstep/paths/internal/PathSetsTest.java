package dev.lockstep.paths.internal;

import static dev.lockstep.paths.internal.PathRuns.by;
import static dev.lockstep.paths.internal.PathRuns.everywhere;
import static dev.lockstep.paths.internal.PathRuns.onCpu;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.core.Graph;
import dev.lockstep.core.internal.graph.CsrGraph;
import dev.lockstep.internal.testkit.Machines;
import dev.lockstep.internal.testkit.TestGraphs;
import dev.lockstep.paths.PathAlgorithm;
import dev.lockstep.paths.PathOptions;
import dev.lockstep.paths.PathSet;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class PathSetsTest {
    private static final CsrGraph MIXED = TestGraphs.union(
            List.of(TestGraphs.random(400, 900, 1), TestGraphs.cycle(150), TestGraphs.clique(12), TestGraphs.star(70)));

    @ParameterizedTest
    @EnumSource
    void solvesEveryGraphOfUpToSevenVertices(PathAlgorithm algorithm) {
        List<CsrGraph> all = IntStream.rangeClosed(0, 7)
                .mapToObj(TestGraphs::all)
                .flatMap(List::stream)
                .toList();
        assertThat(all).hasSize(1253);
        for (CsrGraph graph : all) {
            assertThat(BruteForce.isMaximalPathSet(
                            graph, onCpu(graph, by(algorithm), 7).paths(), Integer.MAX_VALUE))
                    .isTrue();
        }
        everywhere(TestGraphs.union(all), by(algorithm));
    }

    @ParameterizedTest
    @EnumSource
    void solvesEveryDigraphOfFourVertices(PathAlgorithm algorithm) {
        List<CsrGraph> all =
                IntStream.range(0, 1 << 12).mapToObj(PathSetsTest::digraph).toList();
        CsrGraph union = TestGraphs.union(all);
        PathRuns.checked(union, by(algorithm), Machines.agreedOnRealMachines(PathRuns.job(union, by(algorithm), 1)));
        for (int seed = 0; seed < 200; seed++) {
            CsrGraph graph = TestGraphs.randomDirected(7, seed % 30, seed);
            assertThat(BruteForce.isMaximalPathSet(
                            graph, onCpu(graph, by(algorithm), seed).paths(), Integer.MAX_VALUE))
                    .isTrue();
        }
        everywhere(TestGraphs.randomDirected(400, 1200, 3), by(algorithm));
    }

    @ParameterizedTest
    @EnumSource
    void handlesGraphsWithoutEdges(PathAlgorithm algorithm) {
        for (CsrGraph graph :
                List.of(TestGraphs.of(0), TestGraphs.of(1), TestGraphs.directed(0), TestGraphs.directed(3))) {
            assertThat(everywhere(graph, by(algorithm)).paths()).isEmpty();
        }
    }

    @Test
    void listsPathsFromTheirLowerEndOrAlongTheirArcs() {
        assertThat(everywhere(TestGraphs.of(7, 5, 1, 1, 6, 6, 3, 4, 0), PathOptions.defaults()))
                .hasToString("[[0, 4], [3, 6, 1, 5]]");
        assertThat(everywhere(TestGraphs.directed(7, 5, 1, 1, 6, 6, 3, 4, 0), PathOptions.defaults()))
                .hasToString("[[4, 0], [5, 1, 6, 3]]");
    }

    @ParameterizedTest
    @CsvSource({"FAST,1", "FAST,2", "FAST,5", "MATCHING,1", "MATCHING,2", "MATCHING,5"})
    void respectsAMaximumLength(PathAlgorithm algorithm, int limit) {
        PathOptions options = by(algorithm).withMaxLength(limit);
        for (CsrGraph graph : List.of(MIXED, TestGraphs.randomDirected(400, 1200, 4))) {
            assertThat(everywhere(graph, options).paths().stream()
                            .mapToInt(path -> path.length)
                            .max())
                    .hasValue(limit + 1);
        }
        for (CsrGraph graph : TestGraphs.all(6)) {
            assertThat(BruteForce.isMaximalPathSet(
                            graph, onCpu(graph, options, 1).paths(), limit))
                    .isTrue();
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"RANDOM", "DERANDOMIZED"})
    void refusesAMaximumLengthElsewhere(PathAlgorithm algorithm) {
        assertThatThrownBy(() -> onCpu(MIXED, by(algorithm).withMaxLength(2), 0))
                .hasMessageContaining("fast or matching");
    }

    @ParameterizedTest
    @EnumSource
    void extendsAGivenPathSet(PathAlgorithm algorithm) {
        for (CsrGraph graph : List.of(MIXED, TestGraphs.randomDirected(400, 1200, 5))) {
            PathSet start = onCpu(graph, PathOptions.defaults().withMaxLength(2), 9);
            assertThat(everywhere(graph, by(algorithm).extending(start)).size()).isGreaterThan(start.size());
            if (algorithm == PathAlgorithm.FAST || algorithm == PathAlgorithm.MATCHING) {
                assertThat(everywhere(graph, by(algorithm).extending(start).withMaxLength(2)))
                        .isEqualTo(start);
                everywhere(graph, by(algorithm).extending(start).withMaxLength(4));
            }
        }
    }

    @Test
    void refusesToExtendAnInvalidPathSet() {
        PathOptions options = PathOptions.defaults().extending(PathSet.of(List.of(new int[] {0, 1, 3})));
        assertThatThrownBy(() -> onCpu(TestGraphs.path(4), options, 0))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("edge 1 - 3 is not in the graph");
    }

    /** With F = {01} on the path 0-1-2, the printed F6 never selects vertex 1. */
    @Test
    void tossesAPathsCoinWhicheverEndIsMatched() {
        PathOptions options = by(PathAlgorithm.RANDOM).extending(PathSet.of(List.of(new int[] {0, 1})));
        assertThat(everywhere(TestGraphs.path(3), options).size()).isEqualTo(2);
    }

    @ParameterizedTest
    @EnumSource
    void onlyRandomizedAlgorithmsUseTheSeed(PathAlgorithm algorithm) {
        boolean same = onCpu(MIXED, by(algorithm), 1).equals(onCpu(MIXED, by(algorithm), 2));
        assertThat(same).isEqualTo(algorithm == PathAlgorithm.MATCHING || algorithm == PathAlgorithm.DERANDOMIZED);
    }

    @Tag("oclgrind")
    @ParameterizedTest
    @EnumSource
    void reachesEveryKernelOnTinyGraphs(PathAlgorithm algorithm) {
        PathOptions options = by(algorithm).extending(PathSet.of(List.of(new int[] {0, 1})));
        assertThat(everywhere(TestGraphs.directed(4, 0, 1, 1, 2, 2, 3, 3, 0), options)
                        .size())
                .isEqualTo(3);
    }

    /** The hub can take only its last neighbour, after passing many that are inside the given path. */
    @Test
    @Tag("oclgrind")
    void aHubPassesALongRunOfDeadEdges() {
        int[] rim = IntStream.range(2, 120).toArray();
        Graph.Builder wheel = Graph.undirected().edge(0, 1);
        for (int i = 1; i < rim.length - 1; i++) {
            wheel.edge(0, rim[i]).edge(rim[i - 1], rim[i]).edge(rim[i], rim[i + 1]);
        }
        PathOptions options = PathOptions.defaults().extending(PathSet.of(List.of(rim)));
        assertThat(everywhere(CsrGraph.of(wheel.build()), options).paths()).containsExactly(new int[] {0, 1}, rim);
    }

    private static CsrGraph digraph(int arcs) {
        Graph.Builder builder = Graph.directed().vertices(4);
        for (int bit = 0; bit < 12; bit++) {
            if ((arcs >> bit & 1) != 0) {
                builder.edge(bit / 3, (bit / 3 + 1 + bit % 3) % 4);
            }
        }
        return CsrGraph.of(builder.build());
    }
}
