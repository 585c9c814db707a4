package dev.lockstep.internal.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.lockstep.Settings;
import dev.lockstep.core.DeviceException;
import dev.lockstep.core.internal.machine.Backend;
import dev.lockstep.core.internal.machine.Workload;
import dev.lockstep.internal.testkit.ChildJvm;
import dev.lockstep.internal.testkit.Machines;
import dev.lockstep.opencl.internal.Installation;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Whole processes, since a process loads its drivers once, and native code can print behind Java's back. */
@EnabledOnOs(OS.LINUX)
class WithoutOpenClTest {
    @TempDir
    Path folder;

    @Test
    void withNoPlatform() throws Exception {
        Machines.openClDevice();
        assertFallsBack(Map.of("OCL_ICD_VENDORS", folder.toString(), "OCL_ICD_FILENAMES", ""), "driver");
    }

    @Test
    void withNoLoaderThatWorks() throws Exception {
        Machines.openClDevice();
        Files.writeString(folder.resolve("libOpenCL.so.1"), "broken");
        Files.writeString(folder.resolve("libOpenCL.so"), "broken");
        assertFallsBack(Map.of("LD_LIBRARY_PATH", folder.toString()), "loader");
    }

    @Test
    void aTinyJobLoadsNoNativeLibraryWithoutAGpu() throws Exception {
        assumeTrue(Installation.outlook() != Installation.Outlook.UNKNOWN, "this computer may have a GPU");
        String classes =
                ChildJvm.run(folder, Map.of(), TinyJob.class, "-verbose:class").out();
        assertThat(classes).contains("CpuMachine").doesNotContain("org.jocl", "com.sun.jna");
    }

    private void assertFallsBack(Map<String, String> environment, String missing) throws Exception {
        String reason = "no OpenCL " + missing + " is installed; see 'lockstep devices'\n";
        assertThat(ChildJvm.run(folder, environment, Jobs.class))
                .isEqualTo(new ChildJvm(
                        "cpu\ncpu\nthere is no device opencl: " + reason, "lockstep: using cpu: " + reason));
    }

    static final class TinyJob {
        public static void main(String[] arguments) {
            try (Runner runner = new Runner(Settings.defaults())) {
                runner.run("tiny", new Workload(100, 0, 100, 1), Backend::name);
            }
        }
    }

    static final class Jobs {
        public static void main(String[] arguments) {
            try (Runner runner = new Runner(Settings.defaults())) {
                System.out.println(runner.run("tiny", new Workload(100, 0, 100, 1), Backend::name));
                System.out.println(runner.run("huge", new Workload(1e12, 0, 1e12, 1), Backend::name));
            }
            try (Runner runner = new Runner(Settings.defaults().withDevice("opencl"))) {
                System.out.println("opened");
            } catch (DeviceException missing) {
                System.out.println(missing.getMessage());
            }
        }
    }
}
