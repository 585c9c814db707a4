package dev.lockstep.girth.internal;

import static dev.lockstep.girth.internal.Samples.AS_IF_LARGE;
import static dev.lockstep.girth.internal.Samples.FAST;
import static dev.lockstep.girth.internal.Samples.MATRIX;
import static dev.lockstep.girth.internal.Samples.assertRight;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.core.Tuning;
import dev.lockstep.core.internal.graph.CsrGraph;
import dev.lockstep.core.internal.machine.Backend;
import dev.lockstep.cpu.internal.CpuMachine;
import dev.lockstep.girth.Girth;
import dev.lockstep.girth.GirthOptions;
import dev.lockstep.girth.Parity;
import dev.lockstep.internal.testkit.TestGraphs;
import dev.lockstep.steps.Scope;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class GirthBruteForceTest {
    /** One thread, as these graphs are too small to share out. */
    private static final Backend MACHINE = new CpuMachine(1, Tuning.CPU);

    @Test
    @Tag("slow")
    void bothAlgorithmsAreRightOnEveryGraphOfUpToEightVertices() {
        List<CsrGraph> graphs = new ArrayList<>();
        for (int vertices = 0; vertices <= 8; vertices++) {
            graphs.addAll(TestGraphs.all(vertices));
        }
        List<BruteForce> expected = graphs.stream().map(BruteForce::new).toList();
        for (Parity parity : Parity.values()) {
            GirthOptions fast = FAST.withParity(parity);
            GirthOptions everything = fast.withCount(true).withLocalGirths(true);
            GirthOptions matrix = MATRIX.withParity(parity);
            List<Girth> packed = Girths.ofEach(MACHINE, graphs, fast);
            for (int i = 0; i < graphs.size(); i++) {
                CsrGraph graph = graphs.get(i);
                assertRight(graph, expected.get(i), fast, packed.get(i));
                assertRight(graph, expected.get(i), everything, Girths.of(MACHINE, graph, everything, AS_IF_LARGE));
                assertRight(graph, expected.get(i), matrix, Girths.of(MACHINE, graph, matrix));
            }
        }
    }

    @Property(tries = 2000, seed = "1", shrinking = ShrinkingMode.OFF)
    void fastIsRightInEveryCombination(@ForAll long seed, @ForAll boolean directed, @ForAll boolean weighted) {
        CsrGraph graph = Samples.subdivided(seed, directed, weighted);
        BruteForce expected = new BruteForce(graph);
        for (Parity parity : Parity.values()) {
            GirthOptions anywhere = FAST.withParity(parity).withCount(true);
            GirthOptions local = anywhere.withLocalGirths(!directed || parity == Parity.ANY);
            GirthOptions through = anywhere.withThrough(Math.floorMod(seed, graph.vertexCount()));
            assertRight(graph, expected, anywhere, Girths.of(MACHINE, graph, anywhere));
            assertRight(graph, expected, local, Girths.of(MACHINE, graph, local, AS_IF_LARGE));
            assertRight(graph, expected, anywhere, Girths.of(MACHINE, graph, anywhere, new Thresholds(0, 3, 99, 2)));
            assertRight(graph, expected, through, Girths.of(MACHINE, graph, through, AS_IF_LARGE));
        }
    }

    @Property(tries = 500, seed = "2", shrinking = ShrinkingMode.OFF)
    void matrixIsRightInEveryCombination(@ForAll long seed, @ForAll boolean directed, @ForAll boolean weighted) {
        CsrGraph graph = Samples.subdivided(seed, directed, weighted);
        BruteForce expected = new BruteForce(graph);
        for (Parity parity : Parity.values()) {
            GirthOptions anywhere = MATRIX.withParity(parity);
            GirthOptions through = anywhere.withThrough(Math.floorMod(seed, graph.vertexCount()));
            assertRight(graph, expected, anywhere, Girths.of(MACHINE, graph, anywhere));
            assertRight(graph, expected, through, Girths.of(MACHINE, graph, through));
        }
    }

    @Property(tries = 1500, seed = "3", shrinking = ShrinkingMode.OFF)
    void matrixFindsEvenCyclesMadeOfOddOnes(@ForAll long seed) {
        CsrGraph graph = Samples.subdivided(seed, false, false);
        GirthOptions even = MATRIX.withParity(Parity.EVEN);
        assertRight(graph, new BruteForce(graph), even, Girths.of(MACHINE, graph, even));
    }

    @Test
    void packedGraphsGetTheCyclesThatTheyGetAlone() {
        List<CsrGraph> graphs = new ArrayList<>();
        for (int seed = 0; seed < 400; seed++) {
            graphs.add(
                    seed % 50 == 7
                            ? Samples.ring(300, false)
                            : Samples.subdivided(seed, seed >= 200, seed % 200 >= 100));
        }
        for (Parity parity : Parity.values()) {
            GirthOptions options = FAST.withParity(parity);
            assertThat(Girths.ofEach(MACHINE, graphs, options))
                    .isEqualTo(graphs.stream()
                            .map(graph -> Girths.of(MACHINE, graph, options))
                            .toList());
        }
    }

    @Property(tries = 600, seed = "4", shrinking = ShrinkingMode.OFF)
    void rangesOfRootsMergeToTheWholeAnswer(
            @ForAll long seed,
            @ForAll boolean directed,
            @ForAll boolean weighted,
            @ForAll Parity parity,
            @ForAll boolean count) {
        CsrGraph graph = Samples.subdivided(seed, directed, weighted);
        GirthOptions options = FAST.withParity(parity).withCount(count);
        int n = graph.vertexCount();
        for (Thresholds thresholds : List.of(Thresholds.of(MACHINE), AS_IF_LARGE, new Thresholds(0, 3, 99, 2))) {
            GirthPart merged = GirthPart.NOTHING;
            for (int part : new int[] {3, 0, 4, 1, 2}) {
                try (Scope scope = MACHINE.scope()) {
                    merged = merged.merge(
                            new FastGirth(MACHINE, graph, options, thresholds).part(n * part / 5, n * (part + 1) / 5));
                }
            }
            assertThat(merged.answer(directed, options)).isEqualTo(Girths.of(MACHINE, graph, options, thresholds));
        }
    }
}
