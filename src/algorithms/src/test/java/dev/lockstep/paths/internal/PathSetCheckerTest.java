package dev.lockstep.paths.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.core.CheckFailedException;
import dev.lockstep.core.internal.graph.CsrGraph;
import dev.lockstep.internal.testkit.TestGraphs;
import dev.lockstep.paths.Matching;
import dev.lockstep.paths.PathOptions;
import dev.lockstep.paths.PathSet;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PathSetCheckerTest {
    private static final CsrGraph KITE = TestGraphs.of(5, 0, 1, 1, 2, 2, 0, 2, 3, 3, 4);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0 1 3 4        | edge 1 - 3 is not in the graph
            0 1 2 0; 3 4   | edge 2 - 0 closes a cycle
            0 2 1; 3 2     | edge 3 - 2 meets another path
            0 2 1; 2 3     | edge 2 - 3 meets another path
            0 1 2 3 4; 2   | vertex 2 is on two paths
            0 1 2; 3 4     | edge 2 - 3 could be added
            1 0 2 3        | edge 3 - 4 could be added
            0 1 2 3 4 5    | no vertex number 5
            """)
    void rejectsWrongPathSets(String paths, String reason) {
        assertThatThrownBy(() -> PathSetChecker.check(KITE, parse(paths), PathOptions.defaults()))
                .isInstanceOf(CheckFailedException.class)
                .hasMessageContaining(reason);
    }

    @Test
    void holdsAnAnswerToItsOptions() {
        PathSet answer = parse("0 1 2 3 4");
        assertThatThrownBy(() -> PathSetChecker.check(
                        KITE, answer, PathOptions.defaults().withMaxLength(3)))
                .hasMessage("edge 3 - 4 makes its path longer than 3");
        assertThatThrownBy(() -> PathSetChecker.check(
                        KITE, answer, PathOptions.defaults().extending(parse("0 2"))))
                .hasMessage("edge 0 - 2 was given, but is not in the answer");
        assertThatThrownBy(
                        () -> PathSetChecker.check(TestGraphs.directed(2, 1, 0), parse("0 1"), PathOptions.defaults()))
                .hasMessage("arc 0 -> 1 is not in the graph");
        assertThatThrownBy(() ->
                        PathSetChecker.check(KITE, Matching.of(parse("1 2").paths())))
                .hasMessageContaining("edge 3 - 4 could be added");
    }

    @Test
    void agreesWithTheDefinitionOnRandomAnswers() {
        Random random = new Random(5);
        int accepted = 0;
        for (int trial = 0; trial < 20_000; trial++) {
            int edges = random.nextInt(30);
            CsrGraph graph =
                    trial % 2 == 0 ? TestGraphs.random(5, edges, trial) : TestGraphs.randomDirected(5, edges, trial);
            int[] order = random.ints(0, 5).distinct().limit(5).toArray();
            int cut = 1 + random.nextInt(3);
            List<int[]> paths =
                    List.of(Arrays.copyOf(order, cut), Arrays.copyOfRange(order, cut, 4 + random.nextInt(2)));
            int limit = 1 + random.nextInt(4);
            boolean passes = passes(graph, PathSet.of(paths), limit);
            assertThat(passes).isEqualTo(BruteForce.isMaximalPathSet(graph, paths, limit));
            accepted += passes ? 1 : 0;
        }
        assertThat(accepted).isBetween(500, 19_500);
    }

    private static boolean passes(CsrGraph graph, PathSet answer, int limit) {
        try {
            PathSetChecker.check(graph, answer, PathOptions.defaults().withMaxLength(limit));
            return true;
        } catch (CheckFailedException rejected) {
            return false;
        }
    }

    private static PathSet parse(String paths) {
        return PathSet.of(Stream.of(paths.split("; "))
                .map(path ->
                        Stream.of(path.split(" ")).mapToInt(Integer::parseInt).toArray())
                .toList());
    }
}
