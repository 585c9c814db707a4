package dev.lockstep.spark.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.DeviceInfo;
import dev.lockstep.core.DeviceException;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PortableQuestionTest {
    private static final List<DeviceInfo> INSTALLED = List.of(
            new Installed("opencl:0", DeviceInfo.Kind.CPU),
            new Installed("opencl:1", DeviceInfo.Kind.GPU),
            new Installed("opencl:2", DeviceInfo.Kind.GPU));

    private record Installed(String id, Kind kind, String name, String driver, int computeUnits, long memoryBytes)
            implements DeviceInfo {
        Installed(String id, Kind kind) {
            this(id, kind, "device", "driver", 1, 1);
        }
    }

    @ParameterizedTest
    @CsvSource({"auto,0,opencl:1", "gpu,1,opencl:2", "opencl,0,opencl:0", "cpu,1,cpu", "opencl:2,0,opencl:2"})
    void anAddressCountsAmongTheGpus(String asked, String address, String device) {
        assertThat(PortableQuestion.assignedDevice(asked, address, () -> INSTALLED))
                .isEqualTo(device);
    }

    @ParameterizedTest
    @ValueSource(strings = {"2", "GPU-1a2b"})
    void anUnknownAddressIsNeverASilentFallback(String address) {
        assertThatThrownBy(() -> PortableQuestion.assignedDevice("auto", address, () -> INSTALLED))
                .isInstanceOf(DeviceException.class)
                .hasMessageContainingAll(address, "2 GPUs");
    }
}
