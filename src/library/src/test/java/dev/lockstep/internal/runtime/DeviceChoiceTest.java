package dev.lockstep.internal.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.DeviceInfo.Kind;
import dev.lockstep.Settings;
import dev.lockstep.core.DeviceException;
import dev.lockstep.core.PramModel;
import dev.lockstep.core.internal.machine.Backend;
import dev.lockstep.core.internal.machine.Workload;
import dev.lockstep.opencl.internal.Installation.Outlook;
import dev.lockstep.simulator.internal.Simulator;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A simulator stands in for each OpenCL device here, so that no driver is needed. */
class DeviceChoiceTest {
    private static final String DEVICE = "simulator";
    private static final double TINY = 100;
    private static final double HUGE = 1e12;

    private final List<String> notes = new ArrayList<>();
    private final Settings auto = Settings.defaults().withThreads(2).withNotes(notes::add);

    @ParameterizedTest
    @CsvSource({"auto, opencl:2", "gpu, opencl:2", "opencl, opencl:2", "opencl:0, opencl:0"})
    void prefersADiscreteGpu(String name, String expected) {
        FakeHardware hardware = hardware(Outlook.UNKNOWN)
                .with(Kind.CPU, 64, true)
                .with(Kind.GPU, 96, true)
                .with(Kind.GPU, 20, false);
        assertThat(devicesFor(auto.withDevice(name), hardware, HUGE, HUGE)).containsExactly(DEVICE, DEVICE);
        assertThat(hardware.opened).containsExactly(expected);
        assertThat(notes).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"gpu, opencl:1", "opencl, opencl:1", "opencl:0, opencl:0"})
    void aNamedDeviceGetsEvenATinyJob(String name, String expected) {
        FakeHardware hardware =
                hardware(Outlook.UNKNOWN).with(Kind.CPU, 64, true).with(Kind.GPU, 20, false);
        assertThat(devicesFor(auto.withDevice(name), hardware, TINY, TINY)).containsExactly(DEVICE, DEVICE);
        assertThat(hardware.opened).containsExactly(expected);
        assertThat(notes).isEmpty();
    }

    @Test
    void loadsNoDriverForSmallJobsWithoutAGpu() {
        FakeHardware hardware = hardware(Outlook.NO_GPU).with(Kind.CPU, 2, true);
        assertThat(devicesFor(auto, hardware, TINY, 1e7, 1e8)).containsOnly("cpu");
        assertThat(hardware.loaded).isFalse();
        assertThat(notes).isEmpty();
    }

    @Test
    void startsACpuDeviceOnceTheWorkRepaysItAndKeepsTinyJobsOffIt() {
        double most = 0.75 * 5e8;
        assertThat(devicesFor(auto, hardware(Outlook.UNKNOWN).with(Kind.CPU, 2, true), most, most, TINY, most))
                .containsExactly("cpu", DEVICE, "cpu", DEVICE);
    }

    @Test
    void comparesGpusByLanesNotByComputeUnits() {
        FakeHardware hardware = hardware(Outlook.UNKNOWN)
                .with(Kind.GPU, "Intel(R) Corporation", "Intel(R) Arc(TM) A380 Graphics", 128, 2450, false)
                .with(Kind.GPU, "Advanced Micro Devices, Inc.", "gfx1100", 48, 2300, false)
                .with(Kind.GPU, "NVIDIA Corporation", "NVIDIA GeForce RTX 3060", 28, 1800, false);
        assertThat(NamedChoice.find("gpu", hardware).name()).isEqualTo("gfx1100");
        hardware.with(Kind.GPU, "NVIDIA Corporation", "NVIDIA GeForce RTX 4090", 128, 2500, false);
        assertThat(NamedChoice.find("gpu", hardware).name()).endsWith("4090");
    }

    @ParameterizedTest
    @CsvSource({"GPU", "CPU"})
    void neverTakesLlvmpipeWhateverItClaimsToBe(Kind claimed) {
        FakeHardware hardware = hardware(Outlook.UNKNOWN).with(claimed, "Mesa", "llvmpipe (LLVM 15)", 999, 0, false);
        assertThat(devicesFor(auto, hardware, HUGE)).containsOnly("cpu");
        assertThat(devicesFor(auto, hardware.with(Kind.CPU, 2, true), HUGE)).containsOnly(DEVICE);
        assertThat(hardware.opened).containsExactly("opencl:1");
        assertThat(NamedChoice.find("opencl", hardware).id()).isEqualTo("opencl:1");
    }

    @Test
    void refusesADeviceThatFailsItsTestAndSaysWhy() {
        FakeHardware hardware = hardware(Outlook.UNKNOWN).with(Kind.GPU, 80, false);
        hardware.faults.put("opencl:0", "its atomics lose updates");
        assertThatThrownBy(() -> new Runner(auto.withDevice("gpu"), hardware))
                .isInstanceOf(DeviceException.class)
                .hasMessageContainingAll("opencl:0", "refused", "its atomics lose updates");
        assertThat(devicesFor(auto, hardware, HUGE, HUGE)).containsOnly("cpu");
        assertThat(devicesFor(auto, hardware.with(Kind.GPU, 40, true), HUGE, HUGE))
                .containsOnly(DEVICE);
        assertThat(hardware.opened).containsExactly("opencl:1");
        assertThat(notes).hasSize(2).allMatch(note -> note.endsWith("its atomics lose updates"));
    }

    @Test
    void neverTakesAnEmulator() {
        assertThat(devicesFor(auto, hardware(Outlook.UNKNOWN).with(Kind.OTHER, 1, false), HUGE))
                .containsOnly("cpu");
    }

    @ParameterizedTest
    @CsvSource({"NOTHING, no OpenCL driver", "UNKNOWN, no OpenCL loader", "NO_GPU, no OpenCL loader"})
    void saysOnceThatThereIsNoOpenCl(Outlook outlook, String reason) {
        assertThat(devicesFor(auto, hardware(outlook), TINY, HUGE, HUGE)).containsOnly("cpu");
        assertThat(notes).singleElement().asString().startsWith("using cpu: " + reason);
    }

    @Test
    void saysOnceThatAGpuWillNotStart() {
        FakeHardware hardware = new FakeHardware(Outlook.UNKNOWN, () -> {
            throw new DeviceException("it is busy");
        });
        assertThat(devicesFor(auto, hardware.with(Kind.GPU, 80, false), HUGE, HUGE))
                .containsOnly("cpu");
        assertThat(notes).containsExactly("using cpu: it is busy");
    }

    @Test
    void aMissingDeviceThatWasNamedIsAnError() {
        FakeHardware onlyCpu = hardware(Outlook.NO_GPU).with(Kind.CPU, 2, true);
        assertMissing("gpu", onlyCpu, "no OpenCL driver has a GPU");
        assertMissing("opencl:1", onlyCpu, "the last is opencl:0");
        assertMissing("opencl", hardware(Outlook.NOTHING), "no OpenCL loader");
    }

    @Test
    void refusesAJobWithinAJobAndAfterClosing() {
        Runner runner = new Runner(auto.withDevice("cpu"));
        assertThatThrownBy(() -> runner.run(
                        "outer",
                        new Workload(1, 0, 1, 1),
                        machine -> runner.run("inner", new Workload(1, 0, 1, 1), Backend::name)))
                .hasMessageContaining("callback");
        runner.close();
        assertThatThrownBy(() -> runner.run("late", new Workload(1, 0, 1, 1), Backend::name))
                .hasMessageContaining("closed");
    }

    private void assertMissing(String name, Hardware hardware, String reason) {
        assertThatThrownBy(() -> new Runner(auto.withDevice(name), hardware))
                .isInstanceOf(DeviceException.class)
                .hasMessageContainingAll(name, reason);
    }

    private static FakeHardware hardware(Outlook outlook) {
        return new FakeHardware(outlook, () -> new Simulator(PramModel.CRCW));
    }

    private static List<String> devicesFor(Settings settings, Hardware hardware, double... jobs) {
        List<String> devices = new ArrayList<>();
        try (Runner runner = new Runner(settings, hardware)) {
            for (double work : jobs) {
                devices.add(runner.run("job", new Workload(work, 0, work, 1), Backend::name));
            }
        }
        return devices;
    }
}
