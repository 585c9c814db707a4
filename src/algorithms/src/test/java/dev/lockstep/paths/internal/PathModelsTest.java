package dev.lockstep.paths.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.core.internal.cost.NamedModel;
import dev.lockstep.core.internal.graph.CsrGraph;
import dev.lockstep.internal.steps.paths.PathState;
import dev.lockstep.internal.testkit.Machines;
import dev.lockstep.internal.testkit.TestGraphs;
import dev.lockstep.paths.MatchingAlgorithm;
import dev.lockstep.paths.PathAlgorithm;
import dev.lockstep.paths.PathOptions;
import dev.lockstep.paths.PathSet;
import dev.lockstep.steps.Machine;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Each algorithm gives the same answer on its paper's model as on a real device. */
class PathModelsTest {
    static Stream<CsrGraph> graphs() {
        return Stream.concat(
                Stream.of(TestGraphs.star(12), TestGraphs.path(30), TestGraphs.clique(9)),
                IntStream.range(0, 12)
                        .mapToObj(seed -> seed % 2 == 0
                                ? TestGraphs.random(8 + 3 * seed, 10 + 6 * seed, seed)
                                : TestGraphs.randomDirected(8 + 3 * seed, 10 + 6 * seed, seed)));
    }

    @ParameterizedTest
    @MethodSource("graphs")
    void answersDoNotDependOnTheModel(CsrGraph graph) {
        PathOptions matching = PathOptions.defaults().withAlgorithm(PathAlgorithm.MATCHING);
        PathSet start = Machines.onCpu(
                machine -> PathSets.ordered(machine, PathSets.choose(machine, graph, matching.withMaxLength(3), 0)));
        for (PathOptions options : List.of(matching, matching.extending(start))) {
            check(graph, options.withAlgorithm(PathAlgorithm.RANDOM), NamedModel.CRCW_PRIORITY);
            check(graph, options.withAlgorithm(PathAlgorithm.DERANDOMIZED), NamedModel.EREW);
            check(graph, options, NamedModel.CRCW_ARBITRARY);
            check(graph, options.withMaxLength(4), NamedModel.EREW);
        }
    }

    @ParameterizedTest
    @CsvSource({"RANDOM,CRCW_PRIORITY,false", "DERANDOMIZED,EREW,true", "MATCHING,EREW,false"})
    @Tag("slow")
    void aModelsStepsGiveTheSameAnswerOnRealMachines(PathAlgorithm algorithm, NamedModel model, boolean directed) {
        CsrGraph graph = directed ? TestGraphs.randomDirected(7, 12, 1) : TestGraphs.random(7, 12, 1);
        PathSet start = Machines.onCpu(machine -> PathSets.ordered(
                machine, PathSets.choose(machine, graph, PathOptions.defaults().withMaxLength(1), 0)));
        Function<Machine, int[][]> job =
                job(graph, PathOptions.defaults().withAlgorithm(algorithm).extending(start));
        assertThat(Machines.agreedOnModel(model, job)).isDeepEqualTo(Machines.onCpu(job));
    }

    /** A maximal matching is no larger than a largest one. */
    @ParameterizedTest
    @MethodSource("graphs")
    void roundingMatchesAConstantShare(CsrGraph graph) {
        CsrGraph undirected =
                graph.isDirected() ? TestGraphs.random(graph.vertexCount(), 3 * graph.vertexCount(), 1) : graph;
        Function<Machine, int[]> job = machine -> {
            PathState state = PathStates.onVertices(machine, undirected.vertexCount(), 1);
            LiveArcs arcs = LiveArcs.of(machine, state, undirected.out().upload(machine))
                    .onAnyModel();
            arcs.prune();
            DerandomizedPaths.matchByRounding(machine, state, arcs);
            return OrderedPaths.ofMatching(machine, state.link()).download().vertices();
        };
        int[] ends = Machines.agreed(job);
        assertThat(Machines.onModel(NamedModel.EREW, job)).isEqualTo(ends).doesNotHaveDuplicates();
        for (int i = 0; i < ends.length; i += 2) {
            assertThat(undirected.hasEdge(ends[i], ends[i + 1])).isTrue();
        }
        int maximal = Machines.onCpu(machine ->
                PathSets.match(machine, undirected, MatchingAlgorithm.FAST, 0).size());
        assertThat(3 * ends.length / 2).isGreaterThanOrEqualTo(maximal);
    }

    @Test
    @Tag("oclgrind")
    void roundingWorksOnAHubAndOnARandomGraph() {
        roundingMatchesAConstantShare(TestGraphs.star(12));
        roundingMatchesAConstantShare(TestGraphs.random(14, 22, 2));
    }

    private static void check(CsrGraph graph, PathOptions options, NamedModel model) {
        Function<Machine, int[][]> job = job(graph, options);
        assertThat(Machines.onModel(model, job)).isDeepEqualTo(Machines.onCpu(job));
    }

    private static Function<Machine, int[][]> job(CsrGraph graph, PathOptions options) {
        return machine -> {
            PathSet paths = PathSets.ordered(machine, PathSets.choose(machine, graph, options, 3));
            return paths.paths().toArray(int[][]::new);
        };
    }
}
