package dev.lockstep.opencl.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.lockstep.core.Tuning;
import dev.lockstep.core.internal.machine.Backend;
import dev.lockstep.internal.testkit.ChildJvm;
import dev.lockstep.internal.testkit.Machines;
import dev.lockstep.steps.Scope;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import org.jocl.CL;
import org.jocl.LibUtils;
import org.jocl.cl_context;
import org.jocl.cl_program;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** A program that uses OpenCL through Lockstep must be none the worse for it. */
@EnabledOnOs(OS.LINUX)
class HostProcessTest {
    @TempDir
    Path folder;

    @BeforeEach
    void needsADevice() {
        Machines.openClDevice();
    }

    @Test
    void javaStillThrowsAfterTheDriverHasStartedAndCompiled() throws Exception {
        ChildJvm child = ChildJvm.run(folder, Map.of("POCL_CACHE_DIR", folder.toString()), Faults.class);
        assertThat(child)
                .isEqualTo(new ChildJvm("handlers changed: 0, divisions caught: 20000, nulls caught: 20000", ""));
    }

    @Test
    void poclLeavesTheHandlersAloneEvenWhileItStartsAndCompiles() throws Exception {
        assumeTrue(Drivers.load().devices().size() == 1
                && Machines.openClDevice().driver().contains("PoCL"));
        assertThat(ChildJvm.run(folder, Map.of(), Unguarded.class).out()).isEqualTo("replaced: false");
    }

    @Test
    void ignoresAFileOfJoclsNameInTheTemporaryFolderAndLeavesNoneBehind() throws Exception {
        Path temporary = Files.createDirectory(folder.resolve("temporary"));
        String name = LibUtils.createLibraryFileName(LibUtils.createPlatformLibraryName("JOCL_2_0_6"));
        Files.writeString(temporary.resolve(name), "not a library");
        ChildJvm child = ChildJvm.run(folder, Map.of(), Loading.class, "-Djava.io.tmpdir=" + temporary);
        assertThat(child).isEqualTo(new ChildJvm("found devices, property null", ""));
        assertThat(temporary.toFile().list()).containsExactly(name);
    }

    @Test
    @Tag("slow")
    void aThousandJobsAndAHundredMachinesLeakNoNativeMemory() throws Exception {
        String[] fixedJvm = {"-Xms64m", "-Xmx64m", "-XX:+AlwaysPreTouch", "-XX:TieredStopAtLevel=1"};
        ChildJvm child = ChildJvm.run(folder, Map.of(), Churn.class, fixedJvm);
        assertThat(Long.parseLong(child.out())).as("KiB of growth").isLessThan(12_000);
    }

    static final class Faults {
        private static int zero;
        private static int[] missing;

        public static void main(String[] arguments) {
            byte[][] before = handlers();
            try (Backend machine = open()) {
                OpenClMachineTest.visits(machine, 99);
            }
            byte[][] after = handlers();
            int changed = 0;
            for (int signal = 0; signal < before.length; signal++) {
                changed += Arrays.equals(before[signal], after[signal]) ? 0 : 1;
            }
            int divisions = 0;
            int nulls = 0;
            for (int i = 0; i < 20_000; i++) {
                try {
                    zero = 7 / zero;
                } catch (ArithmeticException expected) {
                    divisions++;
                }
                try {
                    zero = missing.length;
                } catch (NullPointerException expected) {
                    nulls++;
                }
            }
            System.out.printf(
                    "handlers changed: %s, divisions caught: %s, nulls caught: %s", changed, divisions, nulls);
        }

        private static byte[][] handlers() {
            byte[][] handlers = new byte[32][];
            for (int signal = 1; signal < handlers.length; signal++) {
                byte[] action = new byte[256];
                Libc.sigaction(signal, null, action);
                handlers[signal] = Arrays.copyOf(action, Long.BYTES);
            }
            return handlers;
        }
    }

    static final class Unguarded {
        public static void main(String[] arguments) {
            Jocl.load();
            Pocl.disarm();
            try (SignalGuard guard = new SignalGuard()) {
                cl_context context = CL.clCreateContextFromType(null, CL.CL_DEVICE_TYPE_ALL, null, null, null);
                String[] source = {"kernel void nothing() {}"};
                cl_program program = CL.clCreateProgramWithSource(context, 1, source, null, null);
                DriverErrors.check(CL.clBuildProgram(program, 0, null, null, null, null));
                System.out.print("replaced: " + guard.restore());
            }
        }
    }

    static final class Loading {
        public static void main(String[] arguments) {
            String found = Drivers.load().devices().isEmpty() ? Drivers.load().absence() : "found devices";
            System.out.print(found + ", property " + System.getProperty("uniqueLibraryNames"));
        }
    }

    /** Each job frees its memory, so that one leaked buffer a job would add a hundred megabytes. */
    static final class Churn {
        public static void main(String[] arguments) throws IOException {
            try (Backend machine = open()) {
                churn(machine, 100);
                long before = residentKib();
                churn(machine, 1000);
                for (int i = 0; i < 100; i++) {
                    try (Backend brief = open()) {
                        brief.upload(new int[100_000]);
                        brief.upload(new int[600_000]);
                    }
                }
                System.out.print(residentKib() - before);
            }
        }

        private static void churn(Backend machine, int jobs) {
            for (int job = 0; job < jobs; job++) {
                try (Scope scope = machine.scope()) {
                    OpenClMachineTest.visits(machine, job % 20 == 0 ? 600_000 : 25_000 + job);
                }
                machine.trim();
            }
        }

        private static long residentKib() throws IOException {
            return Files.readAllLines(Path.of("/proc/self/status")).stream()
                    .filter(line -> line.startsWith("VmRSS"))
                    .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
                    .sum();
        }
    }

    private static Backend open() {
        return OpenClMachine.open(Machines.openClDevice(), DeviceOptions.of(Tuning.CPU));
    }
}
