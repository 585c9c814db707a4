package dev.lockstep;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.core.Graph;
import dev.lockstep.core.Tuning;
import dev.lockstep.cycles.CycleOptions;
import dev.lockstep.distances.DistanceAlgorithm;
import dev.lockstep.formats.GraphGenerator;
import dev.lockstep.girth.GirthOptions;
import dev.lockstep.internal.testkit.Machines;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** Algorithms that can work in parts must do so on a device with half the memory that they would like. */
class SmallDeviceTest {
    private static final Graph GRAPH = GraphGenerator.seeded(0).uniform(1500, 12_000);

    @Test
    void distances() {
        assertWorksInParts(Tuning.CPU, lockstep -> lockstep.distances(GRAPH, DistanceAlgorithm.FAST, row -> {}));
    }

    @Test
    void fourCycles() {
        assertWorksInParts(Tuning.GPU, lockstep -> lockstep.countCycles(GRAPH, CycleOptions.ofLength(4)));
    }

    @Test
    void girth() {
        Graph cubic = GraphGenerator.seeded(0).regular(3000, 3);
        assertWorksInParts(
                Tuning.GPU,
                lockstep -> lockstep.girth(cubic, GirthOptions.defaults().withCount(true)));
    }

    private static void assertWorksInParts(Tuning tuning, Function<Lockstep, Object> call) {
        Machines.openClDevice();
        Settings settings =
                Settings.defaults().withDevice("opencl").withTuning(tuning).withProgramCache(false);
        try (Lockstep roomy = Lockstep.open(settings)) {
            Object expected = call.apply(roomy);
            long limit = roomy.lastRun().peakBytes() / 2;
            try (Lockstep small = Lockstep.open(settings.withDeviceMemory(limit))) {
                assertThat(call.apply(small)).isEqualTo(expected);
                assertThat(small.lastRun().peakBytes()).isLessThanOrEqualTo(limit);
            }
        }
    }
}
