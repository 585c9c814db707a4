package dev.lockstep.cli.internal.devices;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.cli.internal.Cli;
import dev.lockstep.internal.testkit.Machines;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class DevicesCommandTest {
    @Test
    void listsTheBuiltInMachinesAndHowToGetADriver() {
        assertThat(Cli.run("devices").ok().out()).contains("\ncpu ", "\nsimulator ", "pocl-opencl-icd");
    }

    @Test
    void listsAnOpenClDeviceUnderTheNameThatSelectsIt() {
        String name = Machines.openClDevice().name();
        assertThat(Cli.run("devices").ok().out()).startsWith("opencl:0").contains(name);
        assertThat(Cli.run("devices", "--json").ok().records())
                .extracting(device -> device.get("device").asText())
                .startsWith("opencl:0")
                .endsWith("cpu", "simulator");
    }

    @Test
    @Tag("slow")
    void theSelfTestPassesOnOpenCl() {
        Machines.openClDevice();
        assertThat(Cli.run("devices", "--self-test").ok().out())
                .contains("list ranking", "girth", "superstring")
                .endsWith("opencl agrees with the simulator" + System.lineSeparator());
    }

    @Test
    void theSelfTestNeedsADeviceThatIsThere() {
        Cli.run("devices", "--self-test", "--device", "opencl:99").failed(4, "there is no device opencl:99");
        Cli.run("devices", "--self-test", "--device", "simulator").failed(2, "needs a device");
        Cli.run("devices", "--device", "cpu").failed(2, "needs --self-test");
    }
}
