package dev.lockstep.formats.internal.io;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/**
 * A file that appears whole or not at all. Bytes go to a hidden file beside it, which {@link #commit} renames and
 * {@link #close} otherwise deletes. A device or pipe, such as /dev/null, is written directly.
 */
public final class AtomicOutput implements AutoCloseable {
    private static final int BUFFER_BYTES = 1 << 16;
    private static final Set<Path> UNFINISHED = ConcurrentHashMap.newKeySet();

    static {
        Runtime.getRuntime().addShutdownHook(new Thread(AtomicOutput::deleteUnfinished, "lockstep-output"));
    }

    private final Path target;
    private final @Nullable Path temporary;
    private final FileChannel channel;
    private final OutputStream stream;

    private AtomicOutput(Path target, @Nullable Path temporary, FileChannel channel) {
        this.target = target;
        this.temporary = temporary;
        this.channel = channel;
        this.stream = new BufferedOutputStream(Channels.newOutputStream(channel), BUFFER_BYTES) {
            @Override
            public void close() throws IOException {
                flush();
            }
        };
    }

    /** Starts the file. A failure's message names the file and the cause. */
    public static AtomicOutput create(Path file) throws IOException {
        if (Files.isDirectory(file)) {
            throw new FileSystemException(file.toString(), null, "is a folder");
        }
        boolean exists = Files.exists(file);
        // These lead to whatever file a stream was redirected to, which must not be replaced under the shell.
        if (exists
                && (file.startsWith("/dev/stdout") || file.startsWith("/dev/stderr") || file.startsWith("/dev/fd"))) {
            return new AtomicOutput(file, null, FileChannel.open(file, StandardOpenOption.APPEND));
        }
        if (exists && !Files.isRegularFile(file)) {
            return new AtomicOutput(file, null, FileChannel.open(file, StandardOpenOption.WRITE));
        }
        if (exists && !Files.isWritable(file)) {
            throw new FileSystemException(file.toString(), null, "permission denied");
        }
        Path target = exists ? file.toRealPath() : file.toAbsolutePath();
        Path temporary = target.resolveSibling(
                ".lockstep-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".part");
        try {
            FileChannel channel = FileChannel.open(temporary, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
            UNFINISHED.add(temporary);
            return new AtomicOutput(target, temporary, channel);
        } catch (NoSuchFileException e) {
            throw new FileSystemException(file.toString(), null, "its folder does not exist");
        } catch (AccessDeniedException e) {
            throw new FileSystemException(file.toString(), null, "permission denied");
        }
    }

    /** Returns a buffered stream. Closing it only flushes it. */
    public OutputStream stream() {
        return stream;
    }

    /** Puts the finished file in place, with the permissions of any file that it replaces. */
    public void commit() throws IOException {
        stream.flush();
        if (temporary != null) {
            channel.force(false);
            channel.close();
            PosixFileAttributeView replaced = Files.getFileAttributeView(target, PosixFileAttributeView.class);
            if (replaced != null && Files.exists(target)) {
                Files.setPosixFilePermissions(
                        temporary, replaced.readAttributes().permissions());
            }
            Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
        }
    }

    @Override
    public void close() throws IOException {
        try (channel) {
            if (temporary != null) {
                UNFINISHED.remove(temporary);
                Files.deleteIfExists(temporary);
            }
        }
    }

    private static void deleteUnfinished() {
        UNFINISHED.removeIf(file -> file.toFile().delete());
    }
}
