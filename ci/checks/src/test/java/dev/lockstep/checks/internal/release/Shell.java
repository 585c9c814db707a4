package dev.lockstep.checks.internal.release;

import dev.lockstep.checks.internal.Project;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javassist.CannotCompileException;
import javassist.ClassPool;
import javassist.CodeConverter;
import javassist.CtClass;
import javassist.NotFoundException;

/**
 * Runs command lines in a folder that holds the guard's inputs. They share one child JVM, because a thousand starts
 * would take minutes.
 */
final class Shell implements AutoCloseable {
    /** A journal knows an input by its size and time. */
    private static final FileTime INPUT_TIME = FileTime.fromMillis(1_700_000_000_000L);

    private final Path folder;
    private final Path errors;
    private final Process process;

    record Outcome(int exitCode, String out, String err) {
        boolean isUsageError() {
            return exitCode == 2;
        }

        boolean isInternalError() {
            return err.contains("internal error: ");
        }
    }

    /** Hides the OpenCL drivers, so that every computer behaves alike and no time goes on compiling kernels. */
    Shell(Build build, Path temporary) throws IOException {
        this(build, temporary, false);
    }

    static Shell withDrivers(Build build, Path temporary) throws IOException {
        return new Shell(build, temporary, true);
    }

    private Shell(Build build, Path temporary, boolean drivers) throws IOException {
        Path home = Files.createTempDirectory(temporary, "shell");
        folder = Files.createDirectory(home.resolve("work"));
        errors = home.resolve("errors");
        copyIn(Release.FOLDER.resolve("inputs"));
        String classPath = build.behind(withoutExit(build, home.resolve("classes"))).classPath().stream()
                .map(Path::toString)
                .collect(Collectors.joining(File.pathSeparator));
        ProcessBuilder builder = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:+UseSerialGC",
                        "-XX:TieredStopAtLevel=1",
                        "-Djava.awt.headless=true",
                        "--enable-native-access=ALL-UNNAMED",
                        "-cp",
                        classPath,
                        MainLoop.class.getName(),
                        build.mainClass())
                .directory(folder.toFile())
                .redirectError(ProcessBuilder.Redirect.appendTo(errors.toFile()));
        if (!drivers) {
            builder.environment().remove("OCL_ICD_FILENAMES");
            builder.environment()
                    .put(
                            "OCL_ICD_VENDORS",
                            Files.createDirectory(home.resolve("drivers")).toString());
        }
        process = builder.start();
    }

    Path file(String name) {
        return folder.resolve(name);
    }

    List<Path> files(String pattern) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.getFileName().toString().matches(pattern))
                    .sorted()
                    .toList();
        }
    }

    void copyIn(Path source) throws IOException {
        for (Map.Entry<String, byte[]> file :
                Project.contents(source, name -> true).entrySet()) {
            Files.setLastModifiedTime(Files.write(file(file.getKey()), file.getValue()), INPUT_TIME);
        }
    }

    /** Runs a command line, whose arguments are separated by spaces and whose output must be text. */
    Outcome run(String line) throws IOException {
        Files.writeString(errors, "");
        process.getOutputStream().write((line + "\n").getBytes(StandardCharsets.UTF_8));
        process.getOutputStream().flush();
        InputStream printed = process.getInputStream();
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        for (int next = printed.read(); next != MainLoop.END; next = printed.read()) {
            if (next < 0) {
                throw new IOException("the JVM ended during " + line + ": " + Files.readString(errors));
            }
            out.write(next);
        }
        return new Outcome(
                printed.read(),
                out.toString(StandardCharsets.UTF_8),
                Files.readString(errors).strip());
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }

    /** Writes {@link MainLoop}, and a copy of the main class that returns to it where it would exit. */
    private static Path withoutExit(Build build, Path classes) throws IOException {
        String file = build.mainClass().replace('.', '/') + ".class";
        ClassPool pool = new ClassPool(true);
        try {
            CtClass main = pool.makeClass(
                    new ByteArrayInputStream(build.classes(file::equals).get(file)));
            CtClass loop = pool.get(MainLoop.class.getName());
            CodeConverter converter = new CodeConverter();
            converter.redirectMethodCall(pool.getMethod("java.lang.System", "exit"), loop.getDeclaredMethod("exit"));
            main.getDeclaredMethod("main").instrument(converter);
            for (CtClass type : List.of(loop.getDeclaredClasses()[0], loop, main)) {
                type.writeFile(classes.toString());
            }
        } catch (NotFoundException | CannotCompileException e) {
            throw new IOException(e);
        }
        return classes;
    }
}
