package dev.lockstep.cli.internal.run;

import dev.lockstep.core.BadInputException;
import dev.lockstep.questions.internal.UsageException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What a program is built from, as it was read.
 *
 * @param driver the Java file, as the user named it
 * @param steps the {@code .cl} files beside it
 * @param texts those files and all that they include, by their absolute paths
 */
record ProgramFiles(Path driver, List<Path> steps, Map<Path, String> texts) {
    private static final String JAVA = ".java";
    private static final Pattern INCLUDE = Pattern.compile("#include\\s*\"([^\"\\n\\x00]+)\"");
    private static final Pattern PACKAGE =
            Pattern.compile("(?:\\s++|//.*+|(?s:/\\*.*?\\*/))*+package\\s+([\\w.]+)\\s*;");

    static ProgramFiles read(Path driver) {
        if (!driver.toString().endsWith(JAVA)) {
            throw new UsageException(driver + " is no .java file; name the program's driver, as in: lockstep run"
                    + " Sum.java, and keep its .cl files beside it");
        }
        if (!Files.isRegularFile(driver)) {
            throw new BadInputException(driver.toString(), 0, "no such file");
        }
        Path folder = absolute(driver).resolveSibling("");
        try (Stream<Path> beside = Files.list(folder)) {
            List<Path> steps = beside.filter(ProgramFiles::holdsSteps).sorted().toList();
            Map<Path, String> texts = new TreeMap<>(Map.of(absolute(driver), text(driver)));
            for (Path file : steps) {
                addWithHeaders(file, folder, texts);
            }
            return new ProgramFiles(driver, steps, texts);
        } catch (IOException | UncheckedIOException e) {
            throw new BadInputException(driver.toString(), 0, "cannot read the program: " + e, e);
        }
    }

    Path folder() {
        return absolute(driver).resolveSibling("");
    }

    String driverText() {
        return texts.getOrDefault(absolute(driver), "");
    }

    /** Returns the driver's package, which its steps share, or nothing. */
    String javaPackage() {
        Matcher declared = PACKAGE.matcher(driverText());
        return declared.lookingAt() ? declared.group(1) : "";
    }

    String simpleName() {
        String name = String.valueOf(driver.getFileName());
        return name.substring(0, name.length() - JAVA.length());
    }

    String className() {
        return javaPackage().isEmpty() ? simpleName() : javaPackage() + "." + simpleName();
    }

    /** Turns a name below the folder, with whatever follows it, into one that holds from where the user stands. */
    String shown(String name) {
        String path = driver.toString();
        return path.substring(0, path.length() - JAVA.length() - simpleName().length()) + name;
    }

    /** Returns whether a message starts with the name of one of the program's files. */
    boolean isNamedBy(String message) {
        return texts.keySet().stream()
                .map(file -> folder().relativize(file).toString().replace('\\', '/'))
                .anyMatch(name -> message.startsWith(name + ":"));
    }

    /** Editors and file managers leave hidden files that have the same ending. */
    private static boolean holdsSteps(Path file) {
        String name = String.valueOf(file.getFileName());
        return name.endsWith(".cl") && !name.startsWith(".") && Files.isRegularFile(file);
    }

    private static void addWithHeaders(Path file, Path folder, Map<Path, String> texts) throws IOException {
        if (texts.containsKey(absolute(file)) || !Files.isRegularFile(file)) {
            return;
        }
        String text = text(file);
        texts.put(absolute(file), text);
        for (Matcher include = INCLUDE.matcher(text); include.find(); ) {
            addWithHeaders(file.resolveSibling(include.group(1)), folder, texts);
            addWithHeaders(folder.resolve(include.group(1)), folder, texts);
        }
    }

    private static String text(Path file) throws IOException {
        return new String(Files.readAllBytes(file), StandardCharsets.UTF_8).replaceFirst("^\uFEFF", "");
    }

    private static Path absolute(Path path) {
        return path.toAbsolutePath().normalize();
    }
}
