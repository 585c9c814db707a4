package dev.lockstep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.lockstep.core.CancelledException;
import dev.lockstep.core.Graph;
import dev.lockstep.core.Progress;
import dev.lockstep.core.StringSet;
import dev.lockstep.core.TrapezoidDiagram;
import dev.lockstep.core.internal.machine.Workload;
import dev.lockstep.cycles.CycleOptions;
import dev.lockstep.formats.GraphGenerator;
import dev.lockstep.girth.GirthOptions;
import dev.lockstep.internal.runtime.Runner;
import dev.lockstep.internal.testkit.Machines;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProgressTest {
    private static final Graph GRAPH = GraphGenerator.seeded(0).uniform(600, 1200);

    @AfterEach
    void clearInterrupt() {
        Thread.interrupted();
    }

    @Test
    void aListenerHearsTheFirstReportAndTheLastButNotAMillion() {
        List<Progress> heard = new ArrayList<>();
        try (Runner runner = new Runner(Settings.defaults().withDevice("cpu").withProgress(heard::add))) {
            runner.run("job", Workload.NONE, machine -> {
                machine.status("from 3 to 8");
                machine.round();
                for (int done = 1; done <= 1_000_000; done++) {
                    machine.progress(done, 1_000_000);
                }
                return 0;
            });
        }
        assertThat(heard).hasSizeBetween(2, 10_000);
        assertThat(heard.get(0).total()).isZero();
        assertThat(heard.get(heard.size() - 1))
                .extracting(Progress::done, Progress::total, Progress::rounds, Progress::status)
                .containsExactly(1_000_000L, 1_000_000L, 1, "from 3 to 8");
    }

    @Test
    void anInterruptEndsACallThatWaitsForAnotherThreads() {
        try (Runner runner = new Runner(Settings.defaults().withDevice("cpu"))) {
            Throwable thrown = runner.run(
                    "first",
                    Workload.NONE,
                    machine -> CompletableFuture.supplyAsync(
                                    () -> {
                                        Thread.currentThread().interrupt();
                                        return catchThrowable(() -> runner.run("second", Workload.NONE, other -> 0));
                                    },
                                    task -> new Thread(task).start())
                            .orTimeout(30, TimeUnit.SECONDS)
                            .join());
            assertThat(thrown).isInstanceOf(CancelledException.class);
        }
    }

    @Test
    void anInterruptEndsEachChecker() {
        StringSet reads = StringSet.ofSequences(List.of("ACGTT", "GTTCA"));
        TrapezoidDiagram diagram = TrapezoidDiagram.ofIntervals(new long[] {1, 2}, new long[] {3, 4});
        try (Lockstep lockstep = Lockstep.open(Settings.defaults().withDevice("cpu"))) {
            assertStops(lockstep.maximalPathSet(GRAPH), answer -> lockstep.verify(GRAPH, answer));
            assertStops(lockstep.maximalMatching(GRAPH), answer -> lockstep.verify(GRAPH, answer));
            assertStops(lockstep.maximalIndependentSet(GRAPH), answer -> lockstep.verify(GRAPH, answer));
            assertStops(lockstep.maximalLinearForest(GRAPH), answer -> lockstep.verify(GRAPH, answer));
            assertStops(lockstep.planarSubgraph(GRAPH), answer -> lockstep.verify(GRAPH, answer));
            GirthOptions counting = GirthOptions.defaults().withCount(true);
            assertStops(lockstep.girth(GRAPH, counting), answer -> lockstep.verify(GRAPH, answer, counting));
            assertStops(
                    lockstep.countCycles(GRAPH, CycleOptions.ofLength(4)), answer -> lockstep.verify(GRAPH, answer));
            assertStops(lockstep.distances(GRAPH), answer -> lockstep.verify(GRAPH, answer));
            assertStops(lockstep.superstring(reads), answer -> lockstep.verify(reads, answer));
            assertStops(lockstep.maskedSuperstring(reads, 3), answer -> lockstep.verify(reads, answer));
            assertStops(lockstep.spanningForest(diagram), answer -> lockstep.verify(diagram, answer));
        }
    }

    private static <A> void assertStops(A answer, Consumer<A> checker) {
        Thread.currentThread().interrupt();
        Throwable thrown = catchThrowable(() -> checker.accept(answer));
        Thread.interrupted();
        assertThat(thrown).as(answer.getClass().getSimpleName()).isInstanceOf(CancelledException.class);
    }

    @ParameterizedTest
    @ValueSource(strings = {"cpu", "simulator", "opencl"})
    void anInterruptEndsACallAndTheNextOneAnswers(String device) {
        if (device.equals("opencl")) {
            Machines.openClDevice();
        }
        AtomicBoolean interrupting = new AtomicBoolean();
        Settings settings = Settings.defaults().withDevice(device).withProgress(progress -> {
            if (interrupting.getAndSet(false)) {
                Thread.currentThread().interrupt();
            }
        });
        try (Lockstep lockstep = Lockstep.open(settings)) {
            int size = lockstep.maximalPathSet(GRAPH).size();
            interrupting.set(true);
            assertThatThrownBy(() -> lockstep.maximalPathSet(GRAPH)).isInstanceOf(CancelledException.class);
            assertThat(Thread.interrupted()).isTrue();
            assertThat(lockstep.maximalPathSet(GRAPH).size()).isEqualTo(size);
        }
    }
}
