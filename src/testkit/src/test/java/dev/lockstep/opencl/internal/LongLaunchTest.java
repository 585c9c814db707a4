package dev.lockstep.opencl.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.core.CancelledException;
import dev.lockstep.core.Tuning;
import dev.lockstep.core.internal.machine.Backend;
import dev.lockstep.internal.steps.probes.ProbesSteps;
import dev.lockstep.internal.testkit.Machines;
import dev.lockstep.steps.Ints;
import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Times are compared only with other times of the same run, so that a busy computer does not matter. */
class LongLaunchTest {
    @ParameterizedTest
    @EnumSource(Tuning.class)
    void aSlowLaunchIsMeasuredAlthoughItWasQueuedAsAQuickOne(Tuning tuning) {
        Machines.onOpenCl(tuning, machine -> {
            Ints states = machine.ints(1);
            for (int launch = 0; launch < 20; launch++) {
                ProbesSteps.dawdle(machine, 1, 0, 1, states);
            }
            machine.finish();
            long start = System.nanoTime();
            ProbesSteps.dawdle(machine, 1, 0, 50_000_000, states);
            ProbesSteps.dawdle(machine, 1, 0, 1, states);
            states.get(0);
            long elapsed = System.nanoTime() - start;
            return assertThat(machine.meter().longestLaunchNanos()).isGreaterThan(elapsed / 2);
        });
    }

    @Test
    @Tag("slow")
    void costlyProcessorsAfterAMillionCheapOnesAreStillCutUp() {
        Machines.onOpenCl(Tuning.GPU, machine -> {
            int costly = 256 * machine.width();
            int processors = 1_000_000 + costly;
            Ints states = machine.ints(processors);
            ProbesSteps.dawdle(machine, 1, 0, 1, states);
            machine.startRun();
            long start = System.nanoTime();
            ProbesSteps.dawdle(machine, processors, processors - costly, 1000, states);
            machine.finish();
            long elapsed = System.nanoTime() - start;
            return assertThat(machine.meter().longestLaunchNanos()).isBetween(1L, elapsed / 3);
        });
    }

    /** Left alone, the launch would take many minutes. */
    @ParameterizedTest
    @ValueSource(strings = {"cpu", "simulator", "cpu tuning", "gpu tuning"})
    @Timeout(60)
    void anInterruptEndsALaunchAndLeavesTheMachineUsable(String where) {
        on(where, machine -> OpenClMachineTest.visits(machine, 1));
        Thread caller = Thread.currentThread();
        assertThatThrownBy(() -> on(where, machine -> {
                    Ints states = machine.ints(4_000_000);
                    CompletableFuture.delayedExecutor(100, TimeUnit.MILLISECONDS)
                            .execute(caller::interrupt);
                    ProbesSteps.dawdle(machine, states.length(), 0, 100_000, states);
                    return states.get(0);
                }))
                .isInstanceOf(CancelledException.class);
        assertThat(Thread.interrupted()).isTrue();
        int[] visits = on(where, machine -> OpenClMachineTest.visits(machine, 9999));
        assertThat(Arrays.stream(visits).sum()).isEqualTo(9999);
    }

    private static <R> R on(String where, Function<Backend, R> job) {
        return switch (where) {
            case "cpu" -> Machines.onCpu(job);
            case "simulator" -> Machines.onSimulator(job);
            default -> Machines.onOpenCl(where.startsWith("gpu") ? Tuning.GPU : Tuning.CPU, job);
        };
    }
}
