package dev.lockstep.distances.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.core.Graph;
import dev.lockstep.core.PramModel;
import dev.lockstep.core.ResourceLimitException;
import dev.lockstep.core.internal.graph.CsrGraph;
import dev.lockstep.core.internal.machine.Backend;
import dev.lockstep.internal.testkit.Machines;
import dev.lockstep.internal.testkit.TestGraphs;
import dev.lockstep.steps.DeviceGraph;
import dev.lockstep.steps.Machine;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("slow")
@net.jqwik.api.Tag("slow")
class DistanceMatrixTest {
    @Test
    @Tag("oclgrind")
    void everyStepAgreesOnAllMachines() {
        checkMatrixAndTrees(TestGraphs.cycle(5));
        checkMatrixAndTrees(DistanceOracle.random(4, 8, true, 1L << 40, 1));
    }

    @Property(tries = 12, seed = "1")
    void matchesFloydAndWarshall(
            @ForAll @IntRange(min = 1, max = 36) int vertices,
            @ForAll boolean directed,
            @ForAll boolean weighted,
            @ForAll long seed) {
        checkMatrixAndTrees(DistanceOracle.random(vertices, 3 * vertices / 2, directed, weighted ? 3 : 0, seed));
    }

    @Test
    void rowsMaySpanSeveralWordsAndTiles() {
        for (CsrGraph graph :
                List.of(TestGraphs.path(0), TestGraphs.path(130), TestGraphs.randomDirected(70, 140, 2))) {
            assertThat(Machines.<long[]>agreedOnRealMachines(
                            machine -> matrix(machine, graph).distance().toArray()))
                    .isEqualTo(DistanceOracle.distances(graph));
        }
    }

    @Test
    void timeOnACrewPramGrowsAsLogSquared() {
        for (boolean directed : new boolean[] {false, true}) {
            // From 2^3 to 2^6 vertices log² n grows 4 times, and n 8 times.
            assertThat(crewTime(64, directed)).isLessThan(4 * crewTime(8, directed));
        }
    }

    @Test
    void refusesALargeGraphBeforeAnyLaunch() {
        Machines.onCpu(machine -> {
            assertThatThrownBy(() -> matrix(machine, TestGraphs.of(1_000_000)))
                    .isInstanceOf(ResourceLimitException.class)
                    .hasMessageContainingAll("1000000 vertices", "TB", "fast");
            return assertThat(Backend.of(machine).meter().launches()).isZero();
        });
    }

    private static long crewTime(int vertices, boolean directed) {
        return Machines.cost(PramModel.CREW, machine -> {
                    DeviceGraph path = DeviceGraph.upload(machine, TestGraphs.path(vertices));
                    ShortestPathTrees trees =
                            ShortestPathTrees.of(machine, DistanceMatrix.of(machine, path, directed, null));
                    trees.branches();
                    trees.commonAncestor(1, 0, vertices - 1);
                })
                .time();
    }

    private static DistanceMatrix matrix(Machine machine, CsrGraph graph) {
        long[] weights = graph.out().weights();
        return DistanceMatrix.of(
                machine,
                graph.out().upload(machine),
                graph.isDirected(),
                weights == null ? null : machine.upload(weights));
    }

    private static void checkMatrixAndTrees(CsrGraph graph) {
        int n = graph.vertexCount();
        long[] distance = DistanceOracle.distances(graph);
        int[] marked = new Random(n).ints((long) n * n, 0, 2).toArray();
        int[] parent = new int[n * n];
        int[] branch = new int[n * n];
        int[] top = new int[n * n];
        Arrays.setAll(parent, cell -> parent(graph, distance, cell / n, cell % n));
        for (int cell = 0; cell < n * n; cell++) {
            int row = cell - cell % n;
            int[] path = path(parent, n, cell / n, cell % n);
            branch[cell] = path.length > 1 ? path[1] : -1;
            top[cell] = Arrays.stream(path, 0, path.length - 1)
                    .filter(v -> marked[row + v] != 0)
                    .findFirst()
                    .orElse(-1);
        }
        int[] reached = IntStream.range(0, n).filter(v -> parent[v] >= 0).toArray();
        int one = reached[reached.length - 1];
        int other = reached[reached.length / 2];
        int[] toOne = path(parent, n, 0, one);
        int fork = Arrays.mismatch(toOne, path(parent, n, 0, other));

        Object[] found = Machines.agreed(machine -> {
            DistanceMatrix matrix = matrix(machine, graph);
            ShortestPathTrees trees = ShortestPathTrees.of(machine, matrix);
            return new Object[] {
                matrix.distance().toArray(),
                trees.parent().toArray(),
                trees.branches().toArray(),
                trees.highestMarkedAncestors(machine.upload(marked)).toArray(),
                trees.path(0, one).toArray(),
                trees.commonAncestor(0, one, other)
            };
        });
        assertThat(found)
                .isEqualTo(new Object[] {distance, parent, branch, top, toOne, fork < 0 ? one : toOne[fork - 1]});
    }

    private static int parent(Graph graph, long[] distance, int root, int vertex) {
        int n = graph.vertexCount();
        return IntStream.range(0, n)
                .filter(tail -> graph.hasEdge(tail, vertex))
                .filter(tail -> distance[root * n + tail] + graph.weight(tail, vertex) == distance[root * n + vertex])
                .findFirst()
                .orElse(root == vertex ? root : -1);
    }

    private static int[] path(int[] parent, int n, int root, int vertex) {
        int up = parent[root * n + vertex];
        IntStream above = up < 0 || up == vertex ? IntStream.empty() : Arrays.stream(path(parent, n, root, up));
        return IntStream.concat(above, IntStream.of(vertex)).toArray();
    }
}
