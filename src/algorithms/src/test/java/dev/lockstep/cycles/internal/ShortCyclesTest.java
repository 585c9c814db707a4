package dev.lockstep.cycles.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.core.Graph;
import dev.lockstep.core.PramModel;
import dev.lockstep.core.ResourceLimitException;
import dev.lockstep.core.Tuning;
import dev.lockstep.core.internal.cost.Tally;
import dev.lockstep.core.internal.graph.CsrGraph;
import dev.lockstep.core.internal.machine.Backend;
import dev.lockstep.cpu.internal.CpuMachine;
import dev.lockstep.cycles.CycleAlgorithm;
import dev.lockstep.cycles.CycleCount;
import dev.lockstep.cycles.CycleOptions;
import dev.lockstep.distances.internal.Roots;
import dev.lockstep.formats.GraphGenerator;
import dev.lockstep.internal.testkit.Machines;
import dev.lockstep.internal.testkit.TestGraphs;
import dev.lockstep.steps.Machine;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class ShortCyclesTest {
    private static final List<CycleOptions> EVERY_WAY = Stream.of(3, 4)
            .flatMap(length -> Stream.of(CycleAlgorithm.values()).map(CycleOptions.ofLength(length)::withAlgorithm))
            .toList();

    private record Answer(
            CycleCount total, CycleCount perVertex, List<List<Integer>> cycles, List<List<Integer>> first) {}

    @Test
    @Tag("oclgrind")
    void everyStepAgreesOnAllMachines() {
        for (CycleOptions options : EVERY_WAY) {
            CsrGraph graph = TestGraphs.clique(4);
            assertRight(graph, options, Machines.agreed(machine -> answer(machine, graph, options, 64)));
        }
    }

    @Test
    @Tag("oclgrind")
    void theStepsForHubsAgreeOnAllMachines() {
        CsrGraph graph = withHub(TestGraphs.union(List.of(TestGraphs.clique(12), TestGraphs.of(54))));
        long[] counts = Machines.agreed(machine -> IntStream.of(3, 4)
                .mapToLong(length -> new ShortCycles(machine, graph, CycleOptions.ofLength(length))
                        .count(Roots.all(graph), false)
                        .total())
                .toArray());
        // Those of a clique on 13 vertices.
        assertThat(counts).containsExactly(286, 3 * 715);
    }

    @Test
    @Tag("slow")
    void matchesBruteForceOnEveryGraphOfUpToEightVertices() {
        List<CsrGraph> graphs = IntStream.rangeClosed(1, 8)
                .boxed()
                .flatMap(n -> TestGraphs.all(n).stream())
                .toList();
        for (CycleOptions options : EVERY_WAY) {
            // Side by side the graphs share launches. The stars' work is quadratic, so they get smaller unions.
            int together = options.algorithm() == CycleAlgorithm.STAR ? 10 : 2000;
            for (Roots part : new Roots(0, graphs.size()).split(together)) {
                CsrGraph union = TestGraphs.union(graphs.subList(part.first(), part.end()));
                Function<Machine, Answer> job = machine -> answer(machine, union, options, 1 << 16);
                assertRight(
                        union, options, part.first() < 100 ? Machines.agreedOnRealMachines(job) : Machines.onCpu(job));
            }
        }
    }

    @Property(tries = 8, seed = "1")
    void hubsAndSmallBatchesChangeNothing(
            @ForAll @IntRange(min = 60, max = 90) int vertices, @ForAll boolean hub, @ForAll long seed) {
        CsrGraph plain = TestGraphs.random(vertices, 3 * vertices, seed);
        CsrGraph graph = hub ? withHub(plain) : plain;
        for (CycleOptions options : EVERY_WAY) {
            Function<Machine, Answer> job = machine -> answer(machine, graph, options, 1 << 16);
            Answer whole = options.algorithm() == CycleAlgorithm.FAST
                    ? Machines.agreed(job)
                    : Machines.agreedOnRealMachines(job);
            assertRight(graph, options, whole);
            try (Backend gpuShaped = new CpuMachine(1, Tuning.GPU)) {
                assertThat(answer(gpuShaped, graph, options, 7)).isEqualTo(whole);
            }
        }
    }

    @Test
    void hubsCountedInBitPlanesAgreeWithTheChecker() {
        // The dense graph has several words of hubs, and the clique has no far end that is not a hub.
        for (CsrGraph graph : List.of(
                        GraphGenerator.seeded(1).rmat(10, 8), TestGraphs.clique(128), TestGraphs.random(200, 5000, 1))
                .stream()
                .map(CsrGraph::of)
                .toList()) {
            for (int length = 3; length <= 4; length++) {
                CycleOptions options = CycleOptions.ofLength(length);
                CycleChecker.check(
                        graph,
                        Machines.agreedOnRealMachines(
                                machine -> new ShortCycles(machine, graph, options).count(Roots.all(graph), false)));
            }
        }
    }

    @Test
    void flatGraphsWithScatteredNeighboursAgreeWithTheChecker() {
        CsrGraph graph = TestGraphs.random(20_000, 100_000, 1);
        CycleCount count = Machines.agreedOnRealMachines(
                machine -> new ShortCycles(machine, graph, CycleOptions.ofLength(3)).count(Roots.all(graph), false));
        assertThat(count.total()).isPositive();
        CycleChecker.check(graph, count);
    }

    @Test
    void graphsWithoutEdgesHaveNone() {
        for (CycleOptions options : EVERY_WAY) {
            for (CsrGraph graph : List.of(TestGraphs.of(0), TestGraphs.of(3))) {
                assertRight(graph, options, Machines.agreed(machine -> answer(machine, graph, options, 64)));
            }
        }
    }

    @Test
    void starsFindTheSquaresWhoseDiagonalsAreBothEdges() {
        CsrGraph k4 = TestGraphs.clique(4);
        CycleOptions options = CycleOptions.ofLength(4).withAlgorithm(CycleAlgorithm.STAR);
        assertThat(Machines.onCpu(machine -> answer(machine, k4, options, 64)).cycles())
                .containsExactlyInAnyOrder(List.of(0, 1, 2, 3), List.of(0, 1, 3, 2), List.of(0, 2, 1, 3));
    }

    @Test
    void rangesOfRootsMergeToTheWholeAcrossTunings() {
        for (CsrGraph graph : List.of(TestGraphs.random(150, 900, 1), withHub(TestGraphs.random(150, 500, 2)))) {
            for (CycleOptions options : EVERY_WAY) {
                List<CycleCount> counts = new ArrayList<>();
                List<List<Integer>> cycles = new ArrayList<>();
                for (Roots part : Roots.all(graph).split(41)) {
                    try (Backend machine = new CpuMachine(1, Tuning.values()[part.first() % 2])) {
                        ShortCycles search = new ShortCycles(machine, graph, options);
                        counts.add(search.count(part, true));
                        long listed = search.list(part, cycle -> cycles.add(boxed(cycle)));
                        assertThat(search.count(part, false).total()).isEqualTo(listed);
                    }
                }
                Answer whole = Machines.onCpu(machine -> answer(machine, graph, options, 1 << 16));
                assertThat(counts.stream().reduce(ShortCycles::merge)).contains(whole.perVertex());
                assertThat(cycles).isEqualTo(whole.cycles());
            }
        }
    }

    @Test
    void countsPassThirtyTwoBits() {
        long leaves = 100_000;
        CsrGraph graph = twoHubs((int) leaves);
        CycleCount count = Machines.agreedOnRealMachines(
                machine -> new ShortCycles(machine, graph, CycleOptions.ofLength(4)).count(Roots.all(graph), true));
        assertThat(count.total()).isEqualTo(leaves * (leaves - 1) / 2);
        assertThat(count.perVertex().orElseThrow()).startsWith(leaves - 1).endsWith(count.total(), count.total());
    }

    @Test
    void listingHoldsAWindowAndNotTheList() {
        CsrGraph graph = twoHubs(2000);
        Machines.onCpu(machine -> {
            long listed =
                    new ShortCycles(machine, graph, CycleOptions.ofLength(4), 4096).list(Roots.all(graph), cycle -> {});
            assertThat(listed).isEqualTo(2000 * 1999 / 2);
            return assertThat(Backend.of(machine).meter().peakBytes()).isLessThan(listed);
        });
    }

    @Test
    void workAroundHubsIsLinear() {
        for (int length = 3; length <= 4; length++) {
            assertThat(fastWork(twoHubs(4000), length, false)).isLessThan(16 * fastWork(twoHubs(500), length, false));
        }
    }

    @Test
    @Tag("slow")
    void twoHubsWithAMillionNeighboursHaveACycleForEachPair() {
        CsrGraph graph = CsrGraph.of(GraphGenerator.seeded(0).completeBipartite(2, 1_000_000));
        for (int length = 3; length <= 4; length++) {
            CycleOptions options = CycleOptions.ofLength(length);
            long total = Machines.onCpu(machine -> new ShortCycles(machine, graph, options)
                    .count(Roots.all(graph), true)
                    .total());
            assertThat(total).isEqualTo(length == 3 ? 0 : 1_000_000L * 999_999 / 2);
        }
    }

    @Test
    void findingStopsEarly() {
        CsrGraph graph = TestGraphs.union(Collections.nCopies(40, TestGraphs.clique(40)));
        assertThat(2 * fastWork(graph, 4, true)).isLessThan(fastWork(graph, 4, false));
    }

    @Test
    void starsTakeLogarithmicTimeOnACrewPram() {
        for (int length = 3; length <= 4; length++) {
            CycleOptions options = CycleOptions.ofLength(length).withAlgorithm(CycleAlgorithm.STAR);
            IntFunction<Tally> cost = n -> Machines.cost(PramModel.CREW, machine -> {
                CsrGraph wheel = withHub(TestGraphs.cycle(n - 1));
                ShortCycles search = new ShortCycles(machine, wheel, options);
                search.find(Roots.all(wheel));
                search.list(Roots.all(wheel), cycle -> {});
            });
            Tally small = cost.apply(16);
            Tally large = cost.apply(256);
            // log n doubles, and nm grows 272 times.
            assertThat(large.time()).isLessThan(2 * small.time());
            assertThat(large.work()).isLessThan(272 * small.work());
        }
    }

    @Test
    void aPramTestsAllStarsAtOnceOrRefusesWithTheSize() {
        CycleOptions options = CycleOptions.ofLength(3).withAlgorithm(CycleAlgorithm.STAR);
        Function<CsrGraph, Tally> cost = graph -> Machines.cost(
                PramModel.CREW, machine -> new ShortCycles(machine, graph, options, 1).count(Roots.all(graph), false));
        assertThat(cost.apply(TestGraphs.cycle(30)).processors()).isEqualTo(30 * 60);
        assertThatThrownBy(() -> cost.apply(TestGraphs.cycle(100_000)))
                .isInstanceOf(ResourceLimitException.class)
                .hasMessageContainingAll("100000 stars against 200000 arcs at once", "needs about");
    }

    @Test
    void refusesDigraphs() {
        assertThatThrownBy(() -> Machines.onCpu(
                        machine -> new ShortCycles(machine, TestGraphs.directed(2, 0, 1), EVERY_WAY.get(0))))
                .hasMessageContaining("undirected");
    }

    private static long fastWork(CsrGraph graph, int length, boolean finding) {
        return Machines.cost(PramModel.CRCW, machine -> {
                    ShortCycles search = new ShortCycles(machine, graph, CycleOptions.ofLength(length));
                    if (finding) {
                        assertThat(search.find(Roots.all(graph))).isPresent();
                    } else {
                        search.count(Roots.all(graph), false);
                    }
                })
                .work();
    }

    private static Answer answer(Machine machine, CsrGraph graph, CycleOptions options, int batch) {
        ShortCycles search = new ShortCycles(machine, graph, options, batch);
        Roots all = Roots.all(graph);
        List<List<Integer>> cycles = new ArrayList<>();
        long listed = search.list(all, cycle -> cycles.add(boxed(cycle)));
        assertThat(listed).isEqualTo(cycles.size());
        return new Answer(
                search.count(all, false),
                search.count(all, true),
                cycles,
                search.find(all).map(ShortCyclesTest::boxed).stream().toList());
    }

    private static void assertRight(CsrGraph graph, CycleOptions options, Answer answer) {
        List<List<Integer>> expected = new ArrayList<>();
        for (int start = 0; start < graph.vertexCount(); start++) {
            extend(graph, new int[options.length()], 0, start, expected);
        }
        long[] through = new long[graph.vertexCount()];
        expected.forEach(cycle -> cycle.forEach(vertex -> through[vertex]++));
        assertThat(answer.total()).isEqualTo(CycleCount.of(options.length(), expected.size()));
        assertThat(answer.perVertex()).isEqualTo(CycleCount.of(options.length(), expected.size(), through));
        assertThat(answer.cycles()).hasSameSizeAs(expected);
        assertThat(new HashSet<>(answer.cycles())).isEqualTo(new HashSet<>(expected));
        assertThat(answer.first()).isEqualTo(answer.cycles().stream().limit(1).toList());

        CycleChecker.check(graph, answer.perVertex());
        CycleChecker checker = new CycleChecker(graph, options.length());
        answer.cycles()
                .forEach(cycle ->
                        checker.accept(cycle.stream().mapToInt(vertex -> vertex).toArray()));
        checker.finish();
    }

    /** Tries every path from its least vertex. */
    private static void extend(Graph graph, int[] path, int size, int vertex, List<List<Integer>> cycles) {
        path[size] = vertex;
        if (size + 1 < path.length) {
            for (int next : graph.neighbours(vertex)) {
                if (next > path[0] && (size == 0 || next != path[size - 1])) {
                    extend(graph, path, size + 1, next, cycles);
                }
            }
        } else if (path[1] < vertex && graph.hasEdge(vertex, path[0])) {
            cycles.add(boxed(path));
        }
    }

    private static List<Integer> boxed(int[] cycle) {
        return IntStream.of(cycle).boxed().toList();
    }

    /** Adds a last vertex that is joined to all others, the worst place for it in order of numbers. */
    private static CsrGraph withHub(CsrGraph graph) {
        int hub = graph.vertexCount();
        Graph.Builder builder = Graph.undirected();
        for (int vertex = 0; vertex < hub; vertex++) {
            builder.edge(vertex, hub);
            for (int neighbour : graph.neighbours(vertex)) {
                builder.edge(vertex, neighbour);
            }
        }
        return CsrGraph.of(builder.build());
    }

    private static CsrGraph twoHubs(int leaves) {
        return TestGraphs.of(
                leaves + 2,
                IntStream.range(0, leaves)
                        .flatMap(leaf -> IntStream.of(leaf, leaves, leaf, leaves + 1))
                        .toArray());
    }
}
