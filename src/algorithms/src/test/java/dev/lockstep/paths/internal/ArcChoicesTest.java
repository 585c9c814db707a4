package dev.lockstep.paths.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.core.Graph;
import dev.lockstep.core.internal.cost.NamedModel;
import dev.lockstep.core.internal.graph.CsrGraph;
import dev.lockstep.internal.primitives.SampleSpace;
import dev.lockstep.internal.steps.paths.PathState;
import dev.lockstep.internal.steps.primitives.SampleRun;
import dev.lockstep.internal.testkit.Machines;
import dev.lockstep.internal.testkit.TestGraphs;
import dev.lockstep.steps.Machine;
import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The repair of F1'. */
class ArcChoicesTest {
    static Stream<CsrGraph> graphsWithoutIsolatedVertices() {
        return Stream.of(TestGraphs.clique(14), TestGraphs.star(20), TestGraphs.path(9), cliquesEqualModuloQ(5));
    }

    @ParameterizedTest
    @MethodSource("graphsWithoutIsolatedVertices")
    void everyGoodVertexHasASuitorAtOnePointIn29(CsrGraph graph) {
        int n = graph.vertexCount();
        int q = SampleSpace.atLeast(2L * graph.out().maxDegree()).prime();
        int[] suitor = Machines.onCpu(suitors(graph, new SampleSpace(q).points(0, q * q)));
        int[] accepted =
                Arrays.stream(suitor).filter(cell -> cell != Integer.MAX_VALUE).toArray();
        assertThat(accepted).doesNotHaveDuplicates();
        int[] courted = new int[n];
        for (int cell = 0; cell < suitor.length; cell++) {
            if (suitor[cell] != Integer.MAX_VALUE) {
                assertThat(suitor[cell] / n == cell / n && graph.hasEdge(suitor[cell] % n, cell % n))
                        .isTrue();
                courted[cell % n]++;
            }
        }
        assertThat(IntStream.range(0, n).filter(v -> isGood(graph, v)))
                .isNotEmpty()
                .allMatch(v -> 29 * courted[v] >= q * q);
    }

    @Test
    @Tag("oclgrind")
    void choosesAlikeOnErewAndOnRealMachines() {
        Function<Machine, int[]> job = suitors(TestGraphs.clique(5), new SampleSpace(11).points(0, 6));
        assertThat(Machines.agreedOnModel(NamedModel.EREW, job)).isEqualTo(Machines.onCpu(job));
    }

    /** Under the paper's F1' all of a clique choose alike, which matches one pair of it. */
    @Test
    void aRoundTurnsToTheRepairWhereThePapersPointsFallShort() {
        CsrGraph graph = cliquesEqualModuloQ(6);
        Function<Machine, Integer> pairs = machine -> {
            PathState state = PathStates.onVertices(machine, graph.vertexCount(), 1);
            DerandomizedPaths.round(machine, state, arcs(machine, state, graph), 1);
            return PathStates.size(machine, state);
        };
        assertThat(Machines.onModel(NamedModel.EREW, pairs))
                .isEqualTo(Machines.onCpu(pairs))
                .isGreaterThan(graph.vertexCount() / 6);
    }

    static CsrGraph cliquesEqualModuloQ(int size) {
        int q = SampleSpace.atLeast(2L * (size - 1)).prime();
        Graph.Builder cliques = Graph.undirected();
        for (int a = 0; a < size * q; a++) {
            for (int b = a + q; b < size * q; b += q) {
                cliques.edge(a, b);
            }
        }
        return CsrGraph.of(cliques.build());
    }

    private static boolean isGood(CsrGraph graph, int vertex) {
        return Arrays.stream(graph.neighbours(vertex))
                        .mapToDouble(u -> 1.0 / graph.degree(u))
                        .sum()
                >= 1.0 / 3;
    }

    private static Function<Machine, int[]> suitors(CsrGraph graph, SampleRun points) {
        return machine -> {
            PathState state = PathStates.onVertices(machine, graph.vertexCount(), 1);
            return new DerandomizedPaths(machine, state, arcs(machine, state, graph))
                    .byArcs()
                    .suitors(points)
                    .toArray();
        };
    }

    private static LiveArcs arcs(Machine machine, PathState state, CsrGraph graph) {
        LiveArcs arcs = LiveArcs.of(machine, state, graph.out().upload(machine)).onAnyModel();
        arcs.prune();
        return arcs;
    }
}
