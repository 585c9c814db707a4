package dev.lockstep.opencl.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProgramCacheTest {
    private static final byte[] BINARY = {1, 2, 3, 4, 5};

    @TempDir
    Path folder;

    @Test
    void returnsOnlyWhatWasStoredUnderTheSameKey() {
        assertThat(new ProgramCache(folder).store("driver 1", () -> BINARY)).isTrue();
        assertThat(new ProgramCache(folder).load("driver 1")).isEqualTo(BINARY);
        assertThat(new ProgramCache(folder).load("driver 2")).isNull();
    }

    @Test
    void missesOnEveryTruncationAndEveryChangedByte() throws IOException {
        ProgramCache cache = new ProgramCache(folder);
        cache.store("key", () -> BINARY);
        Path file = folder.toFile().listFiles()[0].toPath();
        byte[] whole = Files.readAllBytes(file);
        for (int at = 0; at < whole.length; at++) {
            Files.write(file, Arrays.copyOf(whole, at));
            assertThat(cache.load("key")).isNull();
            byte[] changed = whole.clone();
            changed[at] ^= 1;
            Files.write(file, changed);
            assertThat(cache.load("key")).isNull();
        }
    }

    @Test
    void doesWithoutAFolderThatCannotBeMade() throws IOException {
        ProgramCache cache =
                new ProgramCache(Files.createFile(folder.resolve("file")).resolve("programs"));
        assertThat(cache.store("key", () -> fail("asked for a binary"))).isFalse();
        assertThat(cache.load("key")).isNull();
    }
}
