package dev.lockstep.cli.internal.solve;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.cli.internal.Cli;
import dev.lockstep.internal.testkit.Machines;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A file is read while a named OpenCL device starts, which must not show. */
class ReadingAheadTest {
    @TempDir
    Path folder;

    @Test
    void aFaultKeepsItsLine() throws IOException {
        Machines.openClDevice();
        Path file = Files.writeString(folder.resolve("bad.gr"), "p edge 2 1\ne 1 3\n");
        Cli.run("paths", "--device", "opencl", file).failed(3, "bad.gr:2: ", "found 3");
    }

    @Test
    void aTallyReadsACompressedFileOnce() throws IOException {
        Machines.openClDevice();
        Path file = folder.resolve("loop.txt.gz");
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
            out.write("1 1\n1 2\n".getBytes(StandardCharsets.UTF_8));
        }
        assertThat(Cli.run("girth", "--tally", "--device", "opencl", file).ok().err())
                .containsOnlyOnce("1 loop dropped");
    }
}
