package dev.lockstep.cycles.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.core.CancelledException;
import dev.lockstep.core.Progress;
import dev.lockstep.core.Tuning;
import dev.lockstep.core.internal.graph.CsrGraph;
import dev.lockstep.core.internal.machine.Backend;
import dev.lockstep.cpu.internal.CpuMachine;
import dev.lockstep.cycles.CycleAlgorithm;
import dev.lockstep.cycles.CycleOptions;
import dev.lockstep.distances.internal.Roots;
import dev.lockstep.formats.GraphGenerator;
import dev.lockstep.internal.testkit.Machines;
import dev.lockstep.internal.testkit.TestGraphs;
import dev.lockstep.steps.Machine;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CycleProgressTest {
    private static final CsrGraph SKEWED = CsrGraph.of(GraphGenerator.seeded(1).rmat(11, 8));
    private static final CsrGraph FLAT = TestGraphs.random(2000, 12_000, 1);

    @ParameterizedTest
    @CsvSource({"3, false", "3, true", "4, false", "4, true"})
    void manySlicesGiveTheSameCount(int length, boolean perVertex) {
        for (CsrGraph graph : List.of(SKEWED, FLAT)) {
            CycleChecker.check(graph, Machines.agreedOnRealMachines(machine -> {
                Backend.of(machine).limitQuota(1);
                return new ShortCycles(machine, graph, CycleOptions.ofLength(length))
                        .count(Roots.all(graph), perVertex);
            }));
        }
    }

    @ParameterizedTest
    @CsvSource({"3, FAST, CPU", "4, FAST, CPU", "3, FAST, GPU", "4, FAST, GPU", "3, STAR, CPU", "4, STAR, CPU"})
    void progressRisesToTheWhole(int length, CycleAlgorithm algorithm, Tuning tuning) {
        CsrGraph graph = algorithm == CycleAlgorithm.STAR ? TestGraphs.random(99, 400, 1) : FLAT;
        CycleOptions options = CycleOptions.ofLength(length).withAlgorithm(algorithm);
        assertRises(tuning, machine -> new ShortCycles(machine, graph, options, 2000).count(Roots.all(graph), false));
        assertRises(
                tuning, machine -> new ShortCycles(machine, graph, options, 2000).list(Roots.all(graph), cycle -> {}));
    }

    @Test
    void anInterruptEndsAListingAtTheNextCycle() {
        AtomicInteger listed = new AtomicInteger();
        assertThatThrownBy(() -> Machines.onCpu(machine -> new ShortCycles(machine, SKEWED, CycleOptions.ofLength(3))
                        .list(Roots.all(SKEWED), cycle -> {
                            listed.incrementAndGet();
                            Thread.currentThread().interrupt();
                        })))
                .isInstanceOf(CancelledException.class);
        assertThat(Thread.interrupted()).isTrue();
        assertThat(listed).hasValue(1);
    }

    private static void assertRises(Tuning tuning, Consumer<Machine> job) {
        List<Progress> heard = new ArrayList<>();
        try (Backend machine = new CpuMachine(1, tuning)) {
            Backend.of(machine).limitQuota(1);
            Backend.of(machine).watch(heard::add);
            job.accept(machine);
        }
        List<Double> shares = heard.stream()
                .filter(progress -> progress.total() > 0)
                .map(progress -> (double) progress.done() / progress.total())
                .distinct()
                .toList();
        assertThat(shares).hasSizeGreaterThan(3).isSorted().endsWith(1.0);
    }
}
