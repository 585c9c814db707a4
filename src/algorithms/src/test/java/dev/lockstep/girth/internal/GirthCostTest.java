package dev.lockstep.girth.internal;

import static dev.lockstep.girth.internal.Samples.FAST;
import static dev.lockstep.girth.internal.Samples.MATRIX;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.core.Graph;
import dev.lockstep.core.PramModel;
import dev.lockstep.core.ResourceLimitException;
import dev.lockstep.core.internal.cost.Tally;
import dev.lockstep.core.internal.graph.CsrGraph;
import dev.lockstep.formats.GraphGenerator;
import dev.lockstep.girth.Girth;
import dev.lockstep.girth.GirthOptions;
import dev.lockstep.girth.Parity;
import dev.lockstep.girth.internal.check.GirthChecker;
import dev.lockstep.internal.testkit.Machines;
import dev.lockstep.internal.testkit.TestGraphs;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Growth, by the simulator's counts and the number of launches. */
class GirthCostTest {
    @Test
    void matrixTakesLogSquaredTimeOnCrew() {
        List<IntFunction<CsrGraph>> families = List.of(n -> Samples.ring(n, false), TestGraphs::clique);
        for (IntFunction<CsrGraph> family : families) {
            for (Parity parity : Parity.values()) {
                assertLogSquared(family.apply(8), family.apply(64), MATRIX.withParity(parity));
            }
        }
        assertLogSquared(Samples.ring(8, false), Samples.ring(64, false), MATRIX.withThrough(3));
        assertLogSquared(Samples.ring(8, true), Samples.ring(64, true), MATRIX);
        assertLogSquared(Samples.ring(5, true), Samples.ring(31, true), MATRIX.withParity(Parity.ODD));
    }

    @Test
    void matrixRefusesALargeGraphBeforeAnyLaunch() {
        CsrGraph graph = TestGraphs.path(200_000);
        long launches = Machines.onCpu(machine -> {
            assertThatThrownBy(() -> Girths.of(machine, graph, MATRIX))
                    .isInstanceOf(ResourceLimitException.class)
                    .hasMessageContainingAll("200000 vertices", "TB", "fast");
            return machine.meter().launches();
        });
        assertThat(launches).isZero();
    }

    @Test
    void fastWorksNearlyLinearlyOnDeepGraphsAndHubs() {
        List<IntFunction<CsrGraph>> families = List.of(
                side -> Samples.ring(side * side + 1, false),
                side -> Samples.ring(side * side + 1, true),
                side -> Samples.binaryTree(side * side),
                side -> Samples.grid(side, false),
                side -> Samples.grid(side, true),
                side -> oddCycles(side * side / 2, 3, true),
                side -> oddCycles(side * side / 4, 5, false));
        for (int family = 0; family < families.size(); family++) {
            for (Parity parity : Parity.values()) {
                GirthOptions options = FAST.withParity(parity);
                long small = cost(PramModel.CRCW, families.get(family).apply(36), options)
                        .work();
                long large = cost(PramModel.CRCW, families.get(family).apply(72), options)
                        .work();
                assertThat(large).as("family %d, %s", family, parity).isLessThan(8 * small);
            }
        }
    }

    @Test
    void aDeepAcyclicDigraphIsPeeledToTheEnd() {
        IntFunction<CsrGraph> ladder = n -> {
            Graph.Builder builder = Graph.directed();
            for (int vertex = 0; vertex < n; vertex++) {
                builder.edge(vertex, vertex + 1).edge(vertex, vertex + 3);
            }
            return CsrGraph.of(builder.build());
        };
        long small = cost(PramModel.CRCW, ladder.apply(500), FAST).work();
        assertThat(cost(PramModel.CRCW, ladder.apply(2000), FAST).work()).isLessThan(6 * small);
        assertFewLaunches(ladder.apply(200_000), 0, 0, 0);
    }

    @Test
    @Tag("oclgrind")
    void peelingSparesACycleBehindNarrowAndWideLayers() {
        int width = 300;
        Graph.Builder builder = Graph.directed().edge(0, 1).edge(1, 2).edge(3, 4);
        builder.edge(4, 5).edge(5, 6).edge(6, 7).edge(7, 5).edge(7, 8);
        for (int i = 9; i < 9 + width; i++) {
            builder.edge(2, i).edge(i, 3).edge(8, width + i);
        }
        CsrGraph graph = CsrGraph.of(builder.build());
        Girth girth = Machines.agreed(machine -> Girths.of(machine, graph, FAST, Samples.AS_IF_LARGE));
        assertThat(girth.cycle().orElseThrow().vertices()).containsExactly(5, 6, 7);
    }

    @Test
    @Tag("slow")
    void aMillionVerticesNeedFewLaunches() {
        assertFewLaunches(Samples.ring(1_000_001, false), 1_000_001, 1_000_001, 0);
        assertFewLaunches(Samples.binaryTree(1_000_000), 0, 0, 0);
        assertFewLaunches(Samples.grid(1000, false), 4, 0, 4);
    }

    @Test
    void aLongChainIsSurveyedOnce() {
        CsrGraph ring = Samples.ring(2000, false);
        assertThat(cost(PramModel.CRCW, ring, FAST.withLocalGirths(true)).work())
                .isLessThan(2000 * 1000);
    }

    @Test
    void localGirthsBesideHubsAreNotQuadratic() {
        CsrGraph graph = CsrGraph.of(GraphGenerator.seeded(0).completeBipartite(2, 2000));
        assertThat(cost(PramModel.CRCW, graph, FAST.withLocalGirths(true)).work())
                .isLessThan(2000 * 1000);
    }

    @Test
    void manySmallGraphsShareTheirLaunches() {
        long launches = Machines.onCpu(machine -> {
            Girths.ofEach(machine, Collections.nCopies(5000, TestGraphs.cycle(7)), FAST);
            return machine.meter().launches();
        });
        assertThat(launches).isLessThan(5);
    }

    private static void assertFewLaunches(CsrGraph graph, long any, long odd, long even) {
        for (Parity parity : Parity.values()) {
            GirthOptions options = FAST.withParity(parity);
            Girth answer = Machines.onCpu(machine -> {
                Girth girth = Girths.of(machine, graph, options);
                assertThat(machine.meter().launches()).isLessThan(200);
                return girth;
            });
            assertThat(Samples.length(answer))
                    .isEqualTo(parity == Parity.ANY ? any : parity == Parity.ODD ? odd : even);
            GirthChecker.check(graph, answer, options, 0);
        }
    }

    private static void assertLogSquared(CsrGraph small, CsrGraph large, GirthOptions options) {
        double logs = Math.log(large.vertexCount()) / Math.log(small.vertexCount());
        double sizes = (double) large.vertexCount() / small.vertexCount();
        Tally before = cost(PramModel.CREW, small, options);
        Tally after = cost(PramModel.CREW, large, options);
        assertThat((double) after.time()).isLessThan(logs * logs * (double) before.time());
        assertThat((double) after.work()).isLessThan(sizes * sizes * sizes * logs * (double) before.work());
    }

    /** Odd cycles that share one hub, or that each share a vertex with the next. No cycle is even. */
    private static CsrGraph oddCycles(int count, int length, boolean atOneHub) {
        Graph.Builder builder = Graph.undirected();
        for (int cycle = 0; cycle < count; cycle++) {
            int first = 1 + cycle * (length - 1);
            int joint = atOneHub || cycle == 0 ? 0 : first - 2;
            builder.edge(joint, first).edge(joint, first + length - 2);
            for (int i = first; i < first + length - 2; i++) {
                builder.edge(i, i + 1);
            }
        }
        return CsrGraph.of(builder.build());
    }

    private static Tally cost(PramModel model, CsrGraph graph, GirthOptions options) {
        // With little room at first, the counts are of the searches and not of clearing their tables.
        Thresholds thresholds = new Thresholds(0, 64, 64, 16);
        return Machines.cost(model, machine -> Girths.of(machine, graph, options, thresholds));
    }
}
