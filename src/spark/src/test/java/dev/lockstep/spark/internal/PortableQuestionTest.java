package dev.lockstep.spark.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.Settings;
import dev.lockstep.core.DeviceException;
import dev.lockstep.questions.internal.DeviceOptions;
import dev.lockstep.spark.internal.ExecutorDevices.Installed;
import java.util.List;
import java.util.Map;
import org.apache.spark.SparkConf;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The devices are described, since the choice must be right on computers that the tests never see. */
class PortableQuestionTest {
    private static final Installed CPU = new Installed("opencl:0", false, false, true, "", 64_000);
    private static final Installed INTEGRATED = new Installed("opencl:1", true, false, true, "0000:00:02", 2_000);
    private static final Installed FAST = new Installed("opencl:2", true, true, false, "0000:af:00", 24_000);
    private static final Installed SLOW = new Installed("opencl:3", true, true, false, "0000:3b:00", 8_000);
    private static final String SMI = "0, GPU-1a2b, 00000000:3B:00.0\n1, GPU-3c4d, 00000000:AF:00.0\n";
    private static final Map<String, ExecutorDevices> COMPUTERS = Map.of(
            "nvidia", new ExecutorDevices(List.of(CPU, INTEGRATED, FAST, SLOW), ExecutorDevices.parse(SMI)),
            "no smi", new ExecutorDevices(List.of(CPU, INTEGRATED, FAST, SLOW), List.of()),
            "one hidden", new ExecutorDevices(List.of(CPU, INTEGRATED, FAST), ExecutorDevices.parse(SMI)),
            "no driver", new ExecutorDevices(List.of(CPU, INTEGRATED), ExecutorDevices.parse(SMI)),
            "other", new ExecutorDevices(List.of(CPU, INTEGRATED, radeon("opencl:2"), radeon("opencl:3")), List.of()),
            "laptop", new ExecutorDevices(List.of(CPU, INTEGRATED), List.of()),
            "no gpu", new ExecutorDevices(List.of(CPU), List.of()));

    @ParameterizedTest
    @CsvSource({
        "nvidia, auto, 0, opencl:3",
        "nvidia, gpu, 1, opencl:2",
        "nvidia, opencl, GPU-1a2b, opencl:3",
        "nvidia, cpu, 1, cpu",
        "nvidia, opencl:2, 0, opencl:2",
        "no smi, auto, 0, opencl:3",
        "one hidden, auto, 1, opencl:2",
        "other, auto, 0, opencl:2",
        "other, gpu, 1, opencl:3",
        "laptop, auto, 0, opencl:1",
        "no gpu, opencl, 0, opencl:0"
    })
    void anAddressIsWhatNvidiaSmiMeansByIt(String computer, String asked, String address, String device) {
        assertThat(settings(computer, address, new GpuSharing(1, 4, 100), "--device=" + asked)
                        .device())
                .isEqualTo(device);
    }

    @ParameterizedTest
    @CsvSource({
        "nvidia, 2, 2 GPUs",
        "other, 2, 2 GPUs",
        "other, GPU-1a2b, 2 GPUs",
        "one hidden, 0, no NVIDIA GPU at 0000:3b:00",
        "no driver, 0, OpenCL driver",
        "no gpu, 0, 0 GPUs"
    })
    void anUnknownAddressIsNeverASilentFallback(String computer, String address, String words) {
        assertThatThrownBy(() -> settings(computer, address, new GpuSharing(1, 4, 100), "--device=auto"))
                .isInstanceOf(DeviceException.class)
                .hasMessageContainingAll(address, words);
    }

    @ParameterizedTest
    @CsvSource({
        "0.25, 1, 100, --device=auto, 5100",
        "0.1, 1, 100, --device=auto, 2040",
        "0.25, 1, 2, --device=auto, 10200",
        "0.25, 1, 100, --device-memory=7000, 7000",
        "1, 1, 100, --device=auto, 9223372036854775807",
        "0, , 100, --device=gpu, 850",
        "0, , 100, --device=opencl:2, 2550",
        "0, , 1, --device=gpu, 9223372036854775807",
        "0, , 100, --device=opencl:0, 9223372036854775807"
    })
    void tasksThatShareAGpuShareItsMemory(double amount, String address, int tasks, String option, long bytes) {
        assertThat(settings("nvidia", address, new GpuSharing(amount, 8, tasks), option)
                        .deviceMemory())
                .isEqualTo(bytes);
    }

    @ParameterizedTest
    @CsvSource({"local, 1", "local[6], 3", "'local[6,2]', 3", "yarn, 1"})
    void theMasterImpliesHowManyTasksRunAtOnce(String master, int sharers) {
        assertThat(GpuSharing.of(new SparkConf(false).setMaster(master), 100).tasksOnOneGpu(2))
                .isEqualTo(sharers);
    }

    private static Settings settings(String computer, String address, GpuSharing sharing, String option) {
        DeviceOptions devices = new PortableQuestion("girth", List.of(option), sharing)
                .forTask(1, address, () -> COMPUTERS.get(computer))
                .create()
                .devices();
        return devices.settings(devices.device(), note -> {});
    }

    private static Installed radeon(String id) {
        return new Installed(id, true, false, false, "", 16_000);
    }
}
