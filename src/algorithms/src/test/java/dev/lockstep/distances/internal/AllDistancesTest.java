package dev.lockstep.distances.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.core.CancelledException;
import dev.lockstep.core.CheckFailedException;
import dev.lockstep.core.Graph;
import dev.lockstep.core.PramModel;
import dev.lockstep.core.Tuning;
import dev.lockstep.core.internal.cost.Tally;
import dev.lockstep.core.internal.graph.CsrGraph;
import dev.lockstep.core.internal.machine.Backend;
import dev.lockstep.cpu.internal.CpuMachine;
import dev.lockstep.distances.DistanceAlgorithm;
import dev.lockstep.distances.DistanceRow;
import dev.lockstep.distances.DistanceSummary;
import dev.lockstep.internal.testkit.Machines;
import dev.lockstep.internal.testkit.TestGraphs;
import dev.lockstep.steps.Machine;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class AllDistancesTest {
    @Test
    @Tag("oclgrind")
    void everyStepAgreesOnAllMachines() {
        assertRight(TestGraphs.path(9), DistanceAlgorithm.FAST, Machines::agreed);
        assertRight(DistanceOracle.random(6, 14, true, 2, 1), DistanceAlgorithm.FAST, Machines::agreed);
        assertRight(DistanceOracle.random(4, 6, false, 99, 1), DistanceAlgorithm.FAST, Machines::agreed);
        CsrGraph star = TestGraphs.star(65);
        assertThat(Machines.agreed(machine -> summary(machine, star)).pairs()).containsExactly(65, 65 * 32);
    }

    /** The offers for the last vertex tie in their high words, and the least low word has a higher one. */
    @Test
    @Tag("oclgrind")
    void aHubsWeightsAreComparedInAllTheirBits() {
        int leaves = 70;
        Graph.Builder fan = Graph.directed();
        for (int leaf = 1; leaf <= leaves; leaf++) {
            fan.edge(0, leaf, leaf % 2 == 0 ? 3L << 32 : (2L << 32) + 1000 - leaf)
                    .edge(leaf, leaves + 1, 1);
        }
        CsrGraph graph = CsrGraph.of(fan.build());
        long found = Machines.agreed(machine -> {
            long[] toLast = {0};
            new AllDistances(machine, graph, DistanceAlgorithm.FAST)
                    .rows(new Roots(0, 1), false, row -> toLast[0] = row.distance(leaves + 1));
            return toLast[0];
        });
        assertThat(found).isEqualTo((2L << 32) + 1000 - (leaves - 1) + 1);
    }

    @Test
    @Tag("oclgrind")
    void searchesPauseAndGoOnUnderATinyQuota() {
        assertRight(TestGraphs.cycle(5), DistanceAlgorithm.FAST, underQuota(1));
        assertRight(DistanceOracle.withZeros(4, 7, true, 1), DistanceAlgorithm.FAST, underQuota(1));
        assertRight(DistanceOracle.withZeros(4, 7, true, 1), DistanceAlgorithm.MATRIX, underQuota(2));
    }

    @Test
    void aPauseMayFallInAnyPhase() {
        assertRight(DistanceOracle.random(70, 200, true, 0, 1), DistanceAlgorithm.FAST, underQuota(50));
        assertRight(DistanceOracle.random(15, 40, false, 1L << 40, 1), DistanceAlgorithm.FAST, underQuota(5));
        assertRight(TestGraphs.cycle(11), DistanceAlgorithm.MATRIX, underQuota(3));
    }

    /** Every leaf hangs on one hub alone, so an arc that a pause loses cuts it off. */
    @Test
    @Tag("oclgrind")
    void aPauseMayFallWithinTheRowsOfHubs() {
        for (boolean weighted : new boolean[] {false, true}) {
            Graph.Builder builder = Graph.directed();
            int leaf = 4;
            for (int hub = 1; hub <= 3; hub++) {
                edge(builder, weighted, 0, hub);
                for (int arcs = new int[] {200, 128, 5}[hub - 1]; arcs > 0; arcs--) {
                    edge(builder, weighted, hub, leaf++);
                }
            }
            CsrGraph graph = CsrGraph.of(builder.build());
            Object[] found = underQuota(400).apply(machine -> new Object[] {fromFirstVertex(machine, graph)});
            assertThat(((long[]) found[0])[leaf - 1]).isEqualTo(weighted ? 3 + leaf - 1 : 2);
            assertThat((long[]) found[0]).doesNotContain(DistanceRow.UNREACHABLE);
        }
    }

    @Test
    void aGroupTakesNoMoreThanATileOfShortRowsBeyondItsQuota() {
        for (boolean weighted : new boolean[] {false, true}) {
            Graph.Builder builder = Graph.directed();
            for (int hub = 1; hub <= 100; hub++) {
                edge(builder, weighted, 0, hub);
                for (int leaf = 101; leaf <= 2100; leaf++) {
                    edge(builder, weighted, hub, leaf);
                }
            }
            CsrGraph graph = CsrGraph.of(builder.build());
            int reports = Machines.onOpenCl(Tuning.GPU, machine -> {
                IntArrayList heard = new IntArrayList();
                Backend.of(machine).limitQuota(16_000);
                Backend.of(machine).watch(progress -> heard.add(progress.rounds()));
                fromFirstVertex(machine, graph);
                return heard.size();
            });
            assertThat(reports).isGreaterThan((int) graph.edgeCount() / 8000);
        }
    }

    @Test
    void progressRisesToItsTotalAndAnInterruptEndsTheJob() {
        for (long heaviest : new long[] {0, 9}) {
            CsrGraph graph = DistanceOracle.random(200, 600, false, heaviest, 1);
            Machines.onCpu(machine -> {
                LongArrayList done = new LongArrayList();
                Backend.of(machine).limitQuota(1000);
                Backend.of(machine).watch(progress -> done.add(progress.done()));
                DistanceSummary whole = summary(machine, graph);
                assertThat(done.toLongArray()).isSorted().hasSizeGreaterThan(10).endsWith(200 * 200);

                Backend.of(machine).watch(progress -> Thread.currentThread().interrupt());
                assertThatThrownBy(() -> summary(machine, graph)).isInstanceOf(CancelledException.class);
                assertThat(Thread.interrupted()).isTrue();
                Backend.of(machine).watch(progress -> {});
                return assertThat(summary(machine, graph)).isEqualTo(whole);
            });
        }
    }

    @Test
    void zeroWeightsGivePairsAtDistanceZeroAndParentsWithoutCycles() {
        Graph.Builder ring =
                Graph.undirected().edge(3, 2, 5).edge(2, 1, 0).edge(1, 0, 0).edge(0, 2, 0);
        CsrGraph graph = CsrGraph.of(ring.build());
        for (DistanceAlgorithm algorithm : DistanceAlgorithm.values()) {
            int[] parents = new int[4];
            DistanceSummary summary = Machines.onCpu(machine -> new AllDistances(machine, graph, algorithm)
                    .rows(Roots.all(graph), true, row -> Arrays.setAll(parents, row::parent))
                    .summary(4, false));
            assertThat(summary).isEqualTo(DistanceSummary.of(5, 1, new long[] {0, 5}, new long[] {3, 3}, 0));
            assertThat(parents).containsExactly(2, 2, 3, 3);
            for (int seed = 0; seed < 4; seed++) {
                assertRight(DistanceOracle.withZeros(14, 30, seed % 2 == 0, seed), algorithm, Machines::agreed);
            }
        }
    }

    @Test
    void longListsOfWeightedOffersAgreeOnAllMachines() {
        CsrGraph graph = DistanceOracle.random(700, 5000, true, 1L << 34, 2);
        DistanceChecker.check(
                graph, Machines.<DistanceSummary>agreedOnRealMachines(machine -> summary(machine, graph)));
    }

    @Test
    void matchesFloydAndWarshallOnEveryGraphOfUpToEightVertices() {
        List<CsrGraph> graphs = IntStream.rangeClosed(0, 8)
                .boxed()
                .flatMap(n -> TestGraphs.all(n).stream())
                .toList();
        try (Backend machine = new CpuMachine(1, Tuning.CPU)) {
            for (CsrGraph graph : graphs) {
                for (DistanceAlgorithm algorithm : DistanceAlgorithm.values()) {
                    assertRight(graph, algorithm, job -> job.apply(machine));
                }
            }
        }
    }

    @Property(tries = 24, seed = "1")
    void matchesFloydAndWarshallOnRandomGraphs(
            @ForAll @IntRange(min = 1, max = 150) int vertices,
            @ForAll @IntRange(min = 1, max = 5) int density,
            @ForAll boolean directed,
            @ForAll @IntRange(max = 2) int weights,
            @ForAll long seed) {
        long heaviest = new long[] {0, 5, 1L << 45}[weights];
        CsrGraph graph = DistanceOracle.random(vertices, density * vertices, directed, heaviest, seed);
        assertRight(graph, DistanceAlgorithm.FAST, vertices < 80 ? Machines::agreed : Machines::agreedOnRealMachines);
        assertRight(graph, DistanceAlgorithm.MATRIX, Machines::agreedOnRealMachines);
    }

    @Test
    void workersReuseTheirMemoryForLaterSources() {
        CsrGraph graph =
                TestGraphs.union(List.of(TestGraphs.random(1000, 1500, 1), TestGraphs.cycle(301), TestGraphs.star(99)));
        DistanceSummary summary = Machines.agreedOnRealMachines(machine -> summary(machine, graph));
        assertThat(summary.diameter()).isEqualTo(150);
        DistanceChecker.check(graph, summary);
        assertThat(Machines.<DistanceSummary>agreedOnRealMachines(
                        machine -> new AllDistances(machine, graph, DistanceAlgorithm.FAST)
                                .rows(Roots.all(graph), false, row -> DistanceChecker.check(graph, row))
                                .summary(graph.vertexCount(), false)))
                .isEqualTo(summary);
    }

    @Test
    void rangesOfSourcesMergeToTheWhole() {
        for (long heaviest : new long[] {0, 1000}) {
            CsrGraph graph = DistanceOracle.random(100, 250, true, heaviest, 3);
            for (DistanceAlgorithm algorithm : DistanceAlgorithm.values()) {
                Histogram merged = Histogram.EMPTY;
                IntArrayList sources = new IntArrayList();
                for (Roots part : Roots.all(graph).split(algorithm == DistanceAlgorithm.FAST ? 37 : 100)) {
                    merged = merged.merge(Machines.onCpu(machine -> new AllDistances(machine, graph, algorithm)
                            .rows(part, true, row -> {
                                DistanceChecker.check(graph, row);
                                sources.add(row.source());
                            })));
                }
                assertThat(merged.summary(100, true)).isEqualTo(Machines.onCpu(machine -> summary(machine, graph)));
                assertThat(sources.toIntArray())
                        .isEqualTo(IntStream.range(0, 100).toArray());
            }
        }
    }

    @Test
    void tooManyDifferentDistancesWidenTheBinsAlikeForAnySplit() {
        CsrGraph graph = DistanceOracle.random(1200, 6000, true, 1L << 24, 1);
        DistanceSummary whole = Machines.onCpu(machine -> summary(machine, graph));
        assertThat(whole.binWidth()).isGreaterThan(1);
        assertThat(whole.distances().length).isBetween(Histogram.MOST_BINS / 2, Histogram.MOST_BINS);
        DistanceChecker.check(graph, whole);
        Histogram merged = Histogram.EMPTY;
        for (Roots part : Roots.all(graph).split(550)) {
            merged = merged.merge(Machines.onCpu(
                    machine -> new AllDistances(machine, graph, DistanceAlgorithm.FAST).histogram(part)));
        }
        assertThat(merged.summary(1200, true)).isEqualTo(whole);

        Histogram wider = merged.merge(new Histogram(0, merged.shift() + 1, new long[0], new long[0]));
        assertThat(wider.bins().length).isGreaterThan(Histogram.MOST_BINS / 2);
        assertThatThrownBy(() -> DistanceChecker.check(graph, wider.summary(1200, true)))
                .isInstanceOf(CheckFailedException.class)
                .hasMessageContaining("bin width");
    }

    @Test
    void aLongCycleCostsNoLaunchAndNoSweepForEachLevel() {
        IntFunction<Tally> cost = n -> Machines.cost(PramModel.CREW, machine -> summary(machine, TestGraphs.cycle(n)));
        Tally small = cost.apply(200);
        Tally large = cost.apply(800);
        // n² grows 16 times; with sweeps the work would grow 64 times.
        assertThat(large.work()).isLessThan(24 * small.work());
        assertThat(large.launches()).isLessThan(10);
    }

    @Test
    void theSummaryNeedsNoSquareOfCells() {
        CsrGraph graph = TestGraphs.union(Collections.nCopies(20_000, TestGraphs.path(3)));
        Machines.onCpu(machine -> {
            assertThat(summary(machine, graph).pairs()).containsExactly(40_000, 20_000);
            return assertThat(Backend.of(machine).meter().peakBytes()).isLessThan(1000L * graph.vertexCount());
        });
    }

    @Test
    void theMatrixAlgorithmStaysCrewUpToItsHistogram() {
        IntFunction<Long> time = n -> Machines.cost(
                        PramModel.CREW,
                        machine -> new AllDistances(machine, TestGraphs.path(n), DistanceAlgorithm.MATRIX)
                                .rows(new Roots(0, n), true, row -> {}))
                .time();
        assertThat(time.apply(64)).isLessThan(4 * time.apply(8));
    }

    private static DistanceSummary summary(Machine machine, CsrGraph graph) {
        return new AllDistances(machine, graph, DistanceAlgorithm.FAST)
                .histogram(Roots.all(graph))
                .summary(graph.vertexCount(), graph.isDirected());
    }

    private static void edge(Graph.Builder builder, boolean weighted, int from, int to) {
        if (weighted) {
            builder.edge(from, to, to);
        } else {
            builder.edge(from, to);
        }
    }

    private static long[] fromFirstVertex(Machine machine, CsrGraph graph) {
        long[] distances = new long[graph.vertexCount()];
        new AllDistances(machine, graph, DistanceAlgorithm.FAST)
                .rows(new Roots(0, 1), false, row -> Arrays.setAll(distances, row::distance));
        return distances;
    }

    private static Function<Function<Machine, Object[]>, Object[]> underQuota(int accesses) {
        return job -> Machines.agreed(machine -> {
            Backend.of(machine).limitQuota(accesses);
            return job.apply(machine);
        });
    }

    private static void assertRight(
            CsrGraph graph, DistanceAlgorithm algorithm, Function<Function<Machine, Object[]>, Object[]> machines) {
        int n = graph.vertexCount();
        Object[] found = machines.apply(machine -> {
            LongArrayList cells = new LongArrayList();
            Histogram histogram = new AllDistances(machine, graph, algorithm).rows(Roots.all(graph), true, row -> {
                DistanceChecker.check(graph, row);
                IntStream.range(0, n).forEach(vertex -> cells.add(row.distance(vertex)));
            });
            return new Object[] {cells.toLongArray(), histogram.summary(n, graph.isDirected())};
        });
        long[] expected = LongStream.of(DistanceOracle.distances(graph))
                .map(distance -> distance == DistanceMatrix.UNREACHABLE ? DistanceRow.UNREACHABLE : distance)
                .toArray();
        assertThat(found[0]).isEqualTo(expected);
        DistanceSummary summary = (DistanceSummary) found[1];
        assertThat(summary.distances())
                .isEqualTo(IntStream.range(0, n * n)
                        .filter(cell -> cell / n != cell % n)
                        .mapToLong(cell -> expected[cell])
                        .filter(distance -> distance >= 0)
                        .sorted()
                        .distinct()
                        .toArray());
        DistanceChecker.check(graph, summary);
    }
}
