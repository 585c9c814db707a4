package dev.lockstep.checks.internal.release;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.checks.internal.Project;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SparkFlagsIT {
    @ParameterizedTest
    @MethodSource(Release.EACH)
    void commandsFlagsAndValuesAreAccepted(Release release, @TempDir Path temporary) throws IOException {
        try (Shell shell = new Shell(Build.sparkOf(Project.ROOT), temporary)) {
            assertThat(Flags.refusals(shell, Release.lines(release.sparkFlags())))
                    .isEmpty();
            assertThat(shell.run("girth --parity none --manifest missing.txt").isUsageError())
                    .isTrue();
        }
    }
}
