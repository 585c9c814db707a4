package dev.lockstep.girth.internal;

import static dev.lockstep.girth.internal.Samples.AS_IF_LARGE;
import static dev.lockstep.girth.internal.Samples.FAST;
import static dev.lockstep.girth.internal.Samples.MATRIX;
import static dev.lockstep.girth.internal.Samples.assertRight;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.core.internal.graph.CsrGraph;
import dev.lockstep.formats.GraphGenerator;
import dev.lockstep.girth.Girth;
import dev.lockstep.girth.GirthOptions;
import dev.lockstep.girth.Parity;
import dev.lockstep.girth.internal.check.GirthChecker;
import dev.lockstep.internal.testkit.Machines;
import dev.lockstep.internal.testkit.TestGraphs;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The cycle itself, not only its length, is the same everywhere. */
class GirthMachinesTest {
    /** Two triangles with a common edge, and a tail. */
    private static final CsrGraph KITE = TestGraphs.of(5, 0, 1, 1, 2, 2, 0, 1, 3, 3, 2, 3, 4);

    /** A triangle, a square and a source. */
    private static final CsrGraph ARCS = TestGraphs.directed(5, 0, 1, 1, 2, 2, 0, 2, 3, 3, 0, 4, 1, 4, 3);

    @Test
    @Tag("oclgrind")
    void everyKernelOfFastAgrees() {
        agreed(KITE, FAST.withCount(true).withLocalGirths(true), AS_IF_LARGE);
        agreed(KITE, FAST.withParity(Parity.EVEN), AS_IF_LARGE);
        agreed(ARCS, FAST.withParity(Parity.EVEN), AS_IF_LARGE);
        List<Girth> packed = Machines.agreed(machine -> {
            List<Girth> answers = new ArrayList<>(Girths.ofEach(machine, List.of(KITE, KITE, ARCS, ARCS), FAST));
            answers.addAll(Girths.ofEach(machine, List.of(KITE, KITE), FAST.withParity(Parity.EVEN)));
            return answers;
        });
        assertThat(packed.stream().map(Samples::length)).containsExactly(3L, 3L, 3L, 3L, 4L, 4L);
    }

    @Test
    @Tag("oclgrind")
    void everyKernelOfMatrixAgrees() {
        agreed(KITE, MATRIX, AS_IF_LARGE);
        agreed(KITE, MATRIX.withParity(Parity.EVEN), AS_IF_LARGE);
        agreed(TestGraphs.directed(3, 0, 1, 1, 2, 2, 0, 1, 0), MATRIX.withParity(Parity.ODD), AS_IF_LARGE);
    }

    @Test
    void everyCombinationAgrees() {
        for (int seed = 0; seed < 12; seed++) {
            CsrGraph graph = Samples.subdivided(seed * 7919L, seed % 2 == 0, seed % 4 < 2);
            for (Parity parity : Parity.values()) {
                GirthOptions options = FAST.withParity(parity).withCount(true);
                agreed(graph, options.withLocalGirths(!graph.isDirected()), AS_IF_LARGE);
                agreed(graph, options.withThrough(seed % graph.vertexCount()), AS_IF_LARGE);
                if (graph.vertexCount() < 24) {
                    agreed(graph, MATRIX.withParity(parity), AS_IF_LARGE);
                }
            }
        }
    }

    @Test
    void largerGraphsAgreeThoughEachMachineDealsItsRootsOtherwise() {
        for (CsrGraph graph : List.of(
                CsrGraph.of(GraphGenerator.seeded(1).regular(6000, 3)),
                TestGraphs.random(9000, 6000, 2),
                TestGraphs.random(1600, 12_000, 4),
                TestGraphs.randomDirected(4000, 6000, 3))) {
            for (Parity parity : Parity.values()) {
                GirthOptions options = FAST.withParity(parity).withCount(true);
                Girth answer = Machines.agreedOnRealMachines(machine -> Girths.of(machine, graph, options));
                assertThat(answer.cycle()).isPresent();
                assertThat(GirthChecker.check(graph, answer, options)).isTrue();

                GirthPart merged =
                        Machines.onCpu(machine -> Girths.part(machine, graph, options, 1500, graph.vertexCount())
                                .merge(Girths.part(machine, graph, options, 0, 1500)));
                assertThat(merged.answer(graph.isDirected(), options)).isEqualTo(answer);
            }
        }
    }

    private static void agreed(CsrGraph graph, GirthOptions options, Thresholds thresholds) {
        Girth answer = Machines.agreed(machine -> Girths.of(machine, graph, options, thresholds));
        assertRight(graph, new BruteForce(graph), options, answer);
    }
}
