package dev.lockstep.internal.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.DeviceInfo.Kind;
import dev.lockstep.Settings;
import dev.lockstep.core.DeviceException;
import dev.lockstep.core.ResourceLimitException;
import dev.lockstep.core.Tuning;
import dev.lockstep.core.internal.machine.Backend;
import dev.lockstep.core.internal.machine.Workload;
import dev.lockstep.internal.primitives.Buffers;
import dev.lockstep.internal.testkit.Machines;
import dev.lockstep.opencl.internal.DeviceOptions;
import dev.lockstep.opencl.internal.FaultySession;
import dev.lockstep.opencl.internal.FaultySession.Call;
import dev.lockstep.opencl.internal.Installation.Outlook;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A real OpenCL device, presented as a GPU, that runs out of memory or fails. */
class DeviceFailureTest {
    private static final int LARGE = 600_000;
    private static final Workload WORTH_A_GPU = new Workload(1e12, 0, 1e9, 1);

    private final List<String> notes = new ArrayList<>();
    private final List<FaultySession> sessions = new ArrayList<>();

    @AfterEach
    void leftNoBufferBehind() {
        assertThat(sessions).allMatch(session -> session.liveBuffers() == 0);
    }

    @ParameterizedTest
    @EnumSource(Call.class)
    void autoAnswersOnCpuWhicheverCallFails(Call call) {
        try (Runner runner = runner("auto", Long.MAX_VALUE, session -> {})) {
            assertThat(deviceThatAnswers(runner, LARGE)).isEqualTo("opencl");
        }
        long calls = sessions.get(0).calls(call);
        assertThat(calls).isGreaterThan(1);
        for (int good = 0; good < calls; good++) {
            int successes = good;
            notes.clear();
            try (Runner runner = runner("auto", Long.MAX_VALUE, session -> session.failAfter(call, successes))) {
                assertThat(deviceThatAnswers(runner, LARGE)).isEqualTo("cpu");
                assertThat(notes).singleElement().asString().contains("cpu: the OpenCL driver could not");
                sessions.get(sessions.size() - 1).recover();
                assertThat(deviceThatAnswers(runner, 9)).isEqualTo(call == Call.ALLOCATION ? "opencl" : "cpu");
                assertThat(notes).hasSize(1);
            }
        }
    }

    @Test
    void autoMovesOnlyTheJobThatIsTooLargeAndBeforeItStarts() {
        try (Runner runner = runner("auto", 1 << 20, session -> {})) {
            assertThat(deviceThatAnswers(runner, LARGE)).isEqualTo("cpu");
            assertThat(sessions.get(0).calls(Call.ALLOCATION)).isZero();
            assertThat(deviceThatAnswers(runner, 1000)).isEqualTo("opencl");
        }
        assertThat(notes).singleElement().asString().startsWith("moving this job to cpu: reversal needs about");
    }

    @Test
    void aNamedDeviceFailsAndIsOpenedAfreshForTheNextJob() {
        Consumer<FaultySession> firstFails = session -> session.failAfter(Call.LAUNCH, sessions.isEmpty() ? 1 : 99);
        try (Runner runner = runner("opencl", 1 << 20, firstFails)) {
            assertThatThrownBy(() -> deviceThatAnswers(runner, LARGE)).isInstanceOf(ResourceLimitException.class);
            assertThatThrownBy(() -> deviceThatAnswers(runner, 9))
                    .isInstanceOf(DeviceException.class)
                    .hasMessageContaining("CL_OUT_OF_RESOURCES");
            assertThat(deviceThatAnswers(runner, 9)).isEqualTo("opencl");
        }
        assertThat(notes).isEmpty();
    }

    @Test
    void aJobThatHasDeliveredIsNotRepeated() {
        List<String> delivered = new ArrayList<>();
        try (Runner runner = runner("auto", Long.MAX_VALUE, session -> session.failAfter(Call.LAUNCH, 0))) {
            assertThatThrownBy(() -> runner.run("listing", WORTH_A_GPU, machine -> {
                        machine.meter().delivered();
                        delivered.add(machine.name());
                        return reversal(machine, 9);
                    }))
                    .isInstanceOf(DeviceException.class);
        }
        assertThat(delivered).containsExactly("opencl");
    }

    @Test
    @Tag("slow")
    void aThousandJobsOfChangingSizesHoldFewBuffers() {
        try (Runner runner = runner("opencl", Long.MAX_VALUE, session -> {})) {
            for (int job = 0; job < 1000; job++) {
                deviceThatAnswers(runner, 7 * job);
                assertThat(sessions.get(0).liveBuffers()).isLessThan(100);
            }
        }
    }

    private Runner runner(String device, long memory, Consumer<FaultySession> fault) {
        FakeHardware hardware = new FakeHardware(Outlook.UNKNOWN, () -> {
            FaultySession session =
                    new FaultySession(Machines.openClDevice(), new DeviceOptions(Tuning.CPU, 2, memory, null));
            fault.accept(session);
            sessions.add(session);
            return session.openMachine();
        });
        return new Runner(
                Settings.defaults().withDevice(device).withNotes(notes::add), hardware.with(Kind.GPU, 800, false));
    }

    private static String deviceThatAnswers(Runner runner, int size) {
        int[] reversed = runner.run("reversal", WORTH_A_GPU, machine -> reversal(machine, size));
        assertThat(reversed).isEqualTo(countdown(size));
        return runner.lastRun().device();
    }

    private static int[] reversal(Backend machine, int size) {
        machine.require(12.0 * size, "reversal", "use a device with more memory");
        return Buffers.gather(machine, Buffers.numbered(machine, size), machine.upload(countdown(size)))
                .toArray();
    }

    private static int[] countdown(int size) {
        return IntStream.range(0, size).map(i -> size - 1 - i).toArray();
    }
}
