package dev.lockstep.opencl.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.opencl.internal.Canary.Results;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DriverRepliesTest {
    @ParameterizedTest
    @CsvSource({
        "OpenCL 1.1 Mesa 22.3.6, true",
        "OpenCL C 1.1, true",
        "OpenCL 1.0 CUDA, true",
        "OpenCL 1.2 , false",
        "OpenCL C 1.2 PoCL, false",
        "OpenCL 3.0 CUDA 1.1, false"
    })
    void aVersionBeforeOneTwoIsTooOld(String version, boolean tooOld) {
        assertThat(OpenClDevice.isTooOld(version)).isEqualTo(tooOld);
    }

    @Test
    void aBuildLogIsQuotedWhetherOrNotItSpeaksOfAnError() {
        assertThat(Programs.excerpt("note: one\nERROR: two\n  x = 1;\n")).isEqualTo("ERROR: two");
        assertThat(Programs.excerpt("\nunsupported call\nin f\n")).isEqualTo("unsupported call | in f");
        assertThat(Programs.excerpt("long ".repeat(9999))).hasSizeLessThan(700);
    }

    @ParameterizedTest
    @CsvSource({
        "0, barriers",
        "1, atomics",
        "2, atomics",
        "3, atomics",
        "4, atomics",
        "5, atomics",
        "6, ends a loop",
        "7, long loop"
    })
    void theCanaryNamesWhatIsWrong(int cell, String fault) {
        Results results = Results.expected();
        assertThat(results.faults()).isEmpty();
        results.cells()[cell]--;
        assertThat(results.faults()).singleElement().asString().contains(fault);
        results.sums()[9] ^= 1L << 40;
        assertThat(results.faults()).hasSize(2).anyMatch(line -> line.contains("64-bit"));
    }
}
