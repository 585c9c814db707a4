package dev.lockstep.stepc.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Turns each {@code topic/some_name.cl} into the class {@code dev.lockstep.internal.steps.topic.SomeNameSteps}. */
public final class Stepc {
    static final String GROUP_FORMS = ".gpu.cl";

    private Stepc() {}

    /** Takes the folder of the prelude, the folder to translate and the folder for the Java files. */
    public static void main(String[] arguments) throws IOException {
        if (arguments.length != 3) {
            throw new IllegalArgumentException("usage: stepc LIBRARY SOURCES OUTPUT");
        }
        translate(folder(arguments[0]), folder(arguments[1]), folder(arguments[2]));
    }

    static void translate(Path library, Path sources, Path output) throws IOException {
        Files.createDirectories(output);
        Set<Path> written = new HashSet<>();
        for (Path file : filesBelow(sources)) {
            String name = sources.relativize(file).toString().replace('\\', '/');
            if (!name.endsWith(".cl") || name.endsWith(GROUP_FORMS)) {
                continue;
            }
            if (!name.matches("[a-z]+/[a-z][a-z0-9_]*\\.cl")) {
                throw new StepcException(name, 1, "a kernel file is named topic/lower_case.cl");
            }
            int slash = name.indexOf('/');
            String packageName = "dev.lockstep.internal.steps." + name.substring(0, slash);
            String className = JavaNames.type(name.substring(slash + 1, name.lastIndexOf('.'))) + "Steps";
            Path target = output.resolve(packageName.replace('.', '/')).resolve(className + ".java");
            writeIfChanged(target, JavaText.of(new Translation(library, sources, file), packageName, className));
            written.add(target);
        }
        for (Path file : filesBelow(output)) {
            if (!written.contains(file)) {
                Files.delete(file);
            }
        }
    }

    /** An untouched file spares its module a recompilation. */
    private static void writeIfChanged(Path target, String text) throws IOException {
        if (!Files.exists(target) || !Files.readString(target).equals(text)) {
            Files.createDirectories(target.resolveSibling(""));
            Files.writeString(target, text);
        }
    }

    private static List<Path> filesBelow(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(Files::isRegularFile).sorted().toList();
        }
    }

    private static Path folder(String argument) {
        return Path.of(argument).toAbsolutePath().normalize();
    }
}
