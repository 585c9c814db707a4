package dev.lockstep.planar.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.core.CheckFailedException;
import dev.lockstep.core.Graph;
import dev.lockstep.core.internal.graph.CsrGraph;
import dev.lockstep.core.internal.machine.RoundState;
import dev.lockstep.independent.internal.Samples;
import dev.lockstep.internal.testkit.Machines;
import dev.lockstep.internal.testkit.TestGraphs;
import dev.lockstep.planar.PlanarSubgraph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.jgrapht.alg.planar.BoyerMyrvoldPlanarityInspector;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CactusTest {
    private static PlanarSubgraph checked(CsrGraph graph, PlanarSubgraph subgraph) {
        PlanarSubgraphChecker.check(graph, subgraph);
        return subgraph;
    }

    private static void assertPlanar(PlanarSubgraph subgraph) {
        SimpleGraph<Integer, DefaultEdge> copy = new SimpleGraph<>(DefaultEdge.class);
        for (int[] edge : subgraph.edges()) {
            copy.addVertex(edge[0]);
            copy.addVertex(edge[1]);
            copy.addEdge(edge[0], edge[1]);
        }
        assertThat(copy.edgeSet()).hasSize(subgraph.size());
        assertThat(new BoyerMyrvoldPlanarityInspector<>(copy).isPlanar()).isTrue();
    }

    @Test
    void solvesEverySmallGraphAndDigraphAlikeOnAllMachines() {
        for (CsrGraph graph : List.of(TestGraphs.of(0), Samples.upToSevenVertices(), Samples.digraphs(3))) {
            assertPlanar(checked(graph, Machines.agreed(machine -> Cactus.find(machine, graph, 1))));
        }
    }

    @Test
    @Tag("oclgrind")
    void anyMaximalCactusOfK6HasTwoTriangles() {
        CsrGraph graph = TestGraphs.clique(6);
        PlanarSubgraph subgraph = checked(graph, Machines.agreed(machine -> Cactus.find(machine, graph, 0)));
        assertThat(subgraph.triangles()).hasSize(2);
        assertThat(subgraph.size()).isEqualTo(7);
    }

    @Test
    @Tag("slow")
    void solvesTheCorpus() {
        for (CsrGraph graph : Samples.corpus(50_000)) {
            PlanarSubgraph subgraph = checked(graph, Machines.onCpu(machine -> Cactus.find(machine, graph, 0)));
            if (subgraph.size() < 2000) {
                assertPlanar(subgraph);
            }
        }
    }

    /** A triangulation is its own largest planar subgraph. This one grows by putting a vertex into a face. */
    @Property(tries = 30, seed = "1")
    void keepsSevenEighteenthsOfATriangulation(@ForAll @IntRange(min = 3, max = 300) int vertices, @ForAll long seed) {
        Random random = new Random(seed);
        Graph.Builder builder = Graph.undirected().edge(0, 1).edge(1, 2).edge(2, 0);
        List<int[]> faces = new ArrayList<>(List.of(new int[] {0, 1, 2}));
        for (int vertex = 3; vertex < vertices; vertex++) {
            int[] face = faces.remove(random.nextInt(faces.size()));
            for (int corner = 0; corner < 3; corner++) {
                builder.edge(face[corner], vertex);
                faces.add(new int[] {face[corner], face[(corner + 1) % 3], vertex});
            }
        }
        CsrGraph graph = CsrGraph.of(builder.build());
        PlanarSubgraph subgraph = checked(graph, Machines.onSimulator(machine -> Cactus.find(machine, graph, seed)));
        assertThat(18L * subgraph.size()).isGreaterThanOrEqualTo(7 * graph.edgeCount());
    }

    @Test
    void aHubTakesManyTrianglesARound() {
        int blades = 50_000;
        Graph.Builder builder = Graph.undirected();
        for (int tip = 1; tip < 2 * blades; tip += 2) {
            builder.edge(0, tip).edge(0, tip + 1).edge(tip, tip + 1);
        }
        CsrGraph windmill = CsrGraph.of(builder.build());
        assertThat(Samples.rounds(machine -> assertThat(checked(windmill, Cactus.find(machine, windmill, 0))
                                .size())
                        .isEqualTo(3 * blades)))
                .isLessThan(120);
    }

    @Test
    @Tag("oclgrind")
    void aSampledCliqueStillGetsAllItsTriangles() {
        CsrGraph graph = TestGraphs.clique(11);
        assertThat(checked(graph, Machines.agreed(machine -> Cactus.find(machine, graph, 0)))
                        .triangles())
                .hasSize(5);
    }

    @ParameterizedTest
    @ValueSource(ints = {8, 16, 64})
    void visitsAnEdgeOfADenseGraphOnlyAFewTimes(int edgesAVertex) {
        CsrGraph graph = TestGraphs.random(1000, 1000 * edgesAVertex, 1);
        long visits = Samples.trace(machine -> checked(graph, Cactus.find(machine, graph, 0))).stream()
                .mapToLong(RoundState::liveEdges)
                .sum();
        assertThat(visits).isLessThan(5 * graph.edgeCount());
    }

    /** The graph is K4 with a pendant vertex 4 at 3. */
    @ParameterizedTest
    @CsvSource({
        "01 02 03 34, '', the cactus is not maximal",
        "01 02 12 23, 012, does not span",
        "01 02 12 23 13 34, 012, closes a cycle that is no listed triangle",
        "01 02 12 23 34 34, 012, is listed twice",
        "01 02 12 03 13 34, 012 013, closes a cycle with other triangles",
        "01 02 23 34, 012, has a side that is not among the edges",
        "01 02 12 23 04, 012, is not in the graph",
        "01 09, '', no vertex 9",
        "012, '', an edge has 3 vertices"
    })
    void theCheckerNamesTheFault(String edges, String triangles, String fault) {
        CsrGraph graph = TestGraphs.of(5, 0, 1, 0, 2, 0, 3, 1, 2, 1, 3, 2, 3, 3, 4);
        assertThatThrownBy(() -> checked(graph, PlanarSubgraph.of(digits(edges), digits(triangles))))
                .isInstanceOf(CheckFailedException.class)
                .hasMessageContaining(fault);
    }

    private static List<int[]> digits(String words) {
        return Arrays.stream(words.split(" ", -1))
                .filter(word -> !word.isEmpty())
                .map(word -> word.chars().map(digit -> digit - '0').toArray())
                .toList();
    }
}
