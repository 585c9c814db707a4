package dev.lockstep.stepc.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Turns each {@code topic/some_name.cl} into the class {@code topic.SomeNameSteps}, and each bundle into a record. */
public final class Stepc {
    static final String GROUP_FORMS = ".gpu.cl";

    private Stepc() {}

    /** Translates Lockstep's own steps. Takes the folder of the prelude, the one to translate and the one to write. */
    public static void main(String[] arguments) throws IOException {
        if (arguments.length != 3) {
            throw new IllegalArgumentException("usage: stepc LIBRARY SOURCES OUTPUT");
        }
        translate(Path.of(arguments[0]), Path.of(arguments[1]), Path.of(arguments[2]));
    }

    static void translate(Path library, Path sources, Path output) throws IOException {
        KernelFolder folder = KernelFolder.ofLockstep(library, sources);
        write(classes(folder, filesBelow(folder.root())), output);
    }

    /**
     * Translates a user's steps, and deletes the classes that it wrote earlier for files that are gone.
     *
     * @param javaPackage the package for the files directly in {@code sources}, which may be empty; a folder below adds
     *     its name
     * @throws StepcException if a file leaves the step language
     */
    public static void translate(Path sources, Path output, String javaPackage) throws IOException {
        KernelFolder folder = KernelFolder.ofUser(sources, javaPackage);
        write(classes(folder, filesBelow(folder.root())), output);
    }

    /** Translates some of a user's files, and returns the text of each class by its full name. */
    public static Map<String, String> classes(Path sources, List<Path> files, String javaPackage) throws IOException {
        return classes(KernelFolder.ofUser(sources, javaPackage), files);
    }

    private static Map<String, String> classes(KernelFolder folder, List<Path> files) throws IOException {
        Map<String, String> classes = new TreeMap<>();
        for (Path file : files) {
            String name = folder.nameOf(file);
            if (!name.endsWith(".cl") || name.endsWith(GROUP_FORMS)) {
                continue;
            }
            String className = folder.stepsClass(name);
            Translation program = new Translation(folder, file);
            String fullName = JavaNames.qualified(folder.packageOf(name), className);
            if (classes.put(fullName, JavaText.of(program, folder, className)) != null) {
                throw new StepcException(name, 1, "another file of this folder becomes " + className + " too");
            }
            program.steps.forEach(step -> addBundles(step.parameters(), folder, classes));
        }
        return classes;
    }

    /** A bundle from a header of the library has its record there already. */
    private static void addBundles(List<Variable> variables, KernelFolder folder, Map<String, String> classes) {
        for (Variable variable : variables) {
            Struct bundle = variable.declared();
            if (bundle != null
                    && BundleText.isGenerated(bundle)
                    && Files.exists(folder.root().resolve(bundle.file()))) {
                String text = BundleText.of(bundle);
                String earlier = classes.put(BundleText.className(bundle), text);
                if (earlier != null && !earlier.equals(text)) {
                    throw new StepcException(bundle.file(), bundle.line(), "this folder has another " + bundle.name());
                }
                addBundles(bundle.fields(), folder, classes);
            }
        }
    }

    private static void write(Map<String, String> classes, Path output) throws IOException {
        Files.createDirectories(output);
        Set<Path> written = new HashSet<>();
        for (Map.Entry<String, String> generated : classes.entrySet()) {
            Path target = output.resolve(generated.getKey().replace('.', '/') + ".java");
            writeIfChanged(target, generated.getValue());
            written.add(target);
        }
        for (Path file : filesBelow(output)) {
            if (!written.contains(file) && JavaText.isGenerated(file)) {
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
}
