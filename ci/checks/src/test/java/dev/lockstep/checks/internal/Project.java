package dev.lockstep.checks.internal;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** The checkout under test, and what its build has made. */
public final class Project {
    public static final Path ROOT =
            Path.of(System.getProperty("lockstep.root")).toAbsolutePath().normalize();

    private Project() {}

    public static List<Path> classPath(String text) {
        return Stream.of(text.strip().split(File.pathSeparator)).map(Path::of).toList();
    }

    /** Returns the wanted files of a jar or a folder, by their names in it. */
    public static Map<String, byte[]> contents(Path jarOrFolder, Predicate<String> wanted) throws IOException {
        Map<String, byte[]> contents = new TreeMap<>();
        if (Files.isDirectory(jarOrFolder)) {
            try (Stream<Path> below = Files.walk(jarOrFolder)) {
                for (Path file : below.filter(Files::isRegularFile).toList()) {
                    String name = jarOrFolder.relativize(file).toString().replace(File.separatorChar, '/');
                    if (wanted.test(name)) {
                        contents.put(name, Files.readAllBytes(file));
                    }
                }
            }
            return contents;
        }
        try (ZipFile jar = new ZipFile(jarOrFolder.toFile())) {
            for (ZipEntry entry : Collections.list(jar.entries())) {
                if (!entry.isDirectory() && wanted.test(entry.getName())) {
                    try (InputStream in = jar.getInputStream(entry)) {
                        contents.put(entry.getName(), in.readAllBytes());
                    }
                }
            }
        }
        return contents;
    }
}
