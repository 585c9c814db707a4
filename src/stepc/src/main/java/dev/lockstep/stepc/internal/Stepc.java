package dev.lockstep.stepc.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Turns each {@code topic/some_name.cl} into the class {@code dev.lockstep.internal.steps.topic.SomeNameSteps}, and each bundle into a record. */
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
        Map<String, String> classes = new HashMap<>();
        for (Path file : filesBelow(sources)) {
            String name = sources.relativize(file).toString().replace('\\', '/');
            if (!name.endsWith(".cl") || name.endsWith(GROUP_FORMS)) {
                continue;
            }
            if (!name.matches("[a-z]+/[a-z][a-z0-9_]*\\.cl")) {
                throw new StepcException(name, 1, "a kernel file is named topic/lower_case.cl");
            }
            String packageName = JavaNames.packageOf(name);
            String className = JavaNames.type(name.substring(name.indexOf('/') + 1, name.lastIndexOf('.'))) + "Steps";
            Translation program = new Translation(library, sources, file);
            classes.put(packageName + "." + className, JavaText.of(program, packageName, className));
            program.steps.forEach(step -> addBundles(step.parameters(), sources, classes));
        }
        Set<Path> written = new HashSet<>();
        for (Map.Entry<String, String> generated : classes.entrySet()) {
            Path target = output.resolve(generated.getKey().replace('.', '/') + ".java");
            writeIfChanged(target, generated.getValue());
            written.add(target);
        }
        for (Path file : filesBelow(output)) {
            if (!written.contains(file)) {
                Files.delete(file);
            }
        }
    }

    /** A bundle from a header of the library has its record there already. */
    private static void addBundles(List<Variable> variables, Path sources, Map<String, String> classes) {
        for (Variable variable : variables) {
            Struct bundle = variable.declared();
            if (bundle != null && BundleText.isGenerated(bundle) && Files.exists(sources.resolve(bundle.file()))) {
                String text = BundleText.of(bundle);
                String earlier = classes.put(BundleText.className(bundle), text);
                if (earlier != null && !earlier.equals(text)) {
                    throw new StepcException(bundle.file(), bundle.line(), "this folder has another " + bundle.name());
                }
                addBundles(bundle.fields(), sources, classes);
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
