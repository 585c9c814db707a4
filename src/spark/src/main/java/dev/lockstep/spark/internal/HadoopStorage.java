package dev.lockstep.spark.internal;

import dev.lockstep.core.BadInputException;
import dev.lockstep.formats.internal.io.AtomicOutput;
import dev.lockstep.formats.internal.io.PartFile;
import dev.lockstep.questions.internal.Question;
import dev.lockstep.questions.internal.files.InputFile;
import dev.lockstep.questions.internal.files.LocalStorage;
import dev.lockstep.questions.internal.files.Spool;
import dev.lockstep.questions.internal.files.Storage;
import dev.lockstep.questions.internal.input.Source;
import java.io.File;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.LocalFileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.jspecify.annotations.Nullable;

/**
 * The files of a Spark job. A name with a scheme, such as {@code hdfs://} or {@code s3a://}, belongs to one of Hadoop's
 * file systems, and any other is a local path.
 */
final class HadoopStorage implements Storage {
    /** One letter before the colon is a drive. */
    private static final Pattern SCHEME = Pattern.compile("[A-Za-z][A-Za-z0-9+.-]+:/");

    /** These file systems have no locks, but a part there lives only for as long as it takes to copy. */
    private static final Duration LIFE_OF_A_PART = Duration.ofDays(1);

    /** Writes a job's results. */
    @FunctionalInterface
    interface Results {
        void writeTo(OutputStream out) throws IOException;
    }

    private final LocalStorage local = new LocalStorage();
    private final Supplier<Configuration> configuration;

    HadoopStorage(Supplier<Configuration> configuration) {
        this.configuration = configuration;
    }

    static boolean hasScheme(String name) {
        return SCHEME.matcher(name).lookingAt();
    }

    /** Returns the name of an option's file as the user wrote it, since a local path keeps only one of two slashes. */
    static String asGiven(java.nio.file.Path file, Question<?, ?> question) {
        return question.givenOptions().stream()
                .map(option -> option.substring(option.indexOf('=') + 1))
                .filter(value ->
                        hasScheme(value) && java.nio.file.Path.of(value).equals(file))
                .findFirst()
                .orElse(file.toString());
    }

    @Override
    public Source source(String name, Consumer<String> notes) {
        return hasScheme(name) ? Source.ofStream(name, openWhenRead(name), notes) : local.source(name, notes);
    }

    /** A Spark job has no journal, and so no use for sizes and times. */
    @Override
    public InputFile describe(String name) {
        return new InputFile(hasScheme(name) ? name : new File(name).getAbsolutePath(), 0, 0);
    }

    @Override
    public @Nullable List<String> children(String name) {
        String localName = localName(name);
        if (localName != null) {
            return local.children(localName);
        }
        Path path = new Path(name);
        try {
            FileSystem system = system(path);
            return !system.getFileStatus(path).isDirectory()
                    ? null
                    : Stream.of(system.listStatus(path))
                            .map(child -> child.getPath().getName())
                            .toList();
        } catch (FileNotFoundException failsInItsTurn) {
            return null;
        } catch (IOException e) {
            throw unreadable(name, e);
        }
    }

    @Override
    public String child(String folder, String child) {
        return hasScheme(folder) ? folder + (folder.endsWith("/") ? "" : "/") + child : local.child(folder, child);
    }

    @Override
    public String beside(String manifest, String name) {
        if (hasScheme(name)) {
            return name;
        }
        return hasScheme(manifest)
                ? new Path(new Path(manifest).getParent(), new Path(null, null, name)).toString()
                : local.beside(manifest, name);
    }

    @Override
    public String entry(String name) {
        String real = resolved(name);
        return hasScheme(real) ? real : local.entry(real);
    }

    @Override
    public @Nullable Object identity(String name) {
        String real = resolved(name);
        return hasScheme(real) ? real : local.identity(real);
    }

    @Override
    public byte[] head(String name, int most) throws IOException {
        String localName = localName(name);
        if (localName != null) {
            return local.head(localName, most);
        }
        Path path = new Path(name);
        FileSystem system = system(path);
        if (!system.exists(path) || system.getFileStatus(path).isDirectory()) {
            return new byte[0];
        }
        try (InputStream in = system.open(path)) {
            return in.readNBytes(most);
        }
    }

    @Override
    public void prepareToWrite(String name) throws IOException {
        String localName = localName(name);
        if (localName != null) {
            local.prepareToWrite(localName);
            return;
        }
        Path path = new Path(name);
        FileSystem system = system(path);
        if (path.isRoot() || (system.exists(path) && system.getFileStatus(path).isDirectory())) {
            throw new IOException(name + ": is a folder");
        }
        Path trial = new Path(path.getParent(), PartFile.freshName());
        system.create(trial, false).close();
        try {
            long oldest = system.getFileStatus(trial).getModificationTime() - LIFE_OF_A_PART.toMillis();
            for (FileStatus part : system.listStatus(path.getParent(), child -> PartFile.isName(child.getName()))) {
                if (part.isFile() && part.getModificationTime() < oldest) {
                    system.delete(part.getPath(), false);
                }
            }
        } finally {
            system.delete(trial, false);
        }
    }

    /** Writes a file whole or not at all. */
    void write(String name, Results results) throws IOException {
        String localName = localName(name);
        if (localName != null) {
            try (AtomicOutput file = AtomicOutput.create(java.nio.file.Path.of(localName))) {
                results.writeTo(file.stream());
                file.commit();
            }
            return;
        }
        try (Spool whole = new Spool(Spool.temporaryFolder())) {
            results.writeTo(whole);
            upload(whole, new Path(name));
        }
    }

    private void upload(Spool whole, Path target) throws IOException {
        FileSystem system = system(target);
        Path part = new Path(target.getParent(), PartFile.freshName());
        try {
            try (OutputStream out = system.create(part, false)) {
                whole.read().transferTo(out);
            }
            if (!system.exists(target)) {
                rename(system, part, target);
                return;
            }
            // Neither HDFS nor S3 renames over a file, and the old one must survive a failure.
            Path old = part.suffix(".old");
            rename(system, target, old);
            try {
                rename(system, part, target);
            } catch (IOException e) {
                rename(system, old, target);
                throw e;
            }
            system.delete(old, false);
        } finally {
            system.delete(part, false);
        }
    }

    private static void rename(FileSystem system, Path from, Path to) throws IOException {
        if (!system.rename(from, to)) {
            throw new IOException(from + " cannot be renamed to " + to);
        }
    }

    /** Returns the path on this computer that a name spells, or null if it spells none. */
    private static @Nullable String localName(String name) {
        if (!hasScheme(name)) {
            return name;
        }
        URI uri = new Path(name).toUri();
        boolean here = uri.getAuthority() == null || uri.getAuthority().equals("localhost");
        return uri.getScheme().equalsIgnoreCase("file") && here ? uri.getPath() : null;
    }

    /** Follows mounts and links, to a local path if the file turns out to be one. */
    private String resolved(String name) {
        String localName = localName(name);
        if (localName != null) {
            return localName;
        }
        try {
            Path real = resolved(new Path(name));
            return system(real) instanceof RawLocalFileSystem disk
                    ? disk.pathToFile(real).getPath()
                    : real.toString();
        } catch (IOException e) {
            throw unreadable(name, e);
        }
    }

    private Path resolved(Path path) throws IOException {
        FileSystem system = system(path);
        try {
            return system.resolvePath(system.makeQualified(path));
        } catch (FileNotFoundException yetToBeWritten) {
            return path.isRoot() ? path : new Path(resolved(path.getParent()), new Path(null, null, path.getName()));
        }
    }

    /** Local files have no checksum files beside them, or stale ones. */
    private FileSystem system(Path path) throws IOException {
        FileSystem system;
        try {
            system = path.getFileSystem(configuration.get());
        } catch (RuntimeException missingClass) {
            throw new IOException(missingClass.getMessage(), missingClass);
        }
        return system instanceof LocalFileSystem checksummed ? checksummed.getRaw() : system;
    }

    /** A file that cannot be opened must fail in its turn, like any other bad input. */
    private InputStream openWhenRead(String name) {
        return new InputStream() {
            private @Nullable InputStream opened;

            @Override
            public int read() throws IOException {
                return stream().read();
            }

            @Override
            public int read(byte[] into, int offset, int length) throws IOException {
                return stream().read(into, offset, length);
            }

            @Override
            public void close() throws IOException {
                if (opened != null) {
                    opened.close();
                }
            }

            private InputStream stream() throws IOException {
                if (opened == null) {
                    Path path = new Path(name);
                    FileSystem system = system(path);
                    try {
                        opened = system.open(path);
                    } catch (FileNotFoundException e) {
                        throw system.exists(path)
                                ? unreadable(name, e)
                                : new BadInputException(name, 0, "no such file", e);
                    }
                }
                return opened;
            }
        };
    }

    private static BadInputException unreadable(String name, IOException cause) {
        return new BadInputException(name, 0, "cannot be reached: " + cause.getMessage(), cause);
    }
}
