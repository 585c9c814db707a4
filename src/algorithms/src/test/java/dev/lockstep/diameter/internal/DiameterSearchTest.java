package dev.lockstep.diameter.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.core.Graph;
import dev.lockstep.core.Tuning;
import dev.lockstep.core.internal.graph.CsrGraph;
import dev.lockstep.core.internal.machine.Backend;
import dev.lockstep.cpu.internal.CpuMachine;
import dev.lockstep.diameter.DiameterOptions;
import dev.lockstep.diameter.DiameterResult;
import dev.lockstep.diameter.internal.check.DiameterChecker;
import dev.lockstep.distances.DistanceAlgorithm;
import dev.lockstep.distances.internal.AllDistances;
import dev.lockstep.distances.internal.DistanceMatrix;
import dev.lockstep.distances.internal.DistanceOracle;
import dev.lockstep.distances.internal.Roots;
import dev.lockstep.internal.testkit.Machines;
import dev.lockstep.internal.testkit.TestGraphs;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("slow")
class DiameterSearchTest {
    private static final DiameterOptions PLAIN = DiameterOptions.defaults();
    private static final DiameterOptions ALL = PLAIN.withPerVertex(true).withPath(true);

    @Test
    @Tag("oclgrind")
    void everyStepAgreesOnAllMachines() {
        assertRightOnAllMachines(TestGraphs.cycle(7), PLAIN, 1);
        assertRightOnAllMachines(DistanceOracle.random(9, 11, true, 1L << 30, 4), ALL, 1);
    }

    @Test
    void matchesFloydAndWarshallOnEveryGraphOfUpToSevenVertices() {
        try (Backend machine = new CpuMachine(1, Tuning.CPU)) {
            for (CsrGraph graph : upTo(7)) {
                assertRight(graph, DiameterSearch.run(machine, graph, PLAIN));
                assertRight(graph, DiameterSearch.run(machine, graph, ALL, 1));
            }
        }
    }

    @Test
    void agreesWithDistancesOnEveryGraphOfUpToSevenVerticesOnAllMachines() {
        for (CsrGraph graph : upTo(7)) {
            DiameterResult result = Machines.agreed(machine -> DiameterSearch.run(machine, graph, PLAIN));
            long diameter = Machines.onCpu(machine -> new AllDistances(machine, graph, DistanceAlgorithm.FAST)
                    .histogram(Roots.all(graph))
                    .longest());
            assertThat(result.diameter()).isEqualTo(diameter);
        }
    }

    @Test
    void matchesFloydAndWarshallOnRandomGraphsOfEveryKind() {
        try (Backend machine = new CpuMachine(1, Tuning.GPU)) {
            for (int seed = 0; seed < 800; seed++) {
                CsrGraph graph = random(seed);
                assertRight(graph, DiameterSearch.run(machine, graph, seed % 3 == 0 ? ALL : PLAIN, 1 + seed % 7));
            }
        }
    }

    @Test
    void randomGraphsGetEqualResultsOnAllMachines() {
        for (int seed = 0; seed < 16; seed++) {
            assertRightOnAllMachines(random(seed), seed % 3 == 0 ? ALL : PLAIN, 1 + seed % 7);
        }
    }

    @Test
    void aTinyQuotaChangesNothing() {
        for (int seed = 0; seed < 4; seed++) {
            CsrGraph graph = DistanceOracle.random(14, 24, seed % 2 == 0, seed < 2 ? 0 : 9, seed);
            DiameterResult paused = Machines.agreed(machine -> {
                Backend.of(machine).limitQuota(3);
                return DiameterSearch.run(machine, graph, ALL, 1);
            });
            assertThat(paused).isEqualTo(Machines.onCpu(machine -> DiameterSearch.run(machine, graph, ALL, 1)));
        }
    }

    @Test
    void smallComponentsAndAcyclicPartsNeedNoSearchesOfTheirOwn() {
        List<CsrGraph> parts = new ArrayList<>(Collections.nCopies(3000, TestGraphs.path(5)));
        parts.add(TestGraphs.path(20));
        Graph.Builder tree = Graph.directed();
        IntStream.range(1, 4095).forEach(child -> tree.edge((child - 1) / 2, child));
        for (CsrGraph graph : List.of(TestGraphs.union(parts), CsrGraph.of(tree.build()))) {
            DiameterResult result = Machines.onCpu(machine -> DiameterSearch.run(machine, graph, PLAIN));
            DiameterChecker.check(graph, result);
            assertThat(result.diameter()).isEqualTo(graph.isDirected() ? 11 : 19);
            assertThat(result.searches()).isLessThan(12);
        }
    }

    @Test
    void aLongChainTakesFewLaunches() {
        CsrGraph chain = chainOfCycles(30_000, 1, 0);
        Machines.onCpu(machine -> {
            DiameterResult result = DiameterSearch.run(machine, chain, PLAIN);
            DiameterChecker.check(chain, result);
            assertThat(result.diameter()).isEqualTo(29_999);
            return assertThat(Backend.of(machine).meter().launches()).isLessThan(3000);
        });
    }

    /** A quota of 1 pauses after each vertex, and the fan makes a narrow frontier wide again. */
    @Test
    void deepDigraphsAreRightWhereverAWalkPauses() {
        for (int seed = 0; seed < 12; seed++) {
            CsrGraph graph = chainOfCycles(seed % 3 == 2 ? 10 : 40, new int[] {1, 3, 12}[seed % 3], seed / 3 * 13);
            int quota = seed % 2 == 0 ? 1 : Backend.NO_QUOTA;
            DiameterResult result = Machines.agreed(machine -> {
                Backend.of(machine).limitQuota(quota);
                return DiameterSearch.run(machine, graph, PLAIN);
            });
            assertRight(graph, result);
        }
    }

    @Test
    @Tag("oclgrind")
    void walksAgreeOnAllMachines() {
        assertRightOnAllMachines(chainOfCycles(14, 2, 0), PLAIN, 1);
    }

    /** Each cycle has an arc to the next, and halfway along so many paths of two arcs lead there too. */
    private static CsrGraph chainOfCycles(int cycles, int length, int fan) {
        Graph.Builder graph = Graph.directed();
        for (int vertex = 0; vertex < cycles * length; vertex++) {
            boolean last = vertex % length == length - 1;
            if (vertex + 1 < cycles * length) {
                graph.edge(vertex, vertex + 1);
            }
            if (last && length > 1) {
                graph.edge(vertex, vertex + 1 - length);
            }
        }
        int middle = cycles / 2 * length;
        for (int extra = cycles * length; extra < cycles * length + fan; extra++) {
            graph.edge(middle - 1, extra).edge(extra, middle);
        }
        return CsrGraph.of(graph.build());
    }

    @Test
    void whereBoundsPruneLittleSourcesAreSearchedSideBySide() {
        CsrGraph cycle = TestGraphs.cycle(2001);
        Machines.onCpu(machine -> {
            DiameterResult result = DiameterSearch.run(machine, cycle, PLAIN);
            assertThat(result.radius()).isEqualTo(1000);
            assertThat(result.searches()).isGreaterThan(900);
            return assertThat(Backend.of(machine).meter().rounds()).isLessThan(120);
        });
    }

    @Test
    void progressShowsTheBoundsClosing() {
        Set<String> remarks = new LinkedHashSet<>();
        Machines.onCpu(machine -> {
            Backend.of(machine).watch(progress -> remarks.add(progress.status()));
            return DiameterSearch.run(machine, TestGraphs.path(11), PLAIN);
        });
        assertThat(remarks)
                .containsSubsequence("diameter from 9 to 18", "diameter from 10 to 10", "radius from 5 to 5");
    }

    private static List<CsrGraph> upTo(int vertices) {
        return IntStream.rangeClosed(0, vertices)
                .boxed()
                .flatMap(n -> TestGraphs.all(n).stream())
                .toList();
    }

    private static CsrGraph random(int seed) {
        Random random = new Random(seed);
        int n = 1 + random.nextInt(45);
        int edges = n / 2 + random.nextInt(2 * n + 1);
        boolean directed = seed % 2 == 0;
        int kind = seed / 2 % 4;
        return kind == 3
                ? DistanceOracle.withZeros(n, edges, directed, seed)
                : DistanceOracle.random(n, edges, directed, new long[] {0, 6, 1L << 45}[kind], seed);
    }

    private static void assertRightOnAllMachines(CsrGraph graph, DiameterOptions options, int window) {
        assertRight(graph, Machines.agreed(machine -> DiameterSearch.run(machine, graph, options, window)));
    }

    private static void assertRight(CsrGraph graph, DiameterResult result) {
        DiameterChecker.check(graph, result);
        int n = graph.vertexCount();
        long[] distance = DistanceOracle.distances(graph);
        long[] eccentricity = new long[n];
        long[] inner = new long[n];
        int[] size = new int[n];
        int largest = 0;
        for (int from = 0; from < n; from++) {
            for (int to = 0; to < n; to++) {
                if (distance[from * n + to] < DistanceMatrix.UNREACHABLE) {
                    eccentricity[from] = Math.max(eccentricity[from], distance[from * n + to]);
                }
                if (together(distance, n, from, to)) {
                    inner[from] = Math.max(inner[from], distance[from * n + to]);
                    size[from]++;
                }
            }
            largest = size[from] > size[largest] ? from : largest;
        }
        int root = largest;
        long radius = IntStream.range(0, n)
                .filter(vertex -> together(distance, n, root, vertex))
                .mapToLong(vertex -> inner[vertex])
                .min()
                .orElse(0);
        assertThat(result.diameter())
                .isEqualTo(LongStream.of(eccentricity).max().orElse(0));
        assertThat(result.radius()).isEqualTo(radius);
        result.eccentricities().ifPresent(found -> assertThat(found).isEqualTo(eccentricity));
    }

    private static boolean together(long[] distance, int n, int one, int other) {
        return distance[one * n + other] + distance[other * n + one] < DistanceMatrix.UNREACHABLE;
    }
}
