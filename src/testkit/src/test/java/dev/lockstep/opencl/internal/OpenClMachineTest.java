package dev.lockstep.opencl.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.core.DeviceException;
import dev.lockstep.core.ResourceLimitException;
import dev.lockstep.core.Tuning;
import dev.lockstep.core.internal.machine.Backend;
import dev.lockstep.core.internal.machine.Program;
import dev.lockstep.internal.steps.probes.ProbesSteps;
import dev.lockstep.internal.testkit.Machines;
import dev.lockstep.opencl.internal.FaultySession.Call;
import dev.lockstep.steps.Bytes;
import dev.lockstep.steps.Ints;
import dev.lockstep.steps.Longs;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class OpenClMachineTest {
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 63, 64, 65, 127, 128, 129, 1023, 1024, 1025, 5121, 65_535, 600_001})
    void runsEachProcessorOnceAndNoOther(int processors) {
        int[] expected = new int[processors + 100];
        Arrays.fill(expected, 0, processors, 1);
        int[] actual = Machines.agreedOnRealMachines(machine -> visits(machine, processors));
        assertThat(actual).isEqualTo(expected);
    }

    @Test
    @Tag("oclgrind")
    void combinesWithCarriesBetweenTheHalvesOfALong() {
        long addend = (7L << 32) - 5;
        Object[] actual = Machines.agreed(machine -> {
            Ints extremes = machine.ints(2);
            Ints bits = machine.ints(1);
            Longs sum = machine.longs(1);
            extremes.write(0, 0, 0);
            bits.write(0, 0);
            sum.write(0, 0L);
            ProbesSteps.combineAll(machine, 300, addend, extremes, bits, sum);
            return new Object[] {extremes.toArray(), bits.get(0), sum.get(0)};
        });
        assertThat(actual).containsExactly(new int[] {-299, 299}, -1, 100 * addend);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 4096, 4097, 3_000_000})
    void transfersPartsOfBuffers(int count) {
        byte[] bytes = new byte[count + 9];
        new Random(count).nextBytes(bytes);
        int[] ints = new Random(count).ints(count / 4).toArray();
        Machines.onOpenCl(machine -> {
            Bytes uploaded = machine.upload(bytes);
            assertThat(uploaded.toArray(5, count)).isEqualTo(Arrays.copyOfRange(bytes, 5, 5 + count));
            Ints cells = machine.ints(ints.length + 3);
            cells.write(3, ints);
            int[] back = new int[ints.length + 2];
            cells.read(3, back, 2, ints.length);
            return assertThat(Arrays.copyOfRange(back, 2, back.length)).isEqualTo(ints);
        });
    }

    @Test
    void splitsALongLaunchUnderGpuTuning() {
        FaultySession session = new FaultySession(Machines.openClDevice(), DeviceOptions.of(Tuning.GPU));
        try (Backend machine = session.openMachine()) {
            int processors = 10 * machine.width();
            assertThat(Arrays.stream(visits(machine, processors)).sum()).isEqualTo(processors);
            assertThat(session.calls(Call.LAUNCH)).isGreaterThan(1);
            assertThat(machine.meter().launches()).isEqualTo(1);
        }
    }

    @ParameterizedTest
    @EnumSource(Tuning.class)
    void limitsACpuDeviceToOneThread(Tuning tuning) {
        OpenClDevice device = Machines.openClDevice();
        FaultySession session = new FaultySession(device, new DeviceOptions(tuning, 1, Long.MAX_VALUE, null));
        try (Backend machine = session.openMachine()) {
            assertThat(Arrays.stream(visits(machine, 9999)).sum()).isEqualTo(9999);
            long threads = tuning == Tuning.CPU
                    ? session.mostGroups()
                    : new OpenClDevice(device.platform, session.id).computeUnits();
            assertThat(threads).isEqualTo(device.isCpu() ? 1 : device.computeUnits());
        }
    }

    @Test
    void enforcesItsLimitsWithoutAskingTheDriver() {
        FaultySession session =
                new FaultySession(Machines.openClDevice(), new DeviceOptions(Tuning.CPU, 1, 4000, null));
        try (Backend machine = session.openMachine()) {
            assertThatThrownBy(() -> machine.ints(1001)).isInstanceOf(ResourceLimitException.class);
            machine.ints(600);
            assertThatThrownBy(() -> machine.ints(600)).isInstanceOf(ResourceLimitException.class);
            assertThat(session.calls(Call.ALLOCATION)).isEqualTo(1);
        }
    }

    @Test
    void reportsACompilersErrorInOneLine() {
        Session session = new Session(Machines.openClDevice(), DeviceOptions.of(Tuning.CPU));
        Program broken = new Program("topic/broken.cl") {
            @Override
            public String source() {
                return "kernel void broken() {\n undeclared = 1; }";
            }
        };
        assertThatThrownBy(() -> new Programs(session, null).get(broken, ""))
                .isInstanceOf(DeviceException.class)
                .hasMessageContainingAll("topic/broken.cl", "undeclared")
                .hasMessageNotContaining("\n");
        session.release();
    }

    @Test
    void takesProgramsFromTheCacheAndMendsADamagedOne(@TempDir Path cache) throws IOException {
        runWithCache(cache);
        File[] stored = cache.toFile().listFiles();
        assertThat(stored).hasSize(1);
        Path file = Files.setLastModifiedTime(stored[0].toPath(), FileTime.fromMillis(0));
        runWithCache(cache);
        assertThat(Files.getLastModifiedTime(file).toMillis()).isZero();

        Files.writeString(file, "damaged");
        runWithCache(cache);
        assertThat(Files.size(file)).isGreaterThan(1000);
    }

    @Test
    void passesTheCanaryAndKeepsTheVerdict(@TempDir Path folder) throws IOException {
        ProgramCache cache = new ProgramCache(folder);
        assertThat(Canary.verdict(Machines.openClDevice(), cache)).isEqualTo("passed");
        Path file = Files.setLastModifiedTime(folder.toFile().listFiles()[0].toPath(), FileTime.fromMillis(0));
        assertThat(Canary.verdict(Machines.openClDevice(), cache)).isEqualTo("passed");
        assertThat(Files.getLastModifiedTime(file).toMillis()).isZero();
    }

    @Test
    void aStoredFailureIsKnownWithoutARun(@TempDir Path folder) {
        OpenClDevice device = Machines.openClDevice();
        Path programs = folder.resolve("programs");
        ProgramCache verdicts = new ProgramCache(folder.resolve("verdicts"));
        assertThat(Canary.knownFault(device, programs)).isEmpty();
        verdicts.store(Canary.key(device), () -> "passed".getBytes(StandardCharsets.UTF_8));
        assertThat(Canary.knownFault(device, programs)).isEmpty();
        verdicts.store(Canary.key(device), () -> "its atomics lose updates".getBytes(StandardCharsets.UTF_8));
        assertThat(Canary.knownFault(device, programs)).contains("its atomics lose updates");
        assertThat(Canary.verdict(device, verdicts)).isEqualTo("its atomics lose updates");
    }

    private static void runWithCache(Path cache) {
        try (Backend machine =
                OpenClMachine.open(Machines.openClDevice(), new DeviceOptions(Tuning.CPU, 2, 1 << 20, cache))) {
            assertThat(visits(machine, 2)).startsWith(1, 1, 0);
            assertThat(machine.meter().setupNanos()).isPositive();
        }
    }

    static int[] visits(Backend machine, int processors) {
        Ints visits = machine.ints(processors + 100);
        visits.write(0, new int[visits.length()]);
        ProbesSteps.countVisits(machine, processors, visits);
        return visits.toArray();
    }
}
