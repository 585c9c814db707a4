package dev.lockstep.opencl.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.opencl.internal.Installation.Outlook;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InstallationTest {
    @TempDir
    Path root;

    @ParameterizedTest
    @CsvSource({
        ",                       null,           NOTHING",
        ",                       mali0,          UNKNOWN",
        "libpocl.so.2,           null,           NO_GPU",
        "libpocl.so.2,           dri/renderD128, NO_GPU",
        "libpocl.so.2,           nvidiactl,      UNKNOWN",
        "libintelocl.so,         nvidiactl,      NO_GPU",
        "libnvidia-opencl.so.1,  null,           NO_GPU",
        "libnvidia-opencl.so.1,  nvidiactl,      UNKNOWN",
        "libamdocl64.so,         kfd,            UNKNOWN",
        "libigdrcl.so,           dri/renderD128, UNKNOWN",
        "libigdrcl.so,           dxg,            UNKNOWN",
        "libRusticlOpenCL.so.1,  dri/renderD129, UNKNOWN"
    })
    void sparesTheDriversOnlyIfNoneCanHaveAGpu(String driver, String node, Outlook expected) throws IOException {
        write("etc/ld.so.cache", "libc.so.6\0libOpenCL.so.1\0");
        write("dev/" + node, "");
        if (driver != null) {
            write("etc/OpenCL/vendors/vendor.icd", driver + "\n");
        }
        assertThat(outlook(Map.of())).isEqualTo(expected);
    }

    @Test
    void asksTheDriversIfItSeesNoLoader() throws IOException {
        write("etc/OpenCL/vendors/pocl.icd", "libpocl.so.2");
        assertThat(outlook(Map.of())).isEqualTo(Outlook.UNKNOWN);
    }

    @Test
    void followsTheLoadersVariables() throws IOException {
        write("etc/ld.so.cache", "libOpenCL.so.1");
        write("etc/OpenCL/vendors/pocl.icd", "libpocl.so.2");
        String empty = Files.createDirectory(root.resolve("empty")).toString();
        assertThat(outlook(Map.of("OCL_ICD_VENDORS", empty))).isEqualTo(Outlook.NOTHING);
        assertThat(outlook(Map.of("OPENCL_VENDOR_PATH", empty))).isEqualTo(Outlook.NOTHING);
        write("dev/dri/renderD128", "");
        assertThat(outlook(Map.of("OCL_ICD_FILENAMES", "libigdrcl.so"))).isEqualTo(Outlook.UNKNOWN);
        assertThat(outlook(Map.of("OCL_ICD_VENDORS", "pocl.icd"))).isEqualTo(Outlook.NO_GPU);
    }

    private Outlook outlook(Map<String, String> environment) {
        return Installation.outlook(root.toFile(), environment);
    }

    private void write(String file, String text) throws IOException {
        Files.createDirectories(root.resolve(file).getParent());
        Files.writeString(root.resolve(file), text);
    }
}
