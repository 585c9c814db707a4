package dev.lockstep.forests.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.core.CheckFailedException;
import dev.lockstep.core.internal.graph.CsrGraph;
import dev.lockstep.forests.LinearForest;
import dev.lockstep.internal.testkit.TestGraphs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LinearForestCheckerTest {
    /** Covers a set with paths, each from a vertex with the fewest arcs coming in from what is left. */
    private static LinearForest listed(CsrGraph graph, long set) {
        BitSet left = BitSet.valueOf(new long[] {set});
        List<int[]> paths = new ArrayList<>();
        while (!left.isEmpty()) {
            int vertex = left.stream()
                    .boxed()
                    .min(Comparator.comparing(to -> left.stream()
                            .filter(from -> graph.hasEdge(from, to))
                            .count()))
                    .orElseThrow();
            IntStream.Builder path = IntStream.builder();
            while (vertex >= 0) {
                path.add(vertex);
                left.clear(vertex);
                vertex = Arrays.stream(graph.neighbours(vertex))
                        .filter(left::get)
                        .findFirst()
                        .orElse(-1);
            }
            paths.add(path.build().toArray());
        }
        return LinearForest.of(paths);
    }

    private static boolean accepts(CsrGraph graph, LinearForest forest) {
        try {
            LinearForestChecker.check(graph, forest);
            return true;
        } catch (CheckFailedException rejected) {
            return false;
        }
    }

    @Test
    void agreesWithTheDefinitionOnEverySetOfSmallGraphs() {
        List<CsrGraph> graphs = new ArrayList<>(TestGraphs.all(5));
        IntStream.range(0, 100).forEach(seed -> graphs.add(TestGraphs.randomDirected(5, 2 + seed % 8, seed)));
        for (CsrGraph graph : graphs) {
            for (long set = 0; set < 32; set++) {
                assertThat(accepts(graph, listed(graph, set)))
                        .isEqualTo(Definition.isLinearForest(graph, set) && Definition.isMaximal(graph, set));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "0 2 1 3, no edge from 0 to 2",
        "0 1 0, 0 is listed twice",
        "0 1 9, no vertex 9",
        "0 1 2 3 4, leave out the edge from 0 to 4",
        "0 1 2, 3 can be added"
    })
    void namesTheFault(String path, String fault) {
        int[] vertices =
                Arrays.stream(path.split(" ", -1)).mapToInt(Integer::parseInt).toArray();
        assertThatThrownBy(() -> LinearForestChecker.check(TestGraphs.cycle(5), LinearForest.of(List.of(vertices))))
                .isInstanceOf(CheckFailedException.class)
                .hasMessageContaining(fault);
    }
}
