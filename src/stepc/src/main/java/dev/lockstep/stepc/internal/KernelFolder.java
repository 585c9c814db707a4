package dev.lockstep.stepc.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import org.jspecify.annotations.Nullable;

/**
 * A folder of steps, and the Java package that it becomes.
 *
 * @param library the folder of Lockstep's own headers. A user's steps have only the two in this jar.
 */
record KernelFolder(Path root, String javaPackage, @Nullable Path library) {
    static KernelFolder ofLockstep(Path library, Path root) {
        return new KernelFolder(absolute(root), "dev.lockstep.internal.steps", absolute(library));
    }

    static KernelFolder ofUser(Path root, String javaPackage) {
        if (!javaPackage.isEmpty() && !SourceVersion.isName(javaPackage)) {
            throw new IllegalArgumentException(javaPackage + " is not the name of a Java package");
        }
        return new KernelFolder(absolute(root), javaPackage, null);
    }

    /** Returns whether the steps are Lockstep's own, which are held to its style and built with its core. */
    boolean isOwn() {
        return library != null;
    }

    /** Returns the text of a header that every program gets. */
    String standardHeader(String name) throws IOException {
        if (library != null) {
            return read(library.resolve(name));
        }
        try (InputStream header = Objects.requireNonNull(KernelFolder.class.getResourceAsStream(name), name)) {
            return new String(header.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    Optional<Path> find(String header, Path from) {
        return Stream.of(from.resolveSibling(header), (library != null ? library : root).resolve(header))
                .filter(Files::isRegularFile)
                .findFirst();
    }

    /** Returns the name by which messages know a file. */
    String nameOf(Path file) {
        Path normal = absolute(file);
        return (library == null || normal.startsWith(root) ? root : library)
                .relativize(normal)
                .toString()
                .replace('\\', '/');
    }

    /** Returns the package for a file's name. A header from outside the folder gets the folder's own. */
    String packageOf(String name) {
        int slash = name.lastIndexOf('/');
        if (slash < 0 || name.startsWith("../")) {
            return javaPackage;
        }
        String below = name.substring(0, slash).replace('/', '.');
        if (!SourceVersion.isName(below)) {
            throw new StepcException(name, 1, below + " cannot be a Java package; rename the folder");
        }
        return JavaNames.qualified(javaPackage, below);
    }

    /** Returns {@code SomeNameSteps} for {@code topic/some_name.cl}. */
    String stepsClass(String name) {
        if (isOwn() && !name.matches("[a-z]+/[a-z][a-z0-9_]*\\.cl")) {
            throw new StepcException(name, 1, "a kernel file is named topic/lower_case.cl");
        }
        String stem = name.substring(name.lastIndexOf('/') + 1, name.lastIndexOf('.'));
        if (!stem.matches("[a-zA-Z]\\w*(-[a-zA-Z0-9]\\w*)*")) {
            throw new StepcException(
                    name, 1, "this name makes no Java class; use a letter, then letters, digits, _ and -");
        }
        return JavaNames.type(stem) + "Steps";
    }

    /** A comment may be in any encoding, and an editor may have put a byte-order mark first. */
    static String read(Path file) throws IOException {
        String text = new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }

    static Path absolute(Path path) {
        return path.toAbsolutePath().normalize();
    }
}
