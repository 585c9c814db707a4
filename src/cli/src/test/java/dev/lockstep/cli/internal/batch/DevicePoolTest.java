package dev.lockstep.cli.internal.batch;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.DeviceInfo;
import dev.lockstep.DeviceInfo.Kind;
import java.util.List;
import org.junit.jupiter.api.Test;

class DevicePoolTest {
    private record Listed(String id, Kind kind, String name, String driver, int computeUnits, long memoryBytes)
            implements DeviceInfo {
        Listed(int index, Kind kind) {
            this("opencl:" + index, kind, "", "", 1, 1);
        }
    }

    @Test
    void gpuStandsForEveryGpuAndNoDeviceIsOpenedTwice() {
        List<DeviceInfo> installed = List.of(new Listed(0, Kind.GPU), new Listed(1, Kind.CPU), new Listed(2, Kind.GPU));

        assertThat(DevicePool.select("opencl:2,gpu,cpu", () -> installed))
                .containsExactly("opencl:2", "opencl:0", "cpu");
    }

    @Test
    void aMissingGpuIsLeftToFailWhenOpened() {
        assertThat(DevicePool.select("gpu,cpu", List::of)).containsExactly("gpu", "cpu");
    }
}
