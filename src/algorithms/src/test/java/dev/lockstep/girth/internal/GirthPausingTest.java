package dev.lockstep.girth.internal;

import static dev.lockstep.girth.internal.Samples.AS_IF_LARGE;
import static dev.lockstep.girth.internal.Samples.FAST;
import static dev.lockstep.girth.internal.Samples.MATRIX;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.core.Graph;
import dev.lockstep.core.PramModel;
import dev.lockstep.core.Progress;
import dev.lockstep.core.Tuning;
import dev.lockstep.core.internal.cost.Tally;
import dev.lockstep.core.internal.graph.CsrGraph;
import dev.lockstep.core.internal.machine.Backend;
import dev.lockstep.core.internal.machine.Step;
import dev.lockstep.cpu.internal.CpuMachine;
import dev.lockstep.formats.GraphGenerator;
import dev.lockstep.girth.Girth;
import dev.lockstep.girth.GirthOptions;
import dev.lockstep.girth.Parity;
import dev.lockstep.internal.testkit.Machines;
import dev.lockstep.internal.testkit.TestGraphs;
import dev.lockstep.simulator.internal.Simulator;
import dev.lockstep.steps.Machine;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;

/** A search that pauses and goes on in later launches gives the answer of one that never does. */
class GirthPausingTest {
    /** One thread, as these graphs are too small to share out. */
    private static final Backend MACHINE = new CpuMachine(1, Tuning.CPU);

    @Test
    void everySearchCanPauseAtEveryStep() {
        for (int seed = 0; seed < 60; seed++) {
            CsrGraph graph = Samples.subdivided(seed * 7919L, seed % 2 == 0, seed % 4 < 2);
            for (GirthOptions options : combinations(graph)) {
                Function<Machine, Girth> job = machine -> Girths.of(machine, graph, options, AS_IF_LARGE);
                assertThat(withQuota(1 + 4 * (seed % 5), job).apply(MACHINE))
                        .as("seed %d", seed)
                        .isEqualTo(withQuota(Backend.NO_QUOTA, job).apply(MACHINE));
            }
        }
    }

    @Test
    void allMachinesAgreeUnderATinyQuota() {
        for (int seed = 0; seed < 4; seed++) {
            CsrGraph graph = Samples.subdivided(seed * 104_729L, seed % 2 == 0, seed < 2);
            for (GirthOptions options : combinations(graph)) {
                Function<Machine, Girth> job = machine -> Girths.of(machine, graph, options, AS_IF_LARGE);
                assertThat(Machines.agreed(withQuota(13, job))).isEqualTo(Machines.onCpu(job));
            }
        }
    }

    @Test
    void packedGraphsPause() {
        List<CsrGraph> graphs = new ArrayList<>(List.of(TestGraphs.of(0), TestGraphs.of(0)));
        for (int seed = 0; seed < 40; seed++) {
            graphs.add(Samples.subdivided(seed, seed >= 20, seed % 20 >= 10));
        }
        for (Parity parity : List.of(Parity.ANY, Parity.ODD)) {
            Function<Machine, List<Girth>> job = machine -> Girths.ofEach(machine, graphs, FAST.withParity(parity));
            assertThat(Machines.agreed(withQuota(60, job))).isEqualTo(Machines.onCpu(job));
        }
    }

    @Test
    void noLaunchGrowsWithTheLengthOfACycleOrOfARow() {
        List<IntFunction<CsrGraph>> families = List.of(
                n -> Samples.ring(n, false),
                n -> Samples.ring(n, true),
                n -> hubOnARing(n, false),
                n -> hubOnARing(n, true));
        for (IntFunction<CsrGraph> family : families) {
            for (GirthOptions options :
                    List.of(FAST.withCount(true), FAST.withParity(Parity.EVEN).withThrough(0))) {
                assertThat(longestLaunch(family.apply(2000), options)).isBetween(32L, 700L);
            }
        }
    }

    @Test
    void theBudgetRunsOutAtTheSamePointUnderAnyQuota() {
        GirthOptions options = FAST.withParity(Parity.EVEN).withCount(true).withBudget(40);
        CsrGraph graph = Samples.ring(100, true);
        for (int quota : new int[] {1, 30, Backend.NO_QUOTA}) {
            assertThatThrownBy(() -> withQuota(quota, machine -> Girths.of(machine, graph, options))
                            .apply(MACHINE))
                    .hasMessageContaining("budget of 40 steps: no even cycle is shorter than 100");
        }
    }

    @Test
    void progressRisesToAllRoots() {
        CsrGraph graph = CsrGraph.of(GraphGenerator.seeded(1).regular(200, 3));
        List<Progress> reports = new ArrayList<>();
        Machines.onCpu(withQuota(400, machine -> {
            Backend.of(machine).watch(reports::add);
            return new FastGirth(machine, graph, FAST, AS_IF_LARGE).localGirths();
        }));
        List<Long> done = reports.stream()
                .filter(report -> report.total() > 0)
                .map(Progress::done)
                .toList();
        assertThat(done).isSorted().endsWith(reports.get(reports.size() - 1).total());
        assertThat(done.stream().distinct()).hasSizeGreaterThan(5);
    }

    /** Returns the most ticks of a launch under a quota of 64. Launches between two reports count by their mean. */
    private static long longestLaunch(CsrGraph graph, GirthOptions options) {
        try (Simulator simulator = new Simulator(PramModel.CRCW)) {
            Map<Step, Tally> seen = new HashMap<>();
            long[] longest = {0};
            simulator.limitQuota(64);
            simulator.watch(report -> simulator.ledger().bySteps().forEach((step, tally) -> {
                Tally before = Objects.requireNonNullElse(seen.put(step, tally), Tally.ZERO);
                long launches = Math.max(1, tally.launches() - before.launches());
                if (step.program().name().contains("girth/")) {
                    longest[0] = Math.max(longest[0], (tally.time() - before.time()) / launches);
                }
            }));
            Girths.of(simulator, graph, options, new Thresholds(0, 0, 1, 4096));
            return longest[0];
        }
    }

    private static List<GirthOptions> combinations(CsrGraph graph) {
        List<GirthOptions> all = new ArrayList<>();
        for (Parity parity : Parity.values()) {
            GirthOptions counting = FAST.withParity(parity).withCount(true);
            all.add(counting.withLocalGirths(!graph.isDirected() || parity == Parity.ANY));
            all.add(counting.withThrough(0));
            if (graph.vertexCount() < 24) {
                all.add(MATRIX.withParity(parity));
            }
        }
        return all;
    }

    private static <R> Function<Machine, R> withQuota(int quota, Function<Machine, R> job) {
        return machine -> {
            Backend.of(machine).limitQuota(quota);
            return job.apply(machine);
        };
    }

    /** Vertex 0 lies on a square and has many leaves, as has the source that leads to it. */
    private static CsrGraph hubOnARing(int leaves, boolean directed) {
        Graph.Builder builder = directed ? Graph.directed() : Graph.undirected();
        builder.edge(0, 1).edge(1, 2).edge(2, 3).edge(3, 0).edge(4, 0);
        for (int leaf = 5; leaf < leaves; leaf++) {
            builder.edge(leaf % 2 == 0 ? 0 : 4, leaf);
        }
        return CsrGraph.of(builder.build());
    }
}
