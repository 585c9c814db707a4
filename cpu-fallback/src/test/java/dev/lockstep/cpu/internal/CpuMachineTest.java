package dev.lockstep.cpu.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.core.ResourceLimitException;
import dev.lockstep.core.Tuning;
import dev.lockstep.core.internal.machine.Backend;
import dev.lockstep.core.internal.machine.Step;
import dev.lockstep.internal.steps.probes.CostsSteps;
import dev.lockstep.internal.steps.probes.FaultsSteps;
import dev.lockstep.steps.Ints;
import dev.lockstep.steps.Longs;
import dev.lockstep.steps.Scope;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Phaser;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class CpuMachineTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 7})
    void runsEachProcessorOnce(int threads) {
        try (Backend machine = new CpuMachine(threads, Tuning.CPU)) {
            for (int processors : new int[] {0, 1, 2, 3, 63, 64, 65, 95, 96, 97, 223, 224, 225, 100_003}) {
                Ints visits = zeros(machine, processors + 1);
                CostsSteps.countVisits(machine, processors, visits);
                int[] expected = IntStream.rangeClosed(0, processors)
                        .map(i -> i < processors ? 1 : 0)
                        .toArray();
                assertThat(visits.toArray()).isEqualTo(expected);
            }
        }
    }

    @Test
    void aScopeClosesThoseInsideItAndOnlyOnce() {
        try (Backend machine = new CpuMachine(1, Tuning.CPU)) {
            long free = machine.freeBytes();
            Scope first = machine.scope();
            Scope forgotten = machine.scope();
            machine.ints(4);
            first.close();
            assertThat(machine.freeBytes()).isEqualTo(free);

            try (Scope second = machine.scope()) {
                first.close();
                forgotten.close();
                machine.ints(4);
            }
            assertThat(machine.freeBytes()).isEqualTo(free);
        }
    }

    @Test
    void refusesABufferOfAnotherMachine() {
        try (Backend machine = new CpuMachine(1, Tuning.CPU);
                Backend other = new CpuMachine(1, Tuning.CPU)) {
            assertThatThrownBy(() -> CostsSteps.countVisits(machine, 1, zeros(other, 1)))
                    .hasMessageContainingAll("of step count_visits", "another machine");
        }
    }

    @Test
    void losesNoAtomicOverManyLaunches() {
        try (Backend machine = new CpuMachine(4, Tuning.CPU)) {
            Ints items = machine.upload(IntStream.range(0, 1000).toArray());
            Ints count = zeros(machine, 1);
            Longs sum = machine.longs(1);
            sum.write(0, 0L);
            for (int launch = 0; launch < 500; launch++) {
                CostsSteps.addUp(machine, 1000, items, count, sum);
            }
            assertThat(count.get(0)).isEqualTo(500_000);
            assertThat(sum.get(0)).isEqualTo(500L * 499_500);
        }
    }

    @Test
    void usesAllItsThreadsAtOnceAndEndsThemOnClose() throws InterruptedException {
        Set<Thread> threads = ConcurrentHashMap.newKeySet();
        Phaser allThere = new Phaser(3);
        try (Backend machine = new CpuMachine(3, Tuning.CPU)) {
            launch(machine, 3, processor -> {
                threads.add(Thread.currentThread());
                allThere.arriveAndAwaitAdvance();
            });
            launch(machine, 10_000, processor -> threads.add(Thread.currentThread()));
        }
        assertThat(threads).hasSize(3);
        threads.remove(Thread.currentThread());
        for (Thread worker : threads) {
            assertThat(worker.isDaemon()).isTrue();
            worker.join();
        }
    }

    @Test
    void throwsWhatAWorkerThrewAndWorksOn() {
        Thread caller = Thread.currentThread();
        Phaser bothThere = new Phaser(2);
        try (Backend machine = new CpuMachine(2, Tuning.CPU)) {
            assertThatThrownBy(() -> launch(machine, 2, processor -> {
                        bothThere.arriveAndAwaitAdvance();
                        if (!Thread.currentThread().equals(caller)) {
                            throw new StackOverflowError("on a worker");
                        }
                    }))
                    .hasMessage("on a worker");
            assertThatThrownBy(() -> FaultsSteps.calculate(machine, 100, machine.longs(1), 6, 1, 0))
                    .isInstanceOf(ArithmeticException.class);
            Ints cells = machine.ints(3);
            CostsSteps.number(machine, 3, cells);
            assertThat(cells.toArray()).containsExactly(0, 1, 2);
        }
    }

    @Test
    void neverWritesToUploadedInput() {
        int[] input = {7, 7, 7};
        try (Backend machine = new CpuMachine(1, Tuning.CPU)) {
            Ints uploaded = machine.upload(input);
            assertThatThrownBy(() -> CostsSteps.number(machine, 3, uploaded)).hasMessageContaining("read-only");
            uploaded.close();
            CostsSteps.number(machine, 3, machine.ints(3));
        }
        assertThat(input).containsOnly(7);
    }

    @Test
    void refusesABufferBeyondItsLimits() {
        try (Backend machine = new CpuMachine(1, Tuning.CPU)) {
            assertThatThrownBy(() -> machine.longs(1L << 33)).isInstanceOf(ResourceLimitException.class);
        }
    }

    private static Ints zeros(Backend machine, int length) {
        Ints cells = machine.ints(length);
        cells.write(0, new int[length]);
        return cells;
    }

    /** No kernel can see its thread, so this step is written in Java. */
    private static void launch(Backend machine, int processors, IntConsumer body) {
        Step step = new Step(null, "probe", false) {
            @Override
            public void run(Object[] arguments, int first, int end) {
                IntStream.range(first, end).forEach(body);
            }

            @Override
            public void trace(Object[] arguments, int processor) {
                body.accept(processor);
            }
        };
        machine.launch(step, processors);
    }
}
