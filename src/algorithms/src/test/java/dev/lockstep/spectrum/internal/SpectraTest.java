package dev.lockstep.spectrum.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.core.Graph;
import dev.lockstep.core.PramModel;
import dev.lockstep.core.ResourceLimitException;
import dev.lockstep.core.Tuning;
import dev.lockstep.core.internal.graph.Csr;
import dev.lockstep.core.internal.graph.CsrGraph;
import dev.lockstep.core.internal.graph.SidedNames;
import dev.lockstep.core.internal.machine.Backend;
import dev.lockstep.cpu.internal.CpuMachine;
import dev.lockstep.cycles.CycleCount;
import dev.lockstep.cycles.CycleOptions;
import dev.lockstep.cycles.internal.CycleChecker;
import dev.lockstep.formats.GraphGenerator;
import dev.lockstep.girth.GirthOptions;
import dev.lockstep.girth.Parity;
import dev.lockstep.girth.internal.CountingRoots;
import dev.lockstep.girth.internal.CycleRoots;
import dev.lockstep.girth.internal.Girths;
import dev.lockstep.internal.steps.spectrum.BinCounts;
import dev.lockstep.internal.steps.spectrum.Bins;
import dev.lockstep.internal.testkit.Machines;
import dev.lockstep.internal.testkit.TestGraphs;
import dev.lockstep.spectrum.CycleSpectrum;
import dev.lockstep.spectrum.SpectrumOptions;
import dev.lockstep.steps.Machine;
import dev.lockstep.steps.Scope;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class SpectraTest {
    /** One thread, as these graphs are too small to share out. */
    private static final Backend MACHINE = new CpuMachine(1, Tuning.CPU);

    @Test
    void agreesWithBruteForceOnEveryGraphOfUpToSixVertices() {
        IntStream.rangeClosed(0, 6).forEach(SpectraTest::assertRightOnAllGraphs);
    }

    @Test
    @Tag("slow")
    void agreesWithBruteForceOnEveryGraphOfSevenOrEightVertices() {
        IntStream.rangeClosed(7, 8).forEach(SpectraTest::assertRightOnAllGraphs);
    }

    @Test
    void agreesWithBruteForceOnSparseGraphsOfAnyGirth() {
        for (int seed = 0; seed < 40; seed++) {
            int n = seed % 4 == 0 ? 300 : 10 + seed;
            CsrGraph graph = TestGraphs.random(n, n * (seed % 4 == 0 ? 8 : 11) / 10, seed);
            AllCycles expected = new AllCycles(graph, 15);
            assertThat(Spectra.of(MACHINE, graph, SpectrumOptions.upTo(15)).counts())
                    .isEqualTo(expected.counts());
            assertOneLength(graph, expected, 5 + seed % 7);
        }
    }

    @Test
    void agreesWithBruteForceOnLiftedCodesWithAndWithoutTheirSymmetry() {
        int withShortOrbits = 0;
        for (int seed = 0; seed < 60; seed++) {
            CsrGraph code = AllCycles.liftedCode(seed);
            AllCycles expected = new AllCycles(code, 10);
            for (CsrGraph graph : List.of(code, code.withCirculantSize(1))) {
                SpectrumOptions options = SpectrumOptions.upTo(10).withAce(true);
                CycleSpectrum spectrum = Spectra.of(MACHINE, graph, options);
                assertThat(spectrum.counts()).as("seed %d", seed).isEqualTo(expected.counts());
                assertThat(Spectra.of(MACHINE, graph, options.withAce(false)).counts())
                        .isEqualTo(expected.counts());
                for (int length : expected.counts().keySet()) {
                    assertThat(spectrum.aceHistogram(length)).isEqualTo(expected.aceHistogram(length));
                    List<Integer> least = boxed(spectrum.leastAceCycle(length).orElseThrow());
                    assertThat(expected.ofLength(length)).contains(least);
                    assertThat(expected.ace(least))
                            .isEqualTo(expected.aceHistogram(length).firstKey());
                }
                assertThat(SpectrumChecker.check(graph, spectrum, options)).isEqualTo(10);
            }
            assertOneLength(code, expected, 6 + 2 * (seed % 3));
            withShortOrbits +=
                    expected.counts().values().stream().anyMatch(count -> count % code.circulantSize() != 0) ? 1 : 0;
        }
        assertThat(withShortOrbits).isGreaterThan(10);
    }

    @Test
    void girthGivesALiftedCodeTheAnswerOfItsPlainGraph() {
        for (int seed = 0; seed < 60; seed++) {
            CsrGraph code = AllCycles.liftedCode(seed);
            for (Parity parity : Parity.values()) {
                GirthOptions options = GirthOptions.defaults()
                        .withParity(parity)
                        .withCount(true)
                        .withLocalGirths(true);
                assertThat(Girths.of(MACHINE, code, options))
                        .isEqualTo(Girths.of(MACHINE, code.withCirculantSize(1), options));
            }
        }
    }

    @Test
    void allMachinesAgreeUnderAnyQuota() {
        CsrGraph code = AllCycles.liftedCode(3);
        CsrGraph network = TestGraphs.random(14, 24, 1);
        Function<Machine, List<Object>> job = machine -> List.of(
                Spectra.of(machine, code, SpectrumOptions.upTo(10).withAce(true)),
                Spectra.of(machine, network, SpectrumOptions.upTo(7)),
                Spectra.of(machine, network, SpectrumOptions.upTo(12).withBudget(3000)),
                list(machine, network, 6),
                answer(machine, network, 7, cycles -> boxed(cycles.find().orElseThrow())),
                answer(machine, network, 5, LongCycles::countPerVertex));
        List<Object> expected = Machines.agreed(job);
        assertThat(((CycleSpectrum) expected.get(2)).settled()).isBetween(6, 11);
        assertThat(Machines.agreed(withQuota(50, job))).isEqualTo(expected);
        assertThat(Machines.onCpu(withQuota(1, job))).isEqualTo(expected);
    }

    @Test
    @Tag("oclgrind")
    @Tag("slow")
    void everyKernelAgrees() {
        Csr edges =
                TestGraphs.of(6, 0, 3, 0, 4, 0, 5, 1, 3, 1, 4, 1, 5, 2, 3, 2, 4).out();
        CsrGraph code = new CsrGraph(edges, false, SidedNames.ofCode(3));
        List<CycleSpectrum> spectra = Machines.agreed(withQuota(
                100,
                machine -> List.of(
                        Spectra.of(machine, code, SpectrumOptions.upTo(6).withAce(true)),
                        Spectra.of(machine, TestGraphs.clique(5), SpectrumOptions.upTo(5)))));
        assertThat(spectra.get(0).aceHistogram(4)).isEqualTo(Map.of(1, 2L, 2, 3L));
        assertThat(spectra.get(1).counts()).isEqualTo(Map.of(3, 10L, 4, 15L, 5, 12L));
    }

    @Test
    void belowTwiceTheGirthTheWorkDoesNotFollowTheCycles() {
        SpectrumOptions options = SpectrumOptions.upTo(7).withBudget(1);
        CsrGraph complete = CsrGraph.of(GraphGenerator.seeded(0).completeBipartite(40, 40));
        assertThat(Spectra.of(MACHINE, complete, options).counts())
                .isEqualTo(Map.of(4, 780L * 780, 6, 6L * 9880 * 9880));
        assertThat(Spectra.of(MACHINE, TestGraphs.cycle(5001), SpectrumOptions.defaults())
                        .counts())
                .isEqualTo(Map.of(5001, 1L));
    }

    @Test
    void aLiftedCodeCostsNoMoreWhenItsCirculantsGrow() {
        IntFunction<Long> work = size -> {
            Graph.Builder builder = Graph.undirected();
            for (int block = 0; block < 12; block++) {
                for (int i = 0; i < size; i++) {
                    builder.edge(block % 4 * size + (i + block % 4 * (block / 4)) % size, (4 + block / 4) * size + i);
                }
            }
            CsrGraph code = new CsrGraph(CsrGraph.of(builder.build()).out(), false, SidedNames.ofCode(4 * size))
                    .withCirculantSize(size);
            return Machines.cost(PramModel.CRCW, machine -> Spectra.of(machine, code, SpectrumOptions.defaults()))
                    .work();
        };
        assertThat(work.apply(20_000)).isLessThan(2 * work.apply(2000));
    }

    @Test
    void aSpentBudgetLeavesTheSettledLengths() {
        CycleSpectrum spectrum = Spectra.of(
                MACHINE, TestGraphs.clique(12), SpectrumOptions.upTo(12).withBudget(1));
        assertThat(spectrum.isComplete()).isFalse();
        assertThat(spectrum.counts()).isEqualTo(Map.of(3, 220L, 4, 1485L, 5, 9504L));
        assertThatThrownBy(() -> spectrum.count(6)).hasMessageContaining("only up to length 5");
        assertThatThrownBy(() -> LongCycles.answer(
                        MACHINE, TestGraphs.clique(12), CycleOptions.ofLength(9).withBudget(1000), LongCycles::count))
                .isInstanceOf(ResourceLimitException.class)
                .hasMessageContaining("length 9 used up its budget of 1000 steps");
    }

    @Test
    void aListLongerThanItsWindowHasEachCycleOnceInOneOrder() {
        CsrGraph clique = TestGraphs.clique(10);
        long fingerprint = Machines.agreedOnRealMachines(machine -> {
            CycleChecker checker = new CycleChecker(clique, 9);
            long[] order = {0};
            long listed = answer(
                    machine,
                    clique,
                    9,
                    cycles -> cycles.list(cycle -> {
                        checker.accept(cycle);
                        order[0] = 31 * order[0] + Arrays.hashCode(cycle);
                    }));
            assertThat(listed).isEqualTo(201_600);
            assertThat(checker.finish()).isTrue();
            return order[0];
        });
        assertThat(fingerprint).isNotZero();
    }

    @Test
    void aCountBeyond64BitsIsAnError() {
        try (Scope scope = MACHINE.scope()) {
            Bins bins = AceRange.ignored(MACHINE).bins(6, 6);
            BinCounts counts = BinTotals.allocate(MACHINE, bins, MACHINE.longs(0));
            counts.firstRoot().write(0, 0);
            counts.total().write(0, new long[] {3L << 32, 0, 1});
            CountingRoots checks = new CountingRoots(
                    new CycleRoots(MACHINE, TestGraphs.cycle(6)).ordered().roots(), 1, 2);
            assertThat(new BinTotals(MACHINE, checks, bins, counts).count(6))
                    .isEqualTo(Long.MAX_VALUE / 3 * 2 + 1 + (1L << 32));
            BinTotals doubled = new BinTotals(MACHINE, new CountingRoots(checks.roots(), 2, 2), bins, counts);
            assertThatThrownBy(() -> doubled.count(6))
                    .isInstanceOf(ResourceLimitException.class)
                    .hasMessageContaining("64 bits");
        }
    }

    @Test
    void aceNeedsAParityCheckMatrix() {
        assertThatThrownBy(() -> Spectra.of(
                        MACHINE, TestGraphs.cycle(6), SpectrumOptions.defaults().withAce(true)))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("parity-check matrix");
    }

    private static void assertRightOnAllGraphs(int vertices) {
        for (CsrGraph graph : TestGraphs.all(vertices)) {
            AllCycles expected = new AllCycles(graph, 8);
            assertThat(Spectra.of(MACHINE, graph, SpectrumOptions.upTo(9)).counts())
                    .isEqualTo(expected.counts());
            CycleSpectrum usual = Spectra.of(MACHINE, graph, SpectrumOptions.defaults());
            assertThat(usual.counts()).isEqualTo(expected.counts().headMap(usual.longest() + 1));
            assertThat(SpectrumChecker.check(graph, usual, SpectrumOptions.defaults()))
                    .isEqualTo(usual.longest());
            assertOneLength(graph, expected, 5 + (int) graph.edgeCount() % Math.max(1, vertices - 4));
        }
    }

    private static void assertOneLength(CsrGraph graph, AllCycles expected, int length) {
        List<List<Integer>> cycles = expected.ofLength(length);
        List<List<Integer>> listed = list(MACHINE, graph, length);
        assertThat(listed).hasSameSizeAs(cycles);
        assertThat(new HashSet<>(listed)).isEqualTo(new HashSet<>(cycles));
        assertThat(answer(MACHINE, graph, length, LongCycles::find).map(SpectraTest::boxed))
                .isEqualTo(listed.stream().findFirst());
        assertThat(answer(MACHINE, graph, length, LongCycles::count)).isEqualTo(CycleCount.of(length, cycles.size()));
        CycleCount perVertex = answer(MACHINE, graph, length, LongCycles::countPerVertex);
        assertThat(perVertex).isEqualTo(CycleCount.of(length, cycles.size(), expected.perVertex(length)));
        assertThat(CycleChecker.check(graph, perVertex)).isTrue();
    }

    private static List<List<Integer>> list(Machine machine, CsrGraph graph, int length) {
        List<List<Integer>> listed = new ArrayList<>();
        answer(machine, graph, length, cycles -> cycles.list(cycle -> listed.add(boxed(cycle))));
        return listed;
    }

    private static <R> R answer(Machine machine, CsrGraph graph, int length, Function<LongCycles, R> question) {
        return LongCycles.answer(machine, graph, CycleOptions.ofLength(length), question);
    }

    private static <R> Function<Machine, R> withQuota(int quota, Function<Machine, R> job) {
        return machine -> {
            Backend.of(machine).limitQuota(quota);
            return job.apply(machine);
        };
    }

    private static List<Integer> boxed(int[] cycle) {
        return Arrays.stream(cycle).boxed().toList();
    }
}
