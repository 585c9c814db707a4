package dev.lockstep.internal.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.DeviceInfo.Kind;
import dev.lockstep.Settings;
import dev.lockstep.core.Graph;
import dev.lockstep.core.PramModel;
import dev.lockstep.core.internal.machine.Backend;
import dev.lockstep.core.internal.machine.Workload;
import dev.lockstep.distances.DistanceAlgorithm;
import dev.lockstep.distances.internal.DistanceWorkloads;
import dev.lockstep.formats.GraphGenerator;
import dev.lockstep.girth.GirthOptions;
import dev.lockstep.girth.internal.GirthWorkloads;
import dev.lockstep.opencl.internal.Installation.Outlook;
import dev.lockstep.paths.PathAlgorithm;
import dev.lockstep.paths.internal.PathWorkloads;
import dev.lockstep.simulator.internal.Simulator;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Described GPUs beside eight threads. A simulator stands in for the one that is opened. */
class AutoWeighsTheJobTest {
    private static final String GPU = "simulator";
    private static final Workload WIDE = new Workload(1e10, 1e8, 1e7, 100);

    private final FakeHardware discrete = described("NVIDIA Corporation", "RTX 3060", 28, 1800, false);

    @Test
    void aSmallGraphLoadsNoDriver() {
        Graph small = GraphGenerator.seeded(0).uniform(10, 15);
        List<Workload> jobs = List.of(
                PathWorkloads.of(small, PathAlgorithm.FAST),
                GirthWorkloads.of(small, GirthOptions.defaults().withCount(true)),
                DistanceWorkloads.of(small, DistanceAlgorithm.MATRIX));
        assertThat(devicesFor(discrete, jobs)).containsOnly("cpu");
        assertThat(discrete.loaded).isFalse();
    }

    @Test
    void allDistancesOfALargeGraphGoToTheGpuButItsPlainGirthDoesNot() {
        Graph large = GraphGenerator.seeded(0).uniform(100_000, 400_000);
        List<Workload> jobs = List.of(
                GirthWorkloads.of(large, GirthOptions.defaults()), DistanceWorkloads.of(large, DistanceAlgorithm.FAST));
        assertThat(devicesFor(discrete, jobs)).containsExactly("cpu", GPU);
    }

    @Test
    void evenAStartedGpuGetsNoJobThatIsSmallOrNarrowOrMostlyUploadOrMostlyWaits() {
        List<Workload> jobs = List.of(
                WIDE,
                new Workload(1e4, 1e2, 1e3, 1),
                new Workload(1e10, 1e8, 64, 100),
                new Workload(1e10, 1e11, 1e7, 100),
                new Workload(1e10, 1e8, 1e7, 1e6),
                WIDE);
        assertThat(devicesFor(discrete, jobs)).containsExactly(GPU, "cpu", "cpu", "cpu", "cpu", GPU);
    }

    @Test
    void aSmallPartOfALargeJobStaysOnCpu() {
        assertThat(devicesFor(discrete, List.of(WIDE.part(1000), WIDE.part(2)))).containsExactly("cpu", GPU);
    }

    @Test
    void middlingJobsStartTheGpuOnceTogetherTheyRepayIt() {
        List<String> devices = devicesFor(discrete, Collections.nCopies(20, new Workload(1e8, 1e6, 1e6, 10)));
        assertThat(devices)
                .startsWith("cpu", "cpu", "cpu")
                .endsWith(GPU, GPU, GPU)
                .isSorted();
    }

    @Test
    void aSmallIntegratedGpuIsNoMatchForEightThreads() {
        FakeHardware integrated = described("Intel(R) Corporation", "UHD Graphics 620", 24, 1100, true);
        assertThat(devicesFor(integrated, List.of(WIDE, WIDE))).containsOnly("cpu");
        assertThat(integrated.opened).isEmpty();
    }

    private static FakeHardware described(String vendor, String name, int units, int megahertz, boolean integrated) {
        return new FakeHardware(Outlook.UNKNOWN, () -> new Simulator(PramModel.CRCW))
                .with(Kind.GPU, vendor, name, units, megahertz, integrated);
    }

    private static List<String> devicesFor(Hardware hardware, List<Workload> jobs) {
        List<String> devices = new ArrayList<>();
        try (Runner runner = new Runner(Settings.defaults().withThreads(8), hardware)) {
            jobs.forEach(job -> devices.add(runner.run("job", job, Backend::name)));
        }
        return devices;
    }
}
