package dev.lockstep.questions.internal.files;

import dev.lockstep.formats.internal.io.AtomicOutput;
import dev.lockstep.questions.internal.input.Source;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** This computer's files. */
public final class LocalStorage implements Storage {
    @Override
    public Source source(String name, Consumer<String> notes) {
        return Source.ofFile(name, notes);
    }

    @Override
    public InputFile describe(String name) {
        return InputFile.of(name);
    }

    @Override
    public @Nullable List<String> children(String name) {
        String[] children = new File(name).list();
        return children == null ? null : List.of(children);
    }

    @Override
    public String child(String folder, String child) {
        return new File(folder, child).getPath();
    }

    @Override
    public String beside(String manifest, String name) {
        String folder = new File(manifest).getParent();
        return folder == null || new File(name).isAbsolute() ? name : child(folder, name);
    }

    /** Folders are known by their real place, which ends a loop of links. */
    @Override
    public String entry(String name) {
        File absolute = new File(name).getAbsoluteFile();
        try {
            return absolute.isDirectory() || absolute.getParentFile() == null
                    ? absolute.getCanonicalPath()
                    : new File(absolute.getParentFile().getCanonicalFile(), absolute.getName()).getPath();
        } catch (IOException unresolvable) {
            return absolute.getPath();
        }
    }

    @Override
    public @Nullable Object identity(String name) {
        try {
            Path path = Path.of(name);
            BasicFileAttributes file = Files.readAttributes(path, BasicFileAttributes.class);
            if (!file.isRegularFile()) {
                return null;
            }
            return file.fileKey() != null ? file.fileKey() : path.toRealPath().toString();
        } catch (IOException | InvalidPathException missing) {
            return entry(name);
        }
    }

    @Override
    public byte[] head(String name, int most) throws IOException {
        if (!new File(name).isFile()) {
            return new byte[0];
        }
        try (InputStream in = Files.newInputStream(Path.of(name))) {
            return in.readNBytes(most);
        }
    }

    @Override
    public void prepareToWrite(String name) throws IOException {
        AtomicOutput.prepare(Path.of(name));
    }
}
