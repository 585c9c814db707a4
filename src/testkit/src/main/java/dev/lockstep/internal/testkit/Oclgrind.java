package dev.lockstep.internal.testkit;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import dev.lockstep.opencl.internal.OpenClDevice;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Under {@code ci/oclgrind}, turns the emulator's reports into failures: by itself it only logs them. */
final class Oclgrind {
    private static final @Nullable String LOG = System.getenv("OCLGRIND_LOG");
    private static final int MOST_SHOWN = 2000;

    private Oclgrind() {}

    static boolean isInUse() {
        return LOG != null;
    }

    static void assertInUseIfAskedFor(OpenClDevice device) {
        assertTrue(LOG == null || device.name().contains("Oclgrind"), "expected Oclgrind, not " + device.name());
    }

    static void assertNothingReported() {
        if (LOG == null || !Files.exists(Path.of(LOG))) {
            return;
        }
        try {
            // Oclgrind keeps its position in a log that has been emptied, which leaves zeros before the next report.
            String reports =
                    Files.readString(Path.of(LOG), StandardCharsets.ISO_8859_1).replace("\0", "");
            if (!reports.isEmpty()) {
                Files.write(Path.of(LOG), new byte[0]);
                fail("Oclgrind reports:" + reports.substring(0, Math.min(reports.length(), MOST_SHOWN)));
            }
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }
}
