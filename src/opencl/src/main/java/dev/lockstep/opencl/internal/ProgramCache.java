package dev.lockstep.opencl.internal;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.Map;
import java.util.function.Supplier;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/**
 * Compiled programs on disk. A file holds the format's version, the whole key (device, driver, options and source),
 * the binary, and its checksum. A driver may crash on a damaged binary, so anything unexpected is a miss. {@code
 * lockstep run} keeps its classes here too.
 */
public final class ProgramCache {
    private static final String FORMAT = "lockstep program 1\n";

    private final Path folder;

    public ProgramCache(Path folder) {
        this.folder = folder;
    }

    /** Returns the user's cache folder, or null if {@code LOCKSTEP_CACHE} is {@code off} or there is no home. */
    public static @Nullable Path usualFolder() {
        Map<String, String> environment = System.getenv();
        String chosen = environment.getOrDefault("LOCKSTEP_CACHE", "");
        if (!chosen.isEmpty()) {
            return chosen.equals("off") ? null : Path.of(chosen, "programs");
        }
        String caches = environment.getOrDefault("XDG_CACHE_HOME", "");
        Path base = caches.isEmpty() ? Path.of(System.getProperty("user.home"), ".cache") : Path.of(caches);
        return base.isAbsolute() ? base.resolve("lockstep").resolve("programs") : null;
    }

    public byte @Nullable [] load(String key) {
        byte[] header = header(key);
        byte[] stored;
        try {
            stored = Files.readAllBytes(file(header));
        } catch (IOException absent) {
            return null;
        }
        int end = stored.length - Integer.BYTES;
        if (end <= header.length || !Arrays.equals(stored, 0, header.length, header, 0, header.length)) {
            return null;
        }
        byte[] binary = Arrays.copyOfRange(stored, header.length, end);
        return ByteBuffer.wrap(stored).getInt(end) == checksum(binary) ? binary : null;
    }

    /** Returns whether it was stored. Making a binary is costly, so it is asked for only if the folder takes files. */
    public boolean store(String key, Supplier<byte[]> compiled) {
        byte[] header = header(key);
        try {
            if (!Files.isWritable(Files.createDirectories(folder))) {
                return false;
            }
            byte[] binary = compiled.get();
            ByteBuffer content = ByteBuffer.allocate(header.length + binary.length + Integer.BYTES);
            content.put(header).put(binary).putInt(checksum(binary));
            Path partial = Files.createTempFile(folder, "partial", null);
            try {
                Files.move(Files.write(partial, content.array()), file(header), StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(partial);
            }
            return true;
        } catch (IOException unwritable) {
            return false;
        }
    }

    private Path file(byte[] header) {
        return folder.resolve(Integer.toHexString(checksum(header)) + "-" + header.length + ".bin");
    }

    private static byte[] header(String key) {
        return (FORMAT + key + '\0').getBytes(StandardCharsets.UTF_8);
    }

    private static int checksum(byte[] bytes) {
        CRC32 crc = new CRC32();
        crc.update(bytes);
        return (int) crc.getValue();
    }
}
