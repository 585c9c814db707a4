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
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.PosixFileAttributeView;
import org.jspecify.annotations.Nullable;

/**
 * A file that appears whole or not at all. Bytes go to a hidden file beside it, which {@link #commit} renames and
 * {@link #close} otherwise deletes. A device or pipe, such as /dev/null, is written directly.
 */
public final class AtomicOutput implements AutoCloseable {
    private static final int BUFFER_BYTES = 1 << 16;

    private final Path target;
    private final @Nullable PartFile part;
    private final FileChannel channel;
    private final OutputStream stream;

    private AtomicOutput(Path target, @Nullable PartFile part, FileChannel channel) {
        this.target = target;
        this.part = part;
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
        if (exists && isRedirectedStream(file.toString())) {
            return new AtomicOutput(file, null, FileChannel.open(file, StandardOpenOption.APPEND));
        }
        if (exists && !Files.isRegularFile(file)) {
            return new AtomicOutput(file, null, FileChannel.open(file, StandardOpenOption.WRITE));
        }
        if (exists && !Files.isWritable(file)) {
            throw new FileSystemException(file.toString(), null, "permission denied");
        }
        Path target = exists ? file.toRealPath() : file.toAbsolutePath();
        try {
            PartFile part = PartFile.beside(target);
            return new AtomicOutput(target, part, part.channel());
        } catch (NoSuchFileException e) {
            throw new FileSystemException(file.toString(), null, "its folder does not exist");
        } catch (AccessDeniedException e) {
            throw new FileSystemException(file.toString(), null, "permission denied");
        }
    }

    /** Fails now if the file could not be written later, and clears what killed runs left beside it. */
    public static void prepare(Path file) throws IOException {
        try {
            if (Files.readAttributes(file, BasicFileAttributes.class).isOther()) {
                // Opening a pipe would wait for its reader, and closing it would send that away.
                return;
            }
        } catch (NoSuchFileException | AccessDeniedException explainedBelow) {
            // Any other failure, such as a name that is too long, would otherwise show only in the last step.
        }
        try (AtomicOutput trial = create(file)) {
            if (trial.part != null) {
                PartFile.clearStale(trial.part.path().resolveSibling(""));
            }
        }
    }

    /** Returns whether a name leads to whatever a stream was redirected to, which must not be replaced under the shell. */
    public static boolean isRedirectedStream(String name) {
        return name.equals("/dev/stdout") || name.equals("/dev/stderr") || name.startsWith("/dev/fd/");
    }

    /** Returns a buffered stream. Closing it only flushes it. */
    public OutputStream stream() {
        return stream;
    }

    /** Puts the finished file in place, with the permissions of any file that it replaces. */
    public void commit() throws IOException {
        stream.flush();
        if (part != null) {
            channel.force(false);
            PosixFileAttributeView replaced = Files.getFileAttributeView(target, PosixFileAttributeView.class);
            if (replaced != null && Files.exists(target)) {
                Files.setPosixFilePermissions(
                        part.path(), replaced.readAttributes().permissions());
            }
            Files.move(part.path(), target, StandardCopyOption.ATOMIC_MOVE);
        }
    }

    @Override
    public void close() throws IOException {
        if (part != null) {
            part.close();
        } else {
            channel.close();
        }
    }
}
