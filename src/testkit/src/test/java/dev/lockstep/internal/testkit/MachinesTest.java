package dev.lockstep.internal.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.core.Tuning;
import dev.lockstep.internal.steps.faults.FaultsSteps;
import dev.lockstep.steps.Ints;
import dev.lockstep.steps.Machine;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;

class MachinesTest {
    @Test
    void rejectsAGroupFormThatDiffersFromItsStep() {
        Machines.openClDevice();
        assertThatThrownBy(() -> Machines.agreed(job((machine, cells) -> FaultsSteps.shareLocally(machine, 1, cells))))
                .hasMessageContaining("opencl with GPU tuning");
    }

    @Nested
    @Tag("oclgrind")
    @EnabledIfEnvironmentVariable(named = "OCLGRIND_LOG", matches = ".+", disabledReason = "ci/oclgrind runs these")
    class OnOclgrind {
        @Test
        void failsOnAGlobalRace() {
            assertReported("data race", (machine, cells) -> FaultsSteps.writeOneCell(machine, 2, cells));
        }

        @Test
        void failsOnAMissingBarrier() {
            assertReported("data race", (machine, cells) -> FaultsSteps.shareLocally(machine, 1, cells));
        }

        @Test
        void failsOnAWriteOutOfRange() {
            assertReported("Invalid write", (machine, cells) -> FaultsSteps.writeShifted(machine, 1, cells, 1 << 20));
        }

        @Test
        @EnabledIfEnvironmentVariable(named = "OCLGRIND_UNINITIALIZED", matches = "1")
        void failsOnAnUninitialisedValue() {
            assertReported("Uninitialized", (machine, cells) -> FaultsSteps.readPrivate(machine, 1, cells, 2, 3));
        }

        @Test
        void passesASoundLaunch() {
            assertThat(Machines.agreed(job((machine, cells) -> FaultsSteps.readPrivate(machine, 2, cells, 3, 3))))
                    .containsExactly(1, 1);
        }

        private void assertReported(String report, BiConsumer<Machine, Ints> launch) {
            assertThatThrownBy(() -> Machines.onOpenCl(Tuning.GPU, job(launch))).hasMessageContaining(report);
        }
    }

    private static Function<Machine, int[]> job(BiConsumer<Machine, Ints> launch) {
        return machine -> {
            Ints cells = machine.ints(2);
            cells.write(0, 0, 0);
            launch.accept(machine, cells);
            return cells.toArray();
        };
    }
}
