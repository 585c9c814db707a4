package dev.lockstep.large;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.core.Graph;
import dev.lockstep.core.internal.graph.CsrGraph;
import dev.lockstep.formats.GraphGenerator;
import dev.lockstep.formats.Graphs;
import dev.lockstep.internal.testkit.Corpus;
import dev.lockstep.internal.testkit.Machines;
import dev.lockstep.internal.testkit.TestGraphs;
import dev.lockstep.paths.PathAlgorithm;
import dev.lockstep.paths.PathOptions;
import dev.lockstep.paths.PathSet;
import dev.lockstep.paths.internal.PathSetChecker;
import dev.lockstep.paths.internal.PathSets;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LargeAnswersTest {
    private static Problem.Answer onCpu(Problem problem, Graph graph) {
        return Machines.onCpu(machine -> problem.solve(machine, CsrGraph.of(graph), 0));
    }

    @ParameterizedTest
    @EnumSource
    @Tag("oclgrind")
    void answerAndBoundAreTheSameOnAllMachines(Problem problem) {
        for (CsrGraph graph : List.of(TestGraphs.random(70, 110, 1), TestGraphs.randomDirected(40, 150, 1))) {
            Problem.Answer answer = Machines.agreed(machine -> problem.solve(machine, graph, 1));
            assertThat(answer.size()).isPositive();
        }
    }

    @ParameterizedTest
    @EnumSource
    void keepsTheSimulatorsRulesOnRandomGraphs(Problem problem) {
        for (int seed = 0; seed < 16; seed++) {
            int vertices = 40 + 10 * seed;
            int edges = vertices * (1 + seed * seed % 7);
            CsrGraph graph = seed % 3 == 0
                    ? TestGraphs.randomDirected(vertices, edges, seed)
                    : TestGraphs.random(vertices, edges, seed);
            Problem.Answer simulated = Machines.onSimulator(machine -> problem.solve(machine, graph, 0));
            assertThat(simulated).isEqualTo(onCpu(problem, graph));
        }
    }

    /** The graph spans several of a thread's tiles and blocks. */
    @ParameterizedTest
    @EnumSource
    @Tag("slow")
    void agreesOnSkewedDegrees(Problem problem) {
        CsrGraph graph = CsrGraph.of(GraphGenerator.seeded(1).rmat(16, 4));
        Problem.Answer answer = Machines.agreedOnRealMachines(machine -> problem.solve(machine, graph, 1));
        assertThat(answer.size()).isGreaterThan(answer.bound().value() * 9 / 10);
    }

    /** The middle edge of a path of three is maximal, and only an augmenting path could replace it. */
    @Test
    void neverAugmentsAGivenEdgeAway() {
        CsrGraph graph = TestGraphs.path(4);
        PathSet given = PathSet.of(List.of(new int[] {1, 2}));
        PathOptions options = PathOptions.defaults()
                .withAlgorithm(PathAlgorithm.LARGE)
                .withMaxLength(1)
                .extending(given);
        PathSet paths =
                Machines.onSimulator(machine -> PathSets.ordered(machine, PathSets.choose(machine, graph, options, 0)));
        PathSetChecker.check(graph, paths, options);
        assertThat(paths).isEqualTo(given);
        assertThat(paths.upperBound().orElseThrow().value()).isEqualTo(2);
    }

    @Test
    void comesCloseToTheKnownOptimaOfAGrid() {
        Graph grid = GraphGenerator.seeded(0).grid(150, 150);
        int vertices = grid.vertexCount();
        assertThat((double) onCpu(Problem.PATHS, grid).size()).isGreaterThan(0.995 * vertices);
        assertThat((double) onCpu(Problem.MATCHING, grid).size()).isGreaterThan(0.995 * vertices / 2);
        assertThat((double) onCpu(Problem.INDEPENDENT_SET, grid).size()).isGreaterThan(0.98 * vertices / 2);
        assertThat((double) onCpu(Problem.LINEAR_FOREST, grid).size()).isGreaterThan(0.95 * vertices * 2 / 3);
    }

    /** With three neighbours each, no front forms if a path's ends wait behind the untouched vertices. */
    @Test
    void pathsCoverAHoneycomb() {
        int side = 200;
        int vertices = side * side;
        Graph.Builder honeycomb = Graph.undirected().vertices(vertices);
        for (int v = 0; v < vertices; v++) {
            if (v % side < side - 1) {
                honeycomb.edge(v, v + 1);
            }
            if (v + side < vertices && (v / side + v) % 2 == 0) {
                honeycomb.edge(v, v + side);
            }
        }
        assertThat((double) onCpu(Problem.PATHS, honeycomb.build()).size()).isGreaterThan(0.995 * vertices);
    }

    @Test
    @Tag("slow")
    void reachesTheReferenceSizesOfTheCorpus() throws IOException {
        Map<Problem, Integer> columns =
                Map.of(Problem.INDEPENDENT_SET, 5, Problem.MATCHING, 6, Problem.PATHS, 7, Problem.LINEAR_FOREST, 8);
        List<String> lines = Files.readAllLines(Corpus.path("large/expected.tsv"));
        assertThat(lines).hasSizeGreaterThan(1);
        for (String line : lines.subList(1, lines.size())) {
            String[] cells = line.split("\t", -1);
            Graph graph = Graphs.read(Corpus.path("large/" + cells[0]));
            columns.forEach((problem, column) -> {
                Problem.Answer answer = onCpu(problem, graph);
                int reference = Integer.parseInt(cells[column]);
                double share = problem == Problem.INDEPENDENT_SET ? 0.99 : 0.995;
                assertThat((double) answer.size())
                        .as(problem + " of " + cells[0])
                        .isGreaterThan(share * reference);
                assertThat(answer.bound().value()).isGreaterThanOrEqualTo(reference);
            });
        }
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "SHORT_PATHS")
    @Tag("slow")
    void aMillionVerticesTakeFewRoundsAndLinearMemory(Problem problem) {
        int vertices = 1_000_000;
        IntUnaryOperator scattered = v -> (int) (v * 1_000_000_007L % vertices);
        for (CsrGraph graph : List.of(
                TestGraphs.path(vertices),
                TestGraphs.star(vertices - 1),
                tree(vertices, v -> v - 1, scattered),
                tree(vertices, v -> (v - 1) / 2 * 2, scattered))) {
            Machines.onCpu(machine -> {
                Problem.Answer answer = problem.solve(machine, graph, 0);
                assertThat(machine.meter().rounds()).isLessThan(1000);
                assertThat(machine.meter().peakBytes()).isLessThan(120L * vertices);
                return assertThat((double) answer.size())
                        .isGreaterThan(0.95 * answer.bound().value());
            });
        }
    }

    private static CsrGraph tree(int vertices, IntUnaryOperator parent, IntUnaryOperator number) {
        Graph.Builder builder = Graph.undirected().vertices(vertices);
        for (int v = 1; v < vertices; v++) {
            builder.edge(number.applyAsInt(v), number.applyAsInt(parent.applyAsInt(v)));
        }
        return CsrGraph.of(builder.build());
    }
}
