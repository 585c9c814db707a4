package dev.lockstep.formats.internal.io;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;

/**
 * The hidden file that holds an output until it is whole. Its writer keeps it locked, and the system drops the locks of a
 * process that dies, so a part that can be locked is stale.
 */
public final class PartFile implements AutoCloseable {
    private static final String PREFIX = ".lockstep-";
    private static final String SUFFIX = ".part";

    /** This process's parts by name. It must not probe their locks, since closing any channel to a file drops them. */
    private static final Map<String, Path> OWN = new ConcurrentHashMap<>();

    static {
        Runtime.getRuntime().addShutdownHook(new Thread(PartFile::deleteOwn, "lockstep-output"));
    }

    private final Path path;
    private final FileChannel channel;

    private PartFile(Path path, FileChannel channel) {
        this.path = path;
        this.channel = channel;
    }

    /** Returns a name that no other part has. */
    public static String freshName() {
        return PREFIX + Long.toHexString(ThreadLocalRandom.current().nextLong()) + SUFFIX;
    }

    /** Returns whether {@link #freshName} could have made a name. */
    public static boolean isName(String name) {
        return name.startsWith(PREFIX) && name.matches("\\.lockstep-[0-9a-f]{1,16}\\.part");
    }

    static PartFile beside(Path target) throws IOException {
        while (true) {
            String name = freshName();
            Path path = target.resolveSibling(name);
            OWN.put(name, path);
            PartFile part;
            try {
                part = new PartFile(
                        path, FileChannel.open(path, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE));
            } catch (IOException e) {
                OWN.remove(name);
                throw e;
            }
            if (part.claim()) {
                return part;
            }
            part.close();
        }
    }

    /** Deletes the parts in a folder whose writers have died. */
    static void clearStale(Path folder) {
        String[] names = folder.toFile().list();
        for (int i = 0; names != null && i < names.length; i++) {
            if (isName(names[i]) && !OWN.containsKey(names[i])) {
                deleteIfUnlocked(folder.resolve(names[i]));
            }
        }
    }

    Path path() {
        return path;
    }

    FileChannel channel() {
        return channel;
    }

    /** Deletes the part, unless it has been renamed. */
    @Override
    public void close() throws IOException {
        try (channel) {
            Files.deleteIfExists(path);
        } finally {
            OWN.remove(String.valueOf(path.getFileName()));
        }
    }

    /** Returns false if another process took the new part for stale, in the moment before it was locked. */
    private boolean claim() {
        try {
            return channel.tryLock() != null && Files.exists(path);
        } catch (IOException noLocksHere) {
            return true;
        }
    }

    private static void deleteIfUnlocked(Path part) {
        if (!Files.isRegularFile(part, LinkOption.NOFOLLOW_LINKS)) {
            return;
        }
        try (FileChannel probe = FileChannel.open(part, StandardOpenOption.WRITE)) {
            if (probe.tryLock() != null) {
                Files.deleteIfExists(part);
            }
        } catch (IOException | OverlappingFileLockException mayBeLive) {
            // It is another user's, or on a file system without locks, and stays.
        }
    }

    private static void deleteOwn() {
        OWN.values().removeIf(file -> file.toFile().delete());
    }
}
