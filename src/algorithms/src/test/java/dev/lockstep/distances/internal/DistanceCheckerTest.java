package dev.lockstep.distances.internal;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.core.CheckFailedException;
import dev.lockstep.core.Graph;
import dev.lockstep.core.internal.graph.CsrGraph;
import dev.lockstep.distances.DistanceRow;
import dev.lockstep.distances.DistanceSummary;
import dev.lockstep.internal.testkit.TestGraphs;
import org.junit.jupiter.api.Test;

class DistanceCheckerTest {
    /** A path of three vertices, and an edge apart from it. */
    private static final CsrGraph GRAPH = TestGraphs.of(5, 0, 1, 1, 2, 3, 4);

    private static final int[] PARENTS = {0, 0, 1, -1, -1};

    private record Row(int[] parents, long... distances) implements DistanceRow {
        @Override
        public int source() {
            return 0;
        }

        @Override
        public long distance(int vertex) {
            return distances[vertex];
        }

        @Override
        public boolean hasParents() {
            return true;
        }

        @Override
        public int parent(int vertex) {
            return parents[vertex];
        }
    }

    @Test
    void rejectsWrongRows() {
        DistanceChecker.check(GRAPH, new Row(PARENTS, 0, 1, 2, -1, -1));
        assertRejected(new Row(PARENTS, 0, 1, 3, -1, -1), "from 0 to 2");
        assertRejected(new Row(PARENTS, 0, 1, 1, -1, -1), "from 0 to 2");
        assertRejected(new Row(PARENTS, 0, 1, -1, -1, -1), "from 0 to 2");
        assertRejected(new Row(PARENTS, 1, 2, 3, -1, -1), "from 0 to 0");
        assertRejected(new Row(PARENTS, 0, 1, 2, 5, 6), "from 0 to 3");
        assertRejected(new Row(new int[] {0, 2, 1, -1, -1}, 0, 1, 2, -1, -1), "wrong parent");
    }

    @Test
    void zeroArcsCannotVouchForEachOther() {
        CsrGraph graph = CsrGraph.of(
                Graph.undirected().edge(0, 3, 5).edge(3, 1, 0).edge(1, 2, 0).build());
        DistanceChecker.check(graph, new Row(new int[] {0, 3, 1, 0}, 0, 5, 5, 5));
        assertThatThrownBy(() -> DistanceChecker.check(graph, new Row(new int[] {0, 3, 1, 0}, 0, 4, 4, 4)))
                .hasMessageContaining("no path is that short");
        assertThatThrownBy(() -> DistanceChecker.check(graph, new Row(new int[] {0, 2, 1, 0}, 0, 5, 5, 5)))
                .hasMessageContaining("wrong parent");
    }

    @Test
    void rejectsWrongSummaries() {
        long[] distances = {1, 2};
        long[] pairs = {3, 1};
        DistanceChecker.check(GRAPH, DistanceSummary.of(2, 1, distances, pairs, 6));
        assertRejected(DistanceSummary.of(3, 1, distances, pairs, 6), "the diameter is 2, not 3");
        assertRejected(DistanceSummary.of(2, 1, distances, pairs, 0), "without a path is 6, not 0");
        assertRejected(DistanceSummary.of(2, 1, distances, new long[] {2, 2}, 6), "at distance 1 is 3, not 2");
        assertRejected(DistanceSummary.of(2, 1, new long[] {1}, new long[] {4}, 6), "lacks the distance 2");
    }

    private static void assertRejected(DistanceRow row, String reason) {
        assertThatThrownBy(() -> DistanceChecker.check(GRAPH, row))
                .isInstanceOf(CheckFailedException.class)
                .hasMessageContaining(reason);
    }

    private static void assertRejected(DistanceSummary summary, String reason) {
        assertThatThrownBy(() -> DistanceChecker.check(GRAPH, summary))
                .isInstanceOf(CheckFailedException.class)
                .hasMessageContaining(reason);
    }
}
