package dev.lockstep.paths.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.core.internal.graph.CsrGraph;
import dev.lockstep.internal.testkit.Machines;
import dev.lockstep.internal.testkit.TestGraphs;
import dev.lockstep.paths.Matching;
import dev.lockstep.paths.MatchingAlgorithm;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class MatchingTest {
    @ParameterizedTest
    @EnumSource
    void solvesEveryGraphOfUpToSevenVertices(MatchingAlgorithm algorithm) {
        List<CsrGraph> all = IntStream.rangeClosed(0, 7)
                .mapToObj(TestGraphs::all)
                .flatMap(List::stream)
                .toList();
        for (CsrGraph graph : all) {
            Matching matching = Machines.onCpu(machine -> PathSets.match(machine, graph, algorithm, 3));
            assertThat(BruteForce.isMaximalPathSet(graph, matching.pairs(), 1)).isTrue();
        }
        CsrGraph union = TestGraphs.union(all);
        Matching matching = Machines.agreed(machine -> PathSets.match(machine, union, algorithm, 3));
        PathSetChecker.check(union, matching);
        assertThat(matching.pairs()).allMatch(pair -> pair[0] < pair[1]).isSortedAccordingTo(Arrays::compare);
    }

    @Test
    void refusesADigraph() {
        assertThatThrownBy(() -> Machines.onCpu(
                        machine -> PathSets.match(machine, TestGraphs.directed(2, 0, 1), MatchingAlgorithm.FAST, 0)))
                .hasMessage("a matching needs an undirected graph");
    }

    @Test
    @Tag("oclgrind")
    void matchesBlocksAndWindowsAlike() {
        CsrGraph graph = TestGraphs.path(520);
        assertThat(Machines.agreed(machine -> PathSets.match(machine, graph, MatchingAlgorithm.FAST, 0))
                        .size())
                .isEqualTo(260);
    }
}
